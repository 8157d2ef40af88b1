// Judges how a reader's cost grows with the length of its text.

import { createContext, Script } from "node:vm";

/** Each size is 8 times the last, so linear cost grows 8 times and quadratic cost 64 times. */
const MOST_GROWTH = 28;

/** Under this, a time is mostly noise, and is harmless anyway. */
const LEAST_MILLIS = 0.2;

/**
 * Under this, a reader does little more than copy the text. A copy can cost far more than 8 times as much at the next
 * size, because the engine takes new pages of memory for a large string.
 */
const LEAST_MILLIS_PER_CHARACTER = 0.00001;

/** A suspect must be as slow in every one of these tries, so that a busy machine fails nothing. */
const TRIES = 6;

const context = createContext();
const callAction = new Script("action()");

/** Runs an action, and stops it, even within a regular expression, when it takes too long. Returns whether it ended. */
export function endsWithin(seconds, action) {
  context.action = action;
  try {
    callAction.runInContext(context, { timeout: seconds * 1000 });
    return true;
  } catch (error) {
    if (error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
    throw error;
  }
}

/**
 * The time that an action takes, or its processor time if that is less. Other programs may run in between, which adds to
 * the first, and the engine's helper threads add to the second.
 */
export function cpuMillisOf(action) {
  const [cpuBefore, start] = [process.cpuUsage(), performance.now()];
  action();
  const elapsed = performance.now() - start;
  const { user, system } = process.cpuUsage(cpuBefore);
  // Windows counts processor time in ticks, so a short action may show none.
  return user + system === 0 ? elapsed : Math.min(elapsed, (user + system) / 1000);
}

function millisOf(read, text) {
  // The engine builds a repeated string only when something first reads it. That time is not the reader's.
  /^/.test(text);
  return cpuMillisOf(() => read(text));
}

/** The least time of a few tries. They stop as soon as it is short enough. */
export function leastCost(read, shape, size, shortEnough, firstTry = 1) {
  let least = Infinity;
  for (let i = 0; i < TRIES && least > shortEnough; i++)
    least = Math.min(least, millisOf(read, shape.text(size, firstTry + i)));
  return least;
}

/** The cost at a size, and whether it is out of proportion to the cost at an eighth of it. */
export function measureGrowth(read, shape, size) {
  let large = millisOf(read, shape.text(size, 0));
  if (large < LEAST_MILLIS) return { large, growsTooFast: false };
  // Only the runs grow. The middle of three tries leaves out both a pause and an answer from a cache.
  const smallSize = shape.fixedLength + Math.ceil((size - shape.fixedLength) / 8);
  const [, small] = [0, 1, 2].map((fewer) => millisOf(read, shape.text(smallSize, fewer))).sort((a, b) => a - b);
  const allowed = Math.max(LEAST_MILLIS, size * LEAST_MILLIS_PER_CHARACTER, small * MOST_GROWTH);
  if (large > allowed) large = leastCost(read, shape, size, allowed);
  return { small, large, growsTooFast: large > allowed };
}
