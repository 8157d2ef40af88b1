import type { Calendar } from "../calendar/calendar.js";
import { KIND, missingField, type FieldState } from "../chrono/field-state.js";
import { localOfFields, readLocalValue, type PartialLike } from "../chrono/local-fields.js";
import { countInLocal, DAYS, HOURS, MINUTES, MONTHS, SECONDS, WEEKS, YEARS } from "../chrono/units.js";
import { requireString } from "../support/checks.js";
import type { InstantLike } from "../support/instants.js";
import { DEFAULT_LOCALE, toLocale } from "../support/locales.js";
import { epochDayOf, MILLIS_PER_DAY, truncDiv } from "../support/math.js";
import { relativeWords, type RelativeWords } from "../text/locales/relative-words.js";
import { DateTime, toDateTime } from "../time/instants/date-time.js";
import { areAlike, readEnds } from "../time/spans/between.js";
import { OFFSET_AT } from "../zone/members.js";

/** No month is shorter, but for the thirteenth of the Coptic and Ethiopic calendars, and one that a cutover shortened. */
const SHORTEST_MONTH_DAYS = 28;

/** Two local times, and the time that passes between them. */
interface Span {
  readonly calendar: Calendar;
  readonly from: number;
  readonly to: number;
  readonly elapsed: number;
}

function localOf({ millis, offsetMillis }: FieldState): number {
  return millis + offsetMillis;
}

/** Words for local times that are at least a day apart, or for dates. */
function inDateUnits(words: RelativeWords, calendar: Calendar, from: number, to: number, namesDays: boolean): string {
  const days = truncDiv(to - from, MILLIS_PER_DAY);
  if (Math.abs(days) >= SHORTEST_MONTH_DAYS) {
    for (const unit of [YEARS, MONTHS]) {
      const amount = countInLocal(calendar, unit, from, to);
      if (amount !== 0) return words(amount, unit, false);
    }
  }
  return Math.abs(days) < 7 ? words(days, DAYS, namesDays) : words(truncDiv(days, 7), WEEKS, false);
}

/** Days and longer units follow the wall clock, so a day of 23 hours is a day. Shorter ones are elapsed time. */
function inLargestUnit(words: RelativeWords, { calendar, from, to, elapsed }: Span): string {
  // Where a zone crossed the date line, the clocks can jump a day in a moment.
  if (Math.abs(to - from) >= MILLIS_PER_DAY && (to - from) * Math.sign(elapsed) < Math.abs(elapsed) + MILLIS_PER_DAY) {
    return inDateUnits(words, calendar, from, to, false);
  }
  const unit = Math.abs(elapsed) >= HOURS.millis ? HOURS : Math.abs(elapsed) >= MINUTES.millis ? MINUTES : SECONDS;
  return words(truncDiv(elapsed, unit.millis), unit, false);
}

/** The present in the default zone, cut down to the fields of a local value. */
function presentLike({ calendar, [KIND]: { rules } }: FieldState): number {
  const now = localOf(DateTime.now());
  return localOfFields(
    calendar,
    rules,
    rules.map((rule) => rule.get(calendar, now)),
  );
}

/** `local` is the value's state, if it is a local one. */
function spanBetween(base: unknown, value: unknown, local: FieldState | undefined): Span {
  if (areAlike(base, value)) {
    const end = value as FieldState;
    return { calendar: base.calendar, from: localOf(base), to: localOf(end), elapsed: end.millis - base.millis };
  }
  if (base === null && local) {
    const from = presentLike(local);
    return { calendar: local.calendar, from, to: local.millis, elapsed: local.millis - from };
  }
  const [{ millis, zone, calendar }, end] = readEnds(base, value);
  return { calendar, from: millis + zone[OFFSET_AT](millis), to: end + zone[OFFSET_AT](end), elapsed: end - millis };
}

function requireDate(value: FieldState): FieldState {
  if (value[KIND].hasDate) return value;
  throw missingField(value, "whole date");
}

/** Says how far a time is from another, such as `in 3 days` or `5 minutes ago`. It is immutable. */
export class RelativeTimeFormat {
  /** @internal */
  readonly locale: string;

  private constructor(locale: string) {
    this.locale = locale;
    Object.freeze(this);
  }

  /** The format for a BCP 47 locale, whose words come from `Intl`, or for English. */
  static getInstance(locale: string | null = null): RelativeTimeFormat {
    return new RelativeTimeFormat(locale === null ? DEFAULT_LOCALE : toLocale(requireString(locale, "locale")));
  }

  /**
   * The distance from `base`, or from the present, in the largest whole unit from years to seconds. Under a second it
   * is `now`. Days and longer units are counted in the base's zone. Both must be instants, or local values of one class.
   */
  print(value: InstantLike | PartialLike, base: InstantLike | PartialLike | null = null): string {
    const words = relativeWords(this.locale);
    const local = readLocalValue(value);
    // The same date is today, and not now.
    const atZero = local?.[KIND].hasTime === false && local[KIND].hasDate ? DAYS : SECONDS;
    const span = spanBetween(base, value, local);
    return Math.abs(span.elapsed) < SECONDS.millis ? words(0, atZero, true) : inLargestUnit(words, span);
  }

  /**
   * The distance between the two dates, whatever their times: `yesterday`, `today`, `in 3 days`, `2 weeks ago`.
   * An instant's date is the one in the base's zone. Without a base that is the value's zone, or else the default one.
   */
  printDate(value: InstantLike | PartialLike, base: InstantLike | PartialLike | null = null): string {
    const own = readLocalValue(value) ?? toDateTime(value);
    const present = (): DateTime => DateTime.now(own[KIND].hasZone ? own.zone : null);
    const start = requireDate(base === null ? present() : (readLocalValue(base) ?? toDateTime(base)));
    const end = requireDate(
      own[KIND].hasZone && start[KIND].hasZone && own.zone !== start.zone ? toDateTime(own, start.zone) : own,
    );
    const [from, to] = [start, end].map((each) => epochDayOf(localOf(each)) * MILLIS_PER_DAY);
    return inDateUnits(relativeWords(this.locale), (base === null ? end : start).calendar, from, to, true);
  }
}
