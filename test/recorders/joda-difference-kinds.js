// The kinds of question on which this library may answer otherwise than Joda-Time, each under its reason.
//
// `applies` says which rows are of the kind. `expected` works out what this library must answer instead, from the reason
// and from other questions to Joda-Time. It never calls this library. It may return `undefined` to leave a row to a later
// kind. The recorder stops at a difference that no kind accounts for, and the tests hold each row to its expected answer.

import { fixtureText } from "../helpers/fixtures.js";
import { asks, lastCall, localMillisOf, OTHER_CALENDAR } from "./joda-calls.js";
import { DEFAULT_KINDS } from "./joda-default-kinds.js";
import * as fields from "./joda-expected-fields.js";
import * as parsing from "./joda-expected-parsing.js";
import { periodThatFits } from "./joda-expected-periods.js";
import { ask, askNumber, restated } from "./joda-process.js";
import { LACKING_UNITS, NO_DIGIT, REFUSAL_KINDS, refusalOf } from "./joda-refusal-kinds.js";

const refused = (pattern) => (row) => row.answer.startsWith("!") && pattern.test(row.question);

const hasMixedSigns = (answer) => /^P\S*-/.test(answer) && /^(P|P\S*[A-Z])\d/.test(answer);
const isOutOfRange = (answer) => /(^|[ /])-?(\d{7,}|[3-9]\d{5})-\d\d|^-?\d{17,}$/.test(answer);

const HOST_ZONE = 'DateTimeZone.forID("America/Los_Angeles")';

