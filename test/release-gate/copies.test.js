// Today's package and each released one take each other's objects, as when a dependency brings its own copy.
// src/support/other-copies.ts has the contract that this relies on.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import * as today from "zonetime";
import * as contract from "../../src/support/other-copies.js";
import { temporaryFolder } from "../helpers/fixtures.js";
import { readRecords } from "./records.js";

const paris = (z) => new z.DateTime(2024, 3, 30, 12, 0, "Europe/Paris");
const coptic = (z) => new z.LocalDate(1740, 1, 1, z.CopticChronology.getInstanceUTC());

/** For each mark, an object that has it. */
const MARKED = {
  ZONE_MARK: (z) => z.DateTimeZone.forID("Asia/Tokyo"),
  CHRONOLOGY_MARK: (z) => z.JulianChronology.getInstance("Asia/Tokyo"),
  FIELD_TYPE_MARK: (z) => z.DateTimeFieldType.dayOfWeek(),
  UNIT_TYPE_MARK: (z) => z.DurationFieldType.days(),
  UNIT_MARK: (z) => z.ISOChronology.getInstanceUTC().days(),
  PROPERTY_MARK: (z) => paris(z).dayOfMonth(),
  INSTANT_MARK: (z) => new z.Instant(5),
  DATE_TIME_MARK: paris,
  LOCAL_VALUE_MARK: coptic,
  SINGLE_FIELD_MARK: (z) => z.Days.days(12),
  PERIOD_TYPE_MARK: (z) => z.PeriodType.dayTime(),
  INTERVAL_MARK: (z) => new z.Interval(paris(z), { days: 1 }),
  INTERVAL_SET_MARK: (z) => z.IntervalSet?.of([new z.Interval(paris(z), { days: 1 })]),
  DATE_RANGE_MARK: (z) => z.LocalDateRange && new z.LocalDateRange(coptic(z), { days: 3 }),
  COMPARATOR_MARK: (z) => z.DateTimeComparator?.getDateOnlyInstance(),
  WEEK_RULE_MARK: (z) => z.WeekRule?.of(7, 1),
  DATE_FORMATTER_MARK: (z) => z.DateTimeFormat.forPattern("EEE d MMM yy, h:mm:ss.SS a ZZ ZZZ z'Z'"),
  PERIOD_FORMATTER_MARK: (z) => z.PeriodFormat.getDefault(),
  RECURRENCE_MARK: (z) => z.Recurrence?.of(paris(z), "FREQ=DAILY;COUNT=2"),
  WORKING_DAYS_MARK: (z) => z.WorkingDays?.of({ weekend: [5, 6] }),
  WORKING_HOURS_MARK: (z) => z.WorkingHours?.of("UTC", { monday: ["09:00/17:00"] }),
};

/** What `z` makes of the objects of `other`, with the text that it must give. */
const USES = [
  [(z, other) => new z.DateTime(paris(other)).toJSON(), "2024-03-30T12:00:00.000+01:00[Europe/Paris]"],
  [(z, other) => paris(z).withZone(MARKED.ZONE_MARK(other)), "2024-03-30T20:00:00.000+09:00"],
  [(z, other) => paris(z).withChronology(MARKED.CHRONOLOGY_MARK(other)), "2024-03-17T20:00:00.000+09:00"],
  [(z, other) => paris(z).get(MARKED.FIELD_TYPE_MARK(other)), "6"],
  [(z, other) => paris(z).withFieldAdded(MARKED.UNIT_TYPE_MARK(other), 1), "2024-03-31T12:00:00.000+02:00"],
  [(z, other) => MARKED.UNIT_MARK(z).compareTo(MARKED.UNIT_MARK(other)), "0"],
  [(z, other) => new z.LocalDate(coptic(other)).toJSON(), "2023-09-12[u-ca=coptic]"],
  [(z, other) => z.Days.ONE.plus(MARKED.SINGLE_FIELD_MARK(other)), "P13D"],
  [(z, other) => new z.Period(MARKED.INTERVAL_MARK(other), MARKED.PERIOD_TYPE_MARK(other)), "P1D"],
  [(z, other) => paris(z).plus(other.Duration.standardHours(24)), "2024-03-31T13:00:00.000+02:00"],
  [
    (z, other) =>
      new z.DateTimeFormatterBuilder().append(MARKED.DATE_FORMATTER_MARK(other)).toFormatter().print(paris(z)),
    "Sat 30 Mar 24, 12:00:00.00 PM +01:00 Europe/Paris CETZ",
  ],
  [
    (z, other) =>
      new z.PeriodFormatterBuilder().append(MARKED.PERIOD_FORMATTER_MARK(other)).toFormatter().print({ days: 2 }),
    "2 days",
  ],
];

async function load({ version, module }) {
  const file = join(temporaryFolder(), `${version}.mjs`);
  writeFileSync(file, module);
  return { version, released: await import(/* @vite-ignore */ pathToFileURL(file).href) };
}

test("every mark of the contract is tried here", () => {
  expect(Object.keys(MARKED).sort()).toEqual(
    Object.keys(contract)
      .filter((name) => name.endsWith("_MARK"))
      .sort(),
  );
});

// 0.1.0 had no such contract.
describe.for(
  await Promise.all(
    readRecords()
      .filter(({ version }) => version !== "0.1.0")
      .map(load),
  ),
)("$version", ({ version, released }) => {
  const inBoth = Object.entries(MARKED).filter(([, make]) => make(released));

  test("both copies' objects have the marks", () => {
    expect(released.DateTime).not.toBe(today.DateTime);
    for (const [mark, make] of inBoth) {
      expect([typeof make(today)[contract[mark]], typeof make(released)[contract[mark]]], mark).toEqual([
        "function",
        "function",
      ]);
    }
  });

  test("their values equal ours, and ours theirs", () => {
    const unequal = inBoth
      .filter(([mark]) => !/FORMATTER|FIELD_TYPE|UNIT/.test(mark))
      .filter(([, make]) => !make(today).equals(make(released)) || !make(released).equals(make(today)));
    expect(unequal.map(([mark]) => mark)).toEqual([]);
  });

  test("we take their objects", () => {
    expect(USES.map(([use]) => String(use(today, released)))).toEqual(USES.map(([, text]) => text));
  });

  test("they take ours", () => {
    // The period builder of 0.2.0 refuses the formatter of any later release, with a clear error.
    const uses = version === "0.2.0" ? USES.slice(0, -1) : USES;
    expect(uses.map(([use]) => String(use(released, today)))).toEqual(uses.map(([, text]) => text));
  });
});
