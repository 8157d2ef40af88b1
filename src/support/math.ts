export const MILLIS_PER_MINUTE = 60_000;
export const MILLIS_PER_HOUR = 3_600_000;
export const MILLIS_PER_DAY = 86_400_000;
export const MILLIS_PER_WEEK = 604_800_000;

/** The remainder that has the divisor's sign. */
export function floorMod(dividend: number, divisor: number): number {
  // Exact for safe integers, and several times as fast as % on numbers past 32 bits.
  return dividend - Math.floor(dividend / divisor) * divisor;
}

/** The quotient rounded towards zero. Adding 0 turns -0 into 0. */
export function truncDiv(dividend: number, divisor: number): number {
  return Math.trunc(dividend / divisor) + 0;
}

/** The day number of a local time: the days since 1970-01-01. */
export function epochDayOf(localMillis: number): number {
  return Math.floor(localMillis / MILLIS_PER_DAY) | 0;
}

/** Returns -1, 0 or 1. It avoids a branch, which the CPU would mispredict half the time on unsorted input. */
export function compare(a: number, b: number): number {
  return +(a > b) - +(a < b);
}

/** The number of items in an ascending list that are at most `value`. */
export function countUpTo<T extends number | string>(sorted: readonly T[], value: T): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** An ascending copy of a list, with each number once. */
export function sortedWithoutRepeats(numbers: readonly number[]): number[] {
  const sorted = numbers.slice().sort((a, b) => a - b);
  return sorted.filter((number, i) => i === 0 || number !== sorted[i - 1]);
}

export function hashString(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (hash * 31 + text.charCodeAt(i)) | 0;
  return hash;
}

/** Folds the upper and lower 32 bits of a millisecond count together. */
export function hashMillis(millis: number): number {
  return millis ^ Math.floor(millis / 2 ** 32);
}
