// The many things that a `Period` can be made from.

import { Chronology, toChronology } from "../../chrono/chronology.js";
import {
  AMOUNT_NAMES,
  makeAmounts,
  NO_AMOUNTS,
  PERIOD_UNITS,
  toAmounts,
  type Amounts,
} from "../../chrono/period-amounts.js";
import { isElapsed, YEARS } from "../../chrono/units.js";
import { parseError, requireInt32, requireText, typeError } from "../../support/checks.js";
import { UnsupportedOperationError } from "../../support/errors.js";
import { checkInstant, isReadableInstant } from "../../support/instants.js";
import { truncDiv } from "../../support/math.js";
import { parsePeriod } from "../../text/iso-period.js";
import { AbstractPeriod, standardMillis } from "./abstract-period.js";
import { noOverload, placeInstant } from "../arguments/read-instant.js";
import { amountsBetween, readEnds } from "../spans/between.js";
import { Duration } from "./duration.js";
import { toDurationMillis } from "../arguments/read-duration.js";
import { isPartial } from "../fields/value-with-fields.js";
import { Interval } from "../spans/interval.js";
import { PeriodType, STANDARD_TYPE, toPeriodType } from "./period-type.js";

type PeriodState = [amounts: Amounts, type: PeriodType];

function fromValues(values: readonly unknown[], type: PeriodType): PeriodState {
  return [type.check(makeAmounts((i) => requireInt32(values[i], AMOUNT_NAMES[i]))), type];
}

/** Shares milliseconds out among the units that have a fixed length. Days have one only if `hasFixedDays`. */
function splitMillis(millis: number, type: PeriodType, hasFixedDays: boolean): Amounts {
  let rest = millis;
  return makeAmounts((i) => {
    const unit = PERIOD_UNITS[i];
    const amount =
      type.has(unit) && (hasFixedDays ? unit.millis > 0 : isElapsed(unit)) ? truncDiv(rest, unit.millis) : 0;
    rest -= amount * unit.millis;
    return requireInt32(amount, unit.name);
  });
}

/** Reads the arguments of the constructor. A type and a chronology may follow any of the short forms. */
export function readPeriod(args: readonly unknown[]): PeriodState {
  if (args.length === 8 || args.length === 9) return fromValues(args, toPeriodType(args[8]));
  if (args.length === 4 && typeof args[2] === "number") return fromValues([0, 0, 0, 0, ...args], STANDARD_TYPE);
  if (args.length === 0) return [NO_AMOUNTS, STANDARD_TYPE];

  const [first, second] = args;
  const isSetting = (value: unknown): boolean => value instanceof PeriodType || value instanceof Chronology;
  // After a number, `null` stands for the type. After an instant it is now.
  const isOpenEnded = second === null && (first === null || isPartial(first) || isReadableInstant(first));
  const hasTwoEnds = isOpenEnded || (second !== undefined && second !== null && !isSetting(second));
  const settings = args.slice(hasTwoEnds ? 2 : 1);
  const [type, chronology] = settings[0] instanceof Chronology ? [null, ...settings] : settings;
  if (settings.length > 2 || typeof type === "number") {
    throw noOverload("Period", args.length, "4 or 8 amounts, two instants, or an object such as { days: 1 }");
  }
  const place = chronology === undefined || chronology === null ? undefined : toChronology(chronology);
  return hasTwoEnds
    ? fromEnds(first, second, toPeriodType(type), place)
    : fromSource(first, type, place, args.length === 1);
}

function fromEnds(start: unknown, end: unknown, type: PeriodType, chronology: Chronology | undefined): PeriodState {
  if (start instanceof Duration) {
    const { millis, zone, base } = placeInstant(end, chronology);
    return [amountsBetween({ millis: checkInstant(millis - start.millis), zone, base }, millis, type), type];
  }
  if (end instanceof Duration) {
    const from = placeInstant(start, chronology);
    return [amountsBetween(from, checkInstant(from.millis + end.millis), type), type];
  }
  return [amountsBetween(...readEnds(start, end, chronology), type), type];
}

function fromSource(
  source: unknown,
  givenType: unknown,
  chronology: Chronology | undefined,
  isAlone: boolean,
): PeriodState {
  const type = toPeriodType(givenType);
  if (source instanceof Interval) return fromEnds(source.getStart(), source.getEnd(), type, chronology);
  if (typeof source === "number" || source instanceof Duration) {
    const hasFixedDays = !isAlone && toChronology(chronology ?? null).zone.isFixed();
    return [splitMillis(toDurationMillis(source), type, hasFixedDays), type];
  }
  const [amounts, ownType] =
    typeof source === "string"
      ? readStoredPeriod(source)
      : [toAmounts(source), source instanceof AbstractPeriod ? source.getPeriodType() : STANDARD_TYPE];
  return givenType ? [type.check(amounts), type] : [amounts, ownType];
}

export function fieldDifference(start: unknown, end: unknown): PeriodState {
  if (!isPartial(start)) throw typeError("start", "a local value", start);
  readEnds(start, end);
  const units = start.getFieldTypes().map(({ rule }) => rule.unit);
  const [from, to] = [start.getValues(), (end as typeof start).getValues()];
  const values = PERIOD_UNITS.map((unit) =>
    units.includes(unit) ? to[units.indexOf(unit)] - from[units.indexOf(unit)] : 0,
  );
  return fromValues(values, PeriodType.of(...units));
}

export function normalize(amounts: Amounts, type: PeriodType): Amounts {
  const allMonths = amounts.years * 12 + amounts.months;
  const years = requireInt32(type.has(YEARS) ? truncDiv(allMonths, 12) : 0, "years");
  const months = requireInt32(allMonths - years * 12, "months");
  const millis = standardMillis({ ...amounts, years: 0, months: 0 }, UnsupportedOperationError);
  return type.check({ ...splitMillis(millis, type, true), years, months }, UnsupportedOperationError);
}

/** ISO text has no type, and runs seconds and milliseconds together. Suffixes keep both when they matter. */
export function storePeriod(period: AbstractPeriod): string {
  const { seconds, millis } = period.amounts();
  const type = period.getPeriodType();
  const units = type === STANDARD_TYPE ? "" : `[units=${type.units.map((unit) => unit.name).join("-")}]`;
  return period.toString() + units + ((seconds * 1000 + millis) % 1000 === millis ? "" : `[millis=${millis}]`);
}

export function readStoredPeriod(value: unknown): PeriodState {
  const text = requireText(value);
  const suffixes = /(?:\[units=([a-z-]*)\])?(?:\[millis=(-?\d+)\])?\s*$/.exec(text)!;
  const [, names, storedMillis] = suffixes as (string | undefined)[];
  const amounts = parsePeriod(text.slice(0, suffixes.index), storedMillis === undefined ? undefined : +storedMillis);
  if (names === undefined) return [amounts, STANDARD_TYPE];

  const units = PERIOD_UNITS.filter((unit) => names.split("-").includes(unit.name));
  if (units.map((unit) => unit.name).join("-") !== names) {
    throw parseError(text, suffixes.index, "expected units from years to millis, in that order");
  }
  const type = PeriodType.of(...units);
  return [type.check(amounts), type];
}
