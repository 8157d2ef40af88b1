/** The methods of a zone that a comparison needs. */
export interface Offsets {
  getOffset(millis: number): number;
  /** The next transition, or `millis` itself if there is none. */
  nextTransition(millis: number): number;
}

/** A time span in which two zones have different offsets, and neither offset changes. */
export interface OffsetDifference {
  readonly start: number;
  /** Exclusive. It may be after the end of the search. It is `Infinity` if neither offset changes soon after that. */
  readonly end: number;
  readonly offsets: readonly [number, number];
}

/**
 * The next instant at which a zone's offset changes. The search stops at `limit`, because a zone may have endless
 * transitions that change only its abbreviation.
 */
function changeAfter(zone: Offsets, start: number, limit: number): number {
  const offset = zone.getOffset(start);
  for (let millis = start; ;) {
    const next = zone.nextTransition(millis);
    if (zone.getOffset(next) !== offset) return next;
    if (next === millis || next > limit) return Infinity;
    millis = next;
  }
}

/** The time spans between `from` and `to` in which two zones have different offsets, earliest first. */
export function* offsetDifferences(a: Offsets, b: Offsets, from: number, to: number): Generator<OffsetDifference> {
  let [endOfA, endOfB] = [from, from];
  for (let start = from; start < to;) {
    if (endOfA === start) endOfA = changeAfter(a, start, to);
    if (endOfB === start) endOfB = changeAfter(b, start, to);
    const end = Math.min(endOfA, endOfB);
    const offsets = [a.getOffset(start), b.getOffset(start)] as const;
    if (offsets[0] !== offsets[1]) yield { start, end, offsets };
    start = end;
  }
}
