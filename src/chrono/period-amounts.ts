// Periods as plain records of eight amounts.

import type { Calendar } from "../calendar/calendar.js";
import { hasMethods, isPlainObject, requireInt32, typeError } from "../support/checks.js";
import { isForeign, temporalClass } from "../support/foreign.js";
import { checkInstant } from "../support/instants.js";
import { MILLIS_PER_DAY, truncDiv } from "../support/math.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";
import { localToInstant } from "../zone/resolver.js";
import { toUnit, type DurationFieldType } from "./duration-field-type.js";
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

export function isReadablePeriod(value: unknown): value is ReadablePeriod {
  return hasMethods(value, "toPeriod", "getValues", "getFieldTypes");
}

/** Temporal's `Duration` and the intervals of `pg`, which have their amounts as members. */
export function hasAmountMembers(value: unknown): value is Partial<Record<string, number>> {
  return temporalClass(value) === "Duration" || (isForeign(value, "toPostgres" as never) && hasMethods(value, "toISO"));
}

/** Reads anything that stands for a period. `null` is no time. */
export function toAmounts(period: unknown): Amounts {
  const own = (period as { [AMOUNTS]?(): Amounts } | null | undefined)?.[AMOUNTS]?.();
  return own ?? readAmounts(period);
}

function readAmounts(period: unknown): Amounts {
  if (period === null) return NO_AMOUNTS;
  if (isPlainObject(period) && !("toPeriod" in period)) return readFields(period);
  if (hasAmountMembers(period)) return checkAmounts(readAmountMembers(period));
  if (!isReadablePeriod(period)) throw typeError("A period", "a Period or an object such as { days: 1 }", period);
  const values = period.getValues();
  return readFields(Object.fromEntries(period.getFieldTypes().map((type, i) => [toUnit(type).name, values[i]])));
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

/** What is left of a millisecond is dropped, as it is from text. */
export function readAmountMembers(source: Partial<Record<string, number>>): Amounts {
  const { milliseconds = 0, microseconds = 0, nanoseconds = 0 } = source;
  const millis = Math.trunc(milliseconds) + truncDiv(microseconds + truncDiv(nanoseconds, 1000), 1000);
  return makeAmounts((i) => (i === MILLIS_INDEX ? millis : (source[AMOUNT_NAMES[i]] ?? 0)));
}

function readAmount(value: unknown, name: string): number {
  return value === undefined ? 0 : requireInt32(value, name);
}

function readMilliseconds({ millis, milliseconds }: Record<string, unknown>): number {
  if (millis !== undefined && milliseconds !== undefined)
    throw new TypeError("A period takes millis or milliseconds, not both.");
  return readAmount(millis === undefined ? milliseconds : millis, "millis");
}

function readFields(period: Record<string, unknown>): Amounts {
  const amounts = { years: 0, months: 0, weeks: 0, days: 0, hours: 0, minutes: 0, seconds: 0, millis: 0 };
  // One pass over the keys that are there costs far less than looking for each that may be.
  for (const key in period) {
    const value = period[key];
    if (key === "days") amounts.days = readAmount(value, key);
    else if (key === "hours") amounts.hours = readAmount(value, key);
    else if (key === "minutes") amounts.minutes = readAmount(value, key);
    else if (key === "months") amounts.months = readAmount(value, key);
    else if (key === "years") amounts.years = readAmount(value, key);
    else if (key === "weeks") amounts.weeks = readAmount(value, key);
    else if (key === "seconds") amounts.seconds = readAmount(value, key);
    else if (key === "millis" || key === "milliseconds") amounts.millis = readMilliseconds(period);
    else throw typeError("A key of a period", `one of ${AMOUNT_NAMES.join(", ")}`, key);
  }
  return amounts;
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
