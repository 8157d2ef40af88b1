// Searching forwards or backwards with one piece of code.

import { countUpTo } from "./math.js";

/** 1 is towards the future, and -1 towards the past. */
export type Direction = 1 | -1;

/** Whether a search in a direction has gone past a limit. */
export function isPast(value: number, limit: number, direction: Direction): boolean {
  return direction > 0 ? value > limit : value < limit;
}

/** The one of two values that a search in a direction reaches first. */
export function nearer(a: number, b: number, direction: Direction): number {
  return isPast(a, b, direction) ? b : a;
}

/** The one of two values that a search in a direction reaches last. */
export function farther(a: number, b: number, direction: Direction): number {
  return isPast(a, b, direction) ? a : b;
}

/** In an ascending list of whole numbers, the one that is `from` or the nearest to it in a direction. */
export function nearestIn(sorted: readonly number[], from: number, direction: Direction): number | undefined {
  const index = direction > 0 ? countUpTo(sorted, from - 1) : countUpTo(sorted, from) - 1;
  return index >= 0 && index < sorted.length ? sorted[index] : undefined;
}

export function isIn(sorted: readonly number[], value: number): boolean {
  return nearestIn(sorted, value, 1) === value;
}

/** Whether a part of a rule allows a value. A part that the rule lacks allows all. */
export function allows(part: readonly number[], value: number): boolean {
  return part.length === 0 || isIn(part, value);
}
