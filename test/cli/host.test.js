// Every host has Brussels at +01:00 in 2020, and at +02:00 from 29 March to 25 October at 01:00 UTC.

import { afterEach, expect, test, vi } from "vitest";
import { DateTimeZone, ZoneCatalog } from "../../src/index.js";
import { refusal, writeFiles, zonetime } from "../helpers/command.js";

const SOURCE =
  "# version 2030z\nZ Europe/Brussels 1 - CET\nZ Asia/Tokyo 9 - JST\nZ Mars/Olympus 0 - MMT\nL Europe/Brussels Europe/Paris\nL Europe/Brussels CET\n";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("the host is the old side, and each change is found to the second", () => {
  const path = writeFiles({ "a.zi": SOURCE })("a.zi");
  const differences = [
    {
      from: "2020-03-29T01:00:00.000Z",
      until: "2020-10-25T01:00:00.000Z",
      oldOffset: 7200,
      newOffset: 3600,
      change: -3600,
    },
  ];
  expect(JSON.parse(zonetime("diff", "--host", path, "--from", "2020", "--to", "2020", "--json").output)).toEqual({
    oldVersion: process.versions.tz,
    newVersion: "2030z",
    changed: ["Europe/Brussels", "Europe/Paris"].map((id) => ({ id, differences })),
    added: ["Mars/Olympus"],
    removed: [],
  });
});

test("by default it covers this year and the next", () => {
  vi.useFakeTimers({ now: Date.UTC(2019, 11, 31) });
  const { output } = zonetime("diff", "--host", writeFiles({ "a.zi": SOURCE })("a.zi"));
  expect(output).toContain(`Comparing the host's ${process.versions.tz} (old) with 2030z (new), from 2019 to 2020.\n`);
  expect([output.match(/^Europe\/Brussels/gm).length, output.split("\n").at(-2)]).toEqual([
    2,
    "The host lacks: Mars/Olympus",
  ]);
});

test("a zone is listed exactly when Intl shows another time on some day, or beside one of its transitions", () => {
  const { changed, added } = JSON.parse(zonetime("diff", "--host", "--from", "2027", "--to", "2027", "--json").output);
  const days = Array.from({ length: 365 }, (_, i) => Date.UTC(2027, 0, 1 + i, 12));
  const differs = (id) => {
    const format = new Intl.DateTimeFormat("sv", { timeZone: id, dateStyle: "short", timeStyle: "short" });
    const changes = DateTimeZone.forID(id).getTransitions(Date.UTC(2027, 0), Date.UTC(2028, 0));
    return [...days, ...changes.flatMap((each) => [each.getMillis() - 60_000, each.getMillis()])].some(
      (millis) => Date.parse(`${format.format(millis)}Z`) - millis !== DateTimeZone.forID(id).getOffset(millis),
    );
  };
  expect(changed.map(({ id }) => id)).toEqual(ZoneCatalog.getIDs().filter((id) => !added.includes(id) && differs(id)));
});

test("a span of many centuries, and a host without Intl, are refused", () => {
  expect(zonetime("diff", "--host", "--from", "1", "--to", "9999")).toEqual(refusal(/within 400 years/));
  vi.stubGlobal("Intl", undefined);
  expect(() => ZoneCatalog.compareWithHost()).toThrow("does not tell offsets");
});

test("since 1950, no zone has come back to an offset within the six days by which the host is sampled", () => {
  const isBrief = (id) => {
    const changes = DateTimeZone.forID(id)
      .getTransitions(Date.UTC(1950, 0), Date.UTC(2100, 0))
      .filter((each) => each.isGap() || each.isOverlap());
    return changes
      .slice(1)
      .some(
        (each, i) =>
          each.getMillis() - changes[i].getMillis() < 6 * 864e5 &&
          each.getOffsetAfter() === changes[i].getOffsetBefore(),
      );
  };
  expect(ZoneCatalog.getIDs().filter(isBrief)).toEqual([]);
});
