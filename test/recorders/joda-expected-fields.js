// What this library should answer about a field where Joda-Time's own answer is not copied. Each rule gets there through
// other questions, which Joda-Time answers correctly.

import { lastCall, localMillisOf, periodAddedBy } from "./joda-calls.js";
import { ask, askNumber } from "./joda-process.js";

const DAY = 86_400_000;
const MAX_MILLIS = 8.64e15;
const UTC = "DateTimeZone.UTC";

/** The chronology in UTC. It is made anew, because Joda-Time's `withUTC` loses the days in the first week. */
function inUTC(chronology) {
  const { receiver, name, args } = lastCall(chronology);
  return name === "getInstance" ? `${receiver}.getInstance(${[UTC, ...args.slice(1)]})` : `${chronology}.withUTC()`;
}

/**
 * Puts a chronology with an instant, a `DateTime` and a local value on one footing: a `calendar` in UTC, a `local` time
 * in it, and `resultAt`, which gives the answer whose value has another local time.
 */
async function onWallClock(holder, instant) {
  const isValue = holder.startsWith("new ");
  const isLocal = holder.startsWith("new Local");
  const chronology = isValue ? `${holder}.getChronology()` : holder;
  const zone = `${chronology}.getZone()`;
  const millis = isLocal ? localMillisOf(holder) : isValue ? `${holder}.getMillis()` : instant;
  const instantOf = (local) => `${zone}.convertLocalToUTC(${local}, false)`;
  return {
    chronology,
    instantOf,
    calendar: inUTC(chronology),
    local: await askNumber(`${zone}.convertUTCToLocal(${millis})`),
    resultAt: (local) =>
      ask(isValue ? `${lastCall(holder).name}(${instantOf(local)}, ${chronology})` : instantOf(local)),
  };
}

/** A question of the form `holder.field().method(args)`. For a chronology, `args` leaves out the instant. */
async function readFieldCall(question) {
  const { receiver, name: method, args } = lastCall(question);
  const { receiver: holder, name: field } = lastCall(receiver);
  const instant = holder.startsWith("new ") ? undefined : args.shift();
  return { holder, field, method, args, ...(await onWallClock(holder, instant)) };
}

/** The local time at which the `keyAt` of a day last changed, or next changes. It is `undefined` if it never does. */
async function boundary(local, direction, keyAt) {
  let [inside, outside] = [Math.floor(local / DAY), (direction * MAX_MILLIS) / DAY];
  const key = await keyAt(inside * DAY);
  if ((await keyAt(outside * DAY)) === key) return undefined;
  while (Math.abs(outside - inside) > 1) {
    const middle = Math.floor((inside + outside) / 2);
    if ((await keyAt(middle * DAY)) === key) inside = middle;
    else outside = middle;
  }
  return Math.max(inside, outside) * DAY;
}

/**
 * Rounding an era or a century goes to the days on which Joda-Time's value of the field changes. A boundary that is
 * not in the range of instants is an `ArithmeticError`.
 */
export async function roundedToRealBoundaries({ question }) {
  const { field, method, chronology, calendar, local, instantOf, resultAt } = await readFieldCall(question);
  const keyAt = async (at) => {
    const value = await ask(`${calendar}.${field}().get(${at})`);
    // ISO has a single century 0, from year -99 to year 99. Every other century is there once BC and once AD.
    if (field === "centuryOfEra" && value === "0") return value;
    return `${value} ${(await askNumber(`${calendar}.year().get(${at})`)) > 0}`;
  };
  const [start, end] = [await boundary(local, -1, keyAt), await boundary(local, 1, keyAt)];
  const rounding = method.replace(/Copy$/, "");
  const needed = { roundFloor: [start], remainder: [start], roundCeiling: [end] }[rounding] ?? [start, end];
  if (needed.includes(undefined)) return "!ArithmeticError";
  if (rounding === "remainder") return String(local - start);
  if (rounding === "toInterval") return ask(`new Interval(${instantOf(start)}, ${instantOf(end)}, ${chronology})`);
  if (needed.length === 1) return resultAt(local === start ? start : needed[0]);
  return resultAt(local - start < end - local ? start : end);
}

/** Adding to an era wraps around among the eras that the calendar has, and keeps the time on the clock. */
export async function eraWrapped({ question }) {
  const { holder, calendar, local, args } = await readFieldCall(question);
  const hasOneEra = (await ask(`${calendar}.era().getMinimumValue()`)) === "1";
  if (hasOneEra || args[0] % 2 === 0) return ask(holder);
  return ask(`${holder}.era().setCopy(${1 - (await askNumber(`${calendar}.era().get(${local})`))})`);
}

