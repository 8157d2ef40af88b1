// The kinds of question to which this library must give another value than Joda-Time, whose own is wrong without an error.
//
// They have the form of those in joda-difference-kinds.js, but they bind: the recorder also stops at a row on which the
// libraries agree, if one of these kinds expects something else.

import { asks, lastCall, OTHER_CALENDAR, periodAddedBy, readPrinting, splitSettings } from "./joda-calls.js";
import { monthDayMoved } from "./joda-expected-fields.js";
import { countThatFits, endsNearTransition, periodThatFits } from "./joda-expected-periods.js";
import { ask, askNumber, restated } from "./joda-process.js";

const INTL_CALENDARS = { Coptic: "coptic", Ethiopic: "ethiopic", Islamic: "islamic-civil" };
const STYLES = /DateTimeFormat\.(medium|long|full)Date(Time)?\(\)/;

/** A formatter that prints the same, with its pattern in place of a locale's style. */
async function withStyleSpeltOut(formatter) {
  const [, length, time] = STYLES.exec(formatter) ?? [];
  if (!length) return formatter;
  const style = `${length[0]}${time ? length[0] : "-"}`.toUpperCase();
  const pattern = await ask(`DateTimeFormat.patternForStyle("${style}", "en-US")`);
  return formatter.replace(STYLES, `DateTimeFormat.forPattern("${pattern}")`);
}

