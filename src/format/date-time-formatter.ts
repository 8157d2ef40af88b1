import type { Calendar } from "../calendar/calendar.js";
import { ISO_CALENDAR } from "../calendar/gregorian.js";
import { toChronology } from "../chrono/chronologies.js";
import type { Chronology } from "../chrono/chronology.js";
import { readLocalValue, type PartialLike } from "../chrono/local-fields.js";
import { isTimeOfDay } from "../chrono/units.js";
import { requireInteger, requireString } from "../support/checks.js";
import { UnsupportedOperationError } from "../support/errors.js";
import type { InstantLike } from "../support/instants.js";
import { toLocale } from "../support/locales.js";
import { assembleLocal } from "../text/assemble-fields.js";
import { instantOfLocal } from "../text/iso-instant.js";
import { readTokens, type Findings, type ParseToken } from "../text/parser.js";
import { compilePrinter, type Printer } from "../text/printer.js";
import { offsetOfName } from "../text/zone-names.js";
import { DateTime, dateTimeAt, toDateTime } from "../time/instants/date-time.js";
import { localDateTimeAt, type LocalDateTime } from "../time/local/local-date-time.js";
import type { LocalDate } from "../time/local/local-date.js";
import type { LocalTime } from "../time/local/local-time.js";
import { fixedZone, UTC, type DateTimeZone, type ZoneLike } from "../zone/date-time-zone.js";
import { defaultZone, toZone } from "../zone/registry.js";
import { readDisambiguation, type DisambiguationOptions } from "../zone/resolver.js";
import { canParse, canPrint, tokensToParse, tokensToPrint, type Element } from "./elements.js";

interface Settings {
  readonly locale: string | null;
  readonly zone: DateTimeZone | null;
  readonly chronology: Chronology | null;
  readonly isOffsetParsed: boolean;
  readonly pivotYear: number | null;
  readonly defaultYear: number;
}

const DEFAULT_SETTINGS: Settings = {
  locale: null,
  zone: null,
  chronology: null,
  isOffsetParsed: false,
  pivotYear: null,
  defaultYear: 2000,
};

/**
 * Prints and parses dates and times in one format. It is immutable, so one instance can serve a whole program.
 * Get one from `DateTimeFormat`, `ISODateTimeFormat` or `DateTimeFormatterBuilder`.
 */
export class DateTimeFormatter {
  /** @internal */
  readonly elements: readonly Element[];
  /** @internal */
  readonly settings: Settings;

  readonly #locale: string;
  #printer: Printer | undefined;
  #parseTokens: ParseToken[] | undefined;

  /** @hidden Get a formatter from `DateTimeFormat` or a builder. */
  constructor(internal: never);
  /** @internal */
  constructor(elements: readonly Element[], settings?: Settings);
  constructor(elements: readonly Element[], settings = DEFAULT_SETTINGS) {
    this.elements = elements;
    this.settings = settings;
    this.#locale = toLocale(settings.locale);
    Object.freeze(this);
  }

  #with(changes: Partial<Settings>): DateTimeFormatter {
    const copy = new DateTimeFormatter(this.elements, { ...this.settings, ...changes });
    if (copy.#locale === this.#locale) [copy.#printer, copy.#parseTokens] = [this.#printer, this.#parseTokens];
    return copy;
  }

  /** Whether the format can print. One with optional parts cannot. */
  isPrinter(): boolean {
    return canPrint(this.elements);
  }

  /** Whether the format can parse. One with a long zone name cannot. */
  isParser(): boolean {
    return canParse(this.elements);
  }

  /** This formatter, for use as a builder's printer, or `null` if it cannot print. */
  getPrinter(): DateTimeFormatter | null {
    return this.isPrinter() ? this : null;
  }

  /** This formatter, for use as a builder's parser, or `null` if it cannot parse. */
  getParser(): DateTimeFormatter | null {
    return this.isParser() ? this : null;
  }

  /** The locale, or `null` for English. */
  getLocale(): string | null {
    return this.settings.locale;
  }

  /** A copy that uses a BCP 47 locale for names and styles. */
  withLocale(locale: string | null): DateTimeFormatter {
    return this.#with({ locale: locale === null ? null : requireString(locale, "locale") });
  }

  /** The zone set by `withZone`, or `null`. */
  getZone(): DateTimeZone | null {
    return this.settings.zone;
  }

  /** A copy that prints in a zone, reads text without an offset in it, and gives results in it. `null` removes it. */
  withZone(zone: ZoneLike): DateTimeFormatter {
    return this.#with({ zone: zone === null ? null : toZone(zone), isOffsetParsed: false });
  }

  /** The same as `withZone("UTC")`. */
  withZoneUTC(): DateTimeFormatter {
    return this.withZone(UTC);
  }