/** A change of era keeps the year of the era. */
export async function eraChanged({ question }) {
  const { receiver } = lastCall(question);
  return ask(`${question}.withYearOfEra(${receiver}.getYearOfEra())`);
}

/** The year of the century that the middle of the week-year is in, and the week-year that has another such number. */
async function weekyearOfCenturyAt(calendar, local) {
  const middle = (await askNumber(`${calendar}.weekyear().roundFloor(${local})`)) + 182 * DAY;
  return {
    value: await ask(`${calendar}.yearOfCentury().get(${middle})`),
    weekyearFor: (value) => `${calendar}.year().get(${calendar}.yearOfCentury().set(${middle}, ${value}))`,
  };
}

/** `weekyearOfCentury` is to `weekyear` what `yearOfCentury` is to `year`. */
export async function weekyearOfCentury({ question }) {
  const { receiver, name, args } = lastCall(question);
  if (lastCall(receiver).name === "weekyearOfCentury") {
    if (!/^get(As\w*Text)?$/.test(name)) return ask(question.replace("weekyearOfCentury", "weekyear"));
    const { calendar, local } = await readFieldCall(question);
    return (await weekyearOfCenturyAt(calendar, local)).value;
  }
  if (name.startsWith("parse")) {
    // The number counts from the century of the default year, 1970. The result is the start of that week-year.
    const { calendar, local } = await onWallClock(lastCall(args[0]).args[0]);
    const weekyear = 1900 + (Number((await weekyearOfCenturyAt(calendar, local)).value) % 100);
    return ask(`new DateTime(${weekyear}, 7, 1, 0, 0).weekyear().roundFloorCopy()`);
  }
  const { calendar, local } = await onWallClock(name === "print" ? args[0] : receiver);
  const { value, weekyearFor } = await weekyearOfCenturyAt(calendar, local);
  return {
    get: () => value,
    property: () => `Property[weekyearOfCentury] ${value}`,
    withField: () => ask(`${receiver}.withWeekyear(${weekyearFor(args[1])})`),
    // The same format prints the same number from a field that Joda-Time gets right.
    print: () => ask(`${receiver.replace("weekyearOfCentury", "millisOfDay")}.print(new Instant(${value}))`),
  }[name]?.();
}

/** A chronology in a zone counts weeks as the same chronology does in UTC, where Joda-Time keeps the rule. */
export async function withWeekRuleKept({ question }) {
  const { receiver, name, args } = lastCall(question);
  if (name === "withUTC" || name === "withZone") {
    const made = lastCall(receiver);
    return ask(`${made.receiver}.getInstance(${[args[0] ?? UTC, ...made.args.slice(1)]})`);
  }
  const { calendar, field, method, local, args: rest, resultAt } = await readFieldCall(question);
  const answer = await ask(`${calendar}.${field}().${method}(${[local, ...rest]})`);
  return method === "get" || answer.startsWith("!") ? answer : resultAt(answer);
}

/** The length of each month in a leap year of a calendar. */
async function longestMonths(calendar) {
  const lengths = [];
  for (let month = 1; month <= (await askNumber(`${calendar}.monthOfYear().getMaximumValue()`)); month++) {
    let longest = 0;
    for (let year = 1701; year <= 1704; year++) {
      const days = `new LocalDate(${year}, ${month}, 1, ${calendar}).dayOfMonth().getMaximumValue()`;
      longest = Math.max(longest, await askNumber(days));
    }
    lengths.push(longest);
  }
  return lengths;
}

/** A `MonthDay` moves round a leap year of its calendar: first by months, which may shorten the day, and then by days. */
export async function monthDayMoved({ question }) {
  const call = lastCall(question);
  const period = periodAddedBy(call);
  if (!period) return undefined;
  const value = call.name === "addToCopy" ? lastCall(call.receiver).receiver : call.receiver;
  const lengths = await longestMonths(`${value}.getChronology()`);
  const wrap = (number, size) => ((number % size) + size) % size;
  const [month, day] = (await ask(`${value}.getValues()`)).split(",").map(Number);
  const newMonth = wrap(month - 1 + (await askNumber(`${period}.getMonths()`)), lengths.length) + 1;

  const two = (number) => String(number).padStart(2, "0");
  const year = lengths.flatMap((length, m) => Array.from({ length }, (_, d) => `--${two(m + 1)}-${two(d + 1)}`));
  const start = year.indexOf(`--${two(newMonth)}-${two(Math.min(day, lengths[newMonth - 1]))}`);
  const days = (await askNumber(`${period}.getWeeks()`)) * 7 + (await askNumber(`${period}.getDays()`));
  const end = wrap(start + days, year.length);
  return `${year[end]} ${await ask(`${value}.getChronology()`)}`;
}
