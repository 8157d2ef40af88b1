import {
  DateTime,
  Interval,
  LocalDate,
  LocalDateRange,
  WorkingDays,
  WorkingHours,
} from "../../helpers/built-package.js";

const holidays = Array.from({ length: 600 }, (_, i) => new LocalDate(2020 + Math.floor(i / 10), (i % 10) + 1, 15));
const weekdays = WorkingDays.of();
const days = weekdays.withHolidays(holidays);

const day = ["09:00/12:00", "13:00/18:00"];
const week = { monday: day, tuesday: day, wednesday: day, thursday: day, friday: day };
const hours = WorkingHours.of("Europe/Berlin", week).withHolidays(holidays);

const digitsOf = (date) => date.getYear() * 10_000 + date.getMonthOfYear() * 100 + date.getDayOfMonth();

export default {
  input: (millis) => ({ date: new LocalDate(millis, "UTC"), time: new DateTime(millis, "Europe/Berlin") }),
  operations: {
    addWeekdays: ({ date }, n) => digitsOf(weekdays.add(date, n)),
    addDays: ({ date }, n) => digitsOf(days.add(date, n)),
    countDays: ({ date }, n) => days.count(new LocalDateRange(date, date.plusDays(n))),
    addHours: ({ time }, n) => hours.add(time, { hours: n }).getMillis(),
    timeWithin: ({ time }, n) =>
      hours
        .within(new Interval(time, time.plusDays(n)))
        .toDuration()
        .getMillis(),
  },
};
