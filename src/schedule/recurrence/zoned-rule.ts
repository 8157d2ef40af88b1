// Turns the wall-clock times of a rule into instants, in the order of the instants.
//
// The two orders differ around a gap. If the clocks jump from 02:00 to 03:00, then 02:45 becomes 03:45, which is later
// than 03:15. So the wall clock is cut into stretches in which the resolver subtracts one offset. Within a stretch the
// two orders agree, and a search takes the best of the stretches that are near enough to matter.

import { Expansion } from "../../icalendar/rule/expansion.js";
import type { Rule } from "../../icalendar/rule/rule.js";
import type { WorkMeter } from "../../icalendar/rule/work-meter.js";
import { FIRST_TIME, LAST_TIME } from "../../icalendar/times.js";
import { remember } from "../../support/bounded-cache.js";
import { OFFSET_LIMIT } from "../../support/instants.js";
import { sortedWithoutRepeats } from "../../support/math.js";
import { farther, isPast, nearer, type Direction } from "../../support/search.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { OFFSET_AT } from "../../zone/members.js";
import { startInstant, type Definition } from "./definition.js";
import { resolve, SHIFT_LIMIT } from "./wall-clock.js";

/** Every occurrence lies strictly between these bounds, whatever its zone. */
function clampToYears(millis: number): number {
  return Math.max(FIRST_TIME - OFFSET_LIMIT, Math.min(millis, LAST_TIME + OFFSET_LIMIT));
}

/** The times from `first` to `last`, in which the wall clock is `offset` ahead of the instant. */
interface Stretch {
  readonly first: number;
  readonly last: number;
  readonly offset: number;
}

const NO_STRETCH: Stretch = { first: Infinity, last: -Infinity, offset: 0 };

/** The wall-clock times around one, from which the resolver subtracts the same offset. */
function stretchAround(zone: DateTimeZone, local: number): Stretch {
  // A transition can only affect the wall-clock times within OFFSET_LIMIT of its instant.
  let cursor = local - OFFSET_LIMIT;
  const previous = zone.previousTransition(cursor);
  let first = previous < cursor ? previous + 1 + OFFSET_LIMIT : -Infinity;
  let end = Infinity;
  for (let next = zone.nextTransition(cursor); next > cursor; next = zone.nextTransition((cursor = next))) {
    const isNear = next - OFFSET_LIMIT <= local;
    const edges = isNear ? [next + zone[OFFSET_AT](next - 1), next + zone[OFFSET_AT](next)] : [next - OFFSET_LIMIT];
    for (const edge of edges) {
      if (edge <= local) first = Math.max(first, edge);
      else end = Math.min(end, edge);
    }
    if (!isNear) break;
  }
  return { first, last: end - 1, offset: local - resolve(zone, local) };
}

/** The instants from `first` to `last`, of which each comes from one wall-clock time: its own. */
export function quietTimeAround(zone: DateTimeZone, millis: number): Stretch {
  const offset = zone[OFFSET_AT](millis);
  const [previous, next] = [zone.previousTransition(millis), zone.nextTransition(millis)];
  const last = next > millis ? next - 1 : Infinity;
  if (!(previous < millis)) return { first: -Infinity, last, offset };
  // A change disturbs the instants after it for as long as the clocks moved.
  const earlier = zone.previousTransition(previous);
  const afterEarlier = earlier < previous ? earlier + 1 + SHIFT_LIMIT : -Infinity;
  return { first: Math.max(previous + 1 + Math.abs(offset - zone[OFFSET_AT](previous)), afterEarlier), last, offset };
}

/** The stretches of a zone that were last asked for. All the rules of a calendar ask for the same few. */
interface RecentStretches {
  readonly onClock: Stretch[];
  readonly quiet: Stretch[];
}

const STRETCHES_KEPT = 6;

const recentByZone = /* @__PURE__ */ new WeakMap<DateTimeZone, RecentStretches>();

function noStretches(): RecentStretches {
  return { onClock: [], quiet: [] };
}

function findIn(recent: readonly Stretch[], time: number): Stretch | undefined {
  for (let i = 0; i < recent.length; i++) if (time >= recent[i].first && time <= recent[i].last) return recent[i];
  return undefined;
}

function keepIn(recent: Stretch[], stretch: Stretch): Stretch {
  if (recent.unshift(stretch) > STRETCHES_KEPT) recent.pop();
  return stretch;
}

