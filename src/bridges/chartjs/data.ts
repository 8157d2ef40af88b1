// Reading a chart's data. `null` is a gap in the chart.

import { DateTime, IllegalArgumentError, LocalDate, type DateTimeZone, type ReadableInstant } from "../../index.js";
import { isInRange, orNull } from "../arguments.js";
import { hasDate, patternReader, readISO } from "../text.js";

export type ValueParser = (value: unknown) => number | null;
type TextParser = (text: string) => number | null;

/** Bare digits are ISO text too, but beside a pattern they are more likely to be bad data. */
const ISO_DATE = /^(?:\d{4}|[-+]\d{6})-\d\d/;
const TIME_OF_DAY = /^\s?T?(?:[01]?\d|2[0-3]):[0-5]\d/;
const MONTH_DAY = /^--\d\d-\d\d$/;

/** Chart.js copies each object in its options into one without a prototype. It leaves the data as it is. */
export function isCopiedOption(value: unknown): boolean {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === null;
}

/** Throws for a good value that is not a date. Gaps in place of all such values would leave an empty chart. */
function refusePartial(text: string): null {
  if (TIME_OF_DAY.test(text)) {
    throw new IllegalArgumentError(
      'The data has a time of day without a date. To plot times of day, give the axis their pattern, as in time: { parser: "HH:mm" }.',
    );
  }
  if (MONTH_DAY.test(text)) {
    throw new IllegalArgumentError("The data has a month and a day without a year. Use monthDay.toLocalDate(year).");
  }
  return null;
}

/** The day on which times of day are plotted. */
const FIRST_DAY = /* @__PURE__ */ LocalDate.ofEpochDay(0);

function readISOTime(text: string, zone: DateTimeZone): DateTime | null {
  return TIME_OF_DAY.test(text) ? readISO(`${FIRST_DAY.toString()}T${text}`, zone) : null;
}

/** Reads the ISO text of a date, and that of a time of day if the axis has a pattern for times of day. */
function isoParser(zone: DateTimeZone, pattern: string | undefined): TextParser {
  const plotsTimes = pattern !== undefined && !hasDate(pattern);
  return (text) =>
    (readISO(text, zone) ?? (plotsTimes ? readISOTime(text, zone) : refusePartial(text)))?.getMillis() ?? null;
}

/** Chart.js also reads `min` and `max` with the axis's pattern. So text that does not fit it may be ISO text. */
function patternParser(zone: DateTimeZone, pattern: string, locale: string): TextParser {
  const [read, readOther] = [patternReader(pattern, locale, zone, FIRST_DAY), isoParser(zone, pattern)];
  const mayBeISO = (text: string): boolean => ISO_DATE.test(text) || (!hasDate(pattern) && TIME_OF_DAY.test(text));
  return (text) => read(text)?.getMillis() ?? (mayBeISO(text) ? readOther(text) : null);
}

/** Reads any value but text. */
function readValue(value: unknown, zone: DateTimeZone, parseISO: TextParser): number | null {
  if (typeof value === "number") return isInRange(value) ? value : null;
  if (typeof value !== "object" || value === null) return null;
  if (value instanceof Date) return readValue(value.getTime(), zone, parseISO);
  if ("epochMilliseconds" in value) {
    return orNull(() => new DateTime(value as ReadableInstant, zone).getMillis());
  }
  if (isCopiedOption(value) && "calendar" in value) {
    throw new TypeError(
      "Chart.js cannot pass on a date object in its options. For an axis's min or max, give value.toJSON().",
    );
  }
  // The JSON of a local value is ISO text, whatever its calendar. So is that of Temporal's, Luxon's and Moment's values.
  const { toJSON } = value as { toJSON?: unknown };
  const text: unknown = typeof toJSON === "function" ? toJSON.call(value) : null;
  return typeof text === "string" ? parseISO(text) : null;
}

/** Reads the values of an axis that has a `time.parser`, or has none. */
export function valueParser(zone: DateTimeZone, locale: string, pattern: string | undefined): ValueParser {
  const parseISO = isoParser(zone, pattern);
  const parseText = pattern === undefined ? parseISO : patternParser(zone, pattern, locale);
  return (value) => (typeof value === "string" ? parseText(value) : readValue(value, zone, parseISO));
}
