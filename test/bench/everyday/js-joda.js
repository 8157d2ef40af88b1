import {
  ChronoUnit,
  DateTimeFormatter,
  DayOfWeek,
  Instant,
  IsoFields,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Period,
  TemporalAdjusters,
  ZonedDateTime,
  ZoneOffset,
} from "@js-joda/core";
import "@js-joda/locale_en-us";
import { Locale, WeekFields } from "@js-joda/locale";
import { mixDate } from "../inputs.js";
import basics from "../zone-math/js-joda.js";

const inEnglish = (pattern) => DateTimeFormatter.ofPattern(pattern).withLocale(Locale.US);

const datePattern = DateTimeFormatter.ofPattern("dd/MM/yyyy");
const dateTimePattern = DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm:ss");
const english = inEnglish("EEE, MMM d, yyyy h:mm a");
const mail = inEnglish("EEE, dd MMM yyyy HH:mm:ss xx");
const http = inEnglish("EEE, dd MMM yyyy HH:mm:ss 'GMT'");
const usWeek = WeekFields.SUNDAY_START.weekOfWeekBasedYear();
const lastMillisecond = LocalTime.of(23, 59, 59, 999e6);
const later = (a, b) => (a.isAfter(b) ? a : b);

// This package brings its own copy of the plugin, which takes over every pattern made after it loads.
const { default: germanLocale } = await import("@js-joda/locale_de");
const inGerman = (pattern) => DateTimeFormatter.ofPattern(pattern).withLocale(germanLocale.Locale.GERMAN);
const germanWithWeekday = inGerman("EEEE, d. MMMM yyyy");
const german = inGerman("d. MMMM yyyy");

export default {
  ...basics,
  // Reading an instant should not cost an Instant.
  millis: (d) => d.toEpochSecond() * 1000 + d.nano() / 1e6,
  readDate: (d) => mixDate(d.year(), d.monthValue(), d.dayOfMonth()),
  readPeriod: (p) => mixDate(p.years(), p.months(), p.days()),
  store: (d) => d.toJSON(),
  operations: {
    fromMillis: ({ millis, zone }) => ZonedDateTime.ofInstant(Instant.ofEpochMilli(millis), zone),
    plusDays: ({ value, count }) => value.plusDays(count),
    plusHours: ({ value, count }) => value.plusHours(count),
    plusObject: ({ value, count, nth }) => value.plusDays(count).plusHours(nth),
    withHour: ({ value, hour }) => value.withHour(hour),
    withDay: ({ value, day }) => value.withDayOfMonth(day),
    withFields: ({ value, month, day, hour }) =>
      value.toLocalDateTime().withMonth(month).withDayOfMonth(day).withHour(hour).atZone(value.zone()),
    floorHour: ({ value }) => value.truncatedTo(ChronoUnit.HOURS),
    floorMonth: ({ value }) => value.toLocalDate().withDayOfMonth(1).atStartOfDay(value.zone()),
    floorQuarterHour: ({ value }) => value.with(LocalTime.of(value.hour(), value.minute() - (value.minute() % 15))),
    endOfDay: ({ value }) => value.with(lastMillisecond),
    nextWeekday: ({ value, weekday }) => value.with(TemporalAdjusters.next(DayOfWeek.of(weekday))),
    isoWeek: ({ value }) => value.toLocalDate().isoWeekOfWeekyear(),
    localWeek: ({ value }) => value.toLocalDate().get(usWeek),
    quarter: ({ value }) => value.toLocalDate().get(IsoFields.QUARTER_OF_YEAR),
    monthsBetween: ({ start, end }) => start.until(end, ChronoUnit.MONTHS),
    minutesBetween: ({ start, end }) => start.until(end, ChronoUnit.MINUTES),
    isBefore: ({ value, near }) => value.isBefore(near),
    max: ({ value, near, end }) => later(later(value, near), end),
    sort: ({ list }) => list.slice().sort((a, b) => a.compareTo(b)),

    makeDate: ({ fields }) => LocalDate.of(fields[0], fields[1], fields[2]),
    toDate: ({ value }) => value.toLocalDate(),
    datePlusDays: ({ date, count }) => date.plusDays(count),
    datePlusMonths: ({ date, count }) => date.plusMonths(count),
    nthWeekday: ({ date, nth, weekday }) => date.with(TemporalAdjusters.dayOfWeekInMonth(nth, DayOfWeek.of(weekday))),
    daysBetweenDates: ({ startDate, endDate }) => startDate.until(endDate, ChronoUnit.DAYS),
    periodBetweenDates: ({ startDate, endDate }) => Period.between(startDate, endDate),

    toJSON: ({ value }) => value.toJSON(),
    toISOString: ({ value }) => value.toInstant().toString(),
    printDate: ({ date }) => date.toString(),
    printEnglish: ({ value }) => value.format(english),
    printGerman: ({ value }) => value.format(germanWithWeekday),
    printMail: ({ value }) => value.format(mail),
    printHTTP: ({ value }) => value.withZoneSameInstant(ZoneOffset.UTC).format(http),

    walkRange({ date }) {
      let sum = 0;
      for (let each = date, end = date.plusDays(30); each.isBefore(end); each = each.plusDays(1))
        sum += each.dayOfMonth();
      return sum;
    },

    parseJSON: ({ json }) => ZonedDateTime.parse(json),
    parseDate: ({ texts }) => LocalDate.parse(texts.isoDate),
    tryParseDate({ texts }) {
      try {
        return LocalDate.parse(texts.doubtfulDate);
      } catch {
        return null;
      }
    },
    parsePeriod: ({ texts }) => Period.parse(texts.period),
    parsePattern: ({ texts, zone }) => LocalDateTime.parse(texts.patternDateTime, dateTimePattern).atZone(zone),
    parseDatePattern: ({ texts }) => LocalDate.parse(texts.patternDate, datePattern),
    parseGerman: ({ texts }) => LocalDate.parse(texts.germanDate, german),
    parseMail: ({ texts }) => ZonedDateTime.parse(texts.mail, mail),
    parseHTTP: ({ texts }) => LocalDateTime.parse(texts.http, http).atZone(ZoneOffset.UTC),
  },
};
