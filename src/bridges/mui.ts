/**
 * The date adapter for the pickers of MUI X 8 and 9.
 * @module zonetime/mui
 */

import { DateTime, DateTimeZone, LocalDate, WeekRule } from "../index.js";
import { requireString, wrongType } from "./arguments.js";
import {
  checkFieldPattern,
  defaultFormats,
  hasTwelveHourClock,
  NARROW_WEEKDAY,
  SECTIONS,
  type PickerFormatName,
  type PickerSection,
} from "./mui/formats.js";
import { INVALID_TEXT, invalidValue } from "./mui/invalid.js";
import { noteParsed } from "./mui/typing.js";
import {
  byDay,
  byHour,
  byMillis,
  byMonth,
  byYear,
  compareBy,
  derive,
  endOf,
  measure,
  readRange,
  readValue,
  setFields,
  startOf,
} from "./mui/values.js";
import { ZoneNames } from "./mui/zone-names.js";
import { patternReader, readISO } from "./text.js";

export type { PickerFormatName, PickerSection };

// This gives the pickers' props the type DateTime. In the built types it is no error where MUI is not installed.
// @ts-expect-error MUI is not a dependency.
declare module "@mui/x-date-pickers/models" {
  interface PickerValidDateLookup {
    zonetime: DateTime;
  }
}

/**
 * Pass this class as the `dateAdapter` of MUI's `LocalizationProvider`. The pickers then take and give `DateTime`s, and
 * their formats are this package's patterns. MUI calls the methods, and a program seldom needs them.
 *
 * While a field shows no real date, such as 30 February, `onChange` gets an invalid value. Test for a real one with
 * `value instanceof DateTime`. The invalid value prints as `Invalid DateTime`, and throws when it is used as a time.
 * @example
 * ```ts
 * const adapter = new AdapterZonetime({ locale: "de" });
 * adapter.format(adapter.date("2027-01-15T17:00Z", "America/Vancouver"), "keyboardDateTime24h"); // => 15.01.2027 10:00
 * adapter.parse("30.02.2027", "dd.MM.yyyy") instanceof DateTime; // => false
 * ```
 */
export class AdapterZonetime {
  /** Tells MUI that this is an adapter. */
  readonly isMUIAdapter: boolean = true;
  /** Tells MUI that the prop `timezone` works. */
  readonly isTimezoneCompatible: boolean = true;
  /** The name of the library. */
  readonly lib: string = "zonetime";
  /** The BCP 47 tag from the prop `adapterLocale`. The default is `en-US`. */
  readonly locale: string;
  /** The pattern for each of MUI's formats. `EEEEE` alone is the narrow weekday. */
  readonly formats: Record<PickerFormatName, string>;
  /** The characters around literal text in a pattern. */
  readonly escapedCharacters: Record<"start" | "end", string> = { start: "'", end: "'" };
  /** The pattern letters that a field can edit. */
  readonly formatTokenMap: Readonly<Record<string, PickerSection>> = SECTIONS;

  readonly #weekRule: WeekRule;
  readonly #zoneNames = new ZoneNames();

  /** `LocalizationProvider` makes the adapter from its props. */
  constructor(
    options: {
      /** The prop `adapterLocale`. */
      readonly locale?: string | undefined;
      /** The prop `dateFormats`. */
      readonly formats?: Partial<Record<PickerFormatName, string>> | undefined;
    } = {},
  ) {
    this.locale = options.locale ?? "en-US";
    this.#weekRule = WeekRule.forLocale(this.locale);
    this.formats = { ...defaultFormats(this.locale), ...options.formats };
    // The methods of MUI's own adapters work without their object, and callers rely on that.
    const methods = this as unknown as Record<string, () => unknown>;
    for (const name of Object.getOwnPropertyNames(AdapterZonetime.prototype)) {
      if (name !== "constructor") methods[name] = methods[name].bind(this);
    }
  }

  /** The value of ISO text in a zone, or without text the present. `null` gives `null`, and bad text the invalid value. */
  date<T extends string | null | undefined>(text?: T, timezone?: string): [T] extends [null] ? null : DateTime;
  date(text?: string | null, timezone = "default"): DateTime | null {
    if (text === null) return null;
    const zone = this.#zoneNames.zoneFor(timezone);
    const value = text === undefined ? DateTime.now(zone) : readISO(requireString(text, "text"), zone);
    return value ? this.setTimezone(value, timezone) : invalidValue();
  }

