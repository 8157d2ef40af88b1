// Periods as plain records of eight amounts.

import type { Calendar } from "../calendar/calendar.js";
import { requireInt32 } from "../support/checks.js";
import { checkInstant } from "../support/instants.js";
import { MILLIS_PER_DAY, MILLIS_PER_HOUR, MILLIS_PER_MINUTE, truncDiv } from "../support/math.js";
import type { Unfrozen } from "../support/value.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";
import { localToInstant } from "../zone/resolver.js";
import type { DurationFieldType } from "./duration-field-type.js";
import { addToLocal, DAYS, HOURS, MILLIS, MINUTES, MONTHS, SECONDS, WEEKS, YEARS, type Unit } from "./units.js";

/** A period written as an object, such as `{ days: 1, hours: 2 }`. Each amount is a whole number. */
export interface PeriodFields {
  /** Calendar years. */
  readonly years?: number | undefined;
  /** Calendar months. */
  readonly months?: number | undefined;
  /** Weeks of seven calendar days. */
  readonly weeks?: number | undefined;
  /** Calendar days. A day is shorter or longer than 24 hours when daylight saving time starts or ends. */
  readonly days?: number | undefined;
  /** Elapsed hours. */
  readonly hours?: number | undefined;
  /** Elapsed minutes. */
  readonly minutes?: number | undefined;
  /** Elapsed seconds. */
  readonly seconds?: number | undefined;
  /** Elapsed milliseconds. */
  readonly millis?: number | undefined;
  /** A second name for `millis`. Give only one of them. */
  readonly milliseconds?: number | undefined;
}

export type AmountName = Exclude<keyof PeriodFields, "milliseconds">;
export type Amounts = Readonly<Record<AmountName, number>>;

export const AMOUNTS: unique symbol = Symbol("amounts");

/** A `Period`, or a single-unit period such as `Years` or `Seconds`. Your own object with these methods works too. */
export interface ReadablePeriod {
  /** The number of units that the period's type has. */
  size(): number;
  /** The units of the period's type, largest first. */
  getFieldTypes(): DurationFieldType[];
  /** The amount of each unit of the period's type, largest first. */
  getValues(): number[];
  /** The period as a `Period`. */
  toPeriod(): ReadablePeriod;
}

/** A period, an object such as `{ days: 1, hours: 2 }`, a `Temporal.Duration`, or an interval from `pg`. */
export type PeriodLike =
  | ReadablePeriod
  | (PeriodFields & {
      /** Makes passing a `Duration` a compile error. A `Duration` also has `milliseconds`, but it is not a period. */
      readonly toDuration?: never;
    });

export const PERIOD_UNITS: readonly Unit[] = [YEARS, MONTHS, WEEKS, DAYS, HOURS, MINUTES, SECONDS, MILLIS];
export const AMOUNT_NAMES = PERIOD_UNITS.map((unit) => unit.name as AmountName);
export const SECONDS_INDEX = 6;
export const MILLIS_INDEX = 7;

// The bits of a period type, in the order of `PERIOD_UNITS`.
export const YEARS_BIT = 1;
export const MONTHS_BIT = 2;
export const WEEKS_BIT = 4;
export const DAYS_BIT = 8;
export const HOURS_BIT = 16;
export const MINUTES_BIT = 32;
export const SECONDS_BIT = 64;
export const MILLIS_BIT = 128;

/** A record to fill in. */
export function emptyAmounts(): Unfrozen<Amounts> {
  return { years: 0, months: 0, weeks: 0, days: 0, hours: 0, minutes: 0, seconds: 0, millis: 0 };
}

export const NO_AMOUNTS: Amounts = emptyAmounts();

// Each of these functions throws for an amount that a period cannot hold. They never store -0 or a fraction, because
// the engine would then store the amounts of every record of this shape as boxed numbers.

export function makeAmounts(amountAt: (index: number) => unknown): Amounts {
  return {
    years: requireInt32(amountAt(0), "years"),
    months: requireInt32(amountAt(1), "months"),
    weeks: requireInt32(amountAt(2), "weeks"),
    days: requireInt32(amountAt(3), "days"),
    hours: requireInt32(amountAt(4), "hours"),
    minutes: requireInt32(amountAt(5), "minutes"),
    seconds: requireInt32(amountAt(6), "seconds"),
    millis: requireInt32(amountAt(7), "millis"),
  };
}

/** A copy of some amounts, with one unit's replaced. */
export function replaceAmount(amounts: Amounts, unit: Unit, value: unknown): Amounts {
  const amount = requireInt32(value, unit.name);
  return {
    years: unit === YEARS ? amount : amounts.years,
    months: unit === MONTHS ? amount : amounts.months,
    weeks: unit === WEEKS ? amount : amounts.weeks,
    days: unit === DAYS ? amount : amounts.days,
    hours: unit === HOURS ? amount : amounts.hours,
    minutes: unit === MINUTES ? amount : amounts.minutes,
    seconds: unit === SECONDS ? amount : amounts.seconds,
    millis: unit === MILLIS ? amount : amounts.millis,
  };
}

