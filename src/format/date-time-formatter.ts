import type { Calendar } from "../calendar/calendar.js";
import { ISO_CALENDAR } from "../calendar/gregorian.js";
import { toChronology } from "../chrono/chronologies.js";
import type { Chronology } from "../chrono/chronology.js";
import { DAY_OF_WEEK, ERA, YEAR } from "../chrono/field-rules.js";
import { KIND, type FieldState } from "../chrono/field-state.js";
import { readLocalValue, type PartialLike } from "../chrono/local-fields.js";
import { isTimeOfDay } from "../chrono/units.js";
import { parseRefusal, requireInteger, requireString } from "../support/checks.js";
import type { InstantLike } from "../support/instants.js";
import { DEFAULT_LOCALE, toLocale } from "../support/locales.js";
import { epochDayOf } from "../support/math.js";
import { orThrow, READ_OR_REFUSE, Refusal, refusalIfThrown } from "../support/refusal.js";
import { instantOfLocal, type ReadingOptions } from "../text/iso/instant.js";
import { LEAP_YEAR, readText, type ParseSettings } from "../text/patterns/parser.js";
import type { ParsedField, ParseState, Step } from "../text/patterns/parse-state.js";
import type { Printer } from "../text/patterns/printer.js";
import type { LayoutPiece } from "../text/patterns/slips.js";
import { ambiguityOf, offsetOfName } from "../text/patterns/zone-names.js";
import { DateTime, dateTimeAt, toDateTime } from "../time/instants/date-time.js";
import { localDateTimeAt, type LocalDateTime } from "../time/local/local-date-time.js";
import { localDateAt, type LocalDate } from "../time/local/local-date.js";
import { localTimeAt, type LocalTime } from "../time/local/local-time.js";
import { defaultZone, fixedZone, toZone, UTC, type DateTimeZone, type ZoneLike } from "../zone/date-time-zone.js";
import { readDisambiguation, type DisambiguationOptions, type Policy } from "../zone/resolver.js";
import { parserOf, printerOf } from "./compiled.js";
import { canParse, canPrint, type Element } from "./elements.js";

/** @internal */
export interface Settings extends ParseSettings {
  readonly locale: string | null;
  readonly chronology: Chronology | null;
  readonly isOffsetParsed: boolean;
  /** Set when the formatter acts as Joda-Time's printer or parser. A builder then uses it only in that role. */
  readonly role: "printer" | "parser" | null;
  /** The format as it was written, so that a builder that appends it can check its patterns with the rest. */
  readonly pieces?: readonly LayoutPiece[];
}

/** @internal */
export const DEFAULT_SETTINGS: Settings = {
  locale: null,
  zone: null,
  chronology: null,
  isOffsetParsed: false,
  pivotYear: null,
  defaultYear: null,
  isStrict: false,
  allowsSpaces: false,
  role: null,
};

const PARSER = Symbol("parser");

function read(formatter: DateTimeFormatter, text: string, settings: Settings): ParseState | Refusal {
  return readText(text, formatter[PARSER](), settings);
}

/** Whether text is enough for a class that has a date. A year is made up only if the user has chosen one. */
function isDated({ fields }: ParseState, { defaultYear }: Settings): boolean {
  for (let i = 0; i < fields.length; i++) if (fields[i].rule.unit.years > 0) return true;
  return defaultYear !== null && fields.some(isPartOfDate);
}

function isPartOfDate({ rule }: ParsedField): boolean {
  return !isTimeOfDay(rule.unit) && rule !== DAY_OF_WEEK && rule !== ERA;
}

function refuseUndated(text: string, { fields }: ParseState): Refusal {
  const reason = fields.some(isPartOfDate)
    ? "the text has no year. Give one with withDefaultYear, or read it with MonthDay.parse"
    : "the text has no date. Read a time alone with parseLocalTime";
  return parseRefusal(text, 0, reason);
}

function calendarOf({ settings }: DateTimeFormatter): Calendar {
  return settings.chronology?.calendar ?? ISO_CALENDAR;
}

/**
 * Converts a local value to the same day in another calendar. A `LocalTime` or a `MonthDay` has no year, so it cannot
 * be converted and is returned unchanged.
 */
function inCalendar(local: FieldState, calendar: Calendar): FieldState {
  if (!local[KIND].rules.includes(YEAR)) return local;
  return { ...local, calendar, DATE: calendar.toDate(epochDayOf(local.millis)) };
}

