import { BoundedCache } from "../support/bounded-cache.js";
import { optionalChoice, requireInteger, requireString } from "../support/checks.js";
import { IllegalArgumentError, UnsupportedOperationError } from "../support/errors.js";
import { checkDuration } from "../support/instants.js";
import { DEFAULT_LOCALE, toLocale } from "../support/locales.js";
import { orThrow, READ_OR_REFUSE, refusalIfThrown, type Refusal } from "../support/refusal.js";
import { parseClock, printClock, readClockPattern, type ClockPattern } from "../text/durations/clock.js";
import { printLength, type DurationStyle } from "../text/durations/words.js";
import { Duration } from "../time/amounts/duration.js";
import { toLengthMillis, type LengthLike } from "../time/arguments/read-duration.js";

/** @internal */
export type DurationLayout =
  | { readonly kind: "clock"; readonly pattern: ClockPattern }
  | { readonly kind: "words"; readonly locale: string; readonly style: DurationStyle; readonly maxUnits: number };

const byPattern = /* @__PURE__ */ new BoundedCache<string, DurationFormat>(500);

function readDuration({ layout }: DurationFormat, text: string): Duration | Refusal {
  if (layout.kind === "words") {
    throw new UnsupportedOperationError("A length in words can only be printed. To read one, use PeriodFormat.");
  }
  const millis = parseClock(layout.pattern, text);
  return typeof millis === "number" ? new Duration(checkDuration(millis)) : millis;
}

/**
 * Prints an exact length as a clock or in words, and reads a clock back. It is immutable. Its day is 24 hours, and the
 * largest unit takes all above it, so nothing is dropped. For months and years, use `PeriodFormat`.
 * @example
 * ```ts
 * const week = Duration.standardMinutes(2250);
 * DurationFormat.forPattern("H:mm").print(week); // => 37:30
 * DurationFormat.wordBased().print(week); // => 1 day, 13 hours, 30 minutes
 * ```
 * @category Formats
 */
export class DurationFormat {
  /** @internal */
  readonly layout: DurationLayout;

  private constructor(layout: DurationLayout) {
    this.layout = layout;
    Object.freeze(this);
  }

  /**
   * A clock of the letters `d`, `H`, `m`, `s` and `S`, the fraction of a second. Text in single quotes is literal. What
   * is under the smallest unit is cut towards zero. A negative length has one sign, before the first number.
   * @throws {@link ParseError} for another letter, or one that comes twice.
   * @example
   * ```ts
   * DurationFormat.forPattern("HH:mm").print(Duration.standardMinutes(-30)); // => -00:30
   * DurationFormat.forPattern("d'd' HH:mm").print({ hours: 37, minutes: 30 }); // => 1d 13:30
   * DurationFormat.forPattern("m:ss.SSS").print(3_723_004); // => 62:03.004
   * ```
   */
  static forPattern(pattern: string): DurationFormat {
    const known = byPattern.get(pattern);
    return known ?? byPattern.keep(pattern, new DurationFormat({ kind: "clock", pattern: readClockPattern(pattern) }));
  }

  /**
   * Days to milliseconds in the words of a BCP 47 locale, as `Intl.DurationFormat` prints them. The host need not have
   * that class, and English needs no `Intl` at all. No time is `0 seconds`.
   * @example
   * ```ts
   * DurationFormat.wordBased("de").print({ minutes: 90 }); // => 1 Stunde, 30 Minuten
   * DurationFormat.wordBased("en", "narrow").print({ minutes: 90 }); // => 1h 30m
   * ```
   */
  static wordBased(locale: string | null = null, style: DurationStyle = "long"): DurationFormat {
    return new DurationFormat({
      kind: "words",
      locale: locale === null ? DEFAULT_LOCALE : toLocale(requireString(locale, "locale")),
      style: optionalChoice(style, "style", ["long", "short", "narrow"])!,
      maxUnits: Infinity,
    });
  }

  /**
   * A copy of a format in words that shows at most this many units, counted from the largest. It rounds half up at the
   * last of them, and carries, so it never prints `60 minutes`.
   * @throws {@link UnsupportedOperationError} for a clock, whose pattern gives its units.
   * @example
   * ```ts
   * const brief = DurationFormat.wordBased().withMaxUnits(2);
   * brief.print({ hours: 2, minutes: 14, seconds: 40 }); // => 2 hours, 15 minutes
   * brief.print({ hours: 2, minutes: 59, seconds: 40 }); // => 3 hours
   * ```
   */
  withMaxUnits(count: number): DurationFormat {
    const maxUnits = requireInteger(count, "count");
    if (maxUnits < 1) throw new IllegalArgumentError(`count must be 1 or more, not ${maxUnits}.`);
    if (this.layout.kind === "words") return new DurationFormat({ ...this.layout, maxUnits });
    throw new UnsupportedOperationError("A clock shows the units of its pattern. To round it, use Duration.roundedTo.");
  }

  /**
   * Prints a duration, its milliseconds, or a period, whose day is taken as 24 hours.
   * @throws {@link UnsupportedOperationError} for a period with months or years, whose length varies.
   */
  print(length: LengthLike): string {
    const { layout } = this;
    const millis = toLengthMillis(length);
    return layout.kind === "clock"
      ? printClock(layout.pattern, millis)
      : printLength(millis, layout.locale, layout.style, layout.maxUnits);
  }

  /**
   * Reads a clock. Its sign is for the whole length. `Duration.tryParse(text, format)` does the same without a throw.
   * @throws {@link ParseError} for text that does not fit, such as `1:75`.
   * @throws {@link UnsupportedOperationError} for a format in words.
   * @example
   * ```ts
   * DurationFormat.forPattern("H:mm").parseDuration("-0:30").getStandardMinutes(); // => -30
   * DurationFormat.forPattern("H:mm").parseDuration("1:75"); // throws ParseError
   * ```
   */
  parseDuration(text: string): Duration {
    return orThrow(readDuration(this, text));
  }

  /** @internal */
  [READ_OR_REFUSE](method: string, text: string): Duration | Refusal | undefined {
    if (method !== "parseDuration") return undefined;
    // A length may be too long.
    return refusalIfThrown(() => readDuration(this, text));
  }
}
