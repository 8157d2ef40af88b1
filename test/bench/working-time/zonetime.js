import {
  Interval,
  LocalDate,
  LocalDateRange,
  LocalDateTime,
  WorkingDays,
  WorkingHours,
} from "../../helpers/built-package.js";
import { digitsOf, HOLIDAYS, PERIODS, WEEKDAYS } from "./inputs.js";

const weekdays = WorkingDays.of();
const days = weekdays.withHolidays(HOLIDAYS);

const periods = PERIODS.map((period) => period.join("-"));
const week = Object.fromEntries(WEEKDAYS.map((day) => [day, periods]));
const hours = WorkingHours.of("Europe/Berlin", week).withHolidays(HOLIDAYS);

const digits = (date) => digitsOf(date.getYear(), date.getMonthOfYear() - 1, date.getDayOfMonth());
const clockMillis = (time) => time.getMillis() + time.getZone().getOffset(time);

/** Different dates, in no order. 7,919 is a prime. */
const scattered = (first, n) => Array.from({ length: n }, (_, i) => first.plusDays((i * 7919) % n));

export default {
  input: (millis) => ({
    date: new LocalDate(millis, "UTC"),
    time: new LocalDateTime(millis, "UTC").toDateTime("Europe/Berlin"),
  }),
  operations: {
    addWeekdays: ({ date }, n) => digits(weekdays.add(date, n)),
    addDays: ({ date }, n) => digits(days.add(date, n)),
    countDays: ({ date }, n) => days.count(new LocalDateRange(date, date.plusDays(n))),
    isOpen: ({ time }) => +hours.contains(time),
    nextOpen: ({ time }) => clockMillis(hours.nextOpen(time)),
    addHours: ({ time }, n) => clockMillis(hours.add(time, { hours: n })),
    timeWithin: ({ time }, n) =>
      hours
        .within(new Interval(time, time.plusDays(n)))
        .toDuration()
        .getStandardMinutes(),
    buildDays: ({ date }, n) =>
      +scattered(date, n)
        .reduce((built, day) => built.withHolidays([day]), weekdays)
        .contains(date),
    buildHours: ({ date, time }, n) =>
      +scattered(date, n)
        .reduce((built, day) => built.withHoursOn(day, ["10:00-14:00"]), hours)
        .contains(time),
  },
};