/** Converts a value to the formatter's zone and calendar, if those are set. */
function valueToPrint(value: InstantLike | PartialLike, { zone, chronology }: Settings): FieldState {
  const local = value instanceof DateTime ? undefined : readLocalValue(value);
  if (local) return chronology ? inCalendar(local, chronology.calendar) : local;
  if (chronology) return toDateTime(value, chronology.withZone(zone ?? chronology.zone));
  return toDateTime(value, zone ?? undefined);
}

function readLocal<T>(
  formatter: DateTimeFormatter,
  text: string,
  make: (local: number, calendar: Calendar) => T,
): T | Refusal {
  const state = read(formatter, text, formatter.settings);
  if (state instanceof Refusal) return state;
  if (make !== localTimeAt && !isDated(state, formatter.settings)) return refuseUndated(text, state);
  // This can throw: the date may not exist in the calendar, or its midnight may be out of range.
  return refusalIfThrown(() => make(state.local, calendarOf(formatter)));
}

/** In its zone, an instant's date may be before the calendar's first day. */
function dateTimeOrRefusal(millis: number, zone: DateTimeZone, calendar: Calendar): DateTime | Refusal {
  return refusalIfThrown(() => dateTimeAt(millis, zone, calendar));
}

function hasTimeField({ fields }: ParseState): boolean {
  // The time usually comes last.
  for (let i = fields.length - 1; i >= 0; i--) if (isTimeOfDay(fields[i].rule.unit)) return true;
  return false;
}

/**
 * What to do if the formatter has no zone and the text names none. `parseDateTime` converts to the default zone.
 * `DateTime.parse` keeps the text's offset if it has one, and `Instant.parse` requires it.
 */
type ZonelessRule = "default-zone" | "keep-offset" | "require-offset";

function readDateTime(
  formatter: DateTimeFormatter,
  text: string,
  policy: Policy,
  zoneless: ZonelessRule = "default-zone",
  chosenZone?: DateTimeZone,
): DateTime | Refusal {
  const settings = chosenZone ? { ...formatter.settings, zone: chosenZone } : formatter.settings;
  const state = read(formatter, text, settings);
  if (state instanceof Refusal) return state;
  if (!isDated(state, settings)) return refuseUndated(text, state);
  const { local, named, namedAt } = state;
  let { offset, zone } = state;
  if (named) {
    const ambiguity = offset === undefined && ambiguityOf(text, namedAt, named, local);
    if (ambiguity) return ambiguity;
    const meant = offsetOfName(named, local);
    offset ??= meant;
    // If the text has both an offset and a zone name, the offset wins. If they disagree, the name must mean some other
    // zone than the one we know by that name, so our zone is not used.
    if (meant === undefined || meant === offset) zone ??= named.zone ?? fixedZone(meant!);
  }
  if (state.claimsUTC && !zone) offset ??= 0;
  if (settings.isOffsetParsed && offset !== undefined) zone = fixedZone(offset);
  zone ??= settings.zone ?? settings.chronology?.zone;
  if (zoneless === "require-offset" && (zone ? zone.isFloating() : offset === undefined)) {
    const advice = "Give the formatter a zone with withZone, or call DateTime.parse(text, formatter, { zone })";
    return parseRefusal(text, text.length, `an Instant needs an offset or a zone. ${advice}`);
  }
  zone ??= offset === undefined || zoneless === "default-zone" ? defaultZone() : fixedZone(offset);
  const hasTime = hasTimeField(state);
  const resultZone = settings.zone ?? zone;
  // Into or out of the floating zone, the local time stays as it is written.
  const millis =
    (offset !== undefined || zone !== resultZone) && (resultZone.isFloating() || zone.isFloating())
      ? instantOfLocal(resultZone, local, undefined, hasTime, policy)
      : instantOfLocal(zone, local, offset, hasTime, policy);
  if (typeof millis !== "number") return millis;
  return settings.chronology
    ? dateTimeOrRefusal(millis, resultZone, settings.chronology.calendar)
    : dateTimeAt(millis, resultZone, ISO_CALENDAR);
}

