import { toRule, type DateTimeFieldType } from "../chrono/date-time-field-type.js";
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
  YEAR,
  YEAR_OF_CENTURY,
  YEAR_OF_ERA,
  type FieldRule,
} from "../chrono/field-rules.js";
import type { Width } from "../chrono/field-text.js";

import {
  MAX_TEXT_LENGTH,
  requireBetween,
  requireBoolean,
  requireEntries,
  requireInteger,
  requireString,
  requireTextToKeep,
  typeError,
} from "../support/checks.js";
import { IllegalArgumentError, UnsupportedOperationError } from "../support/errors.js";
import { MILLIS_PER_DAY } from "../support/math.js";
import { ownCopy } from "../support/own-copy.js";
import { readPattern } from "../text/patterns/pattern.js";
import { refuseSlips, type LayoutPiece } from "../text/patterns/slips.js";
import type { NumberToken } from "../text/patterns/tokens.js";
import { toZone, type DateTimeZone } from "../zone/date-time-zone.js";
import { DateTimeFormatter, DEFAULT_SETTINGS } from "./date-time-formatter.js";
import { deliberatePieces } from "./deliberate-pieces.js";
import { canParse, canPrint, optional, type Element } from "./elements.js";

/** Zone names to parse, each with its zone or the zone's ID. */
export type ZoneNameLookup =
  ReadonlyMap<string, DateTimeZone | string> | Readonly<Record<string, DateTimeZone | string>>;

type Sign = "signed" | "unsigned";

function digitCount(value: unknown, name: string, least = 0): number {
  return requireBetween(value, name, least, MAX_TEXT_LENGTH);
}

function number(rule: FieldRule, minDigits: number, maxDigits: number, sign: Sign = "unsigned"): NumberToken {
  const least = digitCount(minDigits, "minDigits");
  const most = Math.max(least, digitCount(maxDigits, "maxDigits", least > 0 ? 0 : 1));
  return { kind: "number", rule, minDigits: least, maxDigits: most, isSigned: sign === "signed" };
}

function fixed(type: DateTimeFieldType, digits: number, sign: Sign): Element {
  return { ...number(toRule(type), digitCount(digits, "digits", 1), digits, sign), isFixed: true };
}

function fraction(rule: FieldRule, minDigits: number, maxDigits: number): Element {
  if (rule.unit.millis === 0 || rule.unit.millis > MILLIS_PER_DAY) {
    throw new IllegalArgumentError(`A fraction needs a field whose unit is a day or shorter, not ${rule.unit.name}.`);
  }
  return { kind: "fraction", rule, minDigits, maxDigits: number(rule, minDigits, maxDigits).maxDigits! };
}

function twoDigitYear(rule: FieldRule, pivot: number, isLenient: boolean): Element {
  return {
    kind: "two-digit-year",
    rule,
    pivot: requireInteger(pivot, "pivot"),
    isLenient: requireBoolean(isLenient, "isLenient"),
  };
}

function zoneName(width: Width, lookup: ZoneNameLookup | undefined): Element {
  if (lookup === undefined) return { kind: "zone-name", width };
  const entries = requireEntries(lookup, "lookup");
  return {
    kind: "zone-name",
    width,
    lookup: entries.map(([key, zone]) => [requireTextToKeep(key, "name"), toZone(zone)]),
  };
}

function name(rule: FieldRule, width: Width): Element {
  return { kind: "text", rule, width };
}

function elementsOf(formatter: unknown): readonly Element[] {
  if (formatter instanceof DateTimeFormatter) return formatter.elements;
  throw typeError("formatter", "a DateTimeFormatter from this copy of zonetime", formatter);
}

/**
 * The elements to append, limited by the formatter's role. As in Joda-Time, a format that contains a parse-only part
 * cannot print, and one that contains a print-only part cannot parse.
 */
function elementsInRole(formatter: unknown): readonly Element[] {
  const elements = elementsOf(formatter);
  const { role } = (formatter as DateTimeFormatter).settings;
  if (role === "printer") return [{ kind: "choice", printed: elements, ways: [] }];
  return role === "parser" ? [{ kind: "choice", printed: null, ways: [elements] }] : elements;
}

function add<T extends DateTimeFormatterBuilder>(
  builder: T,
  added: Element | readonly Element[],
  pieces?: readonly LayoutPiece[],
): T {
  const elements = [added].flat();
  for (const element of elements) builder.elements.push(element);
  for (const piece of pieces ?? deliberatePieces(elements)) builder.pieces.push(piece);
  return builder;
}

