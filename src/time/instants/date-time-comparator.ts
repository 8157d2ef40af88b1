import { fieldTypeOf, toRule, type DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import { DAY_OF_YEAR, type FieldRule } from "../../chrono/field-rules.js";
import { localStart, roundField } from "../../chrono/rounding.js";
import { remember } from "../../support/bounded-cache.js";
import { hasMethods } from "../../support/checks.js";
import type { InstantLike } from "../../support/instants.js";
import { compare } from "../../support/math.js";
import { COMPARATOR_MARK } from "../../support/other-copies.js";
import { Value } from "../../support/value.js";
import { readInstant } from "../arguments/read-instant.js";
import { readInstantText } from "../arguments/read-iso-text.js";

const comparators = /* @__PURE__ */ new Map<string, DateTimeComparator>();

function ruleOf(limit: unknown): FieldRule | null {
  return limit === null ? null : toRule(limit);
}

/** The milliseconds that are left of a value when its fields outside the limits are dropped. */
function withinLimits(value: InstantLike | string, lower: FieldRule | null, upper: FieldRule | null): number {
  const { millis, zone, calendar } =
    typeof value === "string" ? readInstantText(value, undefined, "default-zone") : readInstant(value);
  const floor = lower ? roundField(calendar, zone, lower, 1, millis, "floor") : millis;
  if (!upper) return floor;
  const local = zone.convertUTCToLocal(floor);
  return local - localStart(calendar, upper.unit, local, 0);
}

/**
 * Orders instants by some of their fields, such as the time of day alone. Each has its fields in its own zone.
 * @example
 * ```ts
 * const morning = new DateTime(2024, 7, 1, 9, 0, "Europe/Paris");
 * DateTimeComparator.getDateOnlyInstance().compare(morning, morning.plusHours(8)); // => 0
 * ```
 * @category Dates and times
 */
export class DateTimeComparator extends Value {
  /** @internal */
  declare readonly lower: FieldRule | null;
  /** @internal */
  declare readonly upper: FieldRule | null;

  /** -1, 0 or 1, as the first instant or ISO text is before, at or after the second. It can be passed to `sort` as it is. */
  declare readonly compare: (a: InstantLike | string, b: InstantLike | string) => number;

  private constructor(lower: FieldRule | null, upper: FieldRule | null) {
    super();
    this.lower = lower;
    this.upper = upper;
    this.compare = (a, b) =>
      a === null && b === null ? 0 : compare(withinLimits(a, lower, upper), withinLimits(b, lower, upper));
    Object.freeze(this);
  }

  /** Compares the fields from `lowerLimit` up to, but not including, `upperLimit`. `null` is no limit. */
  static getInstance(
    lowerLimit: DateTimeFieldType | null = null,
    upperLimit: DateTimeFieldType | null = null,
  ): DateTimeComparator {
    const [lower, upper] = [ruleOf(lowerLimit), ruleOf(upperLimit)];
    return remember(comparators, `${lower?.name}-${upper?.name}`, () => new DateTimeComparator(lower, upper));
  }

  /** Compares the starts of the values' days. */
  static getDateOnlyInstance(): DateTimeComparator {
    return DateTimeComparator.getInstance(fieldTypeOf(DAY_OF_YEAR));
  }

  /** Compares the times of day. */
  static getTimeOnlyInstance(): DateTimeComparator {
    return DateTimeComparator.getInstance(null, fieldTypeOf(DAY_OF_YEAR));
  }

  /** The smallest field that is compared, or `null`. */
  getLowerLimit(): DateTimeFieldType | null {
    return this.lower && fieldTypeOf(this.lower);
  }

  /** The smallest field that is too large to be compared, or `null`. */
  getUpperLimit(): DateTimeFieldType | null {
    return this.upper && fieldTypeOf(this.upper);
  }

  /** Whether another comparator has the same limits. */
  equals(other: unknown): boolean {
    return hasMethods(other, COMPARATOR_MARK) && String(other) === this.toString();
  }

  /** Text such as `DateTimeComparator[dayOfYear-]`. */
  toString(): string {
    const [lower, upper] = [this.lower?.name ?? "", this.upper?.name ?? ""];
    return `DateTimeComparator[${lower === upper ? lower : `${lower}-${upper}`}]`;
  }
}