  /** Whether results keep a parsed offset. */
  isOffsetParsed(): boolean {
    return this.settings.isOffsetParsed;
  }

  /** A copy whose results have the text's offset for their zone. It undoes `withZone`. */
  withOffsetParsed(): DateTimeFormatter {
    return this.#with({ zone: null, isOffsetParsed: true });
  }

  /** The chronology set by `withChronology`, or `null`. */
  getChronology(): Chronology | null {
    return this.settings.chronology;
  }

  /** A copy that prints instants, and parses, in a calendar and its zone. `null` removes it. */
  withChronology(chronology: Chronology | null): DateTimeFormatter {
    return this.#with({ chronology: chronology === null ? null : toChronology(chronology) });
  }

  /** The year set by `withPivotYear`, or `null`. */
  getPivotYear(): number | null {
    return this.settings.pivotYear;
  }

  /** A copy that reads two-digit years from 50 years before the pivot to 49 after it. */
  withPivotYear(pivotYear: number | null): DateTimeFormatter {
    return this.#with({ pivotYear: pivotYear === null ? null : requireInteger(pivotYear, "pivotYear") });
  }

  /** The year of a date that is parsed without one. At first it is 2000, a leap year. */
  getDefaultYear(): number {
    return this.settings.defaultYear;
  }

  /** A copy with another default year. */
  withDefaultYear(defaultYear: number): DateTimeFormatter {
    return this.#with({ defaultYear: requireInteger(defaultYear, "defaultYear") });
  }

  /** Prints an instant or a local value. A field that a local value lacks comes out as U+FFFD. */
  print(value: InstantLike | PartialLike): string {
    const printer = this.#printer ?? this.#compilePrinter();
    const { zone, chronology } = this.settings;
    const ready = value instanceof DateTime ? !zone && !chronology && value : readLocalValue(value);
    const zoneArgument = ready
      ? undefined
      : chronology
        ? chronology.withZone(zone ?? chronology.zone)
        : (zone ?? undefined);
    return printer(ready || toDateTime(value, zoneArgument), this.#locale);
  }

  #compilePrinter(): Printer {
    if (!this.isPrinter()) throw new UnsupportedOperationError("This format has optional parts, and can only parse.");
    return (this.#printer = compilePrinter(tokensToPrint(this.elements, this.#locale)));
  }

  #zone(): DateTimeZone {
    return this.settings.zone ?? this.settings.chronology?.zone ?? defaultZone();
  }

  #read(text: string): { found: Findings; local: number; calendar: Calendar } {
    if (!this.#parseTokens && !this.isParser()) {
      throw new UnsupportedOperationError("This format can only print: long zone names (zzzz) cannot be parsed.");
    }
    this.#parseTokens ??= tokensToParse(this.elements, this.#locale);
    const { chronology, pivotYear, defaultYear } = this.settings;
    const calendar = chronology?.calendar ?? ISO_CALENDAR;
    const found = readTokens(text, this.#parseTokens, {
      calendar,
      locale: this.#locale,
      pivotYear,
      zone: () => this.#zone(),
    });
    return { found, local: assembleLocal(text, calendar, found.fields, defaultYear), calendar };
  }

  /** Parses an instant. Text without a time means the start of its day. Without options, a time in a gap throws. */
  parseDateTime(text: string, options?: DisambiguationOptions): DateTime {
    const policy = readDisambiguation(options) ?? "strict";
    const { found, local, calendar } = this.#read(text);
    const offset = found.offset ?? (found.named && offsetOfName(found.named, local));
    const zone =
      this.settings.isOffsetParsed && offset !== undefined
        ? fixedZone(offset)
        : (found.zone ?? found.named?.zone ?? this.#zone());
    const hasTime = found.fields.some(({ rule }) => isTimeOfDay(rule.unit));
    const millis = instantOfLocal(zone, local, offset, hasTime, policy);
    return dateTimeAt(millis, this.settings.zone ?? zone, calendar);
  }

  /** Parses an instant, as milliseconds. */
  parseMillis(text: string): number {
    return this.parseDateTime(text).millis;
  }

  /** Parses a date and a time as they are written. An offset or a zone in the text plays no part. */
  parseLocalDateTime(text: string): LocalDateTime {
    const { local, calendar } = this.#read(text);
    return localDateTimeAt(local, calendar);
  }

  /** Parses a date as it is written. */
  parseLocalDate(text: string): LocalDate {
    return this.parseLocalDateTime(text).toLocalDate();
  }

  /** Parses a time as it is written. */
  parseLocalTime(text: string): LocalTime {
    return this.parseLocalDateTime(text).toLocalTime();
  }
}
