// What programs do besides zone math. Each row names an operation of the libraries, which takes a prepared input.
//
// A peer has an operation if it has a method for it, or if its users write it in one short expression. Luxon, Moment
// and date-fns have no class for a date alone, so theirs is a value at midnight in UTC.

import { instantOf, LIBRARIES, readIntervals, readNumber, readText, zoneCache } from "../libraries.js";
import { makeEverydayInputs } from "./inputs.js";

const LIST_LENGTH = 100;

/** For each kind of result: how it is read while timed, and what is compared if not that reading. */
const RESULTS = {
  dateTime: ({ read }) => ({ read }),
  instant: ({ millis }) => ({ read: (value) => millis(value) | 0, exact: millis }),
  date: ({ readDate }) => ({ read: readDate }),
  dateOrNull: ({ readDate }) => ({ read: (date) => (date === null ? 0 : readDate(date)) }),
  period: ({ readPeriod }) => ({ read: readPeriod }),
  number: () => ({ read: readNumber, exact: Number }),
  text: () => ({ read: readText, exact: String }),
  isoText: () => ({ read: readText, exact: instantOf }),
  list: ({ millis }) => ({ read: (list) => millis(list[0]) | 0, exact: (list) => list.map(millis).join() }),
  intervals: ({ bounds }) => ({ read: readIntervals, exact: (set) => Array.from(set, bounds).join() }),
};

const ROWS = [
  ["DateTime from epoch milliseconds", "fromMillis", "dateTime"],
  ["plus days", "plusDays", "dateTime"],
  ["plus hours", "plusHours", "dateTime"],
  ["plus { days, hours }", "plusObject", "dateTime"],
  ["set the hour", "withHour", "dateTime"],
  ["set the day of the month", "withDay", "dateTime"],
  ["set month, day and hour (withFields)", "withFields", "dateTime"],
  ["round down to the hour", "floorHour", "dateTime"],
  ["round down to the month", "floorMonth", "dateTime"],
  ["round down to 15 minutes", "floorQuarterHour", "dateTime"],
  ["end of day", "endOfDay", "dateTime"],
  ["next weekday", "nextWeekday", "dateTime"],
  ["week of the year", "isoWeek", "number"],
  ["week of the year in en-US", "localWeek", "number"],
  ["quarter", "quarter", "number"],
  ["months between", "monthsBetween", "number"],
  ["minutes between", "minutesBetween", "number"],
  // Moment divides the last part of a day by 24 hours even where the day has 23 or 25.
  ["length in days (lengthIn)", "lengthInDays", "number", 1 / 23],
  ["compare two", "isBefore", "number"],
  ["latest of three (max)", "max", "instant"],
  [`sort ${LIST_LENGTH}`, "sort", "list"],
  [`merge ${LIST_LENGTH} intervals`, "merge", "intervals"],

  ["new LocalDate(y, m, d)", "makeDate", "date"],
  ["toLocalDate", "toDate", "date"],
  ["LocalDate plus days", "datePlusDays", "date"],
  ["LocalDate plus months", "datePlusMonths", "date"],
  ["LocalDate, nth weekday in month", "nthWeekday", "date"],
  ["days between LocalDates", "daysBetweenDates", "number"],
  ["Period between LocalDates", "periodBetweenDates", "period"],

  ["print toJSON", "toJSON", "isoText"],
  ["print toISOString", "toISOString", "isoText"],
  ["print ISO LocalDate", "printDate", "text"],
  ["print English names", "printEnglish", "text"],
  ["print German names", "printGerman", "text"],
  ["print toLocaleString with styles", "printStyles", "text"],
  ["print relative time", "printRelative", "text"],
  ["print mail date", "printMail", "text"],
  ["print HTTP date", "printHTTP", "text"],

  ["print a length as a clock", "printClock", "text"],
  ["print a length in words", "printWords", "text"],
  ["print a length in German words", "printGermanWords", "text"],
  ["walk a range of 30 dates", "walkRange", "number"],
  ["parse JSON with its zone", "parseJSON", "dateTime"],
  ["parse ISO LocalDate", "parseDate", "date"],
  ["tryParse LocalDate, 1 in 10 bad", "tryParseDate", "dateOrNull"],
  ["parse ISO Period", "parsePeriod", "period"],
  ["parse pattern dd/MM/yyyy HH:mm:ss", "parsePattern", "dateTime"],
  ["parse pattern dd/MM/yyyy, LocalDate", "parseDatePattern", "date"],
  ["parse pattern with German names", "parseGerman", "date"],
  ["parse pattern of a mail date with z", "parseZoneName", "instant"],
  ["parse mail date", "parseMail", "instant"],
  ["parse HTTP date", "parseHTTP", "instant"],
].map(([name, key, result, tolerance]) => ({ name, key, result, tolerance }));

function prepareInputs(library) {
  const { construct, millis, operations } = library;
  const zoneFor = zoneCache(library);
  const plain = makeEverydayInputs();
  const values = plain.map(({ fields, zoneID }) => construct(fields, zoneFor(zoneID)));
  // Meetings within one fortnight, so that some overlap.
  const meetings = plain.map(({ zoneID, millis, length }) => {
    const at = (millis) => operations.fromMillis({ millis, zone: zoneFor(zoneID) });
    const start = Date.UTC(2027, 0) + (millis % (14 * 86_400_000));
    return library.interval?.(at(start), at(start + length));
  });
  const [lists, meetingLists] = [values, meetings].map((all) =>
    Array.from({ length: Math.floor(all.length / LIST_LENGTH) }, (_, i) =>
      all.slice(i * LIST_LENGTH, (i + 1) * LIST_LENGTH),
    ),
  );
  return plain.map((input, i) => {
    const zone = zoneFor(input.zoneID);
    const value = values[i];
    const [start, end] = [input.startFields, input.endFields].map((fields) => construct(fields, zone));
    // One literal gives every input the same shape, which keeps reading it cheap.
    return {
      zone,
      value,
      start,
      end,
      near: operations.fromMillis({ millis: millis(value) + input.distance, zone }),
      interval: library.interval?.(start, end),
      date: operations.makeDate(input),
      startDate: operations.makeDate({ fields: input.startFields }),
      endDate: operations.makeDate({ fields: input.endFields }),
      list: lists[i % lists.length],
      meetings: meetingLists[i % lists.length],
      json: library.store && JSON.parse(JSON.stringify(library.store(value))),
      fields: input.fields,
      texts: input.texts,
      millis: input.millis,
      count: input.count,
      length: library.length?.(input.length * 7),
      month: input.month,
      day: input.day,
      hour: input.hour,
      weekday: input.weekday,
      nth: input.nth,
    };
  });
}

export default {
  title: "Everyday operations",
  rows: ROWS,
  warmUpMillis: 70,
  librariesIn: (scenario) => (scenario === "main" ? LIBRARIES : []),
  makeTasks(library, rows) {
    const all = prepareInputs(library);
    return rows.map(({ key, result }) => {
      const operation = library.operations[key];
      if (!operation) return null;
      const { read, exact = read } = RESULTS[result](library);
      // Past these, the lists repeat.
      const inputs = ["list", "intervals"].includes(result) ? all.slice(0, all.length / LIST_LENGTH) : all;
      return { inputs, operation, read, answer: (input) => exact(operation(input)) };
    });
  },
};