  /** The value that stands for a field with no real date. It is not an instance of `DateTime`. */
  getInvalidDate(): DateTime {
    return invalidValue();
  }

  /** Whether a value is neither `null` nor the invalid value. */
  isValid(value: DateTime | null): value is DateTime {
    return value !== null && value !== undefined && readValue(value) !== null;
  }

  /** The ID of a value's zone. It is `system` for a value that the adapter made in the host's zone. */
  getTimezone(value: DateTime | null): string {
    const valid = value === null ? null : readValue(value);
    return valid ? this.#zoneNames.nameOf(valid) : "default";
  }

  /** Shows a value in another zone: an ID, `default` or `system`. */
  setTimezone(value: DateTime, timezone: string): DateTime {
    const valid = readValue(value);
    return valid ? this.#zoneNames.place(valid, timezone) : value;
  }

  /** A value's instant as a `Date`. A floating value is first put in the default zone. */
  toJsDate(value: DateTime): Date {
    return new Date(measure(value, (valid) => valid.withZone(DateTimeZone.getDefault()).getMillis()));
  }

  /**
   * Reads text by a pattern, in the default zone. Empty text gives `null`, and bad text the invalid value. A time of day
   * is put on today's date, and a date without a year in 2000.
   */
  parse(text: string, pattern: string): DateTime | null {
    if (requireString(text, "text") === "") return null;
    const zone = DateTimeZone.getDefault();
    const today = LocalDate.now(zone);
    const readIn = (place: DateTimeZone): DateTime | null => patternReader(pattern, this.locale, place, today)(text);
    const value = readIn(zone);
    if (!value) return invalidValue();
    // MUI copies the fields into the picker's zone, so a gap in the default zone must not move them.
    const wallClock = readIn(DateTimeZone.UTC);
    if (wallClock && !wallClock.isEqual(value) && zone.isLocalDateTimeGap(wallClock.getMillis())) {
      return noteParsed(value.withZone(DateTimeZone.forOffsetMillis(wallClock.getMillis() - value.getMillis())));
    }
    return noteParsed(this.setTimezone(value, "default"));
  }

  /** The locale's tag. */
  getCurrentLocaleCode(): string {
    return this.locale;
  }

  /** Whether the locale writes times with AM and PM. */
  is12HourCycleInCurrentLocale(): boolean {
    return hasTwelveHourClock(this.locale);
  }

  /** Gives a field's pattern back, since patterns have no abbreviations. It throws for letters that a field cannot edit. */
  expandFormat(pattern: string): string {
    return checkFieldPattern(pattern);
  }

  /** A value as text, in one of MUI's formats. */
  format(value: DateTime, name: PickerFormatName): string {
    if (!(name in this.formats)) throw wrongType("The format", "the name of one of MUI's formats", name);
    return this.formatByString(value, this.formats[name]);
  }

  /** A value as text, by a pattern. */
  formatByString(value: DateTime, pattern: string): string {
    const valid = readValue(value);
    if (!valid) return INVALID_TEXT;
    if (pattern === NARROW_WEEKDAY) return valid.toLocaleString(this.locale, { weekday: "narrow" });
    return valid.toString(pattern, this.locale);
  }

  /** Gives digits back as they are: patterns print 0 to 9 in every locale. */
  formatNumber(digits: string): string {
    return requireString(digits, "digits");
  }

  /** Whether two values are the same instant, or both `null`. */
  isEqual(value: DateTime | null, other: DateTime | null): boolean {
    return value === null || other === null ? value === other : compareBy(value, other, byMillis) === 0;
  }

  /** Whether two values are in the same year, in the zone of the first. */
  isSameYear(value: DateTime, other: DateTime): boolean {
    return compareBy(value, other, byYear) === 0;
  }

  /** Whether two values are in the same month, in the zone of the first. */
  isSameMonth(value: DateTime, other: DateTime): boolean {
    return compareBy(value, other, byMonth) === 0;
  }

