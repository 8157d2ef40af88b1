// The overloads of `DateTimeField` that work on a local value, or on a list of values for its fields.

import type { Calendar } from "../calendar/calendar.js";
import { itemAt, requireInteger, typeError } from "../support/checks.js";
import { IllegalArgumentError } from "../support/errors.js";
import { checkLocal } from "../support/instants.js";
import { epochDayOf } from "../support/math.js";
import type { FieldRule } from "./field-rules.js";
import { hasUnit, KIND, type FieldState } from "./field-state.js";
import { localOfFields, MONTH_DAY_FIELDS } from "./local-fields.js";
import { addToLocal, isTimeOfDay, shiftInYear } from "./units.js";

function localOf(partial: FieldState, values: unknown): number {
  const { rules } = partial[KIND];
  if (values === undefined) return partial.millis;
  if (!Array.isArray(values) || values.length !== rules.length)
    throw typeError("values", `an array of ${rules.length} numbers`, values);
  return localOfFields(partial.calendar, rules, values);
}

/** A field's bounds in a local value. They are narrower if the value has the field's month, year or week-year. */
export function boundsInPartial(
  calendar: Calendar,
  rule: FieldRule,
  partial: FieldState,
  values: unknown,
): readonly [number, number] {
  const local = localOf(partial, values);
  return rule.bounds(calendar, rule.range && hasUnit(partial[KIND], rule.range) ? local : undefined);
}

/** The values of a local value's fields after a change to the one at `index`, which must be `rule`. */
export function changeValues(
  rule: FieldRule,
  partial: FieldState,
  index: unknown,
  values: unknown,
  change: (calendar: Calendar, local: number) => number,
): number[] {
  const {
    calendar,
    [KIND]: { rules },
  } = partial;
  const { name } = itemAt(rules, index as number);
  if (name !== rule.name)
    throw new IllegalArgumentError(`The field at index ${index as number} is ${name}, not ${rule.name}.`);
  const local = checkLocal(change(calendar, localOf(partial, values ?? null)));
  return rules.map((each) => each.get(calendar, local));
}

/** Adds to a field, carrying into larger ones. `atMidnight` says what to do when a time of day passes midnight. */
export function addToValues(
  rule: FieldRule,
  partial: FieldState,
  index: unknown,
  values: unknown,
  amount: unknown,
  atMidnight: "wrap" | "throw",
): number[] {
  return changeValues(rule, partial, index, values, (calendar, start) => {
    const count = requireInteger(amount, "amount");
    const isYearless = partial[KIND].rules === MONTH_DAY_FIELDS.rules;
    const local = isYearless
      ? shiftInYear(calendar, start, rule.unit, count)
      : addToLocal(calendar, rule.unit, start, count);
    if (atMidnight === "wrap" || !isTimeOfDay(partial[KIND].rules[0].unit) || epochDayOf(local) === 0) return local;
    throw new IllegalArgumentError(`Adding ${count} ${rule.unit.name} passes midnight. Use addWrapPartial.`);
  });
}
