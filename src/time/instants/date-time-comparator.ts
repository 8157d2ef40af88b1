import { fieldTypeOf, toRule, type DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import { DAY_OF_YEAR, type FieldRule } from "../../chrono/field-rules.js";
import { localStart, roundField } from "../../chrono/rounding.js";
import { remember } from "../../support/bounded-cache.js";
import { hasMethods } from "../../support/checks.js";
import type { InstantLike } from "../../support/instants.js";
import { compare } from "../../support/math.js";
import { COMPARATOR_MARK } from "../../support/other-copies.js";
import { Value } from "../../support/value.js";
import { instantInZone } from "../../zone/floating.js";
import { millisBeside, readInstant, type ZonedMillis } from "../arguments/read-instant.js";
import { readInstantText } from "../arguments/read-iso-text.js";

const comparators = /* @__PURE__ */ new Map<string, DateTimeComparator>();

function ruleOf(limit: unknown): FieldRule | null {
  return limit === null ? null : toRule(limit);
}

function read(value: unknown, other: unknown): ZonedMillis {
  if (typeof value === "string") return readInstantText(value, undefined, "default-zone");
  // This throws for a floating value beside one that has no zone to lend it.
  if (typeof other !== "string") millisBeside(value, other);
  return readInstant(value);
}

/**
 * A number to compare a value by: its milliseconds, with the fields outside the limits removed. A floating value is
 * first put in the zone of the other value.
 */
function withinLimits(
  value: ZonedMillis,
  other: ZonedMillis,
  lower: FieldRule | null,
  upper: FieldRule | null,
): number {
  const { calendar } = value;
  const { zone } = value.zone.isFloating() ? other : value;
  const millis = instantInZone(value.millis, value.zone, zone);
  const floor = lower ? roundField(calendar, zone, lower, 1, millis, "floor") : millis;
  if (!upper) return floor;
  const local = zone.convertUTCToLocal(floor);
  return local - localStart(calendar, upper.unit, local, 0);
}

/**
 * Compares instants by only some of their fields, such as the date or the time of day. The fields of each value are
 * read in its own zone.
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

  /**
   * Compares two instants or ISO texts. Returns -1 if `a` is before `b`, 0 if they are equal, and 1 if `a` is after
   * `b`. You can pass this function directly to an array's `sort`.
   */
  declare readonly compare: (a: InstantLike | string, b: InstantLike | string) => number;

  private constructor(lower: FieldRule | null, upper: FieldRule | null) {
    super();
    this.lower = lower;
    this.upper = upper;
    this.compare = (a, b) => {
      const [first, second] = [read(a, b), read(b, a)];
      return compare(withinLimits(first, second, lower, upper), withinLimits(second, first, lower, upper));
    };
    Object.freeze(this);
  }

  /**
   * A comparator that uses the fields from `lowerLimit` up to, but not including, `upperLimit`. `null` means no limit.
   */
  static getInstance(
    lowerLimit: DateTimeFieldType | null = null,
    upperLimit: DateTimeFieldType | null = null,
  ): DateTimeComparator {
    const [lower, upper] = [ruleOf(lowerLimit), ruleOf(upperLimit)];
    return remember(comparators, `${lower?.name}-${upper?.name}`, () => new DateTimeComparator(lower, upper));
  }

  /**
   * A comparator that ignores the time of day. It compares the instants at which the two days start, each in its
   * value's own zone. To compare only the dates of values in different zones, compare their `toLocalDate()`.
   */
  static getDateOnlyInstance(): DateTimeComparator {
    return DateTimeComparator.getInstance(fieldTypeOf(DAY_OF_YEAR));
  }

  /** A comparator that ignores the date, and compares only the time of day. */
  static getTimeOnlyInstance(): DateTimeComparator {
    return DateTimeComparator.getInstance(null, fieldTypeOf(DAY_OF_YEAR));
  }

  /** The smallest field that is compared, or `null` if there is no lower limit. */
  getLowerLimit(): DateTimeFieldType | null {
    return this.lower && fieldTypeOf(this.lower);
  }

  /** The upper limit, or `null` if there is none. This field and all larger ones are ignored. */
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
