/**
 * Constants for field values, such as months and weekdays, and for the sizes of units. A standard day has 24 hours.
 * @example
 * ```ts
 * new LocalDate(2024, 7, 7).getDayOfWeek() === DateTimeConstants.SUNDAY; // => true
 * ```
 * @category Dates and times
 */
export const DateTimeConstants = /* @__PURE__ */ Object.freeze({
  /** January. */
  JANUARY: 1,
  /** February. */
  FEBRUARY: 2,
  /** March. */
  MARCH: 3,
  /** April. */
  APRIL: 4,
  /** May. */
  MAY: 5,
  /** June. */
  JUNE: 6,
  /** July. */
  JULY: 7,
  /** August. */
  AUGUST: 8,
  /** September. */
  SEPTEMBER: 9,
  /** October. */
  OCTOBER: 10,
  /** November. */
  NOVEMBER: 11,
  /** December. */
  DECEMBER: 12,
  /** Monday. */
  MONDAY: 1,
  /** Tuesday. */
  TUESDAY: 2,
  /** Wednesday. */
  WEDNESDAY: 3,
  /** Thursday. */
  THURSDAY: 4,
  /** Friday. */
  FRIDAY: 5,
  /** Saturday. */
  SATURDAY: 6,
  /** Sunday. */
  SUNDAY: 7,
  /** The half of the day before noon. */
  AM: 0,
  /** The half of the day from noon. */
  PM: 1,
  /** The era before year 1. */
  BC: 0,
  /** The era before year 1. */
  BCE: 0,
  /** The era from year 1. */
  AD: 1,
  /** The era from year 1. */
  CE: 1,
  /** Milliseconds in a second. */
  MILLIS_PER_SECOND: 1000,
  /** Milliseconds in a minute. */
  MILLIS_PER_MINUTE: 60_000,
  /** Milliseconds in an hour. */
  MILLIS_PER_HOUR: 3_600_000,
  /** Milliseconds in a standard day. */
  MILLIS_PER_DAY: 86_400_000,
  /** Milliseconds in a standard week. */
  MILLIS_PER_WEEK: 604_800_000,
  /** Seconds in a minute. */
  SECONDS_PER_MINUTE: 60,
  /** Seconds in an hour. */
  SECONDS_PER_HOUR: 3600,
  /** Seconds in a standard day. */
  SECONDS_PER_DAY: 86_400,
  /** Seconds in a standard week. */
  SECONDS_PER_WEEK: 604_800,
  /** Minutes in an hour. */
  MINUTES_PER_HOUR: 60,
  /** Minutes in a standard day. */
  MINUTES_PER_DAY: 1440,
  /** Minutes in a standard week. */
  MINUTES_PER_WEEK: 10_080,
  /** Hours in a standard day. */
  HOURS_PER_DAY: 24,
  /** Hours in a standard week. */
  HOURS_PER_WEEK: 168,
  /** Days in a week. */
  DAYS_PER_WEEK: 7,
});
