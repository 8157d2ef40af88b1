// The members of the bridges. test/bridges has their corners, and `npm run check:bridges` runs them in the real tools.

import { expect } from "vitest";
import { DateTime } from "zonetime";
import { chartAdapter } from "zonetime/chartjs";
import { luxonZone } from "zonetime/luxon";
import { AdapterZonetime } from "zonetime/mui";
import { expectation } from "./expectation.js";

const inBerlin = (text) => new DateTime(text, "Europe/Berlin");

/** A Wednesday, four days before Berlin's clocks go forward. */
const VALUE = inBerlin("2024-03-27T14:05:06.007");

/** For each method, the arguments after `VALUE`, and the wall-clock time of the result. */
const CHANGES = {
  startOfYear: [[], "2024-01-01T00:00"],
  startOfMonth: [[], "2024-03-01T00:00"],
  startOfWeek: [[], "2024-03-24T00:00"],
  startOfDay: [[], "2024-03-27T00:00"],
  endOfYear: [[], "2024-12-31T23:59:59.999"],
  endOfMonth: [[], "2024-03-31T23:59:59.999"],
  endOfWeek: [[], "2024-03-30T23:59:59.999"],
  endOfDay: [[], "2024-03-27T23:59:59.999"],
  addYears: [[2], "2026-03-27T14:05:06.007"],
  addMonths: [[2], "2024-05-27T14:05:06.007"],
  addWeeks: [[2], "2024-04-10T14:05:06.007"],
  addDays: [[4], "2024-03-31T14:05:06.007"],
  addHours: [[96], "2024-03-31T15:05:06.007"],
  addMinutes: [[-6], "2024-03-27T13:59:06.007"],
  addSeconds: [[60], "2024-03-27T14:06:06.007"],
  setYear: [[1999], "1999-03-27T14:05:06.007"],
  setMonth: [[0], "2024-01-27T14:05:06.007"],
  setDate: [[31], "2024-03-31T14:05:06.007"],
  setHours: [[0], "2024-03-27T00:05:06.007"],
  setMinutes: [[59], "2024-03-27T14:59:06.007"],
  setSeconds: [[58], "2024-03-27T14:05:58.007"],
  setMilliseconds: [[999], "2024-03-27T14:05:06.999"],
};

const NUMBERS = {
  getYear: 2024,
  getMonth: 2,
  getDate: 27,
  getHours: 14,
  getMinutes: 5,
  getSeconds: 6,
  getMilliseconds: 7,
  getDaysInMonth: 31,
  getWeekNumber: 13,
  getDayOfWeek: 4,
};

/** For each method, times on Berlin's clocks for which it is true, and then times for which it is false. */
const COMPARISONS = {
  isEqual: ["2024-03-27T14:05:06.007", "2024-03-27T14:05:06.006 2024-03-27T14:05:06.008"],
  isSameYear: ["2024-01-01 2024-12-31T23:59", "2023-12-31T23:59 2025-01-01"],
  isSameMonth: ["2024-03-01 2024-03-31T23:59", "2024-02-29T23:59 2024-04-01 2023-03-27 2025-02-27"],
  isSameDay: ["2024-03-27 2024-03-27T23:59", "2024-03-26T23:59 2024-03-28 2024-04-27 2023-03-27"],
  isSameHour: ["2024-03-27T14:00 2024-03-27T14:59", "2024-03-27T13:59 2024-03-27T15:00 2024-03-28T14:05"],
  isAfter: ["2024-03-27T14:05:06.006", "2024-03-27T14:05:06.007 2024-03-28"],
  isAfterYear: ["2023-12-31T23:59", "2024-01-01 2025-01-01"],
  isAfterDay: ["2024-03-26T23:59 2024-02-29 2023-12-31", "2024-03-27 2024-04-01"],
  isBefore: ["2024-03-27T14:05:06.008", "2024-03-27T14:05:06.007 2024-03-27"],
  isBeforeYear: ["2025-01-01", "2024-12-31T23:59 2023-01-01"],
  isBeforeDay: ["2024-03-28 2024-04-01 2025-01-01", "2024-03-27T23:59 2024-02-29"],
};

const ofAdapter = (members, check) => expectation("AdapterZonetime", members, () => check(new AdapterZonetime()));
const forEachMethod = (table, check) =>
  Object.entries(table).map(([name, row]) => ofAdapter(`#${name}`, (adapter) => check(adapter[name], row)));

