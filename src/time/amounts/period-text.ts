// Writes and reads the text of `Period.toJSON`.

import { AMOUNTS, PERIOD_UNITS } from "../../chrono/period-amounts.js";
import { parseRefusal, textOrRefusal } from "../../support/checks.js";
import { Refusal } from "../../support/refusal.js";
import { parsePeriod } from "../../text/iso/period.js";
import type { AbstractPeriod } from "./abstract-period.js";
import type { PeriodState } from "./period-sources.js";
import { checkUnits, periodTypeOf, STANDARD_TYPE } from "./period-type.js";

/**
 * ISO text does not record the period's type, and merges seconds and milliseconds into one number. Where that would
 * lose information, this adds the suffixes `[units=...]` and `[millis=...]`.
 */
export function storePeriod(period: AbstractPeriod): string {
  const { seconds, millis } = period[AMOUNTS]();
  const type = period.getPeriodType();
  const units = type.bits === STANDARD_TYPE.bits ? "" : `[units=${type.units.map((unit) => unit.name).join("-")}]`;
  return period.toString() + units + ((seconds * 1000 + millis) % 1000 === millis ? "" : `[millis=${millis}]`);
}

export function readStoredPeriod(value: unknown): PeriodState | Refusal {
  const text = textOrRefusal(value);
  if (typeof text !== "string") return text;
  const bracket = text.indexOf("[");
  const suffixes =
    bracket < 0 ? null : /^(?:\[units=([a-z-]*)\])?(?:\[millis=(-?\d+)\])?\s*$/.exec(text.slice(bracket));
  const names: string | undefined = suffixes?.[1];
  const amounts = parsePeriod(suffixes ? text.slice(0, bracket) : text, suffixes?.[2] ? +suffixes[2] : undefined);
  if (amounts instanceof Refusal) return amounts;
  if (names === undefined) return [amounts, STANDARD_TYPE];

  const units = PERIOD_UNITS.filter((unit) => names.split("-").includes(unit.name));
  if (units.map((unit) => unit.name).join("-") !== names) {
    return parseRefusal(text, bracket, "expected units from years to millis, in that order");
  }
  const type = periodTypeOf(...units);
  return [checkUnits(type, amounts), type];
}
