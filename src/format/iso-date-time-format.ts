import { HOUR_OF_DAY, MINUTE_OF_DAY, SECOND_OF_DAY, type FieldRule } from "../chrono/field-rules.js";
import { remember } from "../support/bounded-cache.js";
import { MOST_YEAR_DIGITS } from "../text/patterns/number-steps.js";
import { readPattern } from "../text/patterns/pattern.js";
import type { Token } from "../text/patterns/tokens.js";
import { UTC, type DateTimeZone } from "../zone/date-time-zone.js";
import { DateTimeFormatter, DEFAULT_SETTINGS } from "./date-time-formatter.js";
import { either, optional, type Element } from "./elements.js";

const formatters = new Map<string, DateTimeFormatter>();

function once(key: string, elements: () => Element[], zone: DateTimeZone | null = null): DateTimeFormatter {
  return remember(
    formatters,
    key,
    () => new DateTimeFormatter(elements(), { ...DEFAULT_SETTINGS, zone, isStrict: true }),
  );
}

/**
 * The tokens of a pattern, with the digit limits of Joda-Time's ISO formats. Unlike in an ordinary pattern, only a year
 * may have more digits than it has letters.
 */
function tokensOf(pattern: string): Token[] {
  return readPattern(pattern).tokens.map((token) =>
    token.kind === "number"
      ? { ...token, maxDigits: token.rule.unit.years ? MOST_YEAR_DIGITS : token.minDigits }
      : token,
  );
}

function literal(text: string): Element {
  return { kind: "literal", text };
}

/** An ISO offset. Unlike the pattern letter Z, it prints `Z` for zero, and nothing for a local value. */
function offset(separator: string): Element {
  return { kind: "offset", zeroPrinted: "Z", zeroParsed: "Z", separator, minParts: 2, maxParts: 4, isOptional: true };
}

function fromPattern(pattern: string, form: "basic" | "extended", fractionDigits: number): Element[] {
  return tokensOf(pattern).map((token): Element => {
    if (token.kind === "offset") return offset(token.separator);
    if (token.kind === "fraction") return { ...token, maxDigits: fractionDigits };
    // The basic format has no separators, so each number must have a fixed width.
    return token.kind === "number" && form === "basic"
      ? { ...token, maxDigits: token.minDigits, isFixed: true }
      : token;
  });
}

function extended(pattern: string, fractionDigits = 9): DateTimeFormatter {
  return once(fractionDigits === 9 ? pattern : pattern + fractionDigits, () =>
    fromPattern(pattern, "extended", fractionDigits),
  );
}

function basic(pattern: string): DateTimeFormatter {
  return once(pattern, () => fromPattern(pattern, "basic", 9));
}

/** A sequence of patterns where the text may end after any one of them, such as `yyyy`, `-MM`, `-dd`. */
function truncatable(first: string, ...rest: string[]): Element[] {
  return rest.length > 0 ? [...tokensOf(first), optional(...truncatable(rest[0], ...rest.slice(1)))] : tokensOf(first);
}

function dateElement(): Element {
  return either(truncatable("yyyy", "-MM", "-dd"), truncatable("xxxx-'W'ww", "-e"), tokensOf("yyyy-DDD"));
}

function fraction(rule: FieldRule): Element[] {
  return [either([literal(".")], [literal(",")]), { kind: "fraction", rule, minDigits: 1, maxDigits: 9 }];
}

function timeElement(): Element[] {
  const second = [...tokensOf(":ss"), optional(...fraction(SECOND_OF_DAY))];
  const minute = [...tokensOf(":mm"), either(second, fraction(MINUTE_OF_DAY), [])];
  return [...tokensOf("HH"), either(minute, fraction(HOUR_OF_DAY), [])];
}

function dateOptionalTime(): Element[] {
  return [dateElement(), optional(literal("T"), optional(...timeElement()), optional(offset(":")))];
}

/**
 * Formatters for the formats of ISO 8601. Each one parses only its own format. `DateTime.parse` accepts more.
 * @example
 * ```ts
 * const meeting = new DateTime(2024, 7, 1, 9, 0, "Europe/Paris");
 * ISODateTimeFormat.dateTimeNoMillis().print(meeting); // => 2024-07-01T09:00:00+02:00
 * ISODateTimeFormat.weekDate().print(meeting); // => 2024-W27-1
 * ```
 * @category Formats
 */
export class ISODateTimeFormat {
  private constructor() {}

