import { afterEach, expect, test, vi } from "vitest";
import { refusal, zonetime } from "../helpers/command.js";

const transitions = (...args) => zonetime("transitions", ...args).output;
afterEach(() => vi.useRealTimers());

test("a table runs through the end of the last year", () => {
  expect(transitions("Europe/Paris", "--from", "2024", "--to", "2024").split("\n")).toEqual([
    "UTC               Clocks go from    To                Offset  Name  DST  Change",
    "2024-03-31 01:00  2024-03-31 02:00  2024-03-31 03:00  +02:00  CEST  yes  gap",
    "2024-10-27 01:00  2024-10-27 03:00  2024-10-27 02:00  +01:00  CET   no   overlap",
    "",
  ]);
});

test("a change of name alone is listed", () => {
  expect(transitions("America/New_York", "--from", "1945", "--to", "1945")).toMatch(/-04:00 +EPT +yes +none\n/);
});

test("JSON has offsets in seconds", () => {
  expect(JSON.parse(transitions("Europe/Paris", "--from", "2024", "--json"))[1]).toEqual({
    instant: "2024-10-27T01:00:00.000Z",
    offsetBefore: 7200,
    offsetAfter: 3600,
    abbreviation: "CET",
    isDst: false,
  });
});

test.each([
  [[], "2030 to 2031"],
  [["--to", "2040"], "2030 to 2040"],
  [["--to", "2000"], "2000 to 2000"],
  [["--from=-44"], "-44 to -43"],
  [["--from", "99999"], "99999 to 100000"],
])("%j covers %s", (args, years) => {
  vi.setSystemTime("2030-06-01");
  expect(transitions("Asia/Tokyo", ...args)).toBe(`Asia/Tokyo has no transitions from ${years}.\n`);
});

test.each([
  [["UTC", "--from", "2024-01"], /--from must be a year such as 2024, not "2024-01"/],
  [["UTC", "--to", "100000"], /--to must be a year/],
  [["UTC", "--from", "2025", "--to", "2024"], /--to 2024 is before --from 2025/],
])("%j is refused", (args, message) => {
  expect(zonetime("transitions", ...args)).toEqual(refusal(message));
});
