import { DateTime, Duration, FixedOffsetZone, Interval, Settings } from "luxon";
import { mixDate } from "../inputs.js";
import basics from "../zone-math/luxon.js";

Settings.defaultLocale = "en-US";
// Luxon takes a locale's weeks from Intl, which in Node 26 no longer says how many days the first one needs.
Settings.defaultWeekSettings = { firstDay: 7, minimalDays: 1, weekend: [6, 7] };

const inUTC = { zone: FixedOffsetZone.utcInstance };
const inGerman = { ...inUTC, locale: "de" };
const keepOffset = { setZone: true };
const datePattern = DateTime.buildFormatParser("dd/MM/yyyy");
const dateTimePattern = DateTime.buildFormatParser("dd/MM/yyyy HH:mm:ss");
const german = DateTime.buildFormatParser("d. MMMM yyyy", inGerman);

export default {
  ...basics,
  readDate: (d) => mixDate(d.year, d.month, d.day),
  readPeriod: (p) => mixDate(p.years, p.months, p.days),
  interval: (start, end) => Interval.fromDateTimes(start, end),
  bounds: ({ start, end }) => [start.toMillis(), end.toMillis()],
  length: (millis) => Duration.fromMillis(millis),
  store: (d) => d.toISO({ extendedZone: true }),
  operations: {
    fromMillis: ({ millis, zone }) => DateTime.fromMillis(millis, { zone }),
    plusDays: ({ value, count }) => value.plus({ days: count }),
    plusHours: ({ value, count }) => value.plus({ hours: count }),
    plusObject: ({ value, count, nth }) => value.plus({ days: count, hours: nth }),
    withHour: ({ value, hour }) => value.set({ hour }),
    withDay: ({ value, day }) => value.set({ day }),
    withFields: ({ value, month, day, hour }) => value.set({ month, day, hour }),
    floorHour: ({ value }) => value.startOf("hour"),
    floorMonth: ({ value }) => value.startOf("month"),
    floorQuarterHour: ({ value }) =>
      value.set({ minute: value.minute - (value.minute % 15), second: 0, millisecond: 0 }),
    endOfDay: ({ value }) => value.endOf("day"),
    nextWeekday: ({ value, weekday }) => value.plus({ days: ((weekday - value.weekday + 6) % 7) + 1 }),
    isoWeek: ({ value }) => forgetWeeks(value).weekNumber,
    localWeek: ({ value }) => forgetWeeks(value).localWeekNumber,
    quarter: ({ value }) => value.quarter,
    monthsBetween: ({ start, end }) => end.diff(start, ["months", "milliseconds"]).months,
    minutesBetween: ({ start, end }) => Math.trunc(end.diff(start, "minutes").minutes),
    lengthInDays: ({ interval }) => interval.length("days"),
    isBefore: ({ value, near }) => value.toMillis() < near.toMillis(),
    max: ({ value, near, end }) => DateTime.max(value, near, end),
    sort: ({ list }) => list.slice().sort((a, b) => a.toMillis() - b.toMillis()),
    // merge sorts the array that it is given.
    merge: ({ meetings }) => Interval.merge(meetings.slice()),

    makeDate: ({ fields }) => DateTime.utc(fields[0], fields[1], fields[2]),
    datePlusDays: ({ date, count }) => date.plus({ days: count }),
    datePlusMonths: ({ date, count }) => date.plus({ months: count }),
    daysBetweenDates: ({ startDate, endDate }) => endDate.diff(startDate).as("days"),
    periodBetweenDates: ({ startDate, endDate }) => endDate.diff(startDate, ["years", "months", "days"]),

    toJSON: ({ value }) => value.toJSON(),
    toISOString: ({ value }) => value.toJSDate().toISOString(),
    printDate: ({ date }) => date.toISODate(),
    printEnglish: ({ value }) => value.toFormat("EEE, MMM d, yyyy h:mm a"),
    printGerman: ({ value }) => value.toFormat("EEEE, d. MMMM yyyy", { locale: "de" }),
    printStyles: ({ value }) => value.toLocaleString({ dateStyle: "medium", timeStyle: "short" }, { locale: "en-GB" }),
    printRelative: ({ value, near }) => near.toRelative({ base: value }),
    printMail: ({ value }) => value.toRFC2822(),
    printHTTP: ({ value }) => value.toHTTP(),

    printClock: ({ length }) => length.toFormat("hh:mm"),
    printWords: ({ length }) => length.rescale().toHuman(),
    printGermanWords: ({ length }) =>
      length.rescale().reconfigure({ locale: "de" }).toHuman({ type: "unit", listStyle: "long" }),
    walkRange: ({ date }) =>
      Interval.after(date, { days: 30 })
        .splitBy({ days: 1 })
        .reduce((sum, { start }) => sum + start.day, 0),

    parseJSON: ({ json }) => DateTime.fromISO(json, keepOffset),
    parseDate: ({ texts }) => DateTime.fromISO(texts.isoDate, inUTC),
    tryParseDate({ texts }) {
      const date = DateTime.fromISO(texts.doubtfulDate, inUTC);
      return date.isValid ? date : null;
    },
    parsePeriod: ({ texts }) => Duration.fromISO(texts.period),
    parsePattern: ({ texts, zone }) => DateTime.fromFormatParser(texts.patternDateTime, dateTimePattern, { zone }),
    parseDatePattern: ({ texts }) => DateTime.fromFormatParser(texts.patternDate, datePattern, inUTC),
    parseGerman: ({ texts }) => DateTime.fromFormatParser(texts.germanDate, german, inGerman),
    parseZoneName: ({ texts }) => DateTime.fromRFC2822(texts.mailWithName, keepOffset),
    parseMail: ({ texts }) => DateTime.fromRFC2822(texts.mail, keepOffset),
    parseHTTP: ({ texts }) => DateTime.fromHTTP(texts.http, keepOffset),
  },
};

/** A value keeps its week once asked. The inputs come round again, so without this only that lookup would be timed. */
function forgetWeeks(value) {
  value.weekData = value.localWeekData = null;
  return value;
}
