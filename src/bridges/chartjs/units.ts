// Chart.js's units of time, on the wall clock of a zone.

import { DateTime, DurationFieldType, Interval, type DateTimeZone } from "../../index.js";
import { wrongType } from "../arguments.js";

/** A unit of a time axis in Chart.js. */
export type ChartTimeUnit =
  "millisecond" | "second" | "minute" | "hour" | "day" | "week" | "month" | "quarter" | "year";

interface Unit {
  /** The one that holds a value. */
  around(value: DateTime): Interval;
  add(millis: number, amount: number, zone: DateTimeZone): number;
  countIn(interval: Interval): number;
}

function clockUnit(length: number, around: Unit["around"]): Unit {
  return {
    around,
    add: (millis, amount) => millis + amount * length,
    countIn: (interval) => interval.toDurationMillis() / length,
  };
}

function calendarUnit(type: DurationFieldType, size: number, around: Unit["around"]): Unit {
  // Chart.js finds each tick from the one before. If a skipped midnight made one tick 01:00, all later ones would be.
  const addWhole = (value: DateTime, amount: number): number => {
    const sum = value.withFieldAdded(type, amount);
    const hasSlipped = sum.getMillisOfDay() !== 0 && value.isEqual(value.withTimeAtStartOfDay());
    return (hasSlipped ? sum.withTimeAtStartOfDay() : sum).getMillis();
  };
  return {
    around,
    add(millis, amount, zone) {
      const value = new DateTime(millis, zone);
      const whole = Math.floor(amount * size);
      const fraction = amount * size - whole;
      const sum = addWhole(value, whole);
      return fraction === 0 ? sum : sum + Math.round(fraction * (addWhole(value, whole + 1) - sum));
    },
    countIn: (interval) => interval.lengthIn(type) / size,
  };
}

const MILLIS_PER_HOUR = 3_600_000;

/** Where the clocks change by half an hour, as on Lord Howe Island, ticks that were on the hour return to the hour. */
function addHours(millis: number, amount: number, zone: DateTimeZone): number {
  const sum = millis + amount * MILLIS_PER_HOUR;
  if ((sum + zone.getOffset(sum)) % MILLIS_PER_HOUR === 0) return sum;
  const hourAt = (instant: number): Interval => new DateTime(instant, zone).hourOfDay().toInterval();
  if (amount < 1 || !Number.isInteger(amount) || hourAt(millis).getStartMillis() !== millis) return sum;
  const hour = hourAt(sum);
  return hour.getStartMillis() > millis ? hour.getStartMillis() : hour.getEndMillis();
}

const UNITS = new Map<ChartTimeUnit, Unit>([
  ["millisecond", clockUnit(1, (value) => new Interval(value, value.plusMillis(1)))],
  ["second", clockUnit(1000, (value) => value.secondOfMinute().toInterval())],
  ["minute", clockUnit(60_000, (value) => value.minuteOfHour().toInterval())],
  ["hour", { ...clockUnit(MILLIS_PER_HOUR, (value) => value.hourOfDay().toInterval()), add: addHours }],
  ["day", calendarUnit(DurationFieldType.days(), 1, (value) => value.dayOfMonth().toInterval())],
  ["week", calendarUnit(DurationFieldType.weeks(), 1, (value) => value.weekOfWeekyear().toInterval())],
  ["month", calendarUnit(DurationFieldType.months(), 1, (value) => value.monthOfYear().toInterval())],
  ["quarter", calendarUnit(DurationFieldType.months(), 3, (value) => value.monthOfYear().toInterval(3))],
  ["year", calendarUnit(DurationFieldType.years(), 1, (value) => value.year().toInterval())],
]);

export function unitNamed(name: ChartTimeUnit): Unit {
  const unit = UNITS.get(name);
  if (unit) return unit;
  throw wrongType("A unit", `one of ${Array.from(UNITS.keys()).join(", ")}`, name);
}
