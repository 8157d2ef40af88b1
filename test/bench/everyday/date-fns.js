import { tz, TZDate } from "@date-fns/tz";
import * as fns from "date-fns";
import { de } from "date-fns/locale/de";
import { mixDate } from "../inputs.js";
import basics from "../zone-math/date-fns.js";

const inGerman = { locale: de };
const reference = new Date(0);

export default {
  ...basics,
  readDate: (d) => mixDate(d.getFullYear(), d.getMonth() + 1, d.getDate()),
  readPeriod: ({ years = 0, months = 0, days = 0 }) => mixDate(years, months, days),
  operations: {
    fromMillis: ({ millis, zone }) => new TZDate(millis, zone),
    plusDays: ({ value, count }) => fns.addDays(value, count),
    plusHours: ({ value, count }) => fns.addHours(value, count),
    plusObject: ({ value, count, nth }) => fns.add(value, { days: count, hours: nth }),
    withHour: ({ value, hour }) => fns.setHours(value, hour),
    withDay: ({ value, day }) => fns.setDate(value, day),
    withFields: ({ value, month, day, hour }) => fns.set(value, { month: month - 1, date: day, hours: hour }),
    floorHour: ({ value }) => fns.startOfHour(value),
    floorMonth: ({ value }) => fns.startOfMonth(value),
    floorQuarterHour: ({ value }) => fns.roundToNearestMinutes(value, { nearestTo: 15, roundingMethod: "floor" }),
    endOfDay: ({ value }) => fns.endOfDay(value),
    nextWeekday: ({ value, weekday }) => fns.nextDay(value, weekday % 7),
    isoWeek: ({ value }) => fns.getISOWeek(value),
    localWeek: ({ value }) => fns.getWeek(value),
    quarter: ({ value }) => fns.getQuarter(value),
    monthsBetween: ({ start, end }) => fns.differenceInMonths(end, start),
    minutesBetween: ({ start, end }) => fns.differenceInMinutes(end, start),
    isBefore: ({ value, near }) => value.getTime() < near.getTime(),
    max: ({ value, near, end }) => fns.max([value, near, end]),
    sort: ({ list }) => list.slice().sort((a, b) => a.getTime() - b.getTime()),

    makeDate: ({ fields }) => new Date(fields[0], fields[1] - 1, fields[2]),
    datePlusDays: ({ date, count }) => fns.addDays(date, count),
    datePlusMonths: ({ date, count }) => fns.addMonths(date, count),
    daysBetweenDates: ({ startDate, endDate }) => fns.differenceInCalendarDays(endDate, startDate),
    periodBetweenDates: ({ startDate, endDate }) => fns.intervalToDuration({ start: startDate, end: endDate }),

    toJSON: ({ value }) => value.toJSON(),
    toISOString: ({ value }) => new Date(value.getTime()).toISOString(),
    printDate: ({ date }) => fns.formatISO(date, { representation: "date" }),
    printEnglish: ({ value }) => fns.format(value, "EEE, MMM d, yyyy h:mm a"),
    printGerman: ({ value }) => fns.format(value, "EEEE, d. MMMM yyyy", inGerman),
    printStyles: ({ value }) => value.toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" }),
    printRelative: ({ value, near }) => fns.formatDistanceStrict(near, value, { addSuffix: true }),
    printMail: ({ value }) => fns.format(value, "EEE, dd MMM yyyy HH:mm:ss xx"),
    printHTTP: ({ value }) => fns.formatRFC7231(value.getTime()),

    parseDate: ({ texts }) => fns.parseISO(texts.isoDate),
    tryParseDate({ texts }) {
      const date = fns.parseISO(texts.doubtfulDate);
      return fns.isValid(date) ? date : null;
    },
    parsePattern: ({ texts, zone }) =>
      fns.parse(texts.patternDateTime, "dd/MM/yyyy HH:mm:ss", reference, { in: tz(zone) }),
    parseDatePattern: ({ texts }) => fns.parse(texts.patternDate, "dd/MM/yyyy", reference),
    parseGerman: ({ texts }) => fns.parse(texts.germanDate, "d. MMMM yyyy", reference, inGerman),
    parseMail: ({ texts }) => fns.parse(texts.mail, "EEE, dd MMM yyyy HH:mm:ss xx", reference),
    parseHTTP: ({ texts }) => fns.parse(texts.http, "EEE, dd MMM yyyy HH:mm:ss 'GMT'", reference),
  },
};