/**
 * Prints and parses dates and times in one format. It is immutable, so one instance can serve a whole program.
 * Get one from `DateTimeFormat`, `ISODateTimeFormat` or `DateTimeFormatterBuilder`.
 * @example
 * ```ts
 * const format = DateTimeFormat.forPattern("d MMMM yyyy, HH:mm").withLocale("fr").withZone("Europe/Paris");
 * format.print(new Instant("2024-07-01T07:00Z")); // => 1 juillet 2024, 09:00
 * format.parseDateTime("25 décembre 2024, 18:00"); // => 2024-12-25T18:00:00.000+01:00
 * ```
 * @category Formats
 */
export class DateTimeFormatter {
  /** @internal */
  readonly elements: readonly Element[];
  /** @internal */
  readonly settings: Settings;

  /**
   * The compiled printer and parser, set on first use. They are inside an object because Babel turns private fields
   * into ordinary properties, which `Object.freeze` makes read-only. A deep copy or a proxy of the formatter does not
   * have this field, so it looks them up in the cache on each call.
   */
  readonly #compiled: { printer?: Printer; parser?: Step } = {};

  /** @hidden Get a formatter from `DateTimeFormat` or a builder. */
  constructor(internal: never);
  /** @internal */
  constructor(elements: readonly Element[], settings?: Settings);
  constructor(elements: readonly Element[], settings = DEFAULT_SETTINGS) {
    this.elements = elements;
    this.settings = settings;
    Object.freeze(this);
  }

  /** Whether the format can print. A format with optional parts cannot. */
  isPrinter(): boolean {
    return canPrint(this.elements);
  }

  /** Whether the format can parse. A format with a long zone name (`zzzz`) cannot. */
  isParser(): boolean {
    return canParse(this.elements);
  }

  /** A copy that a builder uses only for printing when you append it, or `null` if this format cannot print. */
  getPrinter(): DateTimeFormatter | null {
    return this.isPrinter() ? new DateTimeFormatter(this.elements, { ...this.settings, role: "printer" }) : null;
  }

  /** A copy that a builder uses only for parsing when you append it, or `null` if this format cannot parse. */
  getParser(): DateTimeFormatter | null {
    return this.isParser() ? new DateTimeFormatter(this.elements, { ...this.settings, role: "parser" }) : null;
  }

  /** The locale, or `null` for English. */
  getLocale(): string | null {
    return this.settings.locale;
  }

  /** A copy that uses a BCP 47 locale for names and styles. */
  withLocale(locale: string | null): DateTimeFormatter {
    return new DateTimeFormatter(this.elements, {
      ...this.settings,
      locale: locale === null ? null : toLocale(requireString(locale, "locale")),
    });
  }

  /** The zone set by `withZone`, or `null`. */
  getZone(): DateTimeZone | null {
    return this.settings.zone;
  }

  /**
   * A copy that uses a zone. It prints instants in that zone, assumes that zone for text without an offset, and returns
   * parsed values in that zone.
   * `null` removes the zone, so that each value prints in its own zone.
   */
  withZone(zone: ZoneLike | null): DateTimeFormatter {
    return new DateTimeFormatter(this.elements, {
      ...this.settings,
      zone: zone === null ? null : toZone(zone),
      isOffsetParsed: zone === null && this.settings.isOffsetParsed,
    });
  }

  /** A copy that prints instants in UTC, assumes UTC for text without an offset, and returns parsed values in UTC. */
  withZoneUTC(): DateTimeFormatter {
    return this.withZone(UTC);
  }

  /** Whether a parsed value keeps the offset in the text. See {@link withOffsetParsed}. */
  isOffsetParsed(): boolean {
    return this.settings.isOffsetParsed;
  }

  /**
   * A copy whose parsed values keep the text's offset as their zone, instead of being converted to the default zone. It
   * removes any zone that `withZone` set.
   * @example
   * ```ts
   * const format = DateTimeFormat.forPattern("yyyy-MM-dd HH:mmZ").withOffsetParsed();
   * format.parseDateTime("2024-07-01 09:00+0530"); // => 2024-07-01T09:00:00.000+05:30
   * ```
   */
  withOffsetParsed(): DateTimeFormatter {
    return new DateTimeFormatter(this.elements, { ...this.settings, zone: null, isOffsetParsed: true });
  }

  /** The chronology set by `withChronology`, or `null`. */
  getChronology(): Chronology | null {
    return this.settings.chronology;
  }

  /**
   * A copy that prints and parses in a chronology's calendar and zone. When it prints a local date of another calendar,
   * it converts the date to the same day in this calendar. `null` removes the chronology.
   */
  withChronology(chronology: Chronology | null): DateTimeFormatter {
    return new DateTimeFormatter(this.elements, {
      ...this.settings,
      chronology: chronology === null ? null : toChronology(chronology),
    });
  }

