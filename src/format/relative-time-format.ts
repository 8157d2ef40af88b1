import { KIND, missingField, type FieldState } from "../chrono/field-state.js";
import { localOfFields, readLocalValue, type PartialLike } from "../chrono/local-fields.js";
import { countUnits, DAYS, SECONDS } from "../chrono/units.js";
import { requireString } from "../support/checks.js";
import { optionalRoundingMode, type RoundingMode } from "../support/division.js";
import type { InstantLike } from "../support/instants.js";
import { toLocale } from "../support/locales.js";
import { epochDayOf, MILLIS_PER_DAY } from "../support/math.js";
import { relativeWords } from "../text/locales/relative-words.js";
import { zoneOf } from "../time/arguments/read-instant.js";
import { DateTime, toDateTime } from "../time/instants/date-time.js";
import { areAlike, countBetween, readEnds } from "../time/spans/between.js";
import { inLargestUnit, type Span } from "../time/spans/largest-unit.js";
import { defaultZone } from "../zone/date-time-zone.js";
import { OFFSET_AT } from "../zone/members.js";

function localOf({ millis, offsetMillis }: FieldState): number {
  return millis + offsetMillis;
}

/** The current local time in the default zone, reduced to the fields that a local value has. */
function presentLike({ calendar, [KIND]: { rules } }: FieldState): number {
  const now = localOf(DateTime.now());
  return localOfFields(
    calendar,
    rules,
    rules.map((rule) => rule.get(calendar, now)),
  );
}

/** The current time in a value's zone, or in the default zone if it has none. */
function presentBeside(value: unknown): DateTime {
  return DateTime.now(zoneOf(value));
}

/**
 * Near a transition, the clocks can show a day more or less than `plusDays` needs to go from one end of a span to the
 * other. This moves the later local time just enough for the clocks to show `days` whole days.
 */
function withWholeDays(span: Span, days: number): Span {
  const { from, to, elapsed } = span;
  const least = Math.abs(days) * MILLIS_PER_DAY;
  const shown = Math.min(Math.max(elapsed < 0 ? from - to : to - from, least), least + MILLIS_PER_DAY - 1);
  if (shown === Math.abs(to - from)) return span;
  return elapsed < 0 ? { ...span, from: to + shown } : { ...span, to: from + shown };
}

/** The span from `base` to `value`. If `value` is a local value, `local` is its state. */
function spanBetween(base: unknown, value: unknown, local: FieldState | undefined): Span {
  if (areAlike(base, value)) {
    const end = value as FieldState;
    const span = { calendar: base.calendar, from: localOf(base), to: localOf(end), elapsed: end.millis - base.millis };
    return local ? span : withWholeDays(span, countBetween(DAYS, base, value));
  }
  if (base === undefined && local) {
    const from = presentLike(local);
    return { calendar: local.calendar, from, to: local.millis, elapsed: local.millis - from };
  }
  const [{ millis, zone, calendar }, end] = readEnds(base === undefined ? presentBeside(value) : base, value);
  const [from, to] = [millis + zone[OFFSET_AT](millis), end + zone[OFFSET_AT](end)];
  return withWholeDays({ calendar, from, to, elapsed: end - millis }, countUnits(calendar, zone, DAYS, millis, end));
}

function requireDate(value: FieldState): FieldState {
  if (value[KIND].hasDate) return value;
  throw missingField(value, "whole date");
}

/**
 * Prints a time relative to now or to another time, such as `in 3 days` or `5 minutes ago`. It is immutable.
 * @example
 * ```ts
 * const now = new DateTime(2027, 1, 15, 9, 0, "Europe/Paris");
 * RelativeTimeFormat.getInstance().print(now.minusMinutes(5), now); // => 5 minutes ago
 * RelativeTimeFormat.getInstance("de").print(now.plusDays(3), now); // => in 3 Tagen
 * ```
 * @category Formats
 */
export class RelativeTimeFormat {
  /** @internal */
  readonly locale: string;
  /** @internal */
  readonly rounding: RoundingMode;

  private constructor(locale: string, rounding: RoundingMode = "DOWN") {
    this.locale = locale;
    this.rounding = rounding;
    Object.freeze(this);
  }

  /** The format for a BCP 47 locale, with words from `Intl`. The default is English. */
  static getInstance(locale?: string): RelativeTimeFormat {
    return new RelativeTimeFormat(toLocale(locale));
  }

  /**
   * A copy that rounds the amount with this rounding mode. Rounding can carry into a larger unit: 24 hours become 1
   * day. The default mode is `DOWN`, which counts only whole units.
   * @example
   * ```ts
   * const now = new DateTime(2027, 1, 15, 9, 0, "Europe/Paris");
   * const deadline = now.plusDays(1).minusMillis(5);
   * RelativeTimeFormat.getInstance().print(deadline, now); // => in 23 hours
   * RelativeTimeFormat.getInstance().withRounding("HALF_UP").print(deadline, now); // => in 1 day
   * ```
   */
  withRounding(mode: RoundingMode): RelativeTimeFormat {
    return new RelativeTimeFormat(this.locale, optionalRoundingMode(requireString(mode, "A rounding mode")));
  }

  /**
   * Prints `value` relative to `base`, which defaults to the current time. It uses the largest whole unit, from years
   * to seconds, and prints `now` for less than a second. Days and longer units are counted in the zone of `base`. The
   * two must both be instants, or be local values of the same class.
   */
  print(value: InstantLike | PartialLike, base?: InstantLike | PartialLike): string {
    const words = relativeWords(this.locale);
    const local = readLocalValue(value);
    // For two equal dates, print "today" and not "now".
    const atZero = local?.[KIND].hasTime === false && local[KIND].hasDate ? DAYS : SECONDS;
    const { amount, unit } = inLargestUnit(spanBetween(base, value, local), this.rounding);
    return amount === 0 ? words(0, atZero, "named") : words(amount, unit, "numbered");
  }

  /**
   * Prints the date of `value` relative to the date of `base`, ignoring the time of day: `yesterday`, `today`,
   * `in 3 days`, `2 weeks ago`.
   *
   * The date of an instant is taken in the zone of `base`. If `base` is left out or is an `Instant`, the zone of
   * `value` is used. If that has no zone either, the default zone is used.
   * @example
   * ```ts
   * const morning = new DateTime(2027, 1, 15, 0, 30, "America/New_York");
   * RelativeTimeFormat.getInstance().printDate(morning.minusHours(1), morning); // => yesterday
   * ```
   */
  printDate(value: InstantLike | PartialLike, base?: InstantLike | PartialLike): string {
    const own = readLocalValue(value) ?? toDateTime(value, zoneOf(value) ?? defaultZone());
    const start = requireDate(
      base === undefined
        ? presentBeside(value)
        : (readLocalValue(base) ?? toDateTime(base, zoneOf(base) ?? zoneOf(value) ?? defaultZone())),
    );
    const end = requireDate(
      own[KIND].hasZone && start[KIND].hasZone && own.zone !== start.zone ? toDateTime(own, start.zone) : own,
    );
    const [from, to] = [start, end].map((each) => epochDayOf(localOf(each)) * MILLIS_PER_DAY);
    const { calendar } = base === undefined ? end : start;
    const { amount, unit } = inLargestUnit({ calendar, from, to, elapsed: to - from }, this.rounding);
    const words = relativeWords(this.locale);
    return amount === 0 || unit === DAYS ? words(amount, DAYS, "named") : words(amount, unit, "numbered");
  }
}