/** What JavaScript does another way. */
const NOT_JAVA = {
  "The zones are all of IANA's, and not only those that Joda-Time was given": {
    applies: asks(/^DateTimeZone\.getAvailableIDs/),
    expected() {
      const ids = fixtureText("tzdata2026f.zi.gz").matchAll(/^(?:Z|L \S+) (\S+)/gm);
      return String(Array.from(ids, ([, id]) => id).sort());
    },
  },
  "A fixed zone with a name of its own has a name for Intl": {
    applies: refused(/forTimeZone\(new FixedDateTimeZone/),
    expected: restated(/^DateTimeZone\.forTimeZone\((.*)\.toTimeZone\(\)\)/, "$1"),
  },
  "toTimeOfDay gives a LocalTime": {
    applies: asks(/\.toTimeOfDay\(\)$/),
    expected: restated("toTimeOfDay", "toLocalTime"),
  },
  "getGregorianCutover gives milliseconds": {
    applies: asks(/\.getGregorianCutover\(\)$/),
    expected: restated(/$/, ".getMillis()"),
  },
  "A Date's fields are those of the ISO calendar in the host's zone, where Java's are Julian before 1582": {
    applies: asks(/\.fromDateFields\(/),
    expected: restated(
      /^(\w+)\.fromDateFields\((.*)\)$/,
      `new $1($2.getTime(), ISOChronology.getInstance(${HOST_ZONE}))`,
    ),
  },
  "toDate keeps the day of a local value in any calendar, and uses the host's rules": {
    applies: asks(/^new Local\w+\(.*\.toDate\(\)$/),
    expected({ question }) {
      const local = localMillisOf(lastCall(question).receiver);
      return ask(`new Date(${HOST_ZONE}.convertLocalToUTC(${local}, false))`);
    },
  },
  "A Duration can be made from a period, with a day of 24 hours": {
    applies: refused(/^new Duration\((new Period|Period\.|\w+s\.\w+s\()/),
    expected: restated(/^new Duration(.*)/, "new Period$1.toStandardDuration()"),
  },
  "A difference need not fit 32 bits": {
    applies: ({ question, answer }) => answer === "!ArithmeticError" && question.includes(".getDifference("),
    expected: restated(".getDifference(", ".getDifferenceAsLong("),
  },
};

/** Remote corners in which Joda-Time's answer is not copied. Many are faults of its own. */
const NOT_COPIED = {
  "It prints fractions of weeks, months and years, which are refused here": {
    applies: asks(/appendFraction\(DateTimeFieldType\.(month|week|year|century|era)/),
    expected: () => "!IllegalArgumentError",
  },
  "Its weekyearOfCentury goes by the year, and is one too great in other calendars": {
    applies: asks(/weekyearOfCentury/),
    expected: fields.weekyearOfCentury,
  },
  "Its remainder of a century counts from 1970": {
    applies: asks(/centuryOfEra\(\)\.remainder/),
    expected: fields.roundedToRealBoundaries,
  },
  "It rounds a century before year 1 to other boundaries": {
    applies: asks(/\(-\d{14}.*centuryOfEra\(\)\.(round|toInterval)/),
    expected: fields.roundedToRealBoundaries,
  },
  "An era has only one boundary to round to": {
    applies: asks(/\bera\(\)\.(round|remainder|toInterval)/),
    expected: fields.roundedToRealBoundaries,
  },
  "It cannot wrap around a single era, and keeps the offset in place of the time of day": {
    applies: asks(/\bera\(\)\.addWrapFieldToCopy/),
    expected: fields.eraWrapped,
  },
  "An era has no length, so it compares as the shortest unit": {
    applies: asks(/eras\(\).*compareTo|compareTo.*eras\(\)/),
    async expected({ question }) {
      const { receiver, args } = lastCall(question);
      const length = await askNumber(`${receiver}.getUnitMillis()`);
      return String(Math.sign(length - (await askNumber(`${args[0]}.getUnitMillis()`))));
    },
  },
  "Adding eras to a local value works as for a DateTime: it is unsupported unless the amount is 0": {
    applies: asks(/^new Local.*withFieldAdded\(DurationFieldType\.eras/),
    async expected({ question }) {
      const forDateTime = await ask(question.replace(/^new \w+/, "new DateTime"));
      return forDateTime.startsWith("!") ? forDateTime : ask(lastCall(question).receiver);
    },
  },
  "A local value's withFieldAdded takes a unit as plus does: one that it lacks is unsupported unless the amount is 0": {
    applies: refused(/^new (LocalDate|YearMonth|MonthDay)\(.*withFieldAdded/),
    expected(row) {
      const { receiver, args } = lastCall(row.question);
      const [type, unit] = [lastCall(receiver).name.slice("new ".length), lastCall(args[0]).name];
      if (type === "MonthDay" && unit === "weeks") return fields.monthDayMoved(row);
      if (![...LACKING_UNITS[type], "halfdays"].includes(unit)) return undefined;
      return args[1] === "0" ? ask(receiver) : "!UnsupportedOperationError";
    },
  },
  "Its GJ and Julian calendars lose a year in a change of era": {
    applies: asks(/(GJ|Julian)Chronology.*\.withEra/),
    expected: fields.eraChanged,
  },
  "It cannot make a MonthDay from its own text": {
    applies: refused(/^new MonthDay\(.*toString/),
    expected({ question }) {
      const [text, chronology = null] = lastCall(question).args;
      const inISO = `MonthDay.parse(${text})`;
      return ask(`new MonthDay(${inISO}.getMonthOfYear(), ${inISO}.getDayOfMonth(), ${chronology})`);
    },
  },
  "It has no words for a local value's half day in other calendars": {
    applies: asks(/^new Local\w*Time\(.* a"/, OTHER_CALENDAR),
    expected: restated(/^new \w+/, "new DateTime"),
  },
  "Its MonthDay has other month lengths in other calendars": {
    applies: asks(/^new MonthDay.*\.(plus|minus|with\w+Added|addToCopy)/, OTHER_CALENDAR),
    expected: fields.monthDayMoved,
  },
  "Its Buddhist years of the era and centuries start below 1": {
    applies: asks(/Buddhist.*(yearOfEra|centuryOfEra)\(\)\.(get|with)MinimumValue/),
    expected: ({ question }) => (question.includes(".getMin") ? "1" : ask(`${lastCall(question).receiver}.setCopy(1)`)),
  },
  "Its Buddhist year of the era has leap days, unlike that of other calendars": {
    applies: asks(/Buddhist.*yearOfEra\(\)\.(getLeap|isLeap)/),
    expected: restated("Buddhist", "GJ"),
  },
  "Its bounds of one value's year, far outside the range, are not the calendar's overall bounds": {
    applies: asks(/^new .*(Julian|GJ|Coptic|Ethiopic).*year\(\)\.getM(in|ax)imumValue\(\)$/),
    expected: restated(/\.(week)?year\(\)/, ".getChronology().year()"),
  },
  "It loses a chronology's days in the first week with a change of zone": {
    applies: asks(/, [1-7]\)\.with(UTC|Zone)|^(Coptic|Ethiopic|Julian|Gregorian).*, [1-7]\)\.week(year|Of)/),
    expected: fields.withWeekRuleKept,
  },
  "It measures an interval in ISO when a period is made from one": {
    applies: asks(/^new Period\(new Interval/, OTHER_CALENDAR),
    expected({ question }) {
      const [interval, type = null] = lastCall(question).args;
      return ask(`${interval}.toPeriod(${type})`);
    },
  },
  "It reads week 52 without a year in the week-year before the default one": {
    applies: ({ question, answer }) => /"ww e"\).*\.parse/.test(question) && /^(1999-12|2000-01-0[12])/.test(answer),
    expected: parsing.weekInDefaultYear,
  },
};

/** The departures that the manual lists. */
const DEPARTURES = {
  "The range is that of Date": {
    applies: ({ question, answer }) => isOutOfRange(answer) || /(ear|Era)\(\)\.withM(in|ax)imumValue/.test(question),
    async expected({ question, answer }) {
      if (isOutOfRange(answer)) return "!ArithmeticError";
      // Joda-Time may fail to set a bound of its own. The range has fewer than 300,000 years either side of 0.
      const bound = await askNumber(question.replace(/with(M..imumValue)/, "get$1"));
      return Math.abs(bound) > 300_000 ? "!ArithmeticError" : undefined;
    },
  },
  "A gap on the way through a period's date units leaves no trace": {
    applies: ({ question, met }) => met === "gap" && question.includes("Period"),
    expected: periodThatFits,
  },
  "A period between two values never mixes signs": {
    applies: ({ question, answer }) =>
      /^new Period\((?!(-?\d+, ){3})|\.toPeriod(From|To)?\(/.test(question) && hasMixedSigns(answer),
    expected: periodThatFits,
  },
  "A format reads its own text": {
    applies: refused(/^(new \w+Builder|\w+Format\.(?!\w+Parser)).*\.parse\w+\(.*\.print\(/),
    expected: parsing.ownTextRead,
  },
  "A date before a calendar's year 1 is refused when the value is made": {
    applies: ({ question, answer }) =>
      answer.startsWith(NO_DIGIT) ? /^new (DateTime|Instant|Interval)/.test(question) : /^-.* Buddhist/.test(answer),
    expected: () => "!IllegalArgumentError",
  },
  "Only values are refused before a calendar's year 1, so times, days and weeks work there as in ISO": {
    applies: ({ question, answer }) =>
      /Coptic|Ethiopic|Islamic|Buddhist/.test(question) &&
      !/^new \w+\(new (Local|YearMonth|MonthDay)/.test(question) &&
      (/-\d{14}/.test(question) || (answer.startsWith("!") && /\.(add|subtract|minus)\(/.test(question))),
    async expected({ question }) {
      const inISO = question.replace(/\w+(Chronology\.getInstance\([^()]*\([^()]*\))(, \d)?/g, "ISO$1");
      const answer = await ask(inISO);
      if (/^new LocalTime\(/.test(question) && !lastCall(question).receiver)
        return answer.replace("ISO", OTHER_CALENDAR.exec(lastCall(question).args.at(-1))[1]);
      return isOutOfRange(answer) ? "!ArithmeticError" : answer;
    },
  },
  "A weekday that contradicts the date is refused": {
    applies: asks(/^(DateTimeFormat|new DateTimeFormatterBuilder.*ayOfWeek).*\.parse/, OTHER_CALENDAR),
    expected: parsing.weekdayChecked,
  },
  "The pivot year is 1996, and does not move with the current date": {
    applies: ({ question, answer }) => /[^y]yy[^y].*\.parse/.test(question) && /^194[45]/.test(answer),
    expected: restated(".parse", ".withPivotYear(1996).parse"),
  },
  "An hour of a half day without AM or PM reads 12 as noon": {
    applies: asks(/[cC]lockhourOfHalfday.*\.parse/),
    expected: parsing.twelveAsNoon,
  },
  "A local value keeps its day when its calendar changes": {
    applies: asks(/\.(withFields|toDateTime|fieldDifference)\(/, OTHER_CALENDAR),
    expected({ question }) {
      const { receiver, name, args } = lastCall(question);
      if (name !== "toDateTime") return undefined;
      const inItsCalendar = `new DateTime(${args[0]}, ${receiver}.getChronology().withZone(${args[0]}.getZone()))`;
      return ask(`${receiver}.toDateTime(${inItsCalendar}).withChronology(${args[0]}.getChronology())`);
    },
  },
  "A local value that is made from one in another calendar has the same day": {
    applies: asks(/^new (LocalDate\w*|YearMonth|MonthDay)\(new LocalDate\w*\(.*Chronology\.getInstance\([^,]*\)$/),
    expected({ question }) {
      const { name, args } = lastCall(question);
      return args.length === 2 ? ask(`${name}(${localMillisOf(args[0])}, ${args[1]}.withUTC())`) : undefined;
    },
  },
  "A formatter with a chronology prints a local date in that calendar": {
    applies: asks(/\.withChronology\(.*\.print\(new Local(Date|DateTime)\(/),
    expected({ question }) {
      const { receiver: formatter, args } = lastCall(question);
      const calendar = `${formatter}.getChronology().withUTC()`;
      return ask(`${formatter}.print(${lastCall(args[0]).name}(${localMillisOf(args[0])}, ${calendar}))`);
    },
  },
  "A local value's fields are set together, so a gap on the way leaves no trace": {
    applies: ({ question, met }) => met === "gap" && /\.(withFields|toDateTime)\(new /.test(question),
    expected({ question }) {
      const { receiver, name, args } = lastCall(question);
      const [base, fields] = name === "withFields" ? [receiver, args[0]] : [args[0], receiver];
      const local = localMillisOf(`${base}.toLocalDateTime().withFields(${fields})`);
      return ask(`${base}.withMillis(${base}.getZone().convertLocalToUTC(${local}, false, ${base}.getMillis()))`);
    },
  },
  "A zone's short name is its abbreviation": {
    applies: asks(/"OWN".*\.getShortName\(/),
    expected: restated(/getShortName\(([^,]*).*\)$/, "getNameKey($1)"),
  },
};

/** A narrower kind comes before a wider one that also applies. */
const DIFFERENCE_KINDS = { ...NOT_JAVA, ...NOT_COPIED, ...DEPARTURES };

export const REASONS = Object.keys({ ...REFUSAL_KINDS, ...DEFAULT_KINDS, ...DIFFERENCE_KINDS });

export function mayDiffer(row) {
  return Object.values(DIFFERENCE_KINDS).some(({ applies }) => applies(row));
}

/** The `reason` and the `expected` answer for a row, from the first kind that has one. */
async function firstOf(kinds, row) {
  for (const [reason, kind] of Object.entries(kinds)) {
    const expected = kind.applies(row) ? await kind.expected(row) : undefined;
    if (expected !== undefined) return { reason, expected };
  }
  return undefined;
}

/**
 * The `reason` and the `expected` answer of a row that must or may differ from Joda-Time's. Where Joda-Time throws, the
 * question may have two faults, and either error is right.
 */
export async function explain(row, doesDiffer) {
  const isError = row.answer.startsWith("!");
  const refusal = (doesDiffer || !isError) && (await refusalOf(row));
  if (refusal) return { reason: refusal.reason, expected: `!${refusal.error}` };
  const mayChange = !isError || (doesDiffer && row.answer === "!ArithmeticError");
  const changed = mayChange ? await firstOf(DEFAULT_KINDS, row) : undefined;
  if (changed && changed.expected !== row.answer) return changed;
  return doesDiffer ? { ...(await firstOf(DIFFERENCE_KINDS, row)) } : undefined;
}