export default [
  {
    ids: ["luxonZone"],
    check: () => expect(luxonZone("America/St_Johns").offset(Date.UTC(2024, 6))).toBe(-150),
  },
  {
    ids: ["chartAdapter"],
    check: () => expect(chartAdapter.format.call({ options: { zone: "Asia/Tokyo" } }, 0, "HH:mm")).toBe("09:00"),
  },
  ...forEachMethod(CHANGES, (method, [args, expected]) => expect(method(VALUE, ...args)).toEqual(inBerlin(expected))),
  ...forEachMethod(NUMBERS, (method, expected) => expect(method(VALUE)).toBe(expected)),
  ...forEachMethod(COMPARISONS, (method, [yes, no]) => {
    // The other value is in a zone whose date and hour differ, and must be seen from Berlin.
    const holds = (text) => method(VALUE, inBerlin(text).withZone("-09:30"));
    expect(`${yes} ${no}`.split(" ").filter(holds).join(" ")).toBe(yes);
  }),
  ofAdapter("new #isMUIAdapter #isTimezoneCompatible #lib #locale #escapedCharacters #formatTokenMap", (adapter) => {
    expect(adapter).toMatchObject({ isMUIAdapter: true, isTimezoneCompatible: true, lib: "zonetime", locale: "en-US" });
    expect(adapter.escapedCharacters).toEqual({ start: "'", end: "'" });
    expect(adapter.formatTokenMap.M).toEqual({ sectionType: "month", contentType: "digit", maxLength: 2 });
  }),
  ofAdapter("#formats #format #formatByString #formatNumber #expandFormat", (adapter) => {
    expect(adapter.formats.keyboardDate).toBe("MM/dd/yyyy");
    expect(adapter.format(VALUE, "fullDate")).toBe("Mar 27, 2024");
    expect(adapter.formatByString(VALUE, "EEE HH:mm")).toBe("Wed 14:05");
    expect(adapter.formatNumber("07")).toBe("07");
    expect(adapter.expandFormat("MMMM do 'at' h a")).toBe("MMMM do 'at' h a");
  }),
  ofAdapter("#getCurrentLocaleCode #is12HourCycleInCurrentLocale", (adapter) => {
    const answers = (each) => [each.getCurrentLocaleCode(), each.is12HourCycleInCurrentLocale()];
    expect(answers(adapter)).toEqual(["en-US", true]);
    expect(answers(new AdapterZonetime({ locale: "fr-CA" }))).toEqual(["fr-CA", false]);
  }),
  ofAdapter("#date #parse #toJsDate", (adapter) => {
    expect(adapter.date("2024-03-27T14:05:06.007", "Europe/Berlin")).toEqual(VALUE);
    expect(adapter.parse("27 March 2024", "d MMMM yyyy")).toEqual(new DateTime("2024-03-27", "America/Los_Angeles"));
    expect(adapter.toJsDate(VALUE)).toEqual(new Date("2024-03-27T13:05:06.007Z"));
  }),
  ofAdapter("#getInvalidDate #isValid", (adapter) => {
    expect([VALUE, null, adapter.getInvalidDate()].map((value) => adapter.isValid(value))).toEqual([
      true,
      false,
      false,
    ]);
  }),
  ofAdapter("#getTimezone #setTimezone", (adapter) => {
    expect(adapter.getTimezone(VALUE)).toBe("Europe/Berlin");
    expect(adapter.setTimezone(VALUE, "Asia/Tokyo").toJSON()).toBe("2024-03-27T22:05:06.007+09:00[Asia/Tokyo]");
  }),
  ofAdapter("#isWithinRange", (adapter) => {
    const holds = (from, to) => adapter.isWithinRange(VALUE, [VALUE.plusMillis(from), VALUE.plusMillis(to)]);
    expect([holds(0, 1), holds(-1, 0), holds(1, 2), holds(-2, -1)]).toEqual([true, true, false, false]);
  }),
  ofAdapter("#getWeekArray", (adapter) => {
    const weeks = adapter.getWeekArray(VALUE);
    expect(weeks.map((week) => week.length)).toEqual([7, 7, 7, 7, 7, 7]);
    expect([weeks[0][0], weeks[1][1], weeks[5][6]]).toEqual(["2024-02-25", "2024-03-04", "2024-04-06"].map(inBerlin));
  }),
  ofAdapter("#getYearRange", (adapter) => {
    expect(adapter.getYearRange([VALUE, inBerlin("2026")])).toEqual(["2024", "2025", "2026"].map(inBerlin));
  }),
];
