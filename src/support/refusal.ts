// Failure as data. Building and throwing an error costs about a hundred times what reading a date does, so a reader of
// text returns a refusal. `parse` turns that into its error, and `tryParse` into `null`.

import { SET_UP_FAULT } from "./other-copies.js";

/** Why a text was refused. Its message is not put together unless someone asks for the error. */
export class Refusal {
  constructor(readonly toError: () => Error) {}
}

/** What `parse` does with a reader's result. */
export function orThrow<T>(result: T | Refusal): T {
  if (result instanceof Refusal) throw result.toError();
  return result;
}

/** What `tryParse` does with a reader's result. */
export function orNull<T>(result: T | Refusal): T | null {
  return result instanceof Refusal ? null : result;
}

/**
 * Our own formatters have a method of this name, for `tryParse` to call. It takes the name of one of their `parse...`
 * methods and that method's arguments, and returns a refusal where the method would throw for the text. It returns
 * `undefined` for a method that it lacks, and in a subclass, which may override the method.
 */
export const READ_OR_REFUSE: unique symbol = Symbol("readOrRefuse");

/** Marks an error as the fault of the host's zone or of the provider, and not of a text. `tryParse` lets it through. */
export function asSetUpFault<E extends object>(error: E): E {
  Reflect.defineProperty(error, SET_UP_FAULT, { value: true });
  return error;
}

/**
 * For code that reports bad text only by throwing: a formatter that is not ours, or a calendar other than ISO.
 * The errors of every copy of the package are `RangeError`s.
 */
export function refusalIfThrown<T>(read: () => T): T | Refusal {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError && !(SET_UP_FAULT in error)) return new Refusal(() => error);
    throw error;
  }
}

/** What `tryParse` does with a reader that returns most refusals, and throws for a value out of range. */
export function nullIfRefused<T>(read: () => T | Refusal): T | null {
  return orNull(refusalIfThrown(read));
}
