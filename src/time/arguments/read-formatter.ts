// Calls a formatter that was passed to a value's `parse` or `toString`. The value classes cannot import the formatter
// classes.

import { describe, hasMethods, requireRecord, typeError } from "../../support/checks.js";
import { orNull, READ_OR_REFUSE, refusalIfThrown, type Refusal } from "../../support/refusal.js";
import { readParseOptions } from "../../text/iso/instant.js";
import { isKnownID } from "../../zone/date-time-zone.js";

/**
 * The methods of a `DateTimeFormatter` that `toString` calls. You can also pass your own object with a `print` method.
 * @typeParam T - The values that it prints.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The default type must fit a printer of any class.
export interface DateTimePrinter<T = any> {
  /** Prints a value. */
  print(value: T): string;
  /** Returns a printer for another locale. `toString` calls this when you pass it a locale. */
  withLocale?(locale: string): DateTimePrinter<T>;
}

/** Advice for a caller who passed a string as the formatter. Other libraries take a pattern or a zone ID there. */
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
  [READ_OR_REFUSE]?(method: string, text: unknown, options?: unknown): T | Refusal | undefined;
}

function useAndCatch<T>(formatter: unknown, method: string, args: unknown[]): T | Refusal {
  return refusalIfThrown(() => useFormatter<T>(formatter, method, ...args));
}

/** Implements `tryParse` with a formatter. Returns the result of its `parse...` method, or `null` for invalid text. */
export function tryFormatter<T>(
  formatter: unknown,
  method: string,
  ...args: [text: unknown, options?: unknown]
): T | null {
  const result = (formatter as OwnFormatter<T> | null)?.[READ_OR_REFUSE]?.(method, args[0]);
  return orNull(result ?? useAndCatch<T>(formatter, method, args));
}

/**
 * Implements `parse` and `tryParse` of `DateTime` and `Instant` with a formatter. A formatter that is not this copy's
 * gets the option `zone` through its `withZone`.
 */
export function instantByFormatter<T>(
  formatter: unknown,
  text: unknown,
  target: "DateTime" | "Instant",
  options?: unknown,
): T | Refusal {
  const checked =
    options === undefined ? {} : readParseOptions(requireRecord(options, "options", ["disambiguation", "zone"]));
  const own = (formatter as OwnFormatter<T> | null)?.[READ_OR_REFUSE]?.(target, text, checked);
  if (own) return own;
  const { zone, disambiguation } = checked;
  const zoned = zone ? useFormatter(formatter, "withZone", zone) : formatter;
  return useAndCatch(zoned, "parseDateTime", [text, disambiguation && { disambiguation }]);
}
