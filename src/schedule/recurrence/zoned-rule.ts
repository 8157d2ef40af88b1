// Turns the wall-clock times of a rule into instants, in the order of the instants.
//
// The two orders differ around a gap. If the clocks jump from 02:00 to 03:00, then 02:45 becomes 03:45, which is later
// than 03:15. So the wall clock is cut into stretches in which the resolver subtracts one offset. Within a stretch the
// two orders agree, and a search takes the best of the stretches that are near enough to matter.

import { Expansion } from "../../icalendar/rule/expansion.js";
import type { Rule } from "../../icalendar/rule/rule.js";
import { farther, isPast, nearer, type Direction } from "../../support/search.js";
import { OFFSET_LIMIT } from "../../support/instants.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { OFFSET_AT } from "../../zone/members.js";
import { resolve } from "./definition.js";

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
function quietTimeAround(zone: DateTimeZone, millis: number): Stretch {
  const offset = zone[OFFSET_AT](millis);
  const [previous, next] = [zone.previousTransition(millis), zone.nextTransition(millis)];
  const last = next > millis ? next - 1 : Infinity;
  if (!(previous < millis)) return { first: -Infinity, last, offset };
  // A change disturbs the instants after it for as long as the clocks moved. No change moves them by two offset limits.
  const earlier = zone.previousTransition(previous);
  const afterEarlier = earlier < previous ? earlier + 1 + 2 * OFFSET_LIMIT : -Infinity;
  return { first: Math.max(previous + 1 + Math.abs(offset - zone[OFFSET_AT](previous)), afterEarlier), last, offset };
}

/** The instants of a rule in a zone. */
export class ZonedRule {
  readonly #expansion: Expansion;
  /** The last instant that an `UNTIL` in UTC allows. */
  readonly #until: number;
  #lastStretch = NO_STRETCH;
  #lastQuietTime = NO_STRETCH;

  constructor(
    rule: Rule,
    start: number,
    private readonly zone: DateTimeZone,
  ) {
    this.#expansion = new Expansion(rule, start);
    this.#until = rule.until?.form === "utc" ? rule.until.millis : Infinity;
  }

  /** The first instant from `from` to `limit` in a direction, both included. */
  nearest(from: number, limit: number, direction: Direction): number | undefined {
    const start = direction > 0 ? from : Math.min(from, this.#until);
    let end = direction > 0 ? Math.min(limit, this.#until) : limit;
    let best: number | undefined;
    const margin = direction * OFFSET_LIMIT;
    for (let local = start - margin; !isPast(local, end + margin, direction);) {
      const { first, last, offset } = this.#stretchAround(local);
      const stretchEnd = direction > 0 ? last : first;
      local = farther(local, start + offset, direction);
      if (!isPast(local, stretchEnd, direction)) {
        const found = this.#expansion.nearest(local, end + margin, direction);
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

  /**
   * A fast path for iteration: the first few instants from `from` to `limit`, as far as the next change of the clocks.
   * Just after a change it gives none, and `nearest` must be asked. A year's list takes under half the time with it.
   */
  listQuietly(from: number, limit: number, most: number): number[] {
    if (from < this.#lastQuietTime.first || from > this.#lastQuietTime.last) {
      this.#lastQuietTime = quietTimeAround(this.zone, from);
    }
    const { first, last, offset } = this.#lastQuietTime;
    if (from < first) return [];
    const times = this.#expansion.list(from + offset, Math.min(limit, last, this.#until) + offset, most);
    for (let i = 0; i < times.length; i++) times[i] -= offset;
    return times;
  }

  #stretchAround(local: number): Stretch {
    const known = this.#lastStretch;
    return local >= known.first && local <= known.last ? known : (this.#lastStretch = stretchAround(this.zone, local));
  }
}