  /** Whether two values are in the same day, in the zone of the first. */
  isSameDay(value: DateTime, other: DateTime): boolean {
    return compareBy(value, other, byDay) === 0;
  }

  /** Whether two values are in the same hour, in the zone of the first. */
  isSameHour(value: DateTime, other: DateTime): boolean {
    return compareBy(value, other, byHour) === 0;
  }

  /** Whether the first value is the later instant. */
  isAfter(value: DateTime, other: DateTime): boolean {
    return compareBy(value, other, byMillis) > 0;
  }

  /** Whether the first value is in a later year, in its own zone. */
  isAfterYear(value: DateTime, other: DateTime): boolean {
    return compareBy(value, other, byYear) > 0;
  }

  /** Whether the first value is on a later day, in its own zone. */
  isAfterDay(value: DateTime, other: DateTime): boolean {
    return compareBy(value, other, byDay) > 0;
  }

  /** Whether the first value is the earlier instant. */
  isBefore(value: DateTime, other: DateTime): boolean {
    return compareBy(value, other, byMillis) < 0;
  }

  /** Whether the first value is in an earlier year, in its own zone. */
  isBeforeYear(value: DateTime, other: DateTime): boolean {
    return compareBy(value, other, byYear) < 0;
  }

  /** Whether the first value is on an earlier day, in its own zone. */
  isBeforeDay(value: DateTime, other: DateTime): boolean {
    return compareBy(value, other, byDay) < 0;
  }

  /** Whether a value is in a range, both ends included. */
  isWithinRange(value: DateTime, range: [DateTime, DateTime]): boolean {
    const [start, end] = readRange(range);
    return compareBy(value, start, byMillis) >= 0 && compareBy(value, end, byMillis) <= 0;
  }

  /** The first instant of a value's year. */
  startOfYear(value: DateTime): DateTime {
    return startOf(value, (date) => date.withDayOfYear(1));
  }

  /** The first instant of a value's month. */
  startOfMonth(value: DateTime): DateTime {
    return startOf(value, (date) => date.withDayOfMonth(1));
  }

