// Converts any period argument to its amounts.

import { hasMethods, isPlainObject, requireInt32, typeError } from "../support/checks.js";
import { truncDiv } from "../support/math.js";
import { isForeign } from "../support/other-copies.js";
import { temporalClass } from "../support/other-libraries.js";
import { toUnit } from "./duration-field-type.js";
import { AMOUNT_NAMES, AMOUNTS, emptyAmounts, type Amounts, type ReadablePeriod } from "./period-amounts.js";
import { HOURS, MILLIS, MINUTES, SECONDS, type Unit } from "./units.js";

export function isReadablePeriod(value: unknown): value is ReadablePeriod {
  return (
    (value as { [AMOUNTS]?: unknown } | null | undefined)?.[AMOUNTS] !== undefined ||
    hasMethods(value, "toPeriod", "getValues", "getFieldTypes")
  );
}

/** Whether a value is a `Temporal.Duration` or an interval from `pg`. Both have their amounts as properties. */
export function hasAmountMembers(value: unknown): value is Partial<Record<string, number>> {
  return temporalClass(value) === "Duration" || (isForeign(value, "toPostgres" as never) && hasMethods(value, "toISO"));
}

/** The amounts of any period argument. The time amounts may be too large for a `Period`. */
export function toAmounts(period: unknown): Amounts {
  const own = (period as { [AMOUNTS]?(): Amounts } | null | undefined)?.[AMOUNTS]?.();
  return own ?? readAmounts(period);
}

function readAmounts(period: unknown): Amounts {
  if (isPlainObject(period) && !("toPeriod" in period)) return readFields(period);
  if (hasAmountMembers(period)) return readFields(readAmountMembers(period));
  if (!isReadablePeriod(period)) throw typeError("A period", "a Period or an object such as { days: 1 }", period);
  const values = period.getValues();
  return readFields(Object.fromEntries(period.getFieldTypes().map((type, i) => [toUnit(type).name, values[i]])));
}

/** Reads amounts of any size. It drops a fraction of a millisecond, as parsing does. */
export function readAmountMembers(source: Partial<Record<string, number>>): Amounts {
  const { milliseconds = 0, microseconds = 0, nanoseconds = 0 } = source;
  const millis = Math.trunc(milliseconds) + truncDiv(microseconds + truncDiv(nanoseconds, 1000), 1000);
  const amounts = emptyAmounts();
  for (const name of AMOUNT_NAMES) amounts[name] = name === "millis" ? millis : (source[name] ?? 0);
  return amounts;
}

function readAmount(value: unknown, name: string): number {
  return value === undefined ? 0 : requireInt32(value, name);
}

/** Reads a time amount, which may exceed 32 bits. For example, 30 days in milliseconds can still be added. */
function readClockAmount(value: unknown, unit: Unit): number {
  const isWide = Number.isInteger(value) && Math.abs(value as number) >= 2 ** 31;
  return isWide && Number.isSafeInteger((value as number) * unit.millis)
    ? (value as number)
    : readAmount(value, unit.name);
}

function readMilliseconds({ millis, milliseconds }: Record<string, unknown>): number {
  if (millis !== undefined && milliseconds !== undefined)
    throw new TypeError("A period takes millis or milliseconds, not both.");
  return readClockAmount(millis === undefined ? milliseconds : millis, MILLIS);
}

function readFields(period: Record<string, unknown>): Amounts {
  const amounts = emptyAmounts();
  // Looping over the object's keys is much faster than looking up every possible key.
  for (const key in period) {
    const value = period[key];
    if (key === "days") amounts.days = readAmount(value, key);
    else if (key === "hours") amounts.hours = readClockAmount(value, HOURS);
    else if (key === "minutes") amounts.minutes = readClockAmount(value, MINUTES);
    else if (key === "months") amounts.months = readAmount(value, key);
    else if (key === "years") amounts.years = readAmount(value, key);
    else if (key === "weeks") amounts.weeks = readAmount(value, key);
    else if (key === "seconds") amounts.seconds = readClockAmount(value, SECONDS);
    else if (key === "millis" || key === "milliseconds") amounts.millis = readMilliseconds(period);
    else throw typeError("A key of a period", `one of ${AMOUNT_NAMES.join(", ")}`, key);
  }
  return amounts;
}
