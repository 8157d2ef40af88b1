// A member that joins the API report fails here until it has a test.

import { expect, test } from "vitest";
import { PUBLIC_MEMBERS } from "../helpers/api-report.js";
import { agreedRows } from "../joda-answers/ask.js";
import { WRITTEN } from "./written/all.js";

const listed = new Set(PUBLIC_MEMBERS.map(({ id }) => id));
const tested = new Set([...agreedRows("joda-members.tsv.gz").map(([id]) => id), ...WRITTEN.flatMap(({ ids }) => ids)]);

test("the report is read with constructors, constants, functions and inherited members", () => {
  const kinds = ["new Period", "Days.ONE", "DateTimeConstants.MAY", "tzSet", "LocalDate#plusDays", "Period.days"];
  expect(kinds.filter((id) => !listed.has(id))).toEqual([]);
});

test("every public member has a recorded answer of Joda-Time or a written expectation", () => {
  const advice = "If Joda-Time has the member, run `npm run record:joda`. If not, add it in test/every-member/written";
  expect(
    [...listed].filter((id) => !tested.has(id)),
    advice,
  ).toEqual([]);
});