/**
 * Builds a formatter piece by piece, for formats that a pattern cannot express. The `append...` methods return the
 * builder, so you can chain them.
 * @example
 * ```ts
 * const format = new DateTimeFormatterBuilder()
 *   .appendPattern("HH:mm")
 *   .appendOptional(DateTimeFormat.forPattern(":ss"))
 *   .toFormatter();
 * [format.parseLocalTime("09:30"), format.parseLocalTime("09:30:15")]; // => 09:30:00.000,09:30:15.000
 * ```
 * @category Formats
 */
export class DateTimeFormatterBuilder {
  /** @internal */
  elements: Element[] = [];
  /** @internal The format as pieces of a pattern. `toFormatter` checks them for mistakes. */
  pieces: LayoutPiece[] = [];

  /**
   * Creates a formatter from what has been appended so far. Later changes to the builder do not affect it.
   * @throws {@link IllegalArgumentError} if an appended pattern has a mistake, judged with the rest of the format.
   */
  toFormatter(): DateTimeFormatter {
    if (!this.canBuildFormatter())
      throw new UnsupportedOperationError("The builder is empty, or its format can neither print nor parse.");
    refuseSlips(this.pieces);
    return new DateTimeFormatter(this.elements.slice(), { ...DEFAULT_SETTINGS, pieces: this.pieces.slice() });
  }

  /** Creates a formatter that is marked as a printer: a builder that appends it uses it only for printing. */
  toPrinter(): DateTimeFormatter {
    if (!this.canBuildPrinter()) throw new UnsupportedOperationError("The builder's format cannot print.");
    return this.toFormatter().getPrinter()!;
  }

  /** Creates a formatter that is marked as a parser: a builder that appends it uses it only for parsing. */
  toParser(): DateTimeFormatter {
    if (!this.canBuildParser()) throw new UnsupportedOperationError("The builder's format cannot parse.");
    return this.toFormatter().getParser()!;
  }

  /** Whether `toFormatter` would succeed. */
  canBuildFormatter(): boolean {
    return this.canBuildPrinter() || this.canBuildParser();
  }

  /** Whether the format so far can print. */
  canBuildPrinter(): boolean {
    return this.elements.length > 0 && canPrint(this.elements);
  }

  /** Whether the format so far can parse. */
  canBuildParser(): boolean {
    return this.elements.length > 0 && canParse(this.elements);
  }

  /** Empties the builder. */
  clear(): void {
    this.elements = [];
    this.pieces = [];
  }

  /** Appends another formatter's format, without its locale, zone or other settings. */
  append(formatter: DateTimeFormatter): this;
  /**
   * Appends one format for printing, and one or more alternatives for parsing. The alternative that matches the most
   * text wins. A `null` alternative matches empty text, so it makes this part optional.
   */
  append(printer: DateTimeFormatter | null, parsers: DateTimeFormatter | readonly (DateTimeFormatter | null)[]): this;
  append(printer: DateTimeFormatter | null, parsers?: DateTimeFormatter | readonly (DateTimeFormatter | null)[]): this {
    if (parsers === undefined) return add(this, elementsInRole(printer), printer!.settings.pieces);
    const ways = [parsers].flat().map((parser) => (parser === null ? [] : elementsOf(parser)));
    if (ways.every((way) => way.length === 0)) throw new IllegalArgumentError("Give at least one parser.");
    return add(this, { kind: "choice", printed: printer === null ? null : elementsOf(printer), ways });
  }

  /** Appends a part that is optional when parsing. The resulting formatter can parse, but cannot print. */
  appendOptional(parser: DateTimeFormatter): this {
    return add(this, optional(...elementsOf(parser)), parser.settings.pieces);
  }

  /**
   * Appends a pattern, with the letters of `DateTimeFormat.forPattern`. The check for mistakes comes later, in
   * `toFormatter`, which looks at the whole format.
   */
  appendPattern(pattern: string): this {
    const { tokens, pieces } = readPattern(pattern);
    return add(this, tokens, pieces);
  }

  /** Appends fixed text. Parsing ignores case and accents, and a space in the text matches one or more spaces. */
  appendLiteral(text: string): this {
    return add(this, { kind: "literal", text: requireTextToKeep(text) });
  }

  /** Appends a field as a number. Printing pads it to `minDigits`, and parsing reads at most `maxDigits`. */
  appendDecimal(type: DateTimeFieldType, minDigits: number, maxDigits: number): this {
    return add(this, number(toRule(type), minDigits, maxDigits));
  }

  /**
   * Appends a field as a number that may have a sign. Printing pads it to `minDigits`, and parsing reads at most
   * `maxDigits`.
   */
  appendSignedDecimal(type: DateTimeFieldType, minDigits: number, maxDigits: number): this {
    return add(this, number(toRule(type), minDigits, maxDigits, "signed"));
  }

