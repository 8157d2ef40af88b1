// Reading the text that a tool hands to a bridge. Bad text gives `null`.

import { DateTime, DateTimeFormat, type DateTimeZone, type LocalDate } from "../index.js";

/** A leap year, so that 29 February can be read. */
const YEAR_IF_NONE = 2000;

/** Text without an offset is read in `zone`, and a time in a gap moves forward. */
export function readISO(text: string, zone: DateTimeZone): DateTime | null {
  return DateTime.tryParse(text, { zone, disambiguation: "compatible" });
}

/** The letters of a pattern, without its quoted text. */
export function lettersOf(pattern: string): string {
  return pattern.replace(/'[^']*'/g, "");
}

export function hasDate(pattern: string): boolean {
  return /[yYxQMLwDd]/.test(lettersOf(pattern));
}

export type TextReader = (text: string) => DateTime | null;

/**
 * Reads text by a pattern, as `readISO` reads ISO text. Tools also have patterns for only a part of a date-time, which
 * `DateTime.parse` refuses. So a time of day is put on `day`, and a weekday in that day's week.
 *
 * A bad pattern or locale throws: it is a fault of the program, and not of the text.
 */
export function patternReader(pattern: string, locale: string, zone: DateTimeZone, day: LocalDate): TextReader {
  // This comes first, so that an error quotes the pattern as it was written.
  DateTimeFormat.forPattern(pattern);
  const hasWeekday = /[Ee]/.test(lettersOf(pattern));
  const [added, year] = hasDate(pattern)
    ? ["", YEAR_IF_NONE]
    : hasWeekday
      ? ["ww ", day.getWeekyear()]
      : ["MM-dd ", day.getYear()];
  const prefix = added && day.toString(added);
  const formatter = DateTimeFormat.forPattern(added + pattern)
    .withZone(zone)
    .withLocale(locale)
    .withDefaultYear(year);
  return (text) => DateTime.tryParse(prefix + text, formatter, { disambiguation: "compatible" });
}
