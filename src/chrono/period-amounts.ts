// Periods as plain records of eight amounts.

import type { Calendar } from "../calendar/calendar.js";
import { isPlainObject, requireInt32, requireRecord, typeError } from "../support/checks.js";
import { checkInstant } from "../support/instants.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";
import { localToInstant } from "../zone/resolver.js";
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
  startOffset: number,
  amounts: Amounts,
  scalar: number,
): number {
  let millis = start;
  let local = start + startOffset;
  // This is addUnits for each date unit, with the local time carried from step to step.
  for (let i = 0; i < 4; i++) {
    const amount = i === 0 ? amounts.years : i === 1 ? amounts.months : i === 2 ? amounts.weeks : amounts.days;
    if (amount === 0 || scalar === 0) continue;
    local = addToLocal(calendar, PERIOD_UNITS[i], local, amount * scalar);
    const offset = zone.steadyOffset(local);
    if (offset !== undefined) {
      millis = checkInstant(local - offset);
    } else {
      millis = localToInstant(zone, local, "compatible");
      local = millis + zone.offsetAt(millis);
    }
  }
  return checkInstant(millis + elapsedMillis(amounts) * scalar);
}
