// Calling a formatter that a value's `parse` or `toString` was given. Values cannot import the formatters' classes.

import { describe, hasMethods, typeError } from "../../support/checks.js";
import { orNull, READ_OR_REFUSE, refusalIfThrown, type Refusal } from "../../support/refusal.js";
import { isKnownID } from "../../zone/date-time-zone.js";

/**
 * What `toString` needs of a `DateTimeFormatter`. An object of your own with `print` works too.
 * @typeParam T - The values that it prints.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Without an argument, it stands for a printer of any class.
export interface DateTimePrinter<T = any> {
  /** Prints a value. */
  print(value: T): string;
  /** A printer for another locale. `toString` calls it when it is given one. */
  withLocale?(locale: string): DateTimePrinter<T>;
}

/**
 * What a value's `toString` takes as a printer. One that is written in place gets its argument typed as `T`. One that
 * was declared for another class is taken too, since a value's class is not always known.
 */
export type PrinterLike<T> =
  | DateTimePrinter<T>
  | {
      /** Prints a value. */
      readonly print: CallableFunction;
      /** Keeps out a `PeriodFormatter`. */
      readonly parsePeriod?: never;
    };

/** Other libraries take a pattern or a zone ID where `parse` takes a formatter. */
function adviceForString(text: string, method: string): string {
  if (method === "parsePeriod") return " Build one with PeriodFormatterBuilder.";
  if (method === "parseDateTime" && isKnownID(text))
    return ` For a zone, pass DateTime.parse { zone: ${describe(text)} }.`;
  return ` For a pattern, pass ${method === "parseDuration" ? "Duration" : "DateTime"}Format.forPattern(${describe(text)}).`;
}

export function useFormatter<T>(formatter: unknown, method: string, ...args: unknown[]): T {
  if (!hasMethods(formatter, method)) {
    const error = typeError("formatter", `a formatter with ${method}`, formatter);
    if (typeof formatter === "string") error.message += adviceForString(formatter, method);
    throw error;
  }
  return (formatter as Record<string, (...args: unknown[]) => T>)[method](...args);
}

interface OwnFormatter<T> {
  [READ_OR_REFUSE]?(method: string, text: unknown, options: unknown): T | Refusal | undefined;
}

function useAndCatch<T>(formatter: unknown, method: string, args: unknown[]): T | Refusal {
  return refusalIfThrown(() => useFormatter<T>(formatter, method, ...args));
}

/** What `tryParse` does with a formatter: the result of its `parse...` method, or `null` where the text is at fault. */
export function tryFormatter<T>(
  formatter: unknown,
  method: string,
  ...args: [text: unknown, options?: unknown]
): T | null {
  const own = formatter as OwnFormatter<T> | null;
  const result = own?.[READ_OR_REFUSE]?.(method, args[0], args[1]);
  return orNull(result ?? useAndCatch<T>(formatter, method, args));
}
