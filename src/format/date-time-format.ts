import { BoundedCache, remember } from "../support/bounded-cache.js";
import { describe, requireString } from "../support/checks.js";
import { IllegalArgumentError } from "../support/errors.js";
import { toLocale } from "../support/locales.js";
import type { Protocol } from "../text/mail/print.js";
import { readPattern } from "../text/patterns/pattern.js";
import { refuseSlips } from "../text/patterns/slips.js";
import { stylePattern, type Style } from "../text/locales/styles.js";
import { DateTimeFormatter, DEFAULT_SETTINGS, type Settings } from "./date-time-formatter.js";

const STYLES: Partial<Record<string, Style>> = { S: "short", M: "medium", L: "long", F: "full" };

/** Patterns and styles parse text that people type, such as spreadsheet cells, so they are lenient about spaces. */
const TYPED_TEXT: Settings = { ...DEFAULT_SETTINGS, allowsSpaces: true };

const byPattern = /* @__PURE__ */ new BoundedCache<string, DateTimeFormatter>(500);
const byName = new Map<string, DateTimeFormatter>();

function newPatternFormatter(pattern: string): DateTimeFormatter {
  const { tokens, pieces } = readPattern(pattern);
  refuseSlips(pieces);
  return new DateTimeFormatter(tokens, { ...TYPED_TEXT, pieces });
}

function forProtocol(protocol: Protocol): DateTimeFormatter {
  return remember(
    byName,
    protocol,
    () =>
      new DateTimeFormatter([{ kind: "protocol", protocol }], {
        ...DEFAULT_SETTINGS,
        isOffsetParsed: true,
        isStrict: true,
      }),
  );
}

function readStyle(style: unknown): [date: Style | undefined, time: Style | undefined] {
  const letters = requireString(style, "style");
  if (/^[SMLF-]{2}$/.test(letters) && letters !== "--") return [STYLES[letters[0]], STYLES[letters[1]]];
  throw new IllegalArgumentError(
    `A style must be two of the characters S, M, L, F and -, for the date and the time, not ${describe(letters)}.`,
  );
}

/**
 * Creates formatters from a pattern, from a locale's own styles, or for email and HTTP headers.
 * @example
 * ```ts
 * const date = new LocalDate(2024, 7, 1);
 * DateTimeFormat.forPattern("d MMM yyyy").print(date); // => 1 Jul 2024
 * DateTimeFormat.longDate().withLocale("de").print(date); // => 1. Juli 2024
 * ```
 * @category Formats
 */
export class DateTimeFormat {
  private constructor() {}

  /**
   * Creates a formatter that prints and parses a pattern. The pattern letters are those of Joda-Time. Text in single
   * quotes is literal.
   *
   * - Date: `yyyy` year, `MM` month, `MMMM` month name, `dd` day, `EEEE` weekday, `xxxx` week-year, `ww` week.
   * - Time: `HH` hour (0-23), `hh` hour (1-12), `a` AM or PM, `mm` minute, `ss` second, `SSS` fraction of a second.
   * - Zone: `Z` +0200, `ZZ` +02:00, `ZZZ` ID, `z` abbreviation, `zzzz` name.
   *
   * After the time, a quoted `Z`, `UTC`, `GMT` or `+00:00` means UTC, unless the pattern has a letter for an offset or a
   * zone.
   * @throws {@link ParseError} for an unknown pattern letter.
   * @throws {@link IllegalArgumentError} for a mistake such as `YYYY-MM-DD` or `HH:mm:SS`. The message
   * says what to write instead.
   * @example
   * ```ts
   * const format = DateTimeFormat.forPattern("yyyy-MM-dd 'at' h:mm a ZZZ");
   * format.print(new DateTime(2024, 7, 1, 15, 0, "Europe/Paris")); // => 2024-07-01 at 3:00 PM Europe/Paris
   * DateTimeFormat.forPattern("YYYY-MM-DD"); // throws IllegalArgumentError
   * ```
   */
  static forPattern(pattern: string): DateTimeFormatter {
    return byPattern.get(pattern) ?? byPattern.keep(pattern, newPatternFormatter(pattern));
  }

