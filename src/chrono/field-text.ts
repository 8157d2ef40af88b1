// The names of eras, months, weekdays and halves of the day.

import type { Calendar } from "../calendar/calendar.js";
import { BoundedCache } from "../support/bounded-cache.js";
import { describe } from "../support/checks.js";
import { MONTH_NAMES, WEEKDAY_NAMES } from "../support/english.js";
import { IllegalFieldValueError } from "../support/errors.js";
import { intlDateFormat, intlPart, isBuiltInEnglish, plainDigits, requireLanguage } from "../support/locales.js";
import { MILLIS_PER_DAY } from "../support/math.js";
import { DAY_OF_WEEK, ERA, HALFDAY_OF_DAY, MONTH_OF_YEAR, type FieldRule } from "./field-rules.js";

export type Width = "long" | "short";

/** How to get one field's names. `sample` gives an instant at which the field has its nth value. */
interface NameSource {
  readonly english: readonly string[];
  readonly part: string;
  sample(index: number): number;
  options(width: Width, standsAlone: boolean): Intl.DateTimeFormatOptions;
}

const SOURCES = new Map<FieldRule, NameSource>([
  [ERA, { english: ["BC", "AD"], part: "era", sample: (i) => (i - 1) * 1e14, options: () => ({ era: "short" }) }],
  [
    MONTH_OF_YEAR,
    {
      english: MONTH_NAMES,
      part: "month",
      sample: (i) => (i * 30 + 15) * MILLIS_PER_DAY,
      // Many languages inflect a month that follows a day.
      options: (month, standsAlone) => (standsAlone ? { month } : { month, day: "numeric" }),
    },
  ],
  [
    DAY_OF_WEEK,
    {
      english: WEEKDAY_NAMES,
      part: "weekday",
      sample: (i) => (i + 4) * MILLIS_PER_DAY,
      options: (weekday, standsAlone) => (standsAlone ? { weekday } : { weekday, month: "long", day: "numeric" }),
    },
  ],
  [
    HALFDAY_OF_DAY,
    {
      english: ["AM", "PM"],
      part: "dayPeriod",
      sample: (i) => ((i + 0.75) * MILLIS_PER_DAY) / 2,
      options: () => ({ hour: "numeric", hourCycle: "h12" }),
    },
  ],
]);

/** For each locale and field, the short and long names, and then those that stand alone. */
const namesByLocale = new BoundedCache<string, Map<FieldRule, (readonly string[] | undefined)[]>>(64);

function askIntl(source: NameSource, locale: string, width: Width, standsAlone: boolean): string[] {
  const options = { ...source.options(width, standsAlone), timeZone: "UTC", calendar: "gregory" };
  const format = intlDateFormat(locale, { ...options, numberingSystem: "latn" });
  return source.english.map((_, i) => {
    if (standsAlone && source.part === "month") return format.format(source.sample(i));
    const name = intlPart(format, source.sample(i), source.part);
    // Cameroon's French has an hour of the half-day that shows no AM or PM.
    if (name === "" && source.part === "dayPeriod") return source.english[i];
    // Japanese and others write a month as a number and a sign, and Intl gives only the number as the part.
    return /^\d*$/.test(name) && !standsAlone ? askIntl(source, locale, width, true)[i] : name;
  });
}

function findNames(source: NameSource, locale: string, width: Width, standsAlone: boolean): string[] {
  requireLanguage(locale);
  if (!isBuiltInEnglish(locale)) return askIntl(source, locale, width, standsAlone);
  return source.english.map((name) => (width === "short" ? name.slice(0, 3) : name));
}

/**
 * The names of a field's values from its least, or `undefined` when the values are only numbers.
 * Many languages have one form that stands alone, and another for use in a date.
 */
export function namesOf(
  calendar: Calendar,
  rule: FieldRule,
  locale: string,
  width: Width,
  standsAlone = true,
): readonly string[] | undefined {
  const source = SOURCES.get(rule);
  if (rule === ERA && calendar.eraName) return [calendar.eraName];
  if (!source || (rule === MONTH_OF_YEAR && !calendar.hasRomanMonths)) return undefined;

  const known = namesByLocale.get(locale) ?? namesByLocale.keep(locale, new Map());
  if (!known.has(rule)) known.set(rule, []);
  return (known.get(rule)![+(width === "long") + 2 * +standsAlone] ??= findNames(source, locale, width, standsAlone));
}

export function textOf(calendar: Calendar, rule: FieldRule, value: number, locale: string, width: Width): string {
  return namesOf(calendar, rule, locale, width)?.[value - rule.bounds(calendar)[0]] ?? String(value);
}

/** Makes text comparable whatever its case and accents. Upper case is the one in which ß meets ss, and ς meets σ. */
export function foldText(text: string): string {
  return text
    .normalize("NFD")
    .replace(/[\u0300-\u036f\u064b-\u0655\u200e\u200f]/g, "")
    .toUpperCase()
    .replace(/[ŁØĐ]/g, (letter) => "LOD"["ŁØĐ".indexOf(letter)]);
}

/** A way to write a value. An informal one is read, and never printed. */
export type Spelling<T = number> = readonly [name: string, value: T, isInformal?: boolean];

const INFORMAL_ENGLISH: Partial<Record<string, Record<string, number>>> = {
  era: { BCE: 0, CE: 1 },
  monthOfYear: { Sept: 9 },
  dayOfWeek: { Tues: 2, Weds: 3, Thur: 4, Thurs: 4 },
};

/** Every way to write a field's names. */
export function spellingsOf(calendar: Calendar, rule: FieldRule, locale: string): Spelling[] {
  const spellings = [0, 1, 2, 3].flatMap((form) =>
    (namesOf(calendar, rule, locale, form % 2 ? "long" : "short", form > 1) ?? []).map((name, i): Spelling => [
      name,
      i + rule.bounds(calendar)[0],
    ]),
  );
  // British September is Sept, and people still write Sep.
  if (locale.startsWith("en-")) return spellings.concat(spellingsOf(calendar, rule, "en"));
  // A calendar without names for its months, or with a single era, takes none of these.
  const informal = locale === "en" && spellings.length > 4 && INFORMAL_ENGLISH[rule.name];
  return spellings.concat(Object.entries(informal || {}).map(([name, value]) => [name, value, true]));
}

/** Reads a field's name or number. */
export function valueOfText(calendar: Calendar, rule: FieldRule, text: string, locale: string): number {
  const plain = plainDigits(text);
  if (/^[-+]?\d+$/.test(plain)) return +plain;
  const spellings = spellingsOf(calendar, rule, locale);
  const letters = (name: string): string => foldText(name).replace(/[.\s]/g, "");
  const [exact, loose] = [text.toUpperCase(), letters(plain)];
  // In a few languages, only an accent tells two names apart.
  const match =
    spellings.find(([name]) => name.toUpperCase() === exact) ?? spellings.find(([name]) => letters(name) === loose);
  if (match) return match[1];
  throw new IllegalFieldValueError(`${describe(text)} is not a ${rule.name} in locale ${locale}.`, rule.name, text);
}
