// `tryParse` learns of bad text without an error being built, and hides no fault of the set-up.

import { execFileSync } from "node:child_process";
import { expect, test, vi } from "vitest";
import {
  ArithmeticError,
  DateTime,
  DateTimeFormat,
  Days,
  Duration,
  DurationFormat,
  IllegalArgumentError,
  Instant,
  Interval,
  LocalDate,
  LocalDateRange,
  LocalTime,
  Period,
  PeriodFormat,
  YearMonth,
} from "zonetime";

const pattern = DateTimeFormat.forPattern;

const REFUSED = [
  [DateTime, "soon"],
  [DateTime, "2024-02-30T00:00Z"],
  [DateTime, "2024-03-31T01:30[Europe/London]"],
  [DateTime, "2024-03-31T01:30[Mars/Olympus]"],
  [Instant, "2024-01-01T25:00Z"],
  [LocalDate, "2024-13-01"],
  [LocalDate, "5 Jan", pattern("dd/MM/yyyy")],
  [LocalDate, "30/02/2024", pattern("dd/MM/yyyy")],
  [LocalDate, "2023-366", pattern("yyyy-DDD")],
  [LocalDate, "Mon 5 Jan 2024", pattern("EEE d MMM yyyy")],
  [LocalTime, "13:00 PM", pattern("h:mm a")],
  [YearMonth, "13/2024", pattern("MM/yyyy")],
  [DateTime, "31/03/2024 01:30", pattern("dd/MM/yyyy HH:mm").withZone("Europe/London")],
  [DateTime, "2024 Mars/Olympus", pattern("yyyy ZZZ")],
  [DateTime, "2024 local", pattern("yyyy ZZZ")],
  [DateTime, "2024 +25:00", pattern("yyyy ZZ")],
  [DateTime, "31 Nov 2016 14:23 GMT", DateTimeFormat.rfc2822()],
  [Period, "1 day"],
  [Period, "P1D", PeriodFormat.getDefault()],
  [Days, "PT1H"],
  [Duration, "P1M"],
  [Duration, "1:75", DurationFormat.forPattern("H:mm")],
  [Interval, "2024-01-01/2024-02-30"],
  [LocalDateRange, "empty"],
];

test.each(REFUSED.map(([Class, ...args]) => [Class.name, args[0], Class, args]))(
  "%s refuses %s as data",
  (_name, _text, Class, args) => {
    // Every error of ours passes through the constructor that its class extends.
    const built = vi.fn();
    const bases = [IllegalArgumentError, ArithmeticError];
    class Counted extends RangeError {
      constructor(message) {
        super(message);
        built();
      }
    }
    for (const base of bases) Object.setPrototypeOf(base, Counted);
    try {
      expect([Class.tryParse(...args), built.mock.calls.length]).toEqual([null, 0]);
      expect(() => Class.parse(...args)).toThrow(RangeError);
      expect(built).toHaveBeenCalled();
    } finally {
      for (const base of bases) Object.setPrototypeOf(base, RangeError);
    }
  },
);

test("where TZ names no zone, tryParse throws for good text", () => {
  const program = `import { DateTime, DateTimeFormat, Interval, IntervalSet } from "zonetime";
    const calls = [
      () => DateTime.tryParse("2024-01-05"),
      () => DateTime.tryParse("2024-01-05[u-ca=coptic]"),
      () => DateTime.tryParse("2024", DateTimeFormat.forPattern("yyyy")),
      () => DateTime.tryParse("2024", { parseDateTime: (text) => new DateTime(text) }),
      () => Interval.tryParse("2024-01-05/P1D"),
      () => IntervalSet.tryParse(["2024-01-05/P1D"]),
    ];
    for (const call of calls) try { console.log(call()); } catch (error) { console.log(error.name); }`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", program], { env: { TZ: "Foo/Bar" } });
  expect(String(output)).toBe("UnknownZoneError\n".repeat(6));
});
