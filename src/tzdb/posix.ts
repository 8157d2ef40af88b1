// Parses a POSIX TZ string such as `EST5EDT,M3.2.0,M11.1.0`.

import { dayOf, monthOf } from "../calendar/calendar.js";
import { gregorianDate } from "../calendar/gregorian.js";
import { parseError, requireTextToKeep } from "../support/checks.js";
import { clockMillis } from "../support/digits.js";
import { MILLIS_PER_HOUR } from "../support/math.js";
import { makePhase, midnightIn, type YearlyChange, type YearlyDay, type ZonePhase } from "./zone-rules.js";

/**
 * The syntax of a POSIX TZ string. `posix` is the standard one. `tzfile3` also allows transition times that are
 * negative, or as large as 167 hours.
 */
export type PosixSystem = "posix" | "tzfile3";

/** The rules of a POSIX TZ string. `tail` has the yearly changes. If it is empty, `phase` applies at all times. */
export interface PosixRules {
  readonly phase: ZonePhase;
  readonly tail: readonly YearlyChange[];
}

const CURRENT_US_RULES = ",M3.2.0,M11.1.0";

class PosixReader {
  #position = 0;

  constructor(private readonly text: string) {}

  get isDone(): boolean {
    return this.#position === this.text.length;
  }

  fail(expected: string): never {
    throw parseError(this.text, this.#position, `expected ${expected}`);
  }

  /** Consumes a match that also passes a test. */
  take(pattern: RegExp, isValid?: (match: string[]) => boolean): string[] | undefined {
    const match = pattern.exec(this.text.slice(this.#position));
    if (!match || isValid?.(match) === false) return undefined;
    this.#position += match[0].length;
    return match;
  }

  name(): string {
    const [whole, quoted] = this.take(/^(?:[a-z]{3,}|<([-+a-z\d]{3,})>)/i) ?? this.fail("a name such as EST or <+03>");
    return quoted || whole;
  }

  clock({ isSigned, maxHours }: { isSigned: boolean; maxHours: number }): number | undefined {
    const match = this.take(
      /^([-+]?)(\d{1,3})(?::([0-5]\d)(?::([0-5]\d))?)?(?![:\d])/,
      ([, sign, hours]) => (isSigned || !sign) && +hours <= maxHours && hours.length <= String(maxHours).length,
    );
    return match && (match[1] === "-" ? -1 : 1) * clockMillis(match[2], match[3], match[4]);
  }

  /** In a POSIX TZ string the sign is inverted: `EST5` is UTC-5. */
  offset(): number | undefined {
    const west = this.clock({ isSigned: true, maxHours: 24 });
    return west === undefined ? undefined : -west;
  }

  day(): YearlyDay {
    const weekly = this.take(/^M(\d+)\.([1-5])\.([0-6])/, ([, month]) => +month >= 1 && +month <= 12);
    if (weekly) {
      const [, month, week, weekday] = weekly.map(Number);
      return { month: week === 5 ? month + 1 : month, day: week === 5 ? -6 : week * 7 - 6, weekday: weekday || 7 };
    }
    const [, skipsLeapDay, number] =
      this.take(/^(J?)(\d+)/, ([, julian, day]) => +day <= 365 && +day >= julian.length) ??
      this.fail("a day: Mmonth.week.weekday, J1 to J365, or 0 to 365");
    if (!skipsLeapDay) return { month: 1, day: +number + 1, weekday: 0 };
    const dateIn1970 = gregorianDate(+number - 1);
    return { month: monthOf(dateIn1970), day: dayOf(dateIn1970), weekday: 0 };
  }

  change(system: PosixSystem, from: ZonePhase, phase: ZonePhase): YearlyChange {
    if (!this.take(/^,/)) this.fail("a comma and a rule");
    const day = this.day();
    const isExtended = system === "tzfile3";
    const time = this.take(/^\//)
      ? (this.clock({ isSigned: isExtended, maxHours: isExtended ? 167 : 24 }) ??
        this.fail(isExtended ? "a time within 167:59:59" : "a time from 0 to 24:59:59 (system tzfile3 allows more)"))
      : 2 * MILLIS_PER_HOUR;
    return { ...day, utcMillis: time - from.offset, phase };
  }
}

export function parsePosixString(text: string, system: PosixSystem): PosixRules {
  let reader = new PosixReader(requireTextToKeep(text));
  const standardName = reader.name();
  const standardOffset = reader.offset() ?? reader.fail("an offset within 24:59:59");
  const standard = makePhase(standardName, standardOffset, standardOffset);
  if (reader.isDone) return { phase: standard, tail: [] };

  const daylight = makePhase(reader.name(), reader.offset() ?? standardOffset + MILLIS_PER_HOUR, standardOffset);
  if (reader.isDone) reader = new PosixReader(CURRENT_US_RULES);
  const start = reader.change(system, standard, daylight);
  const end = reader.change(system, daylight, standard);
  if (!reader.isDone) reader.fail("the end of the text");
  return orderChanges(text, start, end);
}

/** Finds which change comes first in the year, over a whole cycle of weekdays and leap years. */
function orderChanges(text: string, start: YearlyChange, end: YearlyChange): PosixRules {
  const timeIn = (year: number, change: YearlyChange): number => midnightIn(year, change) + change.utcMillis;
  const years = Array.from({ length: 28 }, (_, i) => 2001 + i);
  const alternate = (first: YearlyChange, second: YearlyChange): boolean =>
    years.every((year) => timeIn(year, first) < timeIn(year, second) && timeIn(year, second) < timeIn(year + 1, first));

  if (years.every((year) => timeIn(year, end) >= timeIn(year + 1, start))) return { phase: start.phase, tail: [] };
  if (alternate(start, end)) return { phase: end.phase, tail: [start, end] };
  if (alternate(end, start)) return { phase: start.phase, tail: [end, start] };
  throw parseError(text, text.indexOf(","), "in some years the two rules coincide or change places");
}
