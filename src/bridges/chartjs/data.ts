// Reading a chart's data. `null` is a gap in the chart.

import { DateTime, DateTimeFormat, type DateTimeZone, type ReadableInstant } from "../../index.js";
import { isInRange, orNull, readISO } from "../arguments.js";

/** Chart.js copies each object in its options into one without a prototype. It leaves the data as it is. */
export function isCopiedOption(value: unknown): boolean {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === null;
}

/** A bad pattern or locale throws: it is a fault of the program, and not of the data. */
export function readByPattern(text: string, pattern: string, zone: DateTimeZone, locale: string): number | null {
  const formatter = DateTimeFormat.forPattern(pattern).withZone(zone).withLocale(locale);
  return DateTime.tryParse(text, formatter, { disambiguation: "compatible" })?.getMillis() ?? null;
}

export function readValue(value: unknown, zone: DateTimeZone): number | null {
  if (typeof value === "number") return isInRange(value) ? value : null;
  if (typeof value === "string") return readISO(value, zone)?.getMillis() ?? null;
  if (typeof value !== "object" || value === null) return null;
  const { epochMilliseconds, toJSON } = value as { epochMilliseconds?: unknown; toJSON?: unknown };
  if (typeof epochMilliseconds === "number" || value instanceof Date) {
    return orNull(() => new DateTime(value as ReadableInstant, zone).getMillis());
  }
  if (isCopiedOption(value) && "calendar" in value) {
    throw new TypeError(
      "Chart.js cannot pass on a date object in its options. For an axis's min or max, give value.toJSON().",
    );
  }
  // The JSON of a local value is ISO text, whatever its calendar. So is that of Temporal's, Luxon's and Moment's values.
  const text: unknown = typeof toJSON === "function" ? toJSON.call(value) : null;
  return typeof text === "string" ? readValue(text, zone) : null;
}
