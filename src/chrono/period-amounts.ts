// Periods as plain records of eight amounts.

import type { Calendar } from "../calendar/calendar.js";
import { isPlainObject, requireInt32, requireRecord, typeError } from "../support/checks.js";
import { checkInstant } from "../support/instants.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";
import { addUnits, DAYS, HOURS, MILLIS, MINUTES, MONTHS, SECONDS, WEEKS, YEARS, type Unit } from "./units.js";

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
}

export type AmountName = keyof PeriodFields;
export type Amounts = Readonly<Record<AmountName, number>>;

/** A `Period`, or one of `Years` to `Seconds`. */
export interface ReadablePeriod {
  /** @internal */
  amounts(): Amounts;
  /** The number of units that the period's type has. */
  size(): number;
  /** The period as a `Period`. */
  toPeriod(): ReadablePeriod;
}

/** A period, or an object such as `{ days: 1, hours: 2 }`. */
export type PeriodLike = ReadablePeriod | PeriodFields;

export const PERIOD_UNITS: readonly Unit[] = [YEARS, MONTHS, WEEKS, DAYS, HOURS, MINUTES, SECONDS, MILLIS];
export const AMOUNT_NAMES = PERIOD_UNITS.map((unit) => unit.name as AmountName);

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
  return amounts[AMOUNT_NAMES[index]];
}

export function isReadablePeriod(value: unknown): value is ReadablePeriod {
  return typeof (value as Partial<ReadablePeriod> | null | undefined)?.amounts === "function";
}

/** Reads anything that stands for a period. `null` is no time. */
export function toAmounts(period: unknown): Amounts {
  return isReadablePeriod(period) ? period.amounts() : readFields(period);
}

function readFields(period: unknown): Amounts {
  if (period === null) return NO_AMOUNTS;
  if (!isPlainObject(period)) throw typeError("A period", "a Period or an object such as { days: 1 }", period);
  const { years, months, weeks, days, hours, minutes, seconds, millis } = requireRecord(
    period,
    "a period",
    AMOUNT_NAMES,
  );
  const values = [years, months, weeks, days, hours, minutes, seconds, millis];
  return makeAmounts((i) => (values[i] === undefined ? 0 : requireInt32(values[i], AMOUNT_NAMES[i])));
}

/** The hours, minutes, seconds and milliseconds together. */
export function elapsedMillis({ hours, minutes, seconds, millis }: Amounts): number {
  return ((hours * 60 + minutes) * 60 + seconds) * 1000 + millis;
}

/** Adds one unit at a time, largest first. Each step lands on a real instant before the next starts. */
export function addPeriod(
  calendar: Calendar,
  zone: DateTimeZone,
  start: number,
  amounts: Amounts,
  scalar: number,
): number {
  let millis = start;
  if (scalar === 0) return millis;
  if (amounts.years !== 0) millis = addUnits(calendar, zone, YEARS, millis, amounts.years * scalar);
  if (amounts.months !== 0) millis = addUnits(calendar, zone, MONTHS, millis, amounts.months * scalar);
  if (amounts.weeks !== 0) millis = addUnits(calendar, zone, WEEKS, millis, amounts.weeks * scalar);
  if (amounts.days !== 0) millis = addUnits(calendar, zone, DAYS, millis, amounts.days * scalar);
  return checkInstant(millis + elapsedMillis(amounts) * scalar);
}
