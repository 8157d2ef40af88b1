// The instants of a whole recurrence: those of its rule, with dates added and left out.

import type { WorkMeter } from "../../icalendar/rule/work-meter.js";
import { startOfDay } from "../../icalendar/times.js";
import { OFFSET_LIMIT } from "../../support/instants.js";
import { countUpTo, MILLIS_PER_DAY, sortedWithoutRepeats } from "../../support/math.js";
import { isIn, isPast, nearestIn, type Direction } from "../../support/search.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { OFFSET_AT } from "../../zone/members.js";
import { sizeOf, startInstant, type DateList, type Definition } from "./definition.js";
import { localAt, resolve, wallClockTimesOf } from "./wall-clock.js";
import { ZonedRule } from "./zoned-rule.js";

/** What the meter is charged for an excluded time or day that a search passes. */
const STEPS_PER_EXCLUSION = 20;

/** Some wall-clock times and some instants, as one ascending list of instants. */
export function instantsOf(zone: DateTimeZone, local: readonly number[], utc: readonly number[]): number[] {
  return local.length + utc.length === 0
    ? []
    : sortedWithoutRepeats([...local.map((time) => resolve(zone, time)), ...utc]);
}

export class Series {
  /** The instants of the rule alone. */
  readonly rule: ZonedRule | undefined;
  /** The added instants that are not excluded. */
  readonly included: readonly number[];
  readonly #zone: DateTimeZone;
  readonly #excluded: DateList;

  constructor(
    definition: Definition,
    private readonly meter?: WorkMeter,
  ) {
    const { zone, rule, included, excluded } = definition;
    this.rule = rule && new ZonedRule(rule, definition, meter);
    this.#zone = zone;
    this.#excluded = excluded;
    const added = instantsOf(
      zone,
      definition.isDates ? included.date : included.local,
      rule ? included.utc : [...included.utc, startInstant(definition)],
    );
    this.included = this.#withoutExcluded(added);
  }

  /** The first occurrence from `from` to `limit` in a direction, both included. Either may be infinite. */
  nearest(from: number, limit: number, direction: Direction): number | undefined {
    const added = nearestIn(this.included, from, direction);
    if (added === undefined || isPast(added, limit, direction)) return this.#nearestOfRule(from, limit, direction);
    return this.#nearestOfRule(from, added, direction) ?? added;
  }

  /** The first occurrences from `from` to `limit`: at least one if there is any, and no more than `most`. */
  nextFew(from: number, limit: number, most: number): number[] {
    const end = Math.min(limit, (nearestIn(this.included, from, 1) ?? Infinity) - 1);
    const few = this.#withoutExcluded(this.rule?.nextFew(from, end, most) ?? []);
    if (few.length > 0) return few;
    const next = this.nearest(from, limit, 1);
    return next === undefined ? [] : [next];
  }

  /** All the occurrences from `first` to `last`, which must be close enough for them to fit in memory. */
  list(first: number, last: number): number[] {
    const added = this.included.slice(countUpTo(this.included, first - 1), countUpTo(this.included, last));
    const ofRule = this.#withoutExcluded(this.rule?.list(first, last) ?? []);
    return added.length === 0 ? ofRule : sortedWithoutRepeats(ofRule.concat(added));
  }

  /** Whether an `EXDATE` names an instant, or its day. */
  excludes(millis: number): boolean {
    return this.#isOnExcludedDay(millis) || this.#isExcludedTime(millis);
  }

  #withoutExcluded(instants: number[]): number[] {
    if (sizeOf(this.#excluded) === 0) return instants;
    return instants.filter((millis) => !this.excludes(millis));
  }

  /** The list is not turned into instants beforehand, so that a series with many exclusions is cheap to make. */
  #isExcludedTime(millis: number): boolean {
    const { local, utc } = this.#excluded;
    if (isIn(utc, millis)) return true;
    const isNear = (nearestIn(local, millis - OFFSET_LIMIT, 1) ?? Infinity) <= millis + OFFSET_LIMIT;
    return isNear && wallClockTimesOf(this.#zone, millis).some((time) => isIn(local, time));
  }

  #nearestOfRule(start: number, end: number, direction: Direction): number | undefined {
    for (let from = start; !isPast(from, end, direction);) {
      const millis = this.rule?.nearest(from, end, direction);
      if (millis === undefined) break;
      if (this.#isOnExcludedDay(millis)) from = this.#edgeOfDay(millis, direction) + direction;
      else if (this.#isExcludedTime(millis)) from = millis + direction;
      else return millis;
      this.meter?.spend(STEPS_PER_EXCLUSION);
    }
    return undefined;
  }

  #isOnExcludedDay(millis: number): boolean {
    const days = this.#excluded.date;
    return days.length > 0 && isIn(days, startOfDay(localAt(this.#zone, millis)));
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
