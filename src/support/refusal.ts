// A `Refusal` is an error that is returned instead of thrown. Creating and throwing an error takes about a hundred
// times as long as parsing a date, so parsers return a `Refusal`. `parse` then throws its error, and `tryParse` returns
// `null`.

import { SET_UP_FAULT } from "./other-copies.js";

/** The reason why a text is invalid. The error and its message are built only when `toError` is called. */
export class Refusal {
  constructor(readonly toError: () => Error) {}
}

/** Returns a parser's result, or throws the error of a `Refusal`. `parse` uses this. */
export function orThrow<T>(result: T | Refusal): T {
  if (result instanceof Refusal) throw result.toError();
  return result;
}

/** Returns a parser's result, or `null` for a `Refusal`. `tryParse` uses this. */
export function orNull<T>(result: T | Refusal): T | null {
  return result instanceof Refusal ? null : result;
}

/**
 * The name of an internal method of our own formatters, which `tryParse` calls. The method takes the name of a
 * `parse...` method and that method's arguments. It returns a `Refusal` where that method would throw for invalid text.
 * It returns `undefined` if it does not support that method, and in a subclass, which may override the method.
 */
export const READ_OR_REFUSE: unique symbol = Symbol("readOrRefuse");

/** Marks an error as caused by the host's zone or the provider, and not by the text. `tryParse` still throws it. */
export function asSetUpFault<E extends object>(error: E): E {
  Reflect.defineProperty(error, SET_UP_FAULT, { value: true });
  return error;
}

/**
 * Converts a thrown error to a `Refusal`. Use it for code that can only throw for invalid text: a formatter that is not
 * ours, or a calendar other than ISO. It catches `RangeError`, which covers such errors from every installed copy.
 */
export function refusalIfThrown<T>(read: () => T): T | Refusal {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError && !(SET_UP_FAULT in error)) return new Refusal(() => error);
    throw error;
  }
}

/** Like `orNull`, for a parser that usually returns a `Refusal`, but throws for a value that is out of range. */
export function nullIfRefused<T>(read: () => T | Refusal): T | null {
  return orNull(refusalIfThrown(read));
}
