/** All that a comparison needs of a zone. */
export interface Offsets {
  getOffset(millis: number): number;
  /** Gives the instant itself when there is none. */
  nextTransition(millis: number): number;
}

/** A stretch of time in which two zones keep two different offsets. */
export interface OffsetDifference {
  readonly start: number;
  /** Not included. It may lie past the end of the search, and is `Infinity` if neither offset changes soon after that. */
  readonly end: number;
  readonly offsets: readonly [number, number];
}

/** The next instant at which a zone's offset changes. Names alone may change for ever, so the search has a limit. */
function changeAfter(zone: Offsets, start: number, limit: number): number {
  const offset = zone.getOffset(start);
  for (let millis = start; ;) {
    const next = zone.nextTransition(millis);
    if (zone.getOffset(next) !== offset) return next;
    if (next === millis || next > limit) return Infinity;
    millis = next;
  }
}

/** Where two zones differ from one instant up to another, earliest first. */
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
