// What the static `min` and `max` of every ordered class share.

/** The first of the least values, for -1, or of the greatest, for 1. */
export function extremeOf<T>(values: readonly T[], compareValues: (a: T, b: T) => number, side: 1 | -1): T {
  if (values.length === 0) throw new TypeError(`${side < 0 ? "min" : "max"} needs at least one value.`);
  // The first is compared with itself, so that it is checked even when it is alone.
  let best = values[0];
  for (const value of values) if (compareValues(value, best) * side > 0) best = value;
  return best;
}