  /** The first instant of a value's week, whose first day is the locale's. */
  startOfWeek(value: DateTime): DateTime {
    return startOf(value, (date) => date.startOfWeek(this.#weekRule.getFirstDayOfWeek()));
  }

  /** The first instant of a value's day. */
  startOfDay(value: DateTime): DateTime {
    return startOf(value, (date) => date);
  }

  /** The last millisecond of a value's year. */
  endOfYear(value: DateTime): DateTime {
    return endOf(value, (date) => date.dayOfYear().withMaximumValue());
  }

  /** The last millisecond of a value's month. */
  endOfMonth(value: DateTime): DateTime {
    return endOf(value, (date) => date.dayOfMonth().withMaximumValue());
  }

  /** The last millisecond of a value's week, whose first day is the locale's. */
  endOfWeek(value: DateTime): DateTime {
    return endOf(value, (date) => date.startOfWeek(this.#weekRule.getFirstDayOfWeek()).plusDays(6));
  }

  /** The last millisecond of a value's day. */
  endOfDay(value: DateTime): DateTime {
    return endOf(value, (date) => date);
  }

  /** Adds years, as `plusYears` does. */
  addYears(value: DateTime, years: number): DateTime {
    return derive(value, (valid) => valid.plusYears(years));
  }

  /** Adds months, as `plusMonths` does. */
  addMonths(value: DateTime, months: number): DateTime {
    return derive(value, (valid) => valid.plusMonths(months));
  }

  /** Adds weeks, as `plusWeeks` does. */
  addWeeks(value: DateTime, weeks: number): DateTime {
    return derive(value, (valid) => valid.plusWeeks(weeks));
  }

  /** Adds days, as `plusDays` does. */
  addDays(value: DateTime, days: number): DateTime {
    return derive(value, (valid) => valid.plusDays(days));
  }

  /** Adds hours, as `plusHours` does. */
  addHours(value: DateTime, hours: number): DateTime {
    return derive(value, (valid) => valid.plusHours(hours));
  }

  /** Adds minutes, as `plusMinutes` does. */
  addMinutes(value: DateTime, minutes: number): DateTime {
    return derive(value, (valid) => valid.plusMinutes(minutes));
  }

  /** Adds seconds, as `plusSeconds` does. */
  addSeconds(value: DateTime, seconds: number): DateTime {
    return derive(value, (valid) => valid.plusSeconds(seconds));
  }

  /** The year. */
  getYear(value: DateTime): number {
    return measure(value, (valid) => valid.getYear());
  }

  /** The month, where January is 0. */
  getMonth(value: DateTime): number {
    return measure(value, (valid) => valid.getMonthOfYear() - 1);
  }

  /** The day of the month. */
  getDate(value: DateTime): number {
    return measure(value, (valid) => valid.getDayOfMonth());
  }

  /** The hour, from 0 to 23. */
  getHours(value: DateTime): number {
    return measure(value, (valid) => valid.getHourOfDay());
  }

  /** The minute of the hour. */
  getMinutes(value: DateTime): number {
    return measure(value, (valid) => valid.getMinuteOfHour());
  }

  /** The second of the minute. */
  getSeconds(value: DateTime): number {
    return measure(value, (valid) => valid.getSecondOfMinute());
  }

  /** The millisecond of the second. */
  getMilliseconds(value: DateTime): number {
    return measure(value, (valid) => valid.getMillisOfSecond());
  }

  /** Sets the year. 29 February becomes the 28th in a common year. */
  setYear(value: DateTime, year: number): DateTime {
    return setFields(value, { year });
  }

  /** Sets the month, where January is 0. A day that the month lacks becomes its last day. */
  setMonth(value: DateTime, month: number): DateTime {
    if (typeof month !== "number") throw wrongType("month", "a number", month);
    return setFields(value, { monthOfYear: month + 1 });
  }

  /** Sets the day of the month. A day that the month lacks gives the invalid value. */
  setDate(value: DateTime, dayOfMonth: number): DateTime {
    return setFields(value, { dayOfMonth });
  }

  /** Sets the hour, from 0 to 23. A time in a gap moves forward, and one in an overlap is the earlier instant. */
  setHours(value: DateTime, hourOfDay: number): DateTime {
    return setFields(value, { hourOfDay });
  }

  /** Sets the minute of the hour. */
  setMinutes(value: DateTime, minuteOfHour: number): DateTime {
    return setFields(value, { minuteOfHour });
  }

  /** Sets the second of the minute. */
  setSeconds(value: DateTime, secondOfMinute: number): DateTime {
    return setFields(value, { secondOfMinute });
  }

  /** Sets the millisecond of the second. */
  setMilliseconds(value: DateTime, millisOfSecond: number): DateTime {
    return setFields(value, { millisOfSecond });
  }

  /** The number of days in a value's month. */
  getDaysInMonth(value: DateTime): number {
    return measure(value, (valid) => valid.dayOfMonth().getMaximumValue());
  }

  /** The number of a value's week, by the locale's rule. */
  getWeekNumber(value: DateTime): number {
    return measure(value, (valid) => this.#weekRule.getWeek(valid));
  }

  /** The day of the week, from 1 to 7, where 1 is the locale's first day. */
  getDayOfWeek(value: DateTime): number {
    return measure(value, (valid) => ((valid.getDayOfWeek() - this.#weekRule.getFirstDayOfWeek() + 7) % 7) + 1);
  }

  /** The rows of a calendar for a value's month. Each has the starts of seven days. */
  getWeekArray(value: DateTime): DateTime[][] {
    const daysBefore = this.getDayOfWeek(this.startOfMonth(value)) - 1;
    const rows = Math.ceil((daysBefore + this.getDaysInMonth(value)) / 7);
    const cell = (index: number): DateTime =>
      startOf(value, (date) => date.withDayOfMonth(1).plusDays(index - daysBefore));
    return Array.from({ length: rows }, (_, row) => Array.from({ length: 7 }, (_, column) => cell(row * 7 + column)));
  }

  /** The start of each year of a range, both ends included. */
  getYearRange(range: [DateTime, DateTime]): DateTime[] {
    const [start, end] = readRange(range);
    const length = this.getYear(end) - this.getYear(start) + 1;
    return Array.from({ length }, (_, index) => startOf(start, (date) => date.withDayOfYear(1).plusYears(index)));
  }
}
