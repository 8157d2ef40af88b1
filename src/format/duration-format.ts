import { BoundedCache } from "../support/bounded-cache.js";
import { optionalChoice, requireInteger } from "../support/checks.js";
import { IllegalArgumentError, UnsupportedOperationError } from "../support/errors.js";
import { checkDuration } from "../support/instants.js";
import { toLocale } from "../support/locales.js";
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
 * Prints a duration as a clock (`37:30`) or in words, and parses the clock form. It is immutable. A day is 24 hours.
 * The largest unit is not capped: with the pattern `H:mm`, 37.5 hours prints as `37:30`. For months and years, use
 * `PeriodFormat`.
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
   * Creates a clock format from a pattern. The letters are `d` (days), `H` (hours), `m` (minutes), `s` (seconds) and
   * `S` (fraction of a second). Text in single quotes is literal.
   *
   * Anything below the smallest unit is truncated. A negative duration has one minus sign, before the first number.
   * @throws {@link ParseError} for any other letter, or for a unit that appears twice.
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
   * Creates a format that prints days to milliseconds in words, in a BCP 47 locale, as `Intl.DurationFormat` does. It
   * works on hosts without that class, and English needs no `Intl` at all. A zero duration prints as `0 seconds`.
   * @example
   * ```ts
   * DurationFormat.wordBased("de").print({ minutes: 90 }); // => 1 Stunde, 30 Minuten
   * DurationFormat.wordBased("en", "narrow").print({ minutes: 90 }); // => 1h 30m
   * ```
   */
  static wordBased(locale?: string, style: DurationStyle = "long"): DurationFormat {
    return new DurationFormat({
      kind: "words",
      locale: toLocale(locale),
      style: optionalChoice(style, "style", ["long", "short", "narrow"])!,
      maxUnits: Infinity,
    });
  }

  /**
   * A copy of a word-based format that prints at most `count` units, starting from the largest. It rounds the last unit
   * half up and carries into larger units, so it never prints `60 minutes`.
   * @throws {@link UnsupportedOperationError} for a clock format, because its pattern decides the units.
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
    throw new UnsupportedOperationError(
      "withMaxUnits works only on a format from wordBased. To round, use Duration.roundedTo.",
    );
  }

  /**
   * Prints a duration, a number of milliseconds, a period or an object such as `{ hours: 1 }`. A day is 24 hours.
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
   * Parses text in a clock format. A leading sign applies to the whole duration. To get `null` instead of an error for
   * bad text, use `Duration.tryParse(text, format)`.
   * @throws {@link ParseError} for text that does not match, such as `1:75`.
   * @throws {@link UnsupportedOperationError} for a word-based format.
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
    // This throws if the duration is out of range.
    return refusalIfThrown(() => readDuration(this, text));
  }
}
