// What this library should read from a format's own text, where Joda-Time throws or reads something else.

import { lastCall } from "./joda-calls.js";
import { ask, askNumber } from "./joda-process.js";

const PERIOD_UNITS = ["Years", "Months", "Weeks", "Days", "Hours", "Minutes", "Seconds", "Millis"];

/** The start of the date that is put before text without one, in the default zone. */
const DEFAULT_TIME = "new DateTime(1970, 1, 1, 0, 0)";

/** The value in `format.parse(format.print(value))`. */
const printedValue = (question) => lastCall(lastCall(question).args[0]).args[0];

/** Pieces whose text Joda-Time cannot read, each with a piece that prints the same value in a way that it can. */
const READABLE_PIECES = [
  [/DateTimeFormat\.(?:long|full)DateTime\(\)/g, 'DateTimeFormat.forPattern("yyyy-MM-dd HH:mm:ss ZZ")'],
  [/DateTimeFormat\.(?:long|full)Time\(\)/g, 'DateTimeFormat.forPattern("HH:mm:ss ZZ")'],
  [/append(?:Short)?Text\((DateTimeFieldType\.\w+\(\))\)/g, "appendSignedDecimal($1, 1, 9)"],
  [/appendTimeZoneShortName\(\)/g, "appendTimeZoneShortName(null)"],
  [/appendTimeZoneShortName\(\w*\)/g, 'appendPattern("ZZ")'],
  [/appendTimeZoneId\(\)\.toFormatter\(\)/g, 'appendPattern("ZZ").toFormatter().withOffsetParsed()'],
  [/ISOPeriodFormat\.alternate(WithWeeks)?\(\)/g, "ISOPeriodFormat.alternateExtended$1()"],
];

/** The amounts of the printed period that a builder's format shows. */
async function shownAmounts(question) {
  const format = lastCall(question).receiver;
  const showsAll = /append\((ISO)?PeriodFormat/.test(format);
  const amountOf = (unit) =>
    showsAll || format.includes(`append${unit}`) ? `new Period(${printedValue(question)}).get${unit}()` : 0;
  return ask(`new Period(${PERIOD_UNITS.map(amountOf)})`);
}

/** Joda-Time's zones end in 2200 here. A later result is the start of a year, which has the default time's offset. */
async function askInAnyYear(question) {
  const answer = await ask(question);
  if (answer !== "!Throwable") return answer;
  const year = await ask(`${question.replace(".parseDateTime(", ".parseLocalDate(")}.getYear()`);
  return (await ask(DEFAULT_TIME)).replace("1970", year);
}

/** A format reads back what it printed. */
export async function ownTextRead({ question }) {
  if (question.startsWith("new PeriodFormatterBuilder")) return shownAmounts(question);
  // Nothing is smaller than a millisecond, so the fraction of one is always zero.
  if (/appendFraction\(DateTimeFieldType\.millis/.test(question)) return ask(DEFAULT_TIME);
  let answer;
  for (const [piece, readable] of READABLE_PIECES) {
    const restated = question.replace(piece, readable);
    if (restated !== question && (answer === undefined || answer.startsWith("!")))
      answer = await askInAnyYear(restated);
  }
  return answer;
}

/** Joda-Time moves the date to fit the weekday. That shows when its result no longer prints as the text that it read. */
export async function weekdayChecked({ question }) {
  const { receiver: format, args } = lastCall(question);
  const reprinted = await ask(`${format}.print(${format}.parseLocalDate(${args[0]}))`);
  return reprinted === (await ask(args[0])) ? undefined : "!ParseError";
}

/** Joda-Time reads 12 as midnight. */
export async function twelveAsNoon({ question }) {
  return (await askNumber(`${question}.getHourOfDay()`)) === 0 ? ask(`${question}.withHourOfDay(12)`) : undefined;
}

/** A week without a year is in the week-year that has the number of the default year. */
export async function weekInDefaultYear({ question }) {
  const { receiver: format, name, args } = lastCall(question);
  const year = await ask(`${format}.getDefaultYear()`);
  return ask(`${format.replace('"ww e"', '"xxxx ww e"')}.${name}("${year} ${await ask(args[0])}")`);
}
