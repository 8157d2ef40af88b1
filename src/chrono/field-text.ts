// The names of eras, months, weekdays and halves of the day.

import type { Calendar } from "../calendar/calendar.js";
import { BoundedCache } from "../support/bounded-cache.js";
import { describe } from "../support/checks.js";
import { MONTH_NAMES, WEEKDAY_NAMES } from "../support/english.js";
import { IllegalFieldValueError, UnsupportedOperationError } from "../support/errors.js";
import {
  hasIntl,
  intlDateFormat,
  intlPart,
  isBuiltInEnglish,
  plainDigits,
  requireLanguage,
} from "../support/locales.js";
import { MILLIS_PER_DAY } from "../support/math.js";
import { DAY_OF_WEEK, ERA, HALFDAY_OF_DAY, MONTH_OF_YEAR, type FieldRule } from "./field-rules.js";

export type Width = "long" | "short";

/** How to get one field's names. `sample` gives an instant at which the field has its nth value. */
interface NameSource {
  readonly english: readonly string[];
  readonly part: string;
  /** The calendar in `Intl`, if it is not the Gregorian one. */
  readonly calendar?: string;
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
      // In many languages, a month's name has a different form after a day number.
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

/** The months of a calendar that does not have January to December. Only `Intl` has their names, in English too. */
function monthSource(calendar: Calendar): NameSource {
  // Intl has one pattern of Islamic leap years. The others have the same months, and differ from it by a day at most.
  const name = calendar.intlName ?? "islamic-civil";
  if (!hasIntl() || intlDateFormat("en", { calendar: name }).resolvedOptions().calendar !== name)
    throw new UnsupportedOperationError(`This host's Intl has no names for ${calendar.id} months. Use their numbers.`);
  return {
    ...SOURCES.get(MONTH_OF_YEAR)!,
    english: Array<string>(calendar.monthsInYear).fill(""),
    calendar: name,
    sample: (i) => calendar.toEpochDay(1400, i + 1, 3) * MILLIS_PER_DAY,
  };
}

/** For each locale, and each field or calendar with its own months, four lists of names: short and long within a date, then short and long standalone. */
const namesByLocale = new BoundedCache<string, Map<FieldRule | string, (readonly string[] | undefined)[]>>(64);

function askIntl(source: NameSource, locale: string, width: Width, standsAlone: boolean): string[] {
  const options = { ...source.options(width, standsAlone), timeZone: "UTC", calendar: source.calendar ?? "gregory" };
  const format = intlDateFormat(locale, { ...options, numberingSystem: "latn" });
  return source.english.map((_, i) => {
    if (standsAlone && source.part === "month") return format.format(source.sample(i));
    const name = intlPart(format, source.sample(i), source.part);
    // The 12-hour format of French in Cameroon shows no AM or PM.
    if (name === "" && source.part === "dayPeriod") return source.english[i];
    // Japanese and other languages write a month as a number and a character. Intl's month part has only the number.
    return /^\d*$/.test(name) && !standsAlone ? askIntl(source, locale, width, true)[i] : name;
  });
}

function findNames(source: NameSource, locale: string, width: Width, standsAlone: boolean): string[] {
  requireLanguage(locale);
  if (source.calendar || !isBuiltInEnglish(locale)) return askIntl(source, locale, width, standsAlone);
  return source.english.map((name) => (width === "short" ? name.slice(0, 3) : name));
}

/**
 * The names of a field's values, starting with the smallest value, or `undefined` if the values have no names. Many
 * languages have a standalone form and another form for use within a date.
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
  if (!source) return undefined;

  const hasOwnMonths = rule === MONTH_OF_YEAR && !calendar.hasRomanMonths;
  const key = hasOwnMonths ? calendar.family : rule;
  const known = namesByLocale.get(locale) ?? namesByLocale.keep(locale, new Map());
  if (!known.has(key)) known.set(key, []);
  return (known.get(key)![+(width === "long") + 2 * +standsAlone] ??= findNames(
    hasOwnMonths ? monthSource(calendar) : source,
    locale,
    width,
    standsAlone,
  ));
}

export function textOf(calendar: Calendar, rule: FieldRule, value: number, locale: string, width: Width): string {
  return namesOf(calendar, rule, locale, width)?.[value - rule.bounds(calendar)[0]] ?? String(value);
}

/**
 * Normalises text so that a comparison ignores case and accents. It uses upper case, because there ß equals ss and ς
 * equals σ.
 */
export function foldText(text: string): string {
  return text
    .normalize("NFD")
    .replace(/[\u0300-\u036f\u064b-\u0655\u200e\u200f]/g, "")
    .toUpperCase()
    .replace(/[ŁØĐ]/g, (letter) => "LOD"["ŁØĐ".indexOf(letter)]);
}

/** One way to write a value. An informal spelling is accepted by the parser, but never printed. */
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
  // British English abbreviates September as Sept, but people also write Sep.
  if (locale.startsWith("en-")) return spellings.concat(spellingsOf(calendar, rule, "en"));
  // A calendar that has its own months, or has a single era, gets no informal spellings for them.
  const isUsual = rule === MONTH_OF_YEAR ? calendar.hasRomanMonths : spellings.length > 4;
  const informal = locale === "en" && isUsual && INFORMAL_ENGLISH[rule.name];
  return spellings.concat(Object.entries(informal || {}).map(([name, value]) => [name, value, true]));
}

/** Reads a field's name or number. */
export function valueOfText(calendar: Calendar, rule: FieldRule, text: string, locale: string): number {
  const plain = plainDigits(text);
  if (/^[-+]?\d+$/.test(plain)) return +plain;
  const spellings = spellingsOf(calendar, rule, locale);
  const letters = (name: string): string => foldText(name).replace(/[.\s]/g, "");
  const [exact, loose] = [text.toUpperCase(), letters(plain)];
  // In a few languages, two names differ only by an accent, so an exact match wins.
  const match =
    spellings.find(([name]) => name.toUpperCase() === exact) ?? spellings.find(([name]) => letters(name) === loose);
  if (match) return match[1];
  throw new IllegalFieldValueError(`${describe(text)} is not a ${rule.name} in locale ${locale}.`, rule.name, text);
}
