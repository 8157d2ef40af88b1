import fc from "fast-check";
import { expect, test } from "vitest";
import {
  DateTime,
  DateTimeFormat,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  Period,
  PeriodType,
  YearMonth,
} from "zonetime";
import { anyTime, CHRONOLOGIES, dateTime, nearTransition } from "../helpers/arbitraries.js";

const DAY = 86_400_000;
const holds = (...args) => fc.assert(fc.property(...args));

test("the start plus the period between is the end", () => {
  holds(nearTransition, nearTransition, fc.boolean(), (a, b, isSwapped) => {
    const [start, end] = isSwapped ? [b.withZone(a.getZone()), a] : [a, b];
    expect(start.plus(new Period(start, end)).getMillis()).toBe(end.getMillis());
  });
});

test("fields are those of Date at the local time", () => {
  holds(dateTime, (value) => {
    const native = new Date(value.getMillis() + value.getZone().getOffset(value));
    expect([...value.toLocalDate().getValues(), value.getDayOfWeek() % 7]).toEqual([
      native.getUTCFullYear(),
      native.getUTCMonth() + 1,
      native.getUTCDate(),
      native.getUTCDay(),
    ]);
    expect(value.toJSON()).toContain(native.toISOString().slice(0, -1));
  });
});

test("text keeps the instant, and JSON the whole value", () => {
  holds(dateTime, (value) => {
    expect(DateTime.parse(value.toString()).getMillis()).toBe(value.getMillis());
    expect(DateTime.parse(value.toJSON())).toEqual(value);
  });
});

test("JSON keeps every class in every calendar", () => {
  holds(nearTransition, fc.constantFrom(...CHRONOLOGIES), (iso, chronology) => {
    const value = iso.withChronology(chronology.withZone(iso.getZone()));
    const locals = [LocalDate, LocalTime, LocalDateTime, YearMonth, MonthDay].map((type) => new type(value));
    for (const each of [value, value.toInstant(), new Interval(value, { days: 1 }), ...locals]) {
      expect(each.constructor.parse(each.toJSON())).toEqual(each);
    }
  });
});

test("JSON keeps a period's type, and how its seconds divide", () => {
  const amounts = fc.array(fc.oneof(fc.constant(0), fc.integer()), { minLength: 8, maxLength: 8 });
  holds(amounts, fc.boolean(), (values, hasWeeks) => {
    const period = hasWeeks ? new Period(...values) : new Period(...values.with(2, 0), PeriodType.yearMonthDayTime());
    expect(Period.parse(period.toJSON())).toEqual(period);
  });
});

test.each([
  "secondOfMinute",
  "minuteOfHour",
  "hourOfDay",
  "dayOfMonth",
  "weekOfWeekyear",
  "monthOfYear",
  "year",
  "weekyear",
  "centuryOfEra",
])("floor <= value <= ceiling for %s", (field) => {
  holds(dateTime, (value) => {
    const [floor, ceiling] = [value[field]().roundFloorCopy(), value[field]().roundCeilingCopy()];
    expect([floor <= value, value <= ceiling, value[field]().toInterval().contains(value)]).toEqual([true, true, true]);
    expect(floor[field]().roundFloorCopy()).toEqual(floor);
  });
});

test("a day starts at its first instant", () => {
  holds(nearTransition, (value) => {
    const start = value.withTimeAtStartOfDay();
    expect([start.toLocalDate(), start.minusMillis(1).toLocalDate() < value.toLocalDate()]).toEqual([
      value.toLocalDate(),
      true,
    ]);
  });
});

test("a cached zone answers as the zone inside it does, however often it is asked", () => {
  holds(fc.oneof(nearTransition, anyTime), (value) => {
    const cached = value.getZone();
    const millis = value.getMillis();
    const ask = (zone) => [
      zone.getOffset(millis),
      zone.getOffsetFromLocal(millis),
      zone.convertLocalToUTC(zone.convertUTCToLocal(millis), false),
    ];
    const expected = ask(cached.getUncachedZone?.() ?? cached);
    expect([ask(cached), ask(cached), ask(cached)]).toEqual([expected, expected, expected]);
  });
});

test.each(CHRONOLOGIES.map((chronology) => [String(chronology), chronology]))(
  "%s maps days to dates and back",
  (_, chronology) => {
    const day = fc.oneof(
      fc.noBias(fc.integer({ min: -490_000, max: 99_000_000 })),
      fc.integer({ min: -141_500, max: -141_400 }),
      fc.integer({ min: -19_000, max: -18_900 }),
    );
    holds(day, (epochDay) => {
      const date = new LocalDate(epochDay * DAY, chronology);
      expect(new DateTime(...date.getValues(), 0, 0, chronology).getMillis()).toBe(epochDay * DAY);
      expect(date.withDayOfYear(1).plusDays(date.getDayOfYear() - 1)).toEqual(date);
    });
  },
);

test("what a pattern prints, it parses back", () => {
  const date = fc.constantFrom(
    "yyyy-MM-dd",
    "d/M/y",
    "EEEE, MMMM d, YYYY G",
    "xxxx-'W'ww-e",
    "y DDD",
    "yyyy-MM-dd xxxx ww e",
    "MMM xxxx-ww-e",
    "EEE d MMM y",
  );
  const time = fc.constantFrom("HH:mm:ss.SSS", "h:m:s,SSSSSS a", "kk'h'mm'm'ss's'SSS", "a KKmmssSSS");
  holds(
    dateTime,
    date,
    time,
    fc.boolean(),
    fc.constantFrom("en", "fr", "ru"),
    (value, datePart, timePart, isDateFirst, locale) => {
      // The letter y prints a year below 100 with one or two digits, which it refuses to read.
      fc.pre(Math.abs(value.getYear()) >= 100 || !/\by\b/.test(datePart));
      const pattern = isDateFirst ? `${datePart} ${timePart}` : `${timePart} ${datePart}`;
      const formatter = DateTimeFormat.forPattern(`${pattern} ZZZ`).withLocale(locale);
      expect(formatter.parseDateTime(formatter.print(value))).toEqual(value.withEarlierOffsetAtOverlap());
    },
  );
});
