// The stored form of a period.

import { AMOUNTS, PERIOD_UNITS } from "../../chrono/period-amounts.js";
import { parseError, requireText } from "../../support/checks.js";
import { parsePeriod } from "../../text/iso/period.js";
import type { AbstractPeriod } from "./abstract-period.js";
import type { PeriodState } from "./period-sources.js";
import { checkUnits, periodTypeOf, STANDARD_TYPE } from "./period-type.js";

/** ISO text has no type, and runs seconds and milliseconds together. Suffixes keep both when they matter. */
export function storePeriod(period: AbstractPeriod): string {
  const { seconds, millis } = period[AMOUNTS]();
  const type = period.getPeriodType();
  const units = type.bits === STANDARD_TYPE.bits ? "" : `[units=${type.units.map((unit) => unit.name).join("-")}]`;
  return period.toString() + units + ((seconds * 1000 + millis) % 1000 === millis ? "" : `[millis=${millis}]`);
}

export function readStoredPeriod(value: unknown): PeriodState {
  const text = requireText(value);
  if (text.indexOf("[") < 0) return [parsePeriod(text), STANDARD_TYPE];
  const suffixes = /(?:\[units=([a-z-]*)\])?(?:\[millis=(-?\d+)\])?\s*$/.exec(text)!;
  const [, names, storedMillis] = suffixes as (string | undefined)[];
  const amounts = parsePeriod(text.slice(0, suffixes.index), storedMillis === undefined ? undefined : +storedMillis);
  if (names === undefined) return [amounts, STANDARD_TYPE];

  const units = PERIOD_UNITS.filter((unit) => names.split("-").includes(unit.name));
  if (units.map((unit) => unit.name).join("-") !== names) {
    throw parseError(text, suffixes.index, "expected units from years to millis, in that order");
  }
  const type = periodTypeOf(...units);
  return [checkUnits(type, amounts), type];
}
