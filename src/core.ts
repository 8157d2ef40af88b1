/**
 * Every class, without the zone data. UTC and fixed offsets work without setup. For named zones such as `Europe/Paris`,
 * call `DateTimeZone.setProvider` first.
 * @module zonetime/core
 */

export {
  ArithmeticError,
  IllegalArgumentError,
  IllegalFieldValueError,
  IllegalInstantError,
  ParseError,
  UnknownZoneError,
  UnsupportedOperationError,
} from "./support/errors.js";
export type { InstantLike, ReadableInstant } from "./support/instants.js";
export type { RoundingMode } from "./support/division.js";
export type { Value } from "./support/value.js";

export type { TemporalPlain } from "./calendar/temporal.js";

export type { PosixSystem } from "./tzdb/posix.js";
export type { ZoneData } from "./tzdb/zone-data.js";
export type { LeapSecond, ZonePhase } from "./tzdb/zone-rules.js";

export { CachedDateTimeZone } from "./zone/cached-date-time-zone.js";
export { DateTimeZone, FixedDateTimeZone, type ZoneLike } from "./zone/date-time-zone.js";
export { ZoneTransition } from "./zone/history.js";
export type { HostComparison, HostDifference } from "./zone/host/host-rules.js";
export type { NameProvider } from "./zone/names/names.js";
export type { Provider } from "./zone/providers/registry.js";
export type { Disambiguation, DisambiguationOptions, LocalTimeLike } from "./zone/resolver.js";
export { TzdbProvider } from "./zone/providers/tzdb-provider.js";
export { ZoneAliases, type AliasTable } from "./zone/providers/zone-aliases.js";
export { ZoneCatalog, type ZoneLocation } from "./zone/catalog/zone-catalog.js";
export { ZoneDataProvider } from "./zone/providers/zone-data-provider.js";
export { ZoneInfoDateTimeZone, type PosixOptions } from "./zone/zone-info-date-time-zone.js";

export {
  BuddhistChronology,
  CopticChronology,
  EthiopicChronology,
  GJChronology,
  GregorianChronology,
  IslamicChronology,
  JulianChronology,
  PersianChronology,
  type BasicChronology,
  type LeapYearPattern,
} from "./chrono/chronologies.js";
export { Chronology, ISOChronology } from "./chrono/chronology.js";
export { DateTimeFieldType } from "./chrono/date-time-field-type.js";
export { DateTimeField } from "./chrono/date-time-field.js";
export { DurationFieldType } from "./chrono/duration-field-type.js";
export { DurationField } from "./chrono/duration-field.js";
export type { PartialLike, ReadablePartial } from "./chrono/local-fields.js";
export type { PeriodFields, PeriodLike, ReadablePeriod } from "./chrono/period-amounts.js";

export type { DurationStyle } from "./text/durations/words.js";
export type { ParseOptions } from "./text/iso/instant.js";

export type { AbstractPeriod } from "./time/amounts/abstract-period.js";
export { Days } from "./time/amounts/days.js";
export { Duration } from "./time/amounts/duration.js";
export { Hours } from "./time/amounts/hours.js";
export { Minutes } from "./time/amounts/minutes.js";
export { Months } from "./time/amounts/months.js";
export { PeriodType } from "./time/amounts/period-type.js";
export { Period } from "./time/amounts/period.js";
export { Seconds } from "./time/amounts/seconds.js";
export type { SingleFieldPeriod } from "./time/amounts/single-field-period.js";
export { Weeks } from "./time/amounts/weeks.js";
export { Years } from "./time/amounts/years.js";
export type { DurationLike, LengthLike, ReadableDuration } from "./time/arguments/read-duration.js";
export type { DateTimePrinter } from "./time/arguments/read-formatter.js";
export type { ZoneOrChronology } from "./time/arguments/read-zone.js";
export { DateTimeConstants } from "./time/fields/date-time-constants.js";
export type { NamedFields } from "./time/fields/named-fields.js";
export type { ValueWithDateAndTime } from "./time/fields/value-with-date-and-time.js";
export type { ValueWithDate, WeekdayOptions } from "./time/fields/value-with-date.js";
export type { ValueWithFields } from "./time/fields/value-with-fields.js";
export { WeekRule } from "./time/fields/week-rule.js";
export { DateTimeComparator } from "./time/instants/date-time-comparator.js";
export { DateTimeUtils, type MillisProvider } from "./time/instants/date-time-utils.js";
export { DateTime, type DateTimeFields } from "./time/instants/date-time.js";
export { Instant } from "./time/instants/instant.js";
export { LocalDateTime } from "./time/local/local-date-time.js";
export { LocalDate } from "./time/local/local-date.js";
export type { LocalSource } from "./time/local/local-state.js";
export { LocalTime } from "./time/local/local-time.js";
export { MonthDay } from "./time/local/month-day.js";
export type { ValueWithoutFullDate } from "./time/local/value-without-full-date.js";
export { YearMonth } from "./time/local/year-month.js";
export type {
  DateTimeProperty,
  LocalDateProperty,
  LocalDateTimeProperty,
  LocalTimeProperty,
  MonthDayProperty,
  Property,
  RoundingProperty,
  YearMonthProperty,
} from "./time/properties/property.js";
export type { Endpoint } from "./time/spans/between.js";
export { IntervalSet, type IntervalsLike } from "./time/spans/interval-set.js";
export { Interval } from "./time/spans/interval.js";
export { LocalDateRange } from "./time/spans/local-date-range.js";

export { DateTimeFormat } from "./format/date-time-format.js";
export { DateTimeFormatterBuilder, type ZoneNameLookup } from "./format/date-time-formatter-builder.js";
export { DateTimeFormatter } from "./format/date-time-formatter.js";
export { DurationFormat } from "./format/duration-format.js";
export { ISODateTimeFormat } from "./format/iso-date-time-format.js";
export { ISOPeriodFormat } from "./format/iso-period-format.js";
export { PeriodFormat } from "./format/period-format.js";
export { PeriodFormatterBuilder } from "./format/period-formatter-builder.js";
export { PeriodFormatter } from "./format/period-formatter.js";
export { RelativeTimeFormat } from "./format/relative-time-format.js";

export { VTimeZone, type VTimeZoneOptions } from "./icalendar/vtimezone.js";

export {
  Recurrence,
  type OccurrenceLike,
  type RecurrenceParseOptions,
  type ZonedDateTimeLike,
} from "./schedule/recurrence.js";
export type { RecurrenceRule } from "./schedule/recurrence/rule-parts.js";
export type { DateOrText } from "./schedule/working/arguments.js";
export { WorkingDays, type StoredWorkingDays, type WorkingDaysOptions } from "./schedule/working/working-days.js";
export { WorkingHours, type StoredWorkingHours, type WeeklyHours } from "./schedule/working/working-hours.js";