/** `a + b * scalar`, unit by unit. */
export function sumAmounts(a: Amounts, b: Amounts, scalar: number): Amounts {
  return {
    years: requireInt32(a.years + b.years * scalar, "years"),
    months: requireInt32(a.months + b.months * scalar, "months"),
    weeks: requireInt32(a.weeks + b.weeks * scalar, "weeks"),
    days: requireInt32(a.days + b.days * scalar, "days"),
    hours: requireInt32(a.hours + b.hours * scalar, "hours"),
    minutes: requireInt32(a.minutes + b.minutes * scalar, "minutes"),
    seconds: requireInt32(a.seconds + b.seconds * scalar, "seconds"),
    millis: requireInt32(a.millis + b.millis * scalar, "millis"),
  };
}

export function checkAmounts(amounts: Amounts): Amounts {
  return {
    years: requireInt32(amounts.years, "years"),
    months: requireInt32(amounts.months, "months"),
    weeks: requireInt32(amounts.weeks, "weeks"),
    days: requireInt32(amounts.days, "days"),
    hours: requireInt32(amounts.hours, "hours"),
    minutes: requireInt32(amounts.minutes, "minutes"),
    seconds: requireInt32(amounts.seconds, "seconds"),
    millis: requireInt32(amounts.millis, "millis"),
  };
}

/** Splits milliseconds into hours, minutes, seconds and milliseconds, using only the units in `bits`. */
export function setClockUnits(amounts: Unfrozen<Amounts>, millis: number, bits: number): void {
  amounts.hours = bits & HOURS_BIT ? requireInt32(truncDiv(millis, MILLIS_PER_HOUR), "hours") : 0;
  let rest = millis - amounts.hours * MILLIS_PER_HOUR;
  amounts.minutes = bits & MINUTES_BIT ? requireInt32(truncDiv(rest, MILLIS_PER_MINUTE), "minutes") : 0;
  rest -= amounts.minutes * MILLIS_PER_MINUTE;
  amounts.seconds = bits & SECONDS_BIT ? requireInt32(truncDiv(rest, 1000), "seconds") : 0;
  amounts.millis = bits & MILLIS_BIT ? requireInt32(rest - amounts.seconds * 1000, "millis") : 0;
}

export function amountAt(amounts: Amounts, index: number): number {
  // `amounts[name]` with a variable name takes several times as long.
  if (index < 4)
    return index < 2 ? (index === 0 ? amounts.years : amounts.months) : index === 2 ? amounts.weeks : amounts.days;
  return index < 6 ? (index === 4 ? amounts.hours : amounts.minutes) : index === 6 ? amounts.seconds : amounts.millis;
}

/** The hours, minutes, seconds and milliseconds together. */
export function elapsedMillis({ hours, minutes, seconds, millis }: Amounts): number {
  return ((hours * 60 + minutes) * 60 + seconds) * 1000 + millis;
}

/**
 * Adds the years, months, weeks and days to a local time. The day is clamped to the end of the month after adding the
 * years, and again after adding the months.
 */
export function addDateUnits(calendar: Calendar, start: number, amounts: Amounts, scalar: number): number {
  let local = start;
  if (amounts.years !== 0 && scalar !== 0) local = addToLocal(calendar, YEARS, local, amounts.years * scalar);
  if (amounts.months !== 0 && scalar !== 0) local = addToLocal(calendar, MONTHS, local, amounts.months * scalar);
  return local + (amounts.weeks * 7 + amounts.days) * scalar * MILLIS_PER_DAY;
}

/**
 * Adds all the date units to the local time and converts that to an instant once. Then it adds the time units as
 * elapsed time.
 */
export function addPeriod(
  calendar: Calendar,
  zone: DateTimeZone,
  start: number,
  startOffset: number,
  amounts: Amounts,
  scalar: number,
): number {
  const local = addDateUnits(calendar, start + startOffset, amounts, scalar);
  const millis = local === start + startOffset ? start : localToInstant(zone, local, "compatible");
  return checkInstant(millis + elapsedMillis(amounts) * scalar);
}

/** Whether any amount is positive (if `sign` is 1) or negative (if `sign` is -1). */
export function hasSign(amounts: Amounts, sign: number): boolean {
  const { years, months, weeks, days, hours, minutes, seconds, millis } = amounts;
  return (
    years * sign > 0 ||
    months * sign > 0 ||
    weeks * sign > 0 ||
    days * sign > 0 ||
    hours * sign > 0 ||
    minutes * sign > 0 ||
    seconds * sign > 0 ||
    millis * sign > 0
  );
}
