import { remember } from "../support/bounded-cache.js";
import { hasMethods, typeError } from "../support/checks.js";
import { FIELD_TYPE_MARK, isForeign } from "../support/other-copies.js";
import { Value } from "../support/value.js";
import { requireChronology, type Chronology } from "./chronology.js";
import { fieldIn, type DateTimeField } from "./date-time-field.js";
import { unitTypeOf, type DurationFieldType } from "./duration-field-type.js";
import {
  CENTURY_OF_ERA,
  CLOCKHOUR_OF_DAY,
  CLOCKHOUR_OF_HALFDAY,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  ERA,
  HALFDAY_OF_DAY,
  HOUR_OF_DAY,
  HOUR_OF_HALFDAY,
  MILLIS_OF_DAY,
  MILLIS_OF_SECOND,
  MINUTE_OF_DAY,
  MINUTE_OF_HOUR,
  MONTH_OF_YEAR,
  SECOND_OF_DAY,
  SECOND_OF_MINUTE,
  WEEK_OF_WEEKYEAR,
  WEEKYEAR,
  WEEKYEAR_OF_CENTURY,
  YEAR,
  YEAR_OF_CENTURY,
  YEAR_OF_ERA,
  type FieldRule,
} from "./field-rules.js";

const types = new Map<FieldRule, DateTimeFieldType>();

export function fieldTypeOf(rule: FieldRule): DateTimeFieldType {
  return remember(types, rule, () => new DateTimeFieldType(rule));
}

/**
 * Identifies a field of a date or a time, such as the day of the month, independent of any calendar or zone. There is
 * one instance for each field.
 * @example
 * ```ts
 * new LocalDate(2024, 12, 31).get(DateTimeFieldType.dayOfYear()); // => 366
 * ```
 * @category Fields
 */
export class DateTimeFieldType extends Value {
  /** @internal */
  readonly rule: FieldRule;

  /** @hidden Get a type from a static method. */
  constructor(internal: never);
  /** @internal */
  constructor(rule: FieldRule);
  constructor(rule: FieldRule) {
    super();
    this.rule = rule;
    Object.freeze(this);
  }

  /** The era: 0 is BC, and 1 is AD. */
  static era(): DateTimeFieldType {
    return fieldTypeOf(ERA);
  }

  /** The century. The year 2026 is in century 20 in ISO, and in century 21 in other calendars. */
  static centuryOfEra(): DateTimeFieldType {
    return fieldTypeOf(CENTURY_OF_ERA);
  }

  /** The year of the century: 0 to 99 in ISO, and 1 to 100 in other calendars. */
  static yearOfCentury(): DateTimeFieldType {
    return fieldTypeOf(YEAR_OF_CENTURY);
  }

  /** The year within its era. It is always positive, and counts backwards in BC. */
  static yearOfEra(): DateTimeFieldType {
    return fieldTypeOf(YEAR_OF_ERA);
  }

  /** The year. */
  static year(): DateTimeFieldType {
    return fieldTypeOf(YEAR);
  }

  /** The year that the week belongs to. */
  static weekyear(): DateTimeFieldType {
    return fieldTypeOf(WEEKYEAR);
  }

  /** The week-based year within its century. */
  static weekyearOfCentury(): DateTimeFieldType {
    return fieldTypeOf(WEEKYEAR_OF_CENTURY);
  }

  /** The month, from 1. */
  static monthOfYear(): DateTimeFieldType {
    return fieldTypeOf(MONTH_OF_YEAR);
  }

  /** The week of the week-year, from 1. */
  static weekOfWeekyear(): DateTimeFieldType {
    return fieldTypeOf(WEEK_OF_WEEKYEAR);
  }

  /** The day of the year, from 1. */
  static dayOfYear(): DateTimeFieldType {
    return fieldTypeOf(DAY_OF_YEAR);
  }

  /** The day of the month, from 1. */
  static dayOfMonth(): DateTimeFieldType {
    return fieldTypeOf(DAY_OF_MONTH);
  }

  /** The weekday: Monday is 1, and Sunday is 7. */
  static dayOfWeek(): DateTimeFieldType {
    return fieldTypeOf(DAY_OF_WEEK);
  }

  /** The half of the day: 0 is AM, and 1 is PM. */
  static halfdayOfDay(): DateTimeFieldType {
    return fieldTypeOf(HALFDAY_OF_DAY);
  }

  /** The hour, 0 to 11. */
  static hourOfHalfday(): DateTimeFieldType {
    return fieldTypeOf(HOUR_OF_HALFDAY);
  }

  /** The hour, 1 to 12. */
  static clockhourOfHalfday(): DateTimeFieldType {
    return fieldTypeOf(CLOCKHOUR_OF_HALFDAY);
  }

  /** The hour, 1 to 24. */
  static clockhourOfDay(): DateTimeFieldType {
    return fieldTypeOf(CLOCKHOUR_OF_DAY);
  }

  /** The hour, 0 to 23. */
  static hourOfDay(): DateTimeFieldType {
    return fieldTypeOf(HOUR_OF_DAY);
  }

  /** The minute of the day. */
  static minuteOfDay(): DateTimeFieldType {
    return fieldTypeOf(MINUTE_OF_DAY);
  }

  /** The minute, 0 to 59. */
  static minuteOfHour(): DateTimeFieldType {
    return fieldTypeOf(MINUTE_OF_HOUR);
  }

  /** The second of the day. */
  static secondOfDay(): DateTimeFieldType {
    return fieldTypeOf(SECOND_OF_DAY);
  }

  /** The second, 0 to 59. */
  static secondOfMinute(): DateTimeFieldType {
    return fieldTypeOf(SECOND_OF_MINUTE);
  }

  /** The millisecond of the day. */
  static millisOfDay(): DateTimeFieldType {
    return fieldTypeOf(MILLIS_OF_DAY);
  }

  /** The millisecond, 0 to 999. */
  static millisOfSecond(): DateTimeFieldType {
    return fieldTypeOf(MILLIS_OF_SECOND);
  }

  /** The name, such as `dayOfMonth`. */
  getName(): string {
    return this.rule.name;
  }

  /** The unit that the field counts: days, for the day of the month. */
  getDurationType(): DurationFieldType {
    return unitTypeOf(this.rule.unit);
  }

  /** The unit that contains the field: months, for the day of the month. It is `null` for the year. */
  getRangeDurationType(): DurationFieldType | null {
    return this.rule.range && unitTypeOf(this.rule.range);
  }

  /** This field in a chronology. */
  getField(chronology: Chronology): DateTimeField {
    return fieldIn(requireChronology(chronology), this.rule);
  }

  /** Whether a chronology has this field. It is always true, because every chronology has every field. */
  isSupported(chronology: Chronology): boolean {
    return this.getField(chronology).isSupported();
  }

  /** The name. */
  toString(): string {
    return this.rule.name;
  }
}

export function toRule(type: unknown): FieldRule {
  if (type instanceof DateTimeFieldType) return type.rule;
  // A type from another installed copy of the package is found by its name, which is also our static method's name.
  if (isForeign<DateTimeFieldType>(type, FIELD_TYPE_MARK) && hasMethods(DateTimeFieldType, type.getName()))
    return DateTimeFieldType[type.getName() as "year"]().rule;
  throw typeError("A field", "a DateTimeFieldType", type);
}
