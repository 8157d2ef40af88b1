// The kinds of question that this library must refuse, because Joda-Time's answer makes something up or drops something.
//
// `applies` says which rows are of the kind, and may ask Joda-Time. `error` is the class that must be thrown. `mended`
// gives the nearest question that has an answer, so that a member is still tested when most of its questions are refused.

import { lastCall, readPrinting, splitSettings } from "./joda-calls.js";
import { ask, askNumber } from "./joda-process.js";

const UNITS = ["years", "months", "weeks", "days", "hours", "minutes", "seconds", "millis"];
const LOCAL = /^new (Local\w+|YearMonth|MonthDay)\(/;
const ZONELESS = /^(-?\d+|new Instant\(-?\d+\))$/;
const PARSES_DATE = /\.parse(LocalDate|LocalDateTime|DateTime|Millis)\(/;
const BUILDER = "new DateTimeFormatterBuilder()";

/** Joda-Time prints this for each digit of a field that has no value. */
export const NO_DIGIT = "\ufffd";

/** The eight amounts of any period. They are `NaN` if Joda-Time cannot make it. */
async function amountsOf(period) {
  return (await ask(`Period.ZERO.withFields(${period}).getValues()`)).split(",").map(Number);
}

/** A kind that refuses some units of a period. `find` gives a question's `period`, and the `refused` units. */
function refusesUnits(find) {
  return {
    error: "UnsupportedOperationError",
    async applies({ question }) {
      const { period, refused } = (await find(question)) ?? {};
      return (
        period !== undefined && (await amountsOf(period)).some((amount, i) => amount && refused.includes(UNITS[i]))
      );
    },
    async mended({ question }) {
      const { period, refused } = await find(question);
      const kept = (await amountsOf(period)).map((amount, i) => (refused.includes(UNITS[i]) ? 0 : amount));
      return question.replace(period, `new Period(${kept.join(", ")})`);
    },
  };
}

/** Years do not change a `MonthDay`, and days do not change a `LocalTime`, so both take them. */
export const LACKING_UNITS = { LocalDate: UNITS.slice(4), MonthDay: UNITS.slice(4), YearMonth: UNITS.slice(2) };

function unitsThatValueLacks(question) {
  const type = /^new (LocalDate|MonthDay|YearMonth)\(.*\.(plus|minus|withPeriodAdded)\(/.exec(question)?.[1];
  const call = type && lastCall(question);
  if (!call || lastCall(call.receiver).receiver || call.args[1] === "0") return undefined;
  return { period: call.args[0], refused: LACKING_UNITS[type] };
}

/** A format prints a unit if its text changes with the unit's amount. It may cut off the units below its smallest. */
async function unitsThatFormatDrops(question) {
  if (!/^(new PeriodFormatterBuilder|ISOPeriodFormat).*\.print\(|^new Period.*\.toString\(\w/.test(question)) return;
  let call = lastCall(question);
  if (call.name === "getValues") call = lastCall(call.receiver);
  if (call.name === "parsePeriod") call = lastCall(call.args[0]);
  const [format, period] = call.name === "print" ? [call.receiver, call.args[0]] : [call.args[0], call.receiver];
  const isPrinted = [];
  for (const unit of UNITS) {
    const textOf = (amount) => ask(`${format}.print(Period.${unit}(${amount}))`);
    isPrinted.push((await textOf(7)) !== (await textOf(8)));
  }
  return { period, refused: UNITS.filter((_, i) => !isPrinted[i] && i < isPrinted.lastIndexOf(true)) };
}

/** Sundays in March. The first two have the same day and week of the year, and the last is six weeks after the first. */
const [SUNDAY, IN_ANOTHER_YEAR, ON_ANOTHER_DATE] = ["2001, 3, 4", "2407, 3, 4", "2001, 4, 15"];

/** What the text lacks, for a question that parses into a class with a date: `"year"`, `"date"` or nothing. */
async function lackOfText(question) {
  if (!PARSES_DATE.test(question)) return undefined;
  const { receiver, args } = lastCall(question);
  if (args[0]?.startsWith('"')) return receiver.startsWith("ISO") && !/^"-?\d{4}/.test(args[0]) ? "date" : undefined;
  // A format with such a fraction cannot even be made.
  if (/appendFraction\(DateTimeFieldType\.(month|week|year|century|era)/.test(receiver)) return undefined;
  const canPrint = (await ask(`${receiver}.isPrinter()`)) === "true";
  const [format] = splitSettings(canPrint ? receiver : readPrinting(args[0]).formatter);
  const textOn = (date) => ask(`${format}.print(new DateTime(${date}, 10, 20, DateTimeZone.UTC))`);
  const text = await textOn(SUNDAY);
  if (text.startsWith("!") || text !== (await textOn(IN_ANOTHER_YEAR))) return undefined;
  if (text === (await textOn(ON_ANOTHER_DATE))) return "date";
  return splitSettings(receiver)[1].includes("withDefaultYear") ? undefined : "year";
}

/** A formatter that has one more piece at its start. */
function startingWith(piece, formatter) {
  const [format, settings] = splitSettings(formatter);
  if (format.startsWith(BUILDER)) return formatter.replace(BUILDER, `${BUILDER}.${piece}`);
  return `${BUILDER}.${piece}.append(${format}).toFormatter()${settings}`;
}

/** Puts a date before the text. It is 1970-01-01, unless the text has a weekday or an era, which the date must fit. */
function withDateInText({ question }) {
  const { receiver, name, args } = lastCall(question);
  const readsDate = 'appendPattern("yyyy-MM-dd ")';
  const parse = (text) => `${startingWith(readsDate, receiver)}.${name}(${text})`;
  if (args[0].startsWith('"')) return parse(args[0].replace('"', '"1970-01-01 '));
  const { formatter: format, value } = readPrinting(args[0]);
  const printsDate = /ayOfWeek|EEE|EraText|\.era\(/.test(format) ? readsDate : 'appendLiteral("1970-01-01 ")';
  return parse(`${startingWith(printsDate, format)}.print(${value})`);
}

/** The most days that a unit can have, for the period types in which no unit has a fixed length. */
const LONGEST_IN_DAYS = { years: 366, months: 31, weeks: 7, days: 1, yearMonthDay: 1, yearWeekDay: 1, yearDay: 1 };

async function holdsVaryingUnit({ question }) {
  if (!question.includes("PeriodType.")) return false;
  const { receiver, name, args } = lastCall(question.replace(/\.getValues\(\)$/, ""));
  const type = args.find((arg) => arg.startsWith("PeriodType."))?.match(/\.(\w+)/)[1];
  if (!Object.hasOwn(LONGEST_IN_DAYS, type)) return false;
  const isLength = (value) => /^(-?\d+|new Duration\(-?\d+\))$/.test(value);
  let length;
  if (name === "new Period" && isLength(args[0]) && args[1].startsWith("PeriodType"))
    length = `new Duration(${args[0]})`;
  else if (name === "toPeriod" && isLength(receiver)) length = receiver;
  else if (name === "normalizedStandard")
    length = `new Period(0, 0, ${(await amountsOf(receiver)).slice(2)}).toStandardDuration()`;
  else return false;
  const hasFixedDays =
    !args.at(-1).includes("Chronology") || (await ask(`${args.at(-1)}.days().isPrecise()`)) === "true";
  if (hasFixedDays && LONGEST_IN_DAYS[type] <= 7) return false;
  return Math.abs(await askNumber(`${length}.getStandardDays()`)) >= LONGEST_IN_DAYS[type];
}

export const REFUSAL_KINDS = {
  "null is never an instant, a zone, a chronology, an amount, a span, a locale or a formatter": {
    error: "TypeError",
    applies: ({ subject }) => subject === "nulls",
  },
  "A pattern with a mistake is refused": {
    error: "IllegalArgumentError",
    applies: ({ subject }) => subject === "mistakenPatterns",
  },
  "A number or an Instant has no local fields without a zone": {
    error: "TypeError",
    applies({ question }) {
      if (!LOCAL.test(question)) return false;
      const { name, args } = lastCall(question);
      return (name.startsWith("new ") || name === "getDifference") && args.length === 1 && ZONELESS.test(args[0]);
    },
  },
  "The text of an Instant needs an offset": {
    error: "ParseError",
    applies: ({ question }) => /^(new Instant|Instant\.parse)\("[\d-]+(T[\d:.]+)?"\)$/.test(question),
  },
  "A local value cannot add a unit that it lacks": refusesUnits(unitsThatValueLacks),
  "A local value cannot take the fields of a value with which it shares none": {
    error: "IllegalArgumentError",
    async applies({ question }) {
      if (!LOCAL.test(question) || !question.includes(".withFields(")) return false;
      const { receiver, args } = lastCall(question);
      for (const field of (await ask(`${args[0]}.getFieldTypes()`)).split(",")) {
        if ((await ask(`${receiver}.isSupported(DateTimeFieldType.${field}())`)) === "true") return false;
      }
      return true;
    },
  },
  "A MonthDay has no year, and so no day in another calendar": {
    error: "UnsupportedOperationError",
    async applies({ question }) {
      if (!question.startsWith("new MonthDay(new MonthDay(")) return false;
      const [source, chronology] = lastCall(question).args;
      if (!chronology?.includes("Chronology")) return false;
      return (await ask(`${source}.getChronology().equals(${chronology}.withUTC())`)) === "false";
    },
  },
  "A local value cannot print a field that it lacks": {
    error: "UnsupportedOperationError",
    applies: ({ question, answer }) =>
      answer.includes(NO_DIGIT)
        ? /(^|\.print\()new (Local\w+|YearMonth|MonthDay)\(/.test(question)
        : LOCAL.test(question) && /\.toString\("[^"']*[zZ]"\)$|^new LocalDate\(.*\.toString\("S+"\)$/.test(question),
  },
  "A period format cannot drop a unit that is larger than its smallest": refusesUnits(unitsThatFormatDrops),
  "A length that holds a whole unit of varying length cannot be split into such units alone": {
    error: "UnsupportedOperationError",
    applies: holdsVaryingUnit,
  },
  "Text without a year gives no date, unless the formatter has a default year": {
    error: "ParseError",
    applies: async ({ question }) => (await lackOfText(question)) === "year",
    mended: ({ question }) => question.replace(PARSES_DATE, ".withDefaultYear(2000)$&"),
  },
  "Text without a date gives no date": {
    error: "ParseError",
    applies: async ({ question }) => (await lackOfText(question)) === "date",
    mended: withDateInText,
  },
  "y and yyyy refuse a year of one or two digits": {
    error: "ParseError",
    applies: ({ question }) => /"d\/M\/(y|yyyy)"\)\.parseLocalDate\("\d+\/\d+\/\d\d?"\)$/.test(question),
  },
};

/** The `reason` for which a row must be refused, with its kind's `error` and `mended`. */
export async function refusalOf(row) {
  for (const [reason, kind] of Object.entries(REFUSAL_KINDS)) {
    if (await kind.applies(row)) return { reason, ...kind };
  }
  return undefined;
}
