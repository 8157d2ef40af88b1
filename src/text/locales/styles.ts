// Converts the localised styles to patterns. Intl formats a sample date, and the pattern is built from its parts.

import { intlDateFormat, intlPart, isBuiltInEnglish, requireLanguage } from "../../support/locales.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import { DAY_OF_WEEK, MONTH_OF_YEAR, type FieldRule } from "../../chrono/field-rules.js";
import { namesOf } from "../../chrono/field-text.js";
import { readPattern } from "../patterns/pattern.js";
import type { Token } from "../patterns/tokens.js";

export type Style = "short" | "medium" | "long" | "full";

const ENGLISH_DATES = { short: "M/d/yy", medium: "MMM d, y", long: "MMMM d, y", full: "EEEE, MMMM d, y" };
const ENGLISH_TIMES = { short: "h:mm a", medium: "h:mm:ss a", long: "h:mm:ss a z", full: "h:mm:ss a zzzz" };

/** Wednesday 2003-09-03T04:05:06Z. Every field has one digit, so that padding shows. */
const SAMPLE = 1_062_561_906_000;
const HOUR_LETTERS = { h11: "K", h12: "h", h23: "H", h24: "k" };

function styleFormat(dateStyle: Style | undefined, timeStyle: Style | undefined, locale: string): Intl.DateTimeFormat {
  return intlDateFormat(locale, {
    dateStyle,
    timeStyle,
    timeZone: "UTC",
    calendar: "gregory",
    numberingSystem: "latn",
  });
}

/** The names that a format shows for the months or the weekdays. */
function namesShown(format: Intl.DateTimeFormat, rule: FieldRule): string[] {
  const names: string[] = [];
  // Twelve steps of 31 days reach every month and every weekday.
  for (let millis = SAMPLE; millis < SAMPLE + 372 * MILLIS_PER_DAY; millis += 31 * MILLIS_PER_DAY) {
    names[rule.get(ISO_CALENDAR, millis) - 1] = intlPart(format, millis, rule === DAY_OF_WEEK ? "weekday" : "month");
  }
  return names;
}

/**
 * Chooses the pattern letters in `ways`, such as MMM or MMMM, that match the most of a format's names. One name is not
 * enough to decide, because a name such as May is the same in every width.
 */
function nameLetters(format: Intl.DateTimeFormat, rule: FieldRule, ways: string[], locale: string): string {
  const shown = namesShown(format, rule);
  const matches = ways.map((letters) => {
    const names = namesOf(ISO_CALENDAR, rule, locale, letters.length > 3 ? "long" : "short", letters[0] === "L")!;
    return names.filter((name, i) => name === shown[i]).length;
  });
  return ways[matches.indexOf(Math.max(...matches))];
}

function patternFromIntl(dateStyle: Style | undefined, timeStyle: Style | undefined, locale: string): string {
  const format = styleFormat(dateStyle, timeStyle, locale);
  const hourLetter = HOUR_LETTERS[format.resolvedOptions().hourCycle ?? "h23"];
  const lettersFor = ({ type, value }: Intl.DateTimeFormatPart): string => {
    switch (type) {
      case "era":
        return "G";
      case "year":
        return value.length === 2 ? "yy" : "y";
      case "month":
        return /^\d+$/.test(value)
          ? "M".repeat(value.length)
          : nameLetters(format, MONTH_OF_YEAR, ["MMMM", "MMM", "LLLL", "LLL"], locale);
      case "weekday":
        return nameLetters(format, DAY_OF_WEEK, ["EEEE", "EEE"], locale);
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

/** The tokens of a style's pattern, with exactly the month and weekday names that `Intl` shows in that style. */
export function styleTokens(dateStyle: Style | undefined, timeStyle: Style | undefined, locale: string): Token[] {
  const { tokens } = readPattern(stylePattern(dateStyle, timeStyle, locale));
  if (isBuiltInEnglish(locale)) return tokens;
  return tokens.map((token) =>
    token.kind === "text" && (token.rule === MONTH_OF_YEAR || token.rule === DAY_OF_WEEK)
      ? { ...token, names: namesShown(styleFormat(dateStyle, timeStyle, locale), token.rule) }
      : token,
  );
}
