import moment from "moment-timezone";
import "moment/locale/de.js";
import { mixDate } from "../inputs.js";
import basics from "../zone-math/moment.js";

// Loading a locale makes it the default.
moment.locale("en");

export default {
  ...basics,
  readDate: (d) => mixDate(d.year(), d.month() + 1, d.date()),
  readPeriod: (p) => mixDate(p.years(), p.months(), p.days()),
  operations: {
    fromMillis: ({ millis, zone }) => moment.tz(millis, zone),
    plusDays: ({ value, count }) => value.clone().add(count, "days"),
    plusHours: ({ value, count }) => value.clone().add(count, "hours"),
    plusObject: ({ value, count, nth }) => value.clone().add(count, "days").add(nth, "hours"),
    withHour: ({ value, hour }) => value.clone().hour(hour),
    withDay: ({ value, day }) => value.clone().date(day),
    withFields: ({ value, month, day, hour }) =>
      value
        .clone()
        .month(month - 1)
        .date(day)
        .hour(hour),
    floorHour: ({ value }) => value.clone().startOf("hour"),
    floorMonth: ({ value }) => value.clone().startOf("month"),
    floorQuarterHour: ({ value }) =>
      value
        .clone()
        .minute(value.minute() - (value.minute() % 15))
        .startOf("minute"),
    endOfDay: ({ value }) => value.clone().endOf("day"),
    nextWeekday: ({ value, weekday }) => value.clone().isoWeekday(weekday > value.isoWeekday() ? weekday : weekday + 7),
    isoWeek: ({ value }) => value.isoWeek(),
    localWeek: ({ value }) => value.week(),
    quarter: ({ value }) => value.quarter(),
    monthsBetween: ({ start, end }) => end.diff(start, "months"),
    minutesBetween: ({ start, end }) => end.diff(start, "minutes"),
    lengthInDays: ({ start, end }) => end.diff(start, "days", true),
    isBefore: ({ value, near }) => value.valueOf() < near.valueOf(),
    max: ({ value, near, end }) => moment.max(value, near, end),
    sort: ({ list }) => list.slice().sort((a, b) => a.valueOf() - b.valueOf()),

    makeDate: ({ fields }) => moment.utc([fields[0], fields[1] - 1, fields[2]]),
    datePlusDays: ({ date, count }) => date.clone().add(count, "days"),
    datePlusMonths: ({ date, count }) => date.clone().add(count, "months"),
    daysBetweenDates: ({ startDate, endDate }) => endDate.diff(startDate, "days"),

    toJSON: ({ value }) => value.toJSON(),
    toISOString: ({ value }) => value.toISOString(),
    printDate: ({ date }) => date.format("YYYY-MM-DD"),
    printEnglish: ({ value }) => value.format("ddd, MMM D, YYYY h:mm A"),
    printGerman: ({ value }) => value.clone().locale("de").format("dddd, D. MMMM YYYY"),
    printRelative: ({ value, near }) => near.from(value),
    printMail: ({ value }) => value.format("ddd, DD MMM YYYY HH:mm:ss ZZ"),
    printHTTP: ({ value }) => value.toDate().toUTCString(),

    parseDate: ({ texts }) => moment.utc(texts.isoDate),
    tryParseDate({ texts }) {
      const date = moment.utc(texts.doubtfulDate, "YYYY-MM-DD", true);
      return date.isValid() ? date : null;
    },
    parsePeriod: ({ texts }) => moment.duration(texts.period),
    parsePattern: ({ texts, zone }) => moment.tz(texts.patternDateTime, "DD/MM/YYYY HH:mm:ss", zone),
    parseDatePattern: ({ texts }) => moment.utc(texts.patternDate, "DD/MM/YYYY"),
    parseGerman: ({ texts }) => moment.utc(texts.germanDate, "D. MMMM YYYY", "de"),
    parseZoneName: ({ texts }) => moment.utc(texts.mailWithName, moment.RFC_2822),
    parseMail: ({ texts }) => moment.utc(texts.mail, moment.RFC_2822),
    parseHTTP: ({ texts }) => moment.utc(texts.http, moment.RFC_2822),
  },
};