  /** Parses a calendar, week or ordinal date. The smaller parts are optional, as in `2024-01`. */
  static dateElementParser(): DateTimeFormatter {
    return once("dateElementParser", () => [dateElement()]);
  }

  /** Parses a time. The smaller parts are optional, and the last part may have a fraction, as in `13:07.5`. */
  static timeElementParser(): DateTimeFormatter {
    return once("timeElementParser", timeElement);
  }

  /** Parses a date, optionally followed by `T` and an offset. */
  static dateParser(): DateTimeFormatter {
    return once("dateParser", () => [dateElement(), optional(literal("T"), offset(":"))]);
  }

  /** Parses a date, in UTC. */
  static localDateParser(): DateTimeFormatter {
    return once("localDateParser", () => [dateElement()], UTC);
  }

  /** Parses a time, with an optional `T` before it and an optional offset after it. */
  static timeParser(): DateTimeFormatter {
    return once("timeParser", () => [optional(literal("T")), ...timeElement(), optional(offset(":"))]);
  }

  /** Parses a time, with an optional `T` before it, in UTC. */
  static localTimeParser(): DateTimeFormatter {
    return once("localTimeParser", () => [optional(literal("T")), ...timeElement()], UTC);
  }

  /** Parses a date with an optional time, or a time alone that starts with `T`. */
  static dateTimeParser(): DateTimeFormatter {
    return once("dateTimeParser", () => [
      either([literal("T"), ...timeElement(), optional(offset(":"))], dateOptionalTime()),
    ]);
  }

  /** Parses a date, optionally followed by `T`, a time and an offset. */
  static dateOptionalTimeParser(): DateTimeFormatter {
    return once("dateOptionalTimeParser", dateOptionalTime);
  }

  /** Parses a date, optionally followed by `T` and a time, in UTC. */
  static localDateOptionalTimeParser(): DateTimeFormatter {
    return once("localDateOptionalTimeParser", () => [dateElement(), optional(literal("T"), ...timeElement())], UTC);
  }

  /** `2024-01-05` */
  static date(): DateTimeFormatter {
    return extended("yyyy-MM-dd");
  }

  /** `2024-01-05T13:07:09.250+01:00` */
  static dateTime(): DateTimeFormatter {
    return extended("yyyy-MM-dd'T'HH:mm:ss.SSSZZ");
  }

  /** `2024-01-05T13:07:09+01:00` */
  static dateTimeNoMillis(): DateTimeFormatter {
    return extended("yyyy-MM-dd'T'HH:mm:ssZZ");
  }

  /** `20240105` */
  static basicDate(): DateTimeFormatter {
    return basic("yyyyMMdd");
  }

  /** `20240105T130709.250+0100` */
  static basicDateTime(): DateTimeFormatter {
    return basic("yyyyMMdd'T'HHmmss.SSSZ");
  }

  /** `20240105T130709+0100` */
  static basicDateTimeNoMillis(): DateTimeFormatter {
    return basic("yyyyMMdd'T'HHmmssZ");
  }

  /** `2024-005` */
  static ordinalDate(): DateTimeFormatter {
    return extended("yyyy-DDD");
  }

  /** `2024-005T13:07:09.250+01:00` */
  static ordinalDateTime(): DateTimeFormatter {
    return extended("yyyy-DDD'T'HH:mm:ss.SSSZZ");
  }

  /** `2024-005T13:07:09+01:00` */
  static ordinalDateTimeNoMillis(): DateTimeFormatter {
    return extended("yyyy-DDD'T'HH:mm:ssZZ");
  }

  /** `2024005` */
  static basicOrdinalDate(): DateTimeFormatter {
    return basic("yyyyDDD");
  }

  /** `2024005T130709.250+0100` */
  static basicOrdinalDateTime(): DateTimeFormatter {
    return basic("yyyyDDD'T'HHmmss.SSSZ");
  }

  /** `2024005T130709+0100` */
  static basicOrdinalDateTimeNoMillis(): DateTimeFormatter {
    return basic("yyyyDDD'T'HHmmssZ");
  }

  /** `2024-W01-5` */
  static weekDate(): DateTimeFormatter {
    return extended("xxxx-'W'ww-e");
  }

  /** `2024-W01-5T13:07:09.250+01:00` */
  static weekDateTime(): DateTimeFormatter {
    return extended("xxxx-'W'ww-e'T'HH:mm:ss.SSSZZ");
  }

