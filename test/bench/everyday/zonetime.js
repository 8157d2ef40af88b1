import {
  DateTime,
  DateTimeFormat,
  Days,
  Duration,
  DurationFieldType,
  DurationFormat,
  Interval,
  IntervalSet,
  LocalDate,
  LocalDateRange,
  Minutes,
  Months,
  Period,
  PeriodType,
  RelativeTimeFormat,
  WeekRule,
} from "../../helpers/built-package.js";
import { mixDate } from "../inputs.js";
import basics from "../zone-math/zonetime.js";

const yearMonthDay = PeriodType.yearMonthDay();
const days = DurationFieldType.days();
const datePattern = DateTimeFormat.forPattern("dd/MM/yyyy");
const dateTimePattern = DateTimeFormat.forPattern("dd/MM/yyyy HH:mm:ss");
const english = DateTimeFormat.forPattern("EEE, MMM d, yyyy h:mm a");
const germanWithWeekday = DateTimeFormat.forPattern("EEEE, d. MMMM yyyy").withLocale("de");
const german = DateTimeFormat.forPattern("d. MMMM yyyy").withLocale("de");
const withZoneName = DateTimeFormat.forPattern("EEE, dd MMM yyyy HH:mm:ss z");
const mail = DateTimeFormat.rfc2822();
const http = DateTimeFormat.http();
const relative = RelativeTimeFormat.getInstance();
const clock = DurationFormat.forPattern("HH:mm");
const [words, germanWords] = ["en", "de"].map((locale) => DurationFormat.wordBased(locale));
const usWeeks = WeekRule.forLocale("en-US");

export default {
  ...basics,
  readDate: (d) => mixDate(d.getYear(), d.getMonthOfYear(), d.getDayOfMonth()),
  readPeriod: (p) => mixDate(p.getYears(), p.getMonths(), p.getDays()),
  interval: (start, end) => new Interval(start, end),
  bounds: (interval) => [interval.getStartMillis(), interval.getEndMillis()],
  length: (millis) => new Duration(millis),
  store: (d) => d.toJSON(),
  operations: {
    fromMillis: ({ millis, zone }) => new DateTime(millis, zone),
    plusDays: ({ value, count }) => value.plusDays(count),
    plusHours: ({ value, count }) => value.plusHours(count),
    plusObject: ({ value, count, nth }) => value.plus({ days: count, hours: nth }),
    withHour: ({ value, hour }) => value.withHourOfDay(hour),
    withDay: ({ value, day }) => value.withDayOfMonth(day),
    withFields: ({ value, month, day, hour }) =>
      value.withFields({ monthOfYear: month, dayOfMonth: day, hourOfDay: hour }),
    floorHour: ({ value }) => value.hourOfDay().roundFloorCopy(),
    floorMonth: ({ value }) => value.monthOfYear().roundFloorCopy(),
    floorQuarterHour: ({ value }) => value.minuteOfHour().roundFloorCopy(15),
    endOfDay: ({ value }) => value.withTimeAtEndOfDay(),
    nextWeekday: ({ value, weekday }) => value.nextDayOfWeek(weekday),
    isoWeek: ({ value }) => value.getWeekOfWeekyear(),
    localWeek: ({ value }) => usWeeks.getWeek(value),
    quarter: ({ value }) => value.getQuarterOfYear(),
    monthsBetween: ({ start, end }) => Months.monthsBetween(start, end).getMonths(),
    minutesBetween: ({ start, end }) => Minutes.minutesBetween(start, end).getMinutes(),
    lengthInDays: ({ interval }) => interval.lengthIn(days),
    isBefore: ({ value, near }) => value.isBefore(near),
    max: ({ value, near, end }) => DateTime.max(value, near, end),
    sort: ({ list }) => list.slice().sort(DateTime.compare),
    merge: ({ meetings }) => IntervalSet.of(meetings),

    makeDate: ({ fields }) => new LocalDate(fields[0], fields[1], fields[2]),
    toDate: ({ value }) => value.toLocalDate(),
    datePlusDays: ({ date, count }) => date.plusDays(count),
    datePlusMonths: ({ date, count }) => date.plusMonths(count),
    nthWeekday: ({ date, nth, weekday }) => date.withDayOfWeekInMonth(nth, weekday),
    daysBetweenDates: ({ startDate, endDate }) => Days.daysBetween(startDate, endDate).getDays(),
    periodBetweenDates: ({ startDate, endDate }) => new Period(startDate, endDate, yearMonthDay),

    toJSON: ({ value }) => value.toJSON(),
    toISOString: ({ value }) => value.toISOString(),
    printDate: ({ date }) => date.toString(),
    printEnglish: ({ value }) => english.print(value),
    printGerman: ({ value }) => germanWithWeekday.print(value),
    printStyles: ({ value }) => value.toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" }),
    printRelative: ({ value, near }) => relative.print(near, value),
    printMail: ({ value }) => mail.print(value),
    printHTTP: ({ value }) => http.print(value),

    printClock: ({ length }) => clock.print(length),
    printWords: ({ length }) => words.print(length),
    printGermanWords: ({ length }) => germanWords.print(length),
    walkRange({ date }) {
      let sum = 0;
      for (const each of new LocalDateRange(date, date.plusDays(30))) sum += each.getDayOfMonth();
      return sum;
    },

    parseJSON: ({ json }) => DateTime.parse(json),
    parseDate: ({ texts }) => LocalDate.parse(texts.isoDate),
    tryParseDate: ({ texts }) => LocalDate.tryParse(texts.doubtfulDate),
    parsePeriod: ({ texts }) => Period.parse(texts.period),
    parsePattern: ({ texts, zone }) => dateTimePattern.withZone(zone).parseDateTime(texts.patternDateTime),
    parseDatePattern: ({ texts }) => datePattern.parseLocalDate(texts.patternDate),
    parseGerman: ({ texts }) => german.parseLocalDate(texts.germanDate),
    parseZoneName: ({ texts }) => withZoneName.parseDateTime(texts.mailWithName),
    parseMail: ({ texts }) => mail.parseDateTime(texts.mail),
    parseHTTP: ({ texts }) => http.parseDateTime(texts.http),
  },
};
