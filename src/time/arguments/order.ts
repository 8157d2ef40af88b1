// The shared code of the static `min` and `max` methods.

/** The smallest value if `side` is -1, or the largest if it is 1. In a tie, the first one wins. */
export function extremeOf<T>(values: readonly T[], compareValues: (a: T, b: T) => number, side: 1 | -1): T {
  if (values.length === 0) throw new TypeError(`${side < 0 ? "min" : "max"} needs at least one value.`);
  // The loop compares the first value with itself, so that its type is checked even when it is the only value.
  let best = values[0];
  for (const value of values) if (compareValues(value, best) * side > 0) best = value;
  return best;
}