  /**
   * The formatter for a locale's own style. `style` has two letters, the first for the date and the second for the
   * time: `S` (short), `M` (medium), `L` (long), `F` (full), or `-` to leave that part out. For example, `"M-"` is a
   * medium date with no time.
   */
  static forStyle(style: string): DateTimeFormatter {
    const [date, time] = readStyle(style);
    return remember(byName, style, () => new DateTimeFormatter([{ kind: "style", date, time }], TYPED_TEXT));
  }

  /** The pattern that a style has in a locale. */
  static patternForStyle(style: string, locale?: string): string {
    return stylePattern(...readStyle(style), toLocale(locale));
  }

  /**
   * The date format of email headers and feeds (RFC 2822, now RFC 5322). Parsing also accepts comments, the obsolete
   * forms, and mistakes whose meaning is clear, such as `+03:00` for `+0300`. A parsed value keeps the text's offset.
   * @example
   * ```ts
   * DateTimeFormat.rfc2822().parseDateTime("Tue, 01 Nov 2016 14:23:12 +0100"); // => 2016-11-01T14:23:12.000+01:00
   * ```
   */
  static rfc2822(): DateTimeFormatter {
    return forProtocol("mail");
  }

  /**
   * The date format of HTTP headers (RFC 9110). It always prints GMT. Parsing also accepts the two obsolete forms, and
   * mistakes whose meaning is clear, such as a wrong weekday or `UTC` for `GMT`. A parsed value is in UTC, or at the
   * text's offset if it has one.
   * @example
   * ```ts
   * DateTimeFormat.http().print(new DateTime(2016, 11, 1, 14, 23, "Europe/Paris")); // => Tue, 01 Nov 2016 13:23:00 GMT
   * ```
   */
  static http(): DateTimeFormatter {
    return forProtocol("HTTP");
  }

  /** A short date. In English: `1/5/24`. */
  static shortDate(): DateTimeFormatter {
    return DateTimeFormat.forStyle("S-");
  }

  /** A short time. In English: `1:07 PM`. */
  static shortTime(): DateTimeFormatter {
    return DateTimeFormat.forStyle("-S");
  }

  /** A short date and time. */
  static shortDateTime(): DateTimeFormatter {
    return DateTimeFormat.forStyle("SS");
  }

  /** A medium date. In English: `Jan 5, 2024`. */
  static mediumDate(): DateTimeFormatter {
    return DateTimeFormat.forStyle("M-");
  }

  /** A medium time. In English: `1:07:09 PM`. */
  static mediumTime(): DateTimeFormatter {
    return DateTimeFormat.forStyle("-M");
  }

  /** A medium date and time. */
  static mediumDateTime(): DateTimeFormatter {
    return DateTimeFormat.forStyle("MM");
  }

  /** A long date. In English: `January 5, 2024`. */
  static longDate(): DateTimeFormatter {
    return DateTimeFormat.forStyle("L-");
  }

  /** A long time. In English: `1:07:09 PM CET`. */
  static longTime(): DateTimeFormatter {
    return DateTimeFormat.forStyle("-L");
  }

  /** A long date and time. */
  static longDateTime(): DateTimeFormatter {
    return DateTimeFormat.forStyle("LL");
  }

  /** A full date. In English: `Friday, January 5, 2024`. */
  static fullDate(): DateTimeFormatter {
    return DateTimeFormat.forStyle("F-");
  }

  /** A full time. In English: `1:07:09 PM Central European Standard Time`. */
  static fullTime(): DateTimeFormatter {
    return DateTimeFormat.forStyle("-F");
  }

  /** A full date and time. */
  static fullDateTime(): DateTimeFormatter {
    return DateTimeFormat.forStyle("FF");
  }
}
