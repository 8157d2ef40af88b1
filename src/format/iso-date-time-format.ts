import { HOUR_OF_DAY, MINUTE_OF_DAY, SECOND_OF_DAY, type FieldRule } from "../chrono/field-rules.js";
import { parsePattern } from "../text/pattern.js";
import { DateTimeFormatter } from "./date-time-formatter.js";
import { either, optional, type Element } from "./elements.js";

const formatters = new Map<string, DateTimeFormatter>();

function once(key: string, make: () => DateTimeFormatter): DateTimeFormatter {
  if (!formatters.has(key)) formatters.set(key, make());
  return formatters.get(key)!;
}

function literal(text: string): Element {
  return { kind: "literal", text };
}

/** Unlike the letter Z, this prints `Z` for zero, and seconds when the extended format has them. */
function offset(separator: string): Element {
  return { kind: "offset", zeroPrinted: "Z", zeroParsed: "Z", separator, minParts: 2, maxParts: separator ? 4 : 2 };
}

function fromPattern(pattern: string, isBasic: boolean, fractionDigits: number): DateTimeFormatter {
  const elements = parsePattern(pattern).map((token): Element => {
    if (token.kind === "offset") return offset(token.separator);
    if (token.kind === "fraction") return { ...token, maxDigits: fractionDigits };
    // With nothing between the numbers, only their widths tell them apart.
    return token.kind === "number" && isBasic ? { ...token, maxDigits: token.minDigits, isFixed: true } : token;
  });
  return new DateTimeFormatter(elements);
}

function extended(pattern: string, fractionDigits = 9): DateTimeFormatter {
  return once(pattern + fractionDigits, () => fromPattern(pattern, false, fractionDigits));
}

function basic(pattern: string): DateTimeFormatter {
  return once(pattern, () => fromPattern(pattern, true, 9));
}

/** A pattern that may stop after any of its pieces. */
function truncatable(first: string, ...rest: string[]): Element[] {
  return rest.length > 0
    ? [...parsePattern(first), optional(...truncatable(rest[0], ...rest.slice(1)))]
    : parsePattern(first);
}

function dateElement(): Element {
  return either(truncatable("yyyy", "-MM", "-dd"), truncatable("xxxx-'W'ww", "-e"), parsePattern("yyyy-DDD"));
}

function fraction(rule: FieldRule): Element[] {
  return [either([literal(".")], [literal(",")]), { kind: "fraction", rule, minDigits: 1, maxDigits: 9 }];
}

function timeElement(): Element[] {
  const second = [...parsePattern(":ss"), optional(...fraction(SECOND_OF_DAY))];
  const minute = [...parsePattern(":mm"), either(second, fraction(MINUTE_OF_DAY), [])];
  return [...parsePattern("HH"), either(minute, fraction(HOUR_OF_DAY), [])];
}

function dateOptionalTime(): Element[] {
  return [dateElement(), optional(literal("T"), optional(...timeElement()), optional(offset(":")))];
}

/** Formatters for the forms of ISO 8601. Each reads its own form only; `DateTime.parse` is more forgiving. */
export class ISODateTimeFormat {
  private constructor() {}

  /** Parses a calendar, week or ordinal date, whose smaller parts may be left out. */
  static dateElementParser(): DateTimeFormatter {
    return once("dateElementParser", () => new DateTimeFormatter([dateElement()]));
  }

  /** Parses a time, whose smaller parts may be left out and whose last part may have a fraction. */
  static timeElementParser(): DateTimeFormatter {
    return once("timeElementParser", () => new DateTimeFormatter(timeElement()));
  }

  /** Parses a date, then perhaps `T` and an offset. */
  static dateParser(): DateTimeFormatter {
    return once("dateParser", () => new DateTimeFormatter([dateElement(), optional(literal("T"), offset(":"))]));
  }

  /** Parses a date, in UTC. */
  static localDateParser(): DateTimeFormatter {
    return once("localDateParser", () => new DateTimeFormatter([dateElement()]).withZoneUTC());
  }

  /** Parses perhaps `T`, a time, and perhaps an offset. */
  static timeParser(): DateTimeFormatter {
    return once(
      "timeParser",
      () => new DateTimeFormatter([optional(literal("T")), ...timeElement(), optional(offset(":"))]),
    );
  }

  /** Parses perhaps `T`, and a time, in UTC. */
  static localTimeParser(): DateTimeFormatter {
    return once("localTimeParser", () =>
      new DateTimeFormatter([optional(literal("T")), ...timeElement()]).withZoneUTC(),
    );
  }

  /** Parses a date with or without a time, or `T` and a time alone. */
  static dateTimeParser(): DateTimeFormatter {
    return once(
      "dateTimeParser",
      () =>
        new DateTimeFormatter([either([literal("T"), ...timeElement(), optional(offset(":"))], dateOptionalTime())]),
    );
  }

  /** Parses a date, then perhaps `T`, a time and an offset. */
  static dateOptionalTimeParser(): DateTimeFormatter {
    return once("dateOptionalTimeParser", () => new DateTimeFormatter(dateOptionalTime()));
  }

  /** Parses a date, then perhaps `T` and a time, in UTC. */
  static localDateOptionalTimeParser(): DateTimeFormatter {
    return once("localDateOptionalTimeParser", () =>
      new DateTimeFormatter([dateElement(), optional(literal("T"), ...timeElement())]).withZoneUTC(),
    );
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
