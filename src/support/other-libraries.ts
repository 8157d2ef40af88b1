// Recognises the values of Temporal and of other date libraries by their shape.

/** The name of a Temporal object's class, such as `PlainDate`. The tag is the same in every polyfill and realm. */
export function temporalClass(value: unknown): string | undefined {
  const tag: unknown = (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag];
  return typeof tag === "string" && tag.startsWith("Temporal.") ? tag.slice(9) : undefined;
}

/** Each row has a property that identifies another library's value, the library's name, and code to convert it. */
const CONVERSIONS = [
  ["isLuxonDateTime", "Luxon", "new DateTime(value.toJSDate(), value.zoneName)"],
  ["isLuxonDuration", "Luxon", "Period.parse(value.toISO())"],
  ["isLuxonInterval", "Luxon", "Interval.parse(value.toISO())"],
  ["_isAMomentObject", "Moment", "new DateTime(value.toDate(), zone)"],
  ["$d", "Day.js", "new DateTime(value.toDate(), zone)"],
];

/** A sentence on how to convert another library's value, or nothing. */
export function conversionAdvice(value: object): string {
  // The durations of Moment and Day.js.
  if ("humanize" in value) return " Convert a Moment or Day.js duration with Period.parse(value.toISOString()).";
  const [, library, conversion] = CONVERSIONS.find(([member]) => member in value) ?? [];
  return library ? ` Convert a ${library} value with ${conversion}.` : "";
}
