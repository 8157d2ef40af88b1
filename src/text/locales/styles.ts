// The localised styles, as patterns. Intl shows a sample date, and the layout is read from its parts.

import { intlDateFormat, isBuiltInEnglish, requireLanguage } from "../../support/locales.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import { DAY_OF_WEEK, MONTH_OF_YEAR, type FieldRule } from "../../chrono/field-rules.js";
import { namesOf } from "../../chrono/field-text.js";

export type Style = "short" | "medium" | "long" | "full";

const ENGLISH_DATES = { short: "M/d/yy", medium: "MMM d, y", long: "MMMM d, y", full: "EEEE, MMMM d, y" };
const ENGLISH_TIMES = { short: "h:mm a", medium: "h:mm:ss a", long: "h:mm:ss a z", full: "h:mm:ss a zzzz" };

/** Wednesday 2003-09-03T04:05:06Z. Every field has one digit, so that padding shows. */
const SAMPLE = 1_062_561_906_000;
const HOUR_LETTERS = { h11: "K", h12: "h", h23: "H", h24: "k" };

function nameLetters(letter: string, rule: FieldRule, index: number, text: string, locale: string): string {
  const isLong = [false, true].some((alone) => namesOf(ISO_CALENDAR, rule, locale, "long", alone)![index] === text);
  return letter.repeat(isLong ? 4 : 3);
}

function patternFromIntl(dateStyle: Style | undefined, timeStyle: Style | undefined, locale: string): string {
  const format = intlDateFormat(locale, {
    dateStyle,
    timeStyle,
    timeZone: "UTC",
    calendar: "gregory",
    numberingSystem: "latn",
  });
  const hourLetter = HOUR_LETTERS[format.resolvedOptions().hourCycle ?? "h23"];
  const lettersFor = ({ type, value }: Intl.DateTimeFormatPart): string => {
    switch (type) {
      case "era":
        return "G";
      case "year":
        return value.length === 2 ? "yy" : "y";
      case "month":
        return /^\d+$/.test(value) ? "M".repeat(value.length) : nameLetters("M", MONTH_OF_YEAR, 8, value, locale);
      case "weekday":
        return nameLetters("E", DAY_OF_WEEK, 2, value, locale);
      case "day":
      case "minute":
      case "second":
        return type[0].repeat(value.length);
      case "hour":
        return hourLetter.repeat(value.length);
      case "dayPeriod":
        return "a";
      case "timeZoneName":
        return timeStyle === "full" ? "zzzz" : "z";
      default:
        return value
          .replaceAll("'", "''")
          .replace(/[A-Za-z](?:.*[A-Za-z])?/, "'$&'")
          .replaceAll("\u202f", " ");
    }
  };
  return format.formatToParts(SAMPLE).map(lettersFor).join("");
}

export function stylePattern(dateStyle: Style | undefined, timeStyle: Style | undefined, locale: string): string {
  requireLanguage(locale);
  if (!isBuiltInEnglish(locale)) return patternFromIntl(dateStyle, timeStyle, locale);
  const parts = [dateStyle && ENGLISH_DATES[dateStyle], timeStyle && ENGLISH_TIMES[timeStyle]];
  return parts.filter(Boolean).join(dateStyle === "long" || dateStyle === "full" ? " 'at' " : ", ");
}