  /** Appends a field as a number of fixed width. Parsing requires exactly `digits` digits. */
  appendFixedDecimal(type: DateTimeFieldType, digits: number): this {
    return add(this, fixed(type, digits, "unsigned"));
  }

  /** Appends a field as a number of fixed width. Parsing requires exactly `digits` digits, after an optional sign. */
  appendFixedSignedDecimal(type: DateTimeFieldType, digits: number): this {
    return add(this, fixed(type, digits, "signed"));
  }

  /** Appends a field's value as text, such as `January`. */
  appendText(type: DateTimeFieldType): this {
    return add(this, name(toRule(type), "long"));
  }

  /** Appends a field's value as short text, such as `Jan`. */
  appendShortText(type: DateTimeFieldType): this {
    return add(this, name(toRule(type), "short"));
  }

  /**
   * Appends the fraction of a field's unit that has passed, without a decimal point: for the hour, 01:30 prints as `5`.
   * Trailing zeros after the first `minDigits` digits are dropped.
   */
  appendFraction(type: DateTimeFieldType, minDigits: number, maxDigits: number): this {
    return add(this, fraction(toRule(type), minDigits, maxDigits));
  }

  /** Appends the decimal fraction of the second. */
  appendFractionOfSecond(minDigits: number, maxDigits: number): this {
    return add(this, fraction(SECOND_OF_DAY, minDigits, maxDigits));
  }

  /** Appends the decimal fraction of the minute. */
  appendFractionOfMinute(minDigits: number, maxDigits: number): this {
    return add(this, fraction(MINUTE_OF_DAY, minDigits, maxDigits));
  }

  /** Appends the decimal fraction of the hour. */
  appendFractionOfHour(minDigits: number, maxDigits: number): this {
    return add(this, fraction(HOUR_OF_DAY, minDigits, maxDigits));
  }

  /** Appends the decimal fraction of the day. */
  appendFractionOfDay(minDigits: number, maxDigits: number): this {
    return add(this, fraction(DAY_OF_YEAR, minDigits, maxDigits));
  }

  /** Appends the millisecond as a whole number. For a decimal fraction, use `appendFractionOfSecond`. */
  appendMillisOfSecond(minDigits: number): this {
    return add(this, number(MILLIS_OF_SECOND, minDigits, 3));
  }

  /** Appends the millisecond of the day. */
  appendMillisOfDay(minDigits: number): this {
    return add(this, number(MILLIS_OF_DAY, minDigits, 8));
  }

  /** Appends the second. */
  appendSecondOfMinute(minDigits: number): this {
    return add(this, number(SECOND_OF_MINUTE, minDigits, 2));
  }

  /** Appends the second of the day. */
  appendSecondOfDay(minDigits: number): this {
    return add(this, number(SECOND_OF_DAY, minDigits, 5));
  }

  /** Appends the minute. */
  appendMinuteOfHour(minDigits: number): this {
    return add(this, number(MINUTE_OF_HOUR, minDigits, 2));
  }

  /** Appends the minute of the day. */
  appendMinuteOfDay(minDigits: number): this {
    return add(this, number(MINUTE_OF_DAY, minDigits, 4));
  }

  /** Appends the hour, 0 to 23. */
  appendHourOfDay(minDigits: number): this {
    return add(this, number(HOUR_OF_DAY, minDigits, 2));
  }

  /** Appends the hour, 1 to 24. */
  appendClockhourOfDay(minDigits: number): this {
    return add(this, number(CLOCKHOUR_OF_DAY, minDigits, 2));
  }

  /** Appends the hour, 0 to 11. */
  appendHourOfHalfday(minDigits: number): this {
    return add(this, number(HOUR_OF_HALFDAY, minDigits, 2));
  }

  /** Appends the hour, 1 to 12. */
  appendClockhourOfHalfday(minDigits: number): this {
    return add(this, number(CLOCKHOUR_OF_HALFDAY, minDigits, 2));
  }

  /** Appends the weekday's number. */
  appendDayOfWeek(minDigits: number): this {
    return add(this, number(DAY_OF_WEEK, minDigits, 1));
  }

  /** Appends the day of the month. */
  appendDayOfMonth(minDigits: number): this {
    return add(this, number(DAY_OF_MONTH, minDigits, 2));
  }

  /** Appends the day of the year. */
  appendDayOfYear(minDigits: number): this {
    return add(this, number(DAY_OF_YEAR, minDigits, 3));
  }

  /** Appends the week. */
  appendWeekOfWeekyear(minDigits: number): this {
    return add(this, number(WEEK_OF_WEEKYEAR, minDigits, 2));
  }

  /** Appends the month's number. */
  appendMonthOfYear(minDigits: number): this {
    return add(this, number(MONTH_OF_YEAR, minDigits, 2));
  }

