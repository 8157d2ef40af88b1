// The examples that an editor shows on hover run against the built package, with every export in scope.

import assert from "node:assert/strict";
import { beforeEach, expect, test } from "vitest";
import * as zonetime from "zonetime";
import * as chartjs from "zonetime/chartjs";
import * as icalendar from "zonetime/icalendar";
import * as luxon from "zonetime/luxon";
import * as mui from "zonetime/mui";
import * as node from "zonetime/node";
import * as simple from "zonetime/simple";
import { shippedComments } from "../helpers/comments.js";
import { evaluate } from "../helpers/evaluate.js";
import { withAssertions } from "../helpers/examples.js";
import { resetSettings } from "../every-member/watch.js";

const examples = shippedComments.flatMap(({ text, ...place }) =>
  text
    .split(/^@example\b/m)
    .slice(1)
    .map((block) => ({ ...place, code: /^```ts\n([^]*?)^```/m.exec(block)?.[1] })),
);

beforeEach(() => {
  resetSettings();
  zonetime.DateTimeZone.setDefault("America/Los_Angeles");
});

test.for(examples)("$file: $declaration", ({ code }) => {
  expect(code, "an example is a block of ts").toBeDefined();
  const program = withAssertions(code);
  expect(program, "an example checks something").toMatch(/assert\.\w+\(/);
  expect(program, "each result is on the line of its expression").not.toMatch(/\/\/ (?:=>|throws)/);
  evaluate(
    { assert, ...zonetime, ...node, ...simple, ...icalendar, ...luxon, ...chartjs, ...mui },
    `"use strict"; {\n${program}}`,
  );
});

test("the examples reach the shipped types", () => {
  expect(examples.length).toBeGreaterThanOrEqual(60);
});

test("no comment leans on its neighbour, which a tooltip does not show", () => {
  const leans =
    /^(?:The same\b|As `|Those\b|Same\b|Likewise|Ditto|Also\b|Or\b|And\b|As above)|\b(?:see|as) (?:above|below)\b/i;
  expect(shippedComments.filter(({ text }) => leans.test(text))).toEqual([]);
});