/** Joda-Time's text, with a mark in place of the month's name. The tests ask the host's `Intl` for the name. */
async function withMonthMarked({ question, answer }) {
  const markOf = (chronology, month, isShort) => {
    const calendar = INTL_CALENDARS[/^\w+(?=Chronology)/.exec(chronology)];
    return calendar && `{${calendar} ${month} ${isShort ? "short" : "long"}}`;
  };
  const { receiver, name } = lastCall(question);
  if (/^getAs(Short)?Text$/.test(name)) {
    const holder = lastCall(receiver).receiver;
    const chronology = holder.startsWith("new ") ? `${holder}.getChronology()` : holder;
    return markOf(await ask(chronology), answer, name.includes("Short"));
  }

  const { formatter, value } = readPrinting(question) ?? {};
  if (!formatter) return undefined;
  const settings = splitSettings(formatter)[1];
  const month = await ask(`DateTimeFormat.forPattern("M")${settings}.print(${value})`);
  const chronology = await ask(`${settings.includes("Chronology.") ? formatter : value}.getChronology()`);
  if (!markOf(chronology, month)) return undefined;
  const marked = (await withStyleSpeltOut(formatter))
    .replace(/MMM+/, (letters) => `'${markOf(chronology, month, letters.length === 3)}'`)
    .replace(
      /append(MonthOfYear\w*Text\(|\w*Text\(DateTimeFieldType\.monthOfYear\(\))\)/,
      (piece) => `appendLiteral("${markOf(chronology, month, piece.includes("Short"))}")`,
    );
  return ask(`${marked}.print(${value})`);
}

/** Joda-Time's text with the whole offset in place of the one that it cut, or what Joda-Time reads from that text. */
async function withWholeOffset({ question }) {
  const { receiver, name, args } = lastCall(question);
  const printing = name.startsWith("parse") ? args[0] : question;
  const { formatter, value } = readPrinting(printing) ?? {};
  if (!formatter) return undefined;
  const offsetText = (parts) => {
    const format = `appendTimeZoneOffset(null, ${formatter.includes("ZZ")}, 2, ${parts}).toFormatter()`;
    return ask(`new DateTimeFormatterBuilder().${format}${splitSettings(formatter)[1]}.print(${value})`);
  };
  const [cut, whole] = [await offsetText(2), await offsetText(4)];
  if (cut === whole) return undefined;
  const text = (await ask(printing)).replace(new RegExp(`\\${cut}$`), whole);
  return printing === question ? text : ask(`${receiver}.${name}("${text}")`);
}

/** A question that counts date units, as the `start`, the `end`, the `unit`, and `answerOf` for a count. */
async function readCounting(question) {
  const { receiver, name, args } = lastCall(question);
  if (name === "getDifference") {
    const [end, unit] = [lastCall(receiver).receiver, await ask(`${receiver}.getDurationField().getName()`)];
    return { start: `new DateTime(${args[0]}, ${end}.getChronology())`, end, unit, answerOf: String };
  }
  const [start, end] = name.endsWith("In") ? [`${args[0]}.getStart()`, `${args[0]}.getEnd()`] : args;
  const unit = receiver.toLowerCase();
  return { start, end, unit, answerOf: (count) => ask(`${receiver}.${unit}(${count})`) };
}

export const DEFAULT_KINDS = {
  "A period's whole units are those of its total length, also when it mixes signs": {
    applies: ({ question, answer }) =>
      !answer.startsWith("!") && /^new Period\([-\d, ]*\)\.toStandard(?!Duration)\w+\(\)$/.test(question),
    expected({ question }) {
      const { receiver, name } = lastCall(question);
      const unit = name.slice("toStandard".length);
      return ask(`${unit}.standard${unit}In(${receiver})`);
    },
  },
  "If only the end has a zone, units are counted in that zone": {
    applies: asks(/^(new (Period|Interval)|\w+\.\w+Between)\((new Instant\(-?\d+\)|-?\d+), new DateTime\(/),
    expected({ question }) {
      const [start, end, ...rest] = lastCall(question).args;
      if (rest.some((arg) => !arg.startsWith("PeriodType"))) return undefined;
      return ask(question.replace(start, `new DateTime(${start}, ${end}.getChronology())`));
    },
  },
  "A count of date units is the most that can be added to the start without passing the end": {
    applies: asks(
      /^(Years|Months|Weeks|Days)\.\w+(Between\(new DateTime|In\(new Interval)|^new DateTime.*\.getDifference\(/,
    ),
    async expected({ question }) {
      const { start, end, unit, answerOf } = await readCounting(question);
      if (!/^(years|months|weeks|days)$/.test(unit)) return undefined;
      if (!OTHER_CALENDAR.test(question) && !(await endsNearTransition(start, end))) return undefined;
      return answerOf(await countThatFits(start, end, unit));
    },
  },
  "Forwards, each date unit of a period takes all that fits before the end": {
    applies: asks(/^new Period\(new DateTime\(.*, new DateTime\(/),
    async expected(row) {
      const [start, end] = lastCall(row.question).args;
      const isForwards = (await ask(`${start}.isBefore(${end})`)) === "true";
      return isForwards && (await endsNearTransition(start, end)) ? periodThatFits(row) : undefined;
    },
  },
  "Milliseconds are split by a type into days of 24 hours": {
    applies: asks(
      /^(new Period\((-?\d+|new Duration\(-?\d+\)), |new Duration\(-?\d+\)\.toPeriod\()PeriodType\.\w+\(\)\)$/,
    ),
    expected: restated(/\)$/, ", ISOChronology.getInstanceUTC())"),
  },
  "A unit's length from an instant is elapsed time": {
    applies: asks(/^\w+Chronology.*s\(\)\.get(Millis|Value)\([^,]*, /),
    async expected({ question }) {
      const { receiver: unit, name, args } = lastCall(question);
      const start = await askNumber(`new Instant(${args[1]}).getMillis()`);
      if (name === "getValue") return ask(`${unit}.getDifference(${start + Number(args[0])}, ${start})`);
      return args[0] === "0" ? "0" : String((await askNumber(`${unit}.add(${start}, ${args[0]})`)) - start);
    },
  },
  "Adding nothing stays in the second pass of an overlap": {
    applies: asks(/^\w+Chronology.*s\(\)\.(add|subtract)\(-?\d+, 0\)$/),
    expected: ({ question }) => lastCall(question).args[0],
  },
  "A MonthDay adds weeks": {
    applies: asks(/^new MonthDay\(.*\.(plus|minus|withPeriodAdded)\(/),
    async expected(row) {
      const weeks = await askNumber(`${periodAddedBy(lastCall(row.question))}.getWeeks()`);
      return weeks ? monthDayMoved(row) : undefined;
    },
  },
  "A local value is measured against a DateTime's own date and time": {
    applies: asks(/^new Local\w+\(.*\.getDifference\(new DateTime\(/),
    expected({ question }) {
      const { receiver, args } = lastCall(question);
      const type = /^new (\w+)/.exec(question)[1];
      // Joda-Time counts a local value as if it were in UTC, on 1970-01-01 if it has no date.
      const inUTC = {
        LocalDate: `${args[0]}.toLocalDate().toDateTimeAtStartOfDay(DateTimeZone.UTC)`,
        LocalTime: `new Instant(${args[0]}.getMillisOfDay())`,
        LocalDateTime: `${args[0]}.withZoneRetainFields(DateTimeZone.UTC)`,
      }[type];
      return ask(`${receiver}.getDifferenceAsLong(${inUTC})`);
    },
  },
  "Months have names in every calendar that Intl names": {
    applies: asks(
      /Coptic|Ethiopic|Islamic/,
      /MMM|(medium|long|full)Date|MonthOfYear\w*Text|Text\(DateTimeFieldType\.monthOfYear|monthOfYear\(\)\.getAs\w*Text/,
    ),
    expected: withMonthMarked,
  },
  "A style prints a year under 100 with four digits, because it reads two digits by the pivot": {
    applies: asks(STYLES, /\(\)\.print\(new DateTime\(-\d{14}/, /^(?!.*\.parse)/),
    async expected({ question }) {
      const { formatter, value } = readPrinting(question);
      if (Math.abs(await askNumber(`${value}.getYear()`)) >= 100) return undefined;
      return ask(`${(await withStyleSpeltOut(formatter)).replace(/\by\b/, "yyyy")}.print(${value})`);
    },
  },
  "An offset keeps its seconds": {
    applies: asks(/(?<!Z)ZZ?"|ISODateTimeFormat\.basic\w*Time/),
    expected: withWholeOffset,
  },
  "A quoted Z after a time means UTC": {
    applies: asks(/ss'Z'"/),
    async expected({ question }) {
      const { receiver, name, args } = lastCall(question);
      if (name === "parseDateTime") return ask(`${receiver.replace("'Z'", "Z")}.parseDateTime(${args[0]})`);
      const { formatter, value } = readPrinting(question);
      return ask(`${formatter}.withZoneUTC().print(${value})`);
    },
  },
  "DateTime.parse with a formatter that has no zone keeps the text's offset": {
    applies: ({ question }) =>
      /^DateTime\.parse\(.*, \w+Format\./.test(question) && !/\.with(Zone|Chron)/.test(question),
    expected: restated(/\)$/, ".withOffsetParsed())"),
  },
  "An end of an interval's text that has no offset takes that of the other end": {
    applies: asks(/^Interval\.parse\("[^"]*(Z|[+-]\d\d:\d\d)[/"]/),
    async expected({ question }) {
      const [text] = lastCall(question).args;
      const offset = /Z|[+-]\d\d:\d\d/.exec(text)[0];
      const whole = `Interval.parseWithOffset(${text.replace(/T\d\d:\d\d(?=[/"])/, `$&${offset}`)})`;
      return ask(`${whole}.withChronology(ISOChronology.getInstance())`);
    },
  },
};
