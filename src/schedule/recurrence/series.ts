// The instants of a whole recurrence: those of its rule, with dates added and left out.

import { isIn, isPast, nearestIn, type Direction } from "../../support/search.js";
import { FIRST_TIME, LAST_TIME, startOfDay } from "../../icalendar/times.js";
import { OFFSET_LIMIT } from "../../support/instants.js";
import { MILLIS_PER_DAY, sortedWithoutRepeats } from "../../support/math.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { OFFSET_AT } from "../../zone/members.js";
import { resolve, type Definition } from "./definition.js";
import { ZonedRule } from "./zoned-rule.js";

/** Every occurrence lies strictly between these bounds, whatever its zone. */
function clampToYears(millis: number): number {
  return Math.max(FIRST_TIME - OFFSET_LIMIT, Math.min(millis, LAST_TIME + OFFSET_LIMIT));
}

export class Series {
  readonly #zone: DateTimeZone;
  readonly #rule: ZonedRule | undefined;
  readonly #included: readonly number[];
  readonly #excluded: readonly number[];
  /** The local midnights of the days that are left out. */
  readonly #excludedDays: readonly number[];

  constructor({ zone, start, rule, included, excluded }: Definition) {
    const toInstants = (local: readonly number[], utc: readonly number[]): number[] =>
      local.length + utc.length === 0 ? [] : sortedWithoutRepeats(local.map((time) => resolve(zone, time)).concat(utc));
    this.#zone = zone;
    this.#rule = rule && new ZonedRule(rule, start, zone);
    this.#excluded = toInstants(excluded.local, excluded.utc);
    this.#excludedDays = excluded.date;
    const added = toInstants([...included.local, ...included.date, ...(rule ? [] : [start])], included.utc);
    this.#included = this.#withoutExcluded(added);
  }

  /** The first occurrence from `from` to `limit` in a direction, both included. Either may be infinite. */
  nearest(from: number, limit: number, direction: Direction): number | undefined {
    const [start, end] = [clampToYears(from), clampToYears(limit)];
    const added = nearestIn(this.#included, start, direction);
    if (added === undefined || isPast(added, end, direction)) return this.#nearestOfRule(start, end, direction);
    return this.#nearestOfRule(start, added, direction) ?? added;
  }

  /** The first occurrences from `from` to `limit`: at least one if there is any, and no more than `most`. */
  nextFew(from: number, limit: number, most: number): number[] {
    const start = clampToYears(from);
    const end = Math.min(clampToYears(limit), (nearestIn(this.#included, start, 1) ?? Infinity) - 1);
    const few = this.#withoutExcluded(this.#rule?.listQuietly(start, end, most) ?? []);
    if (few.length > 0) return few;
    const next = this.nearest(from, limit, 1);
    return next === undefined ? [] : [next];
  }

  #withoutExcluded(instants: number[]): number[] {
    if (this.#excluded.length + this.#excludedDays.length === 0) return instants;
    return instants.filter((millis) => !isIn(this.#excluded, millis) && !this.#isOnExcludedDay(millis));
  }

  #nearestOfRule(start: number, end: number, direction: Direction): number | undefined {
    for (let from = start; !isPast(from, end, direction);) {
      const millis = this.#rule?.nearest(from, end, direction);
      if (millis === undefined) break;
      if (this.#isOnExcludedDay(millis)) from = this.#edgeOfDay(millis, direction) + direction;
      else if (isIn(this.#excluded, millis)) from = millis + direction;
      else return millis;
    }
    return undefined;
  }

  #isOnExcludedDay(millis: number): boolean {
    const days = this.#excludedDays;
    return days.length > 0 && isIn(days, startOfDay(millis + this.#zone[OFFSET_AT](millis)));
  }

  /** How far in a direction the date is sure to stay the same: to midnight, or to a change of the clocks before that. */
  #edgeOfDay(millis: number, direction: Direction): number {
    const offset = this.#zone[OFFSET_AT](millis);
    const midnight = startOfDay(millis + offset) - offset;
    if (direction > 0) {
      const next = this.#zone.nextTransition(millis);
      return Math.min(midnight + MILLIS_PER_DAY, next > millis ? next : Infinity) - 1;
    }
    const previous = this.#zone.previousTransition(millis);
    return Math.max(midnight, previous < millis ? previous + 1 : -Infinity);
  }
}