  /** `2024-W01-5T13:07:09+01:00` */
  static weekDateTimeNoMillis(): DateTimeFormatter {
    return extended("xxxx-'W'ww-e'T'HH:mm:ssZZ");
  }

  /** `2024W015` */
  static basicWeekDate(): DateTimeFormatter {
    return basic("xxxx'W'wwe");
  }

  /** `2024W015T130709.250+0100` */
  static basicWeekDateTime(): DateTimeFormatter {
    return basic("xxxx'W'wwe'T'HHmmss.SSSZ");
  }

  /** `2024W015T130709+0100` */
  static basicWeekDateTimeNoMillis(): DateTimeFormatter {
    return basic("xxxx'W'wwe'T'HHmmssZ");
  }

  /** `13:07:09.250+01:00` */
  static time(): DateTimeFormatter {
    return extended("HH:mm:ss.SSSZZ");
  }

  /** `13:07:09+01:00` */
  static timeNoMillis(): DateTimeFormatter {
    return extended("HH:mm:ssZZ");
  }

  /** `T13:07:09.250+01:00` */
  static tTime(): DateTimeFormatter {
    return extended("'T'HH:mm:ss.SSSZZ");
  }

  /** `T13:07:09+01:00` */
  static tTimeNoMillis(): DateTimeFormatter {
    return extended("'T'HH:mm:ssZZ");
  }

  /** `130709.250+0100` */
  static basicTime(): DateTimeFormatter {
    return basic("HHmmss.SSSZ");
  }

  /** `130709+0100` */
  static basicTimeNoMillis(): DateTimeFormatter {
    return basic("HHmmssZ");
  }

  /** `T130709.250+0100` */
  static basicTTime(): DateTimeFormatter {
    return basic("'T'HHmmss.SSSZ");
  }

  /** `T130709+0100` */
  static basicTTimeNoMillis(): DateTimeFormatter {
    return basic("'T'HHmmssZ");
  }

  /** `2024` */
  static year(): DateTimeFormatter {
    return extended("yyyy");
  }

  /** `2024-01` */
  static yearMonth(): DateTimeFormatter {
    return extended("yyyy-MM");
  }

  /** `2024-01-05` */
  static yearMonthDay(): DateTimeFormatter {
    return extended("yyyy-MM-dd");
  }

  /** `2024` */
  static weekyear(): DateTimeFormatter {
    return extended("xxxx");
  }

  /** `2024-W01` */
  static weekyearWeek(): DateTimeFormatter {
    return extended("xxxx-'W'ww");
  }

  /** `2024-W01-5` */
  static weekyearWeekDay(): DateTimeFormatter {
    return extended("xxxx-'W'ww-e");
  }

  /** `13` */
  static hour(): DateTimeFormatter {
    return extended("HH");
  }

  /** `2024-01-05T13` */
  static dateHour(): DateTimeFormatter {
    return extended("yyyy-MM-dd'T'HH");
  }

  /** `13:07` */
  static hourMinute(): DateTimeFormatter {
    return extended("HH:mm");
  }

  /** `2024-01-05T13:07` */
  static dateHourMinute(): DateTimeFormatter {
    return extended("yyyy-MM-dd'T'HH:mm");
  }

  /** `13:07:09` */
  static hourMinuteSecond(): DateTimeFormatter {
    return extended("HH:mm:ss");
  }

  /** `2024-01-05T13:07:09` */
  static dateHourMinuteSecond(): DateTimeFormatter {
    return extended("yyyy-MM-dd'T'HH:mm:ss");
  }

  /** `13:07:09.250` */
  static hourMinuteSecondMillis(): DateTimeFormatter {
    return extended("HH:mm:ss.SSS", 3);
  }

  /** `2024-01-05T13:07:09.250` */
  static dateHourMinuteSecondMillis(): DateTimeFormatter {
    return extended("yyyy-MM-dd'T'HH:mm:ss.SSS", 3);
  }

  /** `13:07:09.250`, parsing up to nine digits of the fraction */
  static hourMinuteSecondFraction(): DateTimeFormatter {
    return extended("HH:mm:ss.SSS");
  }

  /** `2024-01-05T13:07:09.250`, parsing up to nine digits of the fraction */
  static dateHourMinuteSecondFraction(): DateTimeFormatter {
    return extended("yyyy-MM-dd'T'HH:mm:ss.SSS");
  }
}
