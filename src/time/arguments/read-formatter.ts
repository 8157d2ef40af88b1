// Calling a formatter that a value's `parse` or `toString` was given. Values cannot import the formatters' classes.

import type { ReadablePartial } from "../../chrono/local-fields.js";
import { hasMethods, typeError } from "../../support/checks.js";
import type { ReadableInstant } from "../../support/instants.js";

/** What `toString` needs of a `DateTimeFormatter`. An object of your own with `print` works too. */
export interface DateTimePrinter<T = ReadableInstant | ReadablePartial> {
  /** Prints a value. */
  readonly print: (value: T) => string;
  /** A printer for another locale. `toString` calls it when it is given one. */
  readonly withLocale?: (locale: string) => DateTimePrinter<T>;
}

export function useFormatter<T>(formatter: unknown, method: string, ...args: unknown[]): T {
  if (!hasMethods(formatter, method)) throw typeError("formatter", `a formatter with ${method}`, formatter);
  return (formatter as Record<string, (...args: unknown[]) => T>)[method](...args);
}