  /** The year set by `withPivotYear`, or `null`. */
  getPivotYear(): number | null {
    return this.settings.pivotYear;
  }

  /**
   * A copy that parses a two-digit year as a year from `pivotYear - 50` to `pivotYear + 49`. `pivotYear` is a year in
   * the formatter's calendar.
   * @example
   * ```ts
   * DateTimeFormat.forPattern("dd/MM/yy").withPivotYear(1970).parseLocalDate("01/07/24"); // => 1924-07-01
   * ```
   */
  withPivotYear(pivotYear: number | null): DateTimeFormatter {
    return new DateTimeFormatter(this.elements, {
      ...this.settings,
      pivotYear: pivotYear === null ? null : requireInteger(pivotYear, "pivotYear"),
    });
  }

  /** The year set by `withDefaultYear`. If none is set, it is 2000: the leap year in which a `MonthDay` is read. */
  getDefaultYear(): number {
    return this.settings.defaultYear ?? LEAP_YEAR;
  }

  /** A copy that uses this year when the parsed text has no year. Without it, such text is not a date. */
  withDefaultYear(defaultYear: number): DateTimeFormatter {
    return new DateTimeFormatter(this.elements, {
      ...this.settings,
      defaultYear: requireInteger(defaultYear, "defaultYear"),
    });
  }

  /**
   * Prints an instant or a local value.
   * @throws {@link UnsupportedOperationError} if the value lacks a field of the format, such as the hour of a `LocalDate`.
   */
  print(value: InstantLike | PartialLike): string {
    const locale = this.settings.locale ?? DEFAULT_LOCALE;
    const find = (): Printer => printerOf(this.elements, locale);
    const printer = #compiled in this ? (this.#compiled.printer ??= find()) : find();
    return printer(valueToPrint(value, this.settings), locale);
  }

  /**
   * Parses text to a `DateTime`. The result is in the formatter's zone if it has one, otherwise in the zone that the
   * text names, otherwise in the default zone.
   *
   * Text without a time means the start of that day. If the local time occurs twice (an overlap), the result is the
   * earlier instant, unless the text has an offset or you pass a {@link Disambiguation}.
   * @throws {@link ParseError} for text that does not match the format, or that has no date or no year.
   * @throws {@link IllegalFieldValueError} for a field out of range, such as 30 February.
   * @throws {@link IllegalInstantError} for a time that the clocks skipped (a gap), unless the `disambiguation` option
   * picks an instant.
   */
  parseDateTime(text: string, options?: DisambiguationOptions): DateTime {
    return orThrow(readDateTime(this, text, readDisambiguation(options) ?? "strict"));
  }

  /** Parses an instant, and returns it as milliseconds since 1970-01-01T00:00Z. */
  parseMillis(text: string): number {
    return orThrow(readDateTime(this, text, "always-strict")).millis;
  }

  /** Parses a date and a time as they are written. It ignores any offset or zone in the text. */
  parseLocalDateTime(text: string): LocalDateTime {
    return orThrow(readLocal(this, text, localDateTimeAt));
  }

  /** Parses a date as it is written. */
  parseLocalDate(text: string): LocalDate {
    return orThrow(readLocal(this, text, localDateAt));
  }

  /** Parses a time as it is written. */
  parseLocalTime(text: string): LocalTime {
    return orThrow(readLocal(this, text, localTimeAt));
  }

  /** @internal */
  [PARSER](): Step {
    const find = (): Step => parserOf(this.elements, this.settings.locale ?? DEFAULT_LOCALE);
    return #compiled in this ? (this.#compiled.parser ??= find()) : find();
  }

  /** @internal */
  [READ_OR_REFUSE](method: string, text: string, options: ReadingOptions): unknown {
    if (method === "DateTime")
      return readDateTime(this, text, options.disambiguation ?? "strict", "keep-offset", options.zone);
    if (method === "Instant") return readDateTime(this, text, "always-strict", "require-offset");
    if (method === "parseLocalDate") return readLocal(this, text, localDateAt);
    if (method === "parseLocalTime") return readLocal(this, text, localTimeAt);
    return method === "parseLocalDateTime" ? readLocal(this, text, localDateTimeAt) : undefined;
  }
}
