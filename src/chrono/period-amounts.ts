// Periods as plain records of eight amounts.

import type { Calendar } from "../calendar/calendar.js";
import { requireInt32 } from "../support/checks.js";
import { checkInstant } from "../support/instants.js";
import { MILLIS_PER_DAY } from "../support/math.js";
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
  /** Calendar days, which daylight saving makes longer or shorter. */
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
  /** @hidden A `Duration` has `milliseconds` too, and is no period. */
  readonly toDuration?: never;
}

export type AmountName = Exclude<keyof PeriodFields, "milliseconds" | "toDuration">;
export type Amounts = Readonly<Record<AmountName, number>>;

export const AMOUNTS: unique symbol = Symbol("amounts");

/** A `Period`, or one of `Years` to `Seconds`. An object of your own with these methods works too. */
export interface ReadablePeriod {
  /** The number of units that the period's type has. */
  size(): number;
  /** Those units, largest first. */
  getFieldTypes(): DurationFieldType[];
  /** The amounts of those units. */
  getValues(): number[];
  /** The period as a `Period`. */
  toPeriod(): ReadablePeriod;
}

/** A period, an object such as `{ days: 1, hours: 2 }`, a `Temporal.Duration`, or an interval from `pg`. */
export type PeriodLike = ReadablePeriod | PeriodFields;

export const PERIOD_UNITS: readonly Unit[] = [YEARS, MONTHS, WEEKS, DAYS, HOURS, MINUTES, SECONDS, MILLIS];
export const AMOUNT_NAMES = PERIOD_UNITS.map((unit) => unit.name as AmountName);
export const SECONDS_INDEX = 6;
export const MILLIS_INDEX = 7;

export function makeAmounts(amountAt: (index: number) => number): Amounts {
  return {
    years: amountAt(0),
    months: amountAt(1),
    weeks: amountAt(2),
    days: amountAt(3),
    hours: amountAt(4),
    minutes: amountAt(5),
    seconds: amountAt(6),
    millis: amountAt(7),
  };
}

export const NO_AMOUNTS: Amounts = makeAmounts(() => 0);

export function amountAt(amounts: Amounts, index: number): number {
  // A lookup by a name that varies costs several times as much.
  if (index < 4)
    return index < 2 ? (index === 0 ? amounts.years : amounts.months) : index === 2 ? amounts.weeks : amounts.days;
  return index < 6 ? (index === 4 ? amounts.hours : amounts.minutes) : index === 6 ? amounts.seconds : amounts.millis;
}

/** Refuses an amount that a period cannot hold. */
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

/** The hours, minutes, seconds and milliseconds together. */
export function elapsedMillis({ hours, minutes, seconds, millis }: Amounts): number {
  return ((hours * 60 + minutes) * 60 + seconds) * 1000 + millis;
}

/** Moves a local time by the years, months, weeks and days. A month's end clamps after each unit. */
export function addDateUnits(calendar: Calendar, start: number, amounts: Amounts, scalar: number): number {
  let local = start;
  if (amounts.years !== 0 && scalar !== 0) local = addToLocal(calendar, YEARS, local, amounts.years * scalar);
  if (amounts.months !== 0 && scalar !== 0) local = addToLocal(calendar, MONTHS, local, amounts.months * scalar);
  return local + (amounts.weeks * 7 + amounts.days) * scalar * MILLIS_PER_DAY;
}

/** The date units move the wall clock together, and the zone is asked once. The other units are elapsed time. */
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

/** Whether any amount is positive, for 1, or negative, for -1. */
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