  /** Appends the year. If `minDigits` is 3 or more, parsing refuses a year of one or two digits. */
  appendYear(minDigits: number, maxDigits: number): this {
    return add(this, number(YEAR, minDigits, maxDigits, "signed"));
  }

  /** Appends the week-year. */
  appendWeekyear(minDigits: number, maxDigits: number): this {
    return add(this, number(WEEKYEAR, minDigits, maxDigits, "signed"));
  }

  /** Appends the year of the era. */
  appendYearOfEra(minDigits: number, maxDigits: number): this {
    return add(this, number(YEAR_OF_ERA, minDigits, maxDigits));
  }

  /** Appends the year of the century. Without a century, parsing assumes the 1900s: see `appendTwoDigitYear`. */
  appendYearOfCentury(minDigits: number, maxDigits: number): this {
    return add(this, number(YEAR_OF_CENTURY, minDigits, maxDigits));
  }

  /** Appends the century. */
  appendCenturyOfEra(minDigits: number, maxDigits: number): this {
    return add(this, number(CENTURY_OF_ERA, minDigits, maxDigits, "signed"));
  }

  /** Appends the era's name. */
  appendEraText(): this {
    return add(this, name(ERA, "long"));
  }

  /** Appends AM or PM. */
  appendHalfdayOfDayText(): this {
    return add(this, name(HALFDAY_OF_DAY, "long"));
  }

  /** Appends the weekday's name. */
  appendDayOfWeekText(): this {
    return add(this, name(DAY_OF_WEEK, "long"));
  }

  /** Appends the weekday's short name. */
  appendDayOfWeekShortText(): this {
    return add(this, name(DAY_OF_WEEK, "short"));
  }

  /** Appends the month's name. */
  appendMonthOfYearText(): this {
    return add(this, name(MONTH_OF_YEAR, "long"));
  }

  /** Appends the month's short name. */
  appendMonthOfYearShortText(): this {
    return add(this, name(MONTH_OF_YEAR, "short"));
  }

  /**
   * Appends the year as two digits. Parsing picks the year from `pivot - 50` to `pivot + 49`. If `isLenient` is true,
   * it also accepts another number of digits, and reads them as the full year.
   */
  appendTwoDigitYear(pivot: number, isLenient = false): this {
    return add(this, twoDigitYear(YEAR, pivot, isLenient));
  }

  /**
   * Appends the week-year as two digits. Parsing picks the year from `pivot - 50` to `pivot + 49`. If `isLenient` is
   * true, it also accepts another number of digits, and reads them as the full year.
   */
  appendTwoDigitWeekyear(pivot: number, isLenient = false): this {
    return add(this, twoDigitYear(WEEKYEAR, pivot, isLenient));
  }

  /** Appends the zone's ID. */
  appendTimeZoneId(): this {
    return add(this, { kind: "zone-id" });
  }

  /** Appends the zone's long name. It parses only the names in `lookup`. */
  appendTimeZoneName(lookup?: ZoneNameLookup): this {
    return add(this, zoneName("long", lookup));
  }

  /**
   * Appends the zone's abbreviation. It parses the names in `lookup`. Without `lookup`, it parses the same names as the
   * pattern letter `z`.
   */
  appendTimeZoneShortName(lookup?: ZoneNameLookup): this {
    return add(this, zoneName("short", lookup));
  }

  /**
   * Appends the UTC offset. It has from `minParts` to `maxParts` of these four parts: hours, minutes, seconds and
   * milliseconds. `zeroText`, such as `Z`, is printed and parsed for an offset of zero.
   */
  appendTimeZoneOffset(zeroText: string | null, showSeparators: boolean, minParts: number, maxParts: number): this;
  /**
   * Appends the UTC offset. It has from `minParts` to `maxParts` of these four parts: hours, minutes, seconds and
   * milliseconds. An offset of zero is printed as `zeroPrinted`, and `zeroParsed` is parsed as zero.
   */
  appendTimeZoneOffset(
    zeroPrinted: string | null,
    zeroParsed: string | null,
    showSeparators: boolean,
    minParts: number,
    maxParts: number,
  ): this;
  appendTimeZoneOffset(...args: unknown[]): this {
    const [printed, parsed, showSeparators, min, max] = args.length > 4 ? args : [args[0], ...args];
    const zeroText = (text: unknown): string | null =>
      text === null ? null : ownCopy(requireString(text, "The text for zero"));
    const minParts = requireBetween(min, "minParts", 1, 4);
    return add(this, {
      kind: "offset",
      zeroPrinted: zeroText(printed),
      zeroParsed: zeroText(parsed),
      separator: requireBoolean(showSeparators, "showSeparators") ? ":" : "",
      minParts,
      maxParts: requireBetween(max, "maxParts", minParts, 4),
    });
  }
}
