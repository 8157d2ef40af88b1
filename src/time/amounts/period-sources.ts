// Reads the different arguments that a `Period` can be created from.

import { toChronology } from "../../chrono/chronologies.js";
import { isChronology, type Chronology } from "../../chrono/chronology.js";
import { unitTypeOf } from "../../chrono/duration-field-type.js";
import { fieldOf, KIND } from "../../chrono/field-state.js";
import { readLocalValue } from "../../chrono/local-fields.js";
import { checkAmounts, makeAmounts, NO_AMOUNTS, PERIOD_UNITS, type Amounts } from "../../chrono/period-amounts.js";
import { toAmounts } from "../../chrono/read-period.js";
import { noOverload, typeError } from "../../support/checks.js";
import { checkInstant } from "../../support/instants.js";
import { MILLIS_PER_DAY, truncDiv } from "../../support/math.js";
import { orThrow } from "../../support/refusal.js";
import { isDuration, isExactLength, toDurationMillis } from "../arguments/read-duration.js";
import { readInstant } from "../arguments/read-instant.js";
import { readEnds } from "../spans/between.js";
import { isInterval } from "../spans/interval.js";
import { amountsBetween } from "../spans/period-between.js";
import { readStoredPeriod } from "./period-text.js";
import { checkUnits, isPeriodType, PeriodType, STANDARD_TYPE, toPeriodType, typeOfPeriod } from "./period-type.js";
import { splitLength } from "./standard-length.js";

export type PeriodState = [amounts: Amounts, type: PeriodType];

function fromValues(values: readonly unknown[], type: PeriodType): PeriodState {
  return [
    checkUnits(
      type,
      makeAmounts((i) => values[i]),
    ),
    type,
  ];
}

/** Reads the arguments of the constructor. A type and a chronology may follow a single source or a start and an end. */
export function readPeriod(args: readonly unknown[]): PeriodState {
  if (args.length === 8 || args.length === 9) return fromValues(args, toPeriodType(args[8]));
  if (args.length === 4 && (typeof args[2] === "number" || typeof args[3] === "number"))
    return fromValues([0, 0, 0, 0, ...args], STANDARD_TYPE);
  if (args.length === 0) return [NO_AMOUNTS, STANDARD_TYPE];

  const [first, second] = args;
  if (second === null) throw typeError("The second argument", "an end, a PeriodType or a Chronology", second);
  const hasTwoEnds = second !== undefined && !isPeriodType(second) && !isChronology(second);
  const settings = args.slice(hasTwoEnds ? 2 : 1);
  const [type, chronology] = isChronology(settings[0]) ? [undefined, ...settings] : settings;
  if (settings.length > 2 || typeof type === "number") {
    throw noOverload("Period", args.length, "4 or 8 amounts, two instants, or an object such as { days: 1 }");
  }
  const given = chronology === undefined ? chronology : toChronology(chronology);
  return hasTwoEnds ? fromEnds(first, second, toPeriodType(type), given) : fromSource(first, type, given);
}

function fromEnds(start: unknown, end: unknown, type: PeriodType, chronology: Chronology | undefined): PeriodState {
  if (isExactLength(start)) {
    const { millis, zone, calendar } = readInstant(end, chronology);
    return [
      amountsBetween({ millis: checkInstant(millis - toDurationMillis(start)), zone, calendar }, millis, type),
      type,
    ];
  }
  if (isExactLength(end)) {
    const from = readInstant(start, chronology);
    return [amountsBetween(from, checkInstant(from.millis + toDurationMillis(end)), type), type];
  }
  return [amountsBetween(...readEnds(start, end, chronology), type), type];
}

/**
 * Splits a length that has no start. Without a type or a chronology it uses no days, as in Joda-Time. It also uses none
 * in a chronology whose days vary.
 */
function fromMillis(millis: number, givenType: unknown, chronology: Chronology | undefined): PeriodState {
  const type = toPeriodType(givenType);
  const days = (chronology ? chronology.zone.isFixed() : givenType) ? "fixed" : "varying";
  return [splitLength([truncDiv(millis, MILLIS_PER_DAY), millis % MILLIS_PER_DAY], type, days), type];
}

function fromSource(source: unknown, givenType: unknown, chronology: Chronology | undefined): PeriodState {
  const type = toPeriodType(givenType);
  if (isInterval(source)) return fromEnds(source.getStart(), source.getEnd(), type, chronology);
  if (isDuration(source)) return fromMillis(toDurationMillis(source), givenType, chronology);
  const [amounts, ownType] =
    typeof source === "string"
      ? orThrow(readStoredPeriod(source))
      : [checkAmounts(toAmounts(source)), typeOfPeriod(source)];
  return givenType ? [checkUnits(type, amounts), type] : [amounts, ownType];
}

export function fieldDifference(start: unknown, end: unknown): PeriodState {
  const [from, to] = [readLocalValue(start), readLocalValue(end)];
  if (!from) throw typeError("start", "a local value", start);
  readEnds(start, end);
  const { rules } = from[KIND];
  const values = PERIOD_UNITS.map((unit) => {
    const rule = rules.find((each) => each.unit === unit);
    return rule ? rule.get(from.calendar, to!.millis) - fieldOf(from, rule) : 0;
  });
  return fromValues(values, PeriodType.forFields(rules.map((rule) => unitTypeOf(rule.unit))));
}
