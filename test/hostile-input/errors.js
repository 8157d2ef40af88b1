import { ArithmeticError, IllegalArgumentError, UnsupportedOperationError } from "zonetime";

/** Whether an error is of a class that the manual names, with a short message that is safe to show on a console. */
export function isDocumented(error) {
  if (error.message.length >= 2000 || /[\p{Cc}\u2028\u2029]/u.test(error.message)) return false;
  // A key of options is a TypeError too, but the engine's own speak of reading a property or calling a function.
  if (error instanceof TypeError) return / must be /.test(error.message);
  return [IllegalArgumentError, ArithmeticError, UnsupportedOperationError].some((type) => error instanceof type);
}
