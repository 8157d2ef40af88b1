// What the manual says is exchanged with Temporal, and what it says is not.

import assert from "node:assert/strict";
import { DateTime, Days, Duration, Interval, Period } from "zonetime";
import { LocalDate, LocalDateRange, LocalDateTime, LocalTime, MonthDay, YearMonth } from "zonetime";

const { Temporal } = globalThis;

const noon = new DateTime(2024, 3, 30, 12, 0, "Europe/Paris");
const date = Temporal.PlainDate.from("2024-02-29");
const time = Temporal.PlainTime.from("09:30:01.002003");
const length = Temporal.Duration.from("P1DT1.5S");

for (const [value, text] of [
  [new DateTime(Temporal.ZonedDateTime.from(noon.toJSON())).toJSON(), "2024-03-30T12:00:00.000+01:00[Europe/Paris]"],
  [new LocalDate(date), "2024-02-29"],
  [new LocalTime(time), "09:30:01.002"],
  [new LocalDateTime(date.toPlainDateTime(time)), "2024-02-29T09:30:01.002"],
  [new YearMonth(date.toPlainYearMonth()), "2024-02"],
  [new MonthDay(date.toPlainMonthDay()), "--02-29"],
  [noon.withDate(date).withTime(time), "2024-02-29T09:30:01.002+01:00"],
  [noon.toLocalDate().isAfter(date), "true"],
  [Days.daysBetween(date, noon.toLocalDate()), "P30D"],
  [new LocalDateRange(date, Temporal.Duration.from("P2D")), "2024-02-29/2024-03-02"],
  [noon.plus(Temporal.Duration.from({ milliseconds: 2 ** 32 })).getMillis() - noon.getMillis(), "4294967296"],
  [new LocalDate(date).equals(date), "false"],
  [new DateTime(Temporal.ZonedDateTime.from(noon.toJSON()).withCalendar("buddhist")).getYear(), "2024"],
  [new Period(length), "P1DT1.500S"],
  [new Duration(Temporal.Duration.from("PT1M1.5S")), "PT61.500S"],
  [noon.plus(length), "2024-03-31T12:00:01.500+02:00"],
  [noon.minus(length.negated()), "2024-03-31T12:00:01.500+02:00"],
  [new Interval(noon, length).toDuration(), "PT82801.500S"],
  [Temporal.Duration.from(Period.parse("PT1.5S")), "PT1.5S"],
  [Temporal.Duration.from(Period.days(-1).withHours(-2).toISOString()), "-P1DT2H"],
  [Temporal.Duration.from(Duration.millis(-1500).toISOString()), "-PT1.5S"],
  [date.add(Days.THREE.toISOString()), "2024-03-03"],
  [Temporal.Instant.from(noon.toISOString()), "2024-03-30T11:00:00Z"],
]) {
  assert.equal(String(value), text);
}

assert.throws(() => new LocalDate(date.withCalendar("japanese")), /japanese/);
assert.throws(() => Days.ONE.plus(Temporal.Duration.from("P1D")), TypeError);
assert.throws(() => Temporal.Duration.from(Period.days(2).withHours(-3)), RangeError);
