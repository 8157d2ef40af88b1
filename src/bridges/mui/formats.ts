// The patterns that the pickers show, and the pattern letters that their fields can edit.

import { DateTimeFormat, IllegalArgumentError } from "../../index.js";
import { lettersOf } from "../text.js";

/** The names of MUI's formats. The prop `dateFormats` replaces any of them with a pattern. */
export type PickerFormatName =
  | "year"
  | "month"
  | "monthShort"
  | "dayOfMonth"
  | "dayOfMonthFull"
  | "weekday"
  | "weekdayShort"
  | "hours24h"
  | "hours12h"
  | "meridiem"
  | "minutes"
  | "seconds"
  | "fullDate"
  | "keyboardDate"
  | "shortDate"
  | "normalDate"
  | "normalDateWithWeekday"
  | "fullTime12h"
  | "fullTime24h"
  | "keyboardDateTime12h"
  | "keyboardDateTime24h";

/** How a picker's field edits the part of a date that a run of pattern letters stands for. */
export interface PickerSection {
  /** The part of the date. */
  readonly sectionType: "year" | "month" | "day" | "weekDay" | "hours" | "minutes" | "seconds" | "meridiem";
  /** What the user types. */
  readonly contentType: "digit" | "digit-with-letter" | "letter";
  /** The most digits that it has. */
  readonly maxLength?: number;
}

/**
 * MUI heads each column of a calendar with the first letter of this format, and in Chinese, Arabic and Hebrew all
 * short weekdays start with the same letter. Patterns have no narrow weekday, so the adapter prints this one itself.
 */
export const NARROW_WEEKDAY = "EEEEE";

function sections(tokens: string, section: PickerSection): [string, PickerSection][] {
  return tokens.split(" ").map((token) => [token, Object.freeze(section)]);
}

export const SECTIONS: Readonly<Record<string, PickerSection>> = Object.freeze(
  Object.fromEntries([
    ...sections("y yyyy Y YYYY", { sectionType: "year", contentType: "digit", maxLength: 4 }),
    ...sections("yy YY", { sectionType: "year", contentType: "digit", maxLength: 2 }),
    ...sections("M MM L LL", { sectionType: "month", contentType: "digit", maxLength: 2 }),
    ...sections("MMM MMMM LLL LLLL", { sectionType: "month", contentType: "letter" }),
    ...sections("d dd", { sectionType: "day", contentType: "digit", maxLength: 2 }),
    ...sections("do", { sectionType: "day", contentType: "digit-with-letter" }),
    ...sections("e", { sectionType: "weekDay", contentType: "digit", maxLength: 1 }),
    ...sections("E EE EEE EEEE", { sectionType: "weekDay", contentType: "letter" }),
    ...sections("a aa", { sectionType: "meridiem", contentType: "letter" }),
    ...sections("H HH h hh", { sectionType: "hours", contentType: "digit", maxLength: 2 }),
    ...sections("m mm", { sectionType: "minutes", contentType: "digit", maxLength: 2 }),
    ...sections("s ss", { sectionType: "seconds", contentType: "digit", maxLength: 2 }),
  ]),
);

/** Replaces each run of one letter that is outside quotes. */
function replaceLetters(pattern: string, replace: (letters: string) => string): string {
  return pattern.replace(/'[^']*'?|do|([A-Za-z])\1*/g, (piece) => (piece.startsWith("'") ? piece : replace(piece)));
}

/** Throws for a pattern that a field cannot edit. MUI would show the letters themselves in place of a value. */
export function checkFieldPattern(pattern: string): string {
  DateTimeFormat.forPattern(pattern);
  return replaceLetters(pattern, (letters) => {
    if (letters in SECTIONS) return letters;
    throw new IllegalArgumentError(
      `A picker's field cannot edit ${letters}. Its format may have: ${Object.keys(SECTIONS).join(" ")}`,
    );
  });
}

export function hasTwelveHourClock(locale: string): boolean {
  return /[hK]/.test(lettersOf(DateTimeFormat.patternForStyle("-S", locale)));
}

const FULL_WIDTH: Partial<Record<string, string>> = { y: "yyyy", M: "MM", d: "dd" };

export function defaultFormats(locale: string): Record<PickerFormatName, string> {
  // This has the locale's order and separators, with four digits for the year. An era is left out.
  const shortStyle = DateTimeFormat.patternForStyle("S-", locale);
  const keyboardDate = replaceLetters(shortStyle, (letters) => FULL_WIDTH[letters[0]] ?? "").trim();
  return {
    year: "yyyy",
    month: "LLLL",
    monthShort: "LLL",
    dayOfMonth: "d",
    // Ordinals are English in every locale.
    dayOfMonthFull: /^en(?:-|$)/i.test(locale) ? "do" : "d",
    weekday: "EEEE",
    weekdayShort: NARROW_WEEKDAY,
    hours24h: "HH",
    hours12h: "hh",
    meridiem: "a",
    minutes: "mm",
    seconds: "ss",
    fullDate: DateTimeFormat.patternForStyle("M-", locale),
    keyboardDate,
    shortDate: "MMM d",
    normalDate: "d MMMM",
    normalDateWithWeekday: "EEE, MMM d",
    fullTime12h: "hh:mm a",
    fullTime24h: "HH:mm",
    keyboardDateTime12h: `${keyboardDate} hh:mm a`,
    keyboardDateTime24h: `${keyboardDate} HH:mm`,
  };
}