/** The instants of a rule in a zone. */
export class ZonedRule {
  readonly expansion: Expansion;
  /** For a start in the second pass of an overlap, the first instant after that pass. Otherwise it is `-Infinity`. */
  readonly endOfSecondPass: number = -Infinity;
  readonly #zone: DateTimeZone;
  /** The last instant that an `UNTIL` in UTC allows. */
  readonly #until: number;
  /** The overlap in whose second pass the series starts. */
  readonly #secondPass = NO_STRETCH;
  readonly #recent: RecentStretches;

  constructor(rule: Rule, definition: Definition, meter?: WorkMeter) {
    const { zone, start, startsInSecondPass } = definition;
    this.expansion = new Expansion(rule, start, meter);
    this.#recent = remember(recentByZone, zone, noStretches);
    this.#zone = zone;
    this.#until = rule.until?.form === "utc" ? rule.until.millis : Infinity;
    // The overlap is gone if the zone's rules have changed since the series was stored.
    if (startsInSecondPass && startInstant(definition) !== resolve(zone, start)) {
      this.#secondPass = { ...stretchAround(zone, start), offset: start - startInstant(definition) };
      this.endOfSecondPass = this.#secondPass.last + 1 - this.#secondPass.offset;
    }
  }

  has(millis: number): boolean {
    return this.nearest(millis, millis, 1) !== undefined;
  }

  /** The first instant from `from` to `limit` in a direction, both included. Either may be infinite. */
  nearest(from: number, limit: number, direction: Direction): number | undefined {
    const start = clampToYears(direction > 0 ? from : Math.min(from, this.#until));
    let end = clampToYears(direction > 0 ? Math.min(limit, this.#until) : limit);
    let best: number | undefined;
    const margin = direction * OFFSET_LIMIT;
    for (let local = start - margin; !isPast(local, end + margin, direction);) {
      const { first, last, offset } = this.#stretchAround(local);
      const stretchEnd = direction > 0 ? last : first;
      local = farther(local, start + offset, direction);
      if (!isPast(local, stretchEnd, direction)) {
        const found = this.expansion.nearest(local, end + margin, direction);
        if (found === undefined) break;
        if (isPast(found, stretchEnd, direction)) {
          local = found;
          continue;
        }
        end = nearer(end, found - offset, direction);
        if (end === found - offset) best = end;
      }
      local = stretchEnd + direction;
    }
    return best;
  }

  /** The instants from `first` to `last`, in order, but no more than `most`. */
  list(first: number, last: number, most: number = Infinity): number[] {
    const found: number[] = [];
    for (let next = this.nearest(first, last, 1); next !== undefined && found.length < most;) {
      for (const millis of this.nextFew(next, last, most - found.length)) found.push(millis);
      next = found.length < most ? this.nearest(found[found.length - 1] + 1, last, 1) : undefined;
    }
    return found;
  }

  /**
   * A fast path for iteration: the first few instants from `from` to `limit`, as far as the next change of the clocks.
   * If it gives none, `nearest` must be asked. A year's list takes under half the time with it.
   */
  nextFew(givenFrom: number, limit: number, most: number): number[] {
    const from = clampToYears(givenFrom);
    const { quiet } = this.#recent;
    const { first, last, offset } = findIn(quiet, from) ?? keepIn(quiet, quietTimeAround(this.#zone, from));
    const end = clampToYears(Math.min(limit, this.#until));
    if (from < first || from < this.endOfSecondPass) {
      return this.#listAcrossStretches(from, Math.min(end, from + SHIFT_LIMIT), most);
    }
    const times = this.expansion.list(from + offset, Math.min(end, last) + offset, most);
    for (let i = 0; i < times.length; i++) times[i] -= offset;
    return times;
  }

  #listAcrossStretches(from: number, to: number, most: number): number[] {
    const found: number[] = [];
    for (let local = from - OFFSET_LIMIT; local <= to + OFFSET_LIMIT;) {
      const { last, offset } = this.#stretchAround(local);
      const times = this.expansion.list(Math.max(local, from + offset), Math.min(last, to + offset), most);
      for (const time of times) found.push(time - offset);
      local = last + 1;
    }
    return sortedWithoutRepeats(found).slice(0, most);
  }

  #stretchAround(local: number): Stretch {
    if (local >= this.#secondPass.first && local <= this.#secondPass.last) return this.#secondPass;
    const { onClock } = this.#recent;
    return findIn(onClock, local) ?? keepIn(onClock, stretchAround(this.#zone, local));
  }
}
