// Making a recurrence, its limits, and how it behaves as a value.

import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import {
  BuddhistChronology,
  DateTime,
  DateTimeZone,
  Instant,
  Interval,
  LocalDate,
  LocalDateRange,
  LocalDateTime,
  Recurrence,
} from "zonetime";
import { thrown } from "../helpers/thrown.js";
import { firstOf } from "./recurrence-helpers.js";

const MONDAY = new DateTime("2027-01-04T09:00", "Europe/Paris");
const daily = Recurrence.of(MONDAY, "FREQ=DAILY");
const dates = Recurrence.of(MONDAY.toLocalDate(), "FREQ=DAILY");
const texts = (series, pattern = "MM-dd HH:mm") => Array.from(series, (time) => time.toString(pattern)).join();
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

describe("a rule", () => {
  test("is the same as text and as an object", () => {
    const text =
      "FREQ=YEARLY;INTERVAL=2;COUNT=9;BYMONTH=1,2;BYWEEKNO=-1,3;BYYEARDAY=-4,5;BYMONTHDAY=-6,7;BYDAY=-1FR,MO,2TU;" +
      "BYHOUR=0,8;BYMINUTE=9;BYSECOND=10;BYSETPOS=-1,1;WKST=SU";
    const series = Recurrence.of(MONDAY, {
      freq: "yearly",
      interval: 2,
      count: 9,
      until: undefined,
      byMonth: [2, 1, 2],
      byWeekNo: [3, -1],
      byYearDay: [5, -4],
      byMonthDay: [7, -6],
      byDay: ["+2tu", "MO", "-1FR"],
      byHour: [8, 0],
      byMinute: [9],
      bySecond: [10],
      bySetPos: [1, -1],
      wkst: "SU",
    });
    expect(series.getRule()).toBe(text);
    expect(series).toEqual(Recurrence.of(MONDAY, ` rrule:${text.toLowerCase().replaceAll(",", ", ")};\n`));
  });

  test.each([
    ["BYDAY=MO", "the rule needs a FREQ, such as FREQ=DAILY"],
    ["FREQ=OFTEN", 'FREQ must be one of SECONDLY, MINUTELY, HOURLY, DAILY, WEEKLY, MONTHLY, YEARLY, not "OFTEN"'],
    ["FREQ=DAILY;INTERVAL=0", 'INTERVAL must be a whole number from 1 to 2147483647, not "0"'],
    ["FREQ=DAILY;COUNT=1.5", 'COUNT must be a whole number from 1 to 9007199254740991, not "1.5"'],
    ["FREQ=DAILY;BYMONTH=13", 'BYMONTH must be a whole number from 1 to 12, not "13"'],
    ["FREQ=DAILY;BYWEEKNO=54", 'BYWEEKNO must be a whole number from 1 to 53 or from -1 to -53, not "54"'],
    ["FREQ=DAILY;BYYEARDAY=-367", 'BYYEARDAY must be a whole number from 1 to 366 or from -1 to -366, not "-367"'],
    ["FREQ=DAILY;BYMONTHDAY=0", 'BYMONTHDAY must be a whole number from 1 to 31 or from -1 to -31, not "0"'],
    ["FREQ=DAILY;BYHOUR=24", 'BYHOUR must be a whole number from 0 to 23, not "24"'],
    ["FREQ=DAILY;BYMINUTE=1,", 'BYMINUTE must be a whole number from 0 to 59, not ""'],
    ["FREQ=DAILY;BYSECOND=61", 'BYSECOND must be a whole number from 0 to 60, not "61"'],
    ["FREQ=DAILY;BYSETPOS=367", 'BYSETPOS must be a whole number from 1 to 366 or from -1 to -366, not "367"'],
    ["FREQ=YEARLY;BYDAY=54MO", "BYDAY must be one of MO, TU, WE, TH, FR, SA, SU, alone or after a number from 1 to 53"],
    ["FREQ=WEEKLY;BYDAY=1MO", "BYDAY may have a number, as in 1MO, only with FREQ=MONTHLY or FREQ=YEARLY"],
    ["FREQ=WEEKLY;WKST=1", 'WKST must be one of MO, TU, WE, TH, FR, SA, SU, not "1"'],
    ["FREQ=DAILY;UNTIL=20270230", "UNTIL must be a date such as 20270104, or a time such as 20270104T090000"],
    ["FREQ=DAILY;FREQ=DAILY", "FREQ is given twice"],
    ["DAILY", 'expected a part such as FREQ=DAILY, not "DAILY"'],
    ["DTSTART:20270316T090000Z\nRRULE:FREQ=DAILY", "it has a DTSTART of its own. Read such text with Recurrence.parse"],
    ["FREQ=DAILY;DTSTART=20270316T090000Z", "it has a DTSTART of its own. Read such text with Recurrence.parse"],
    ["FREQ=DAILY;BYDAYS=MO", 'the part "BYDAYS" is unknown. A rule may have FREQ, INTERVAL, COUNT, UNTIL, BYMONTH'],
    ["RSCALE=HEBREW;FREQ=YEARLY", 'RSCALE must be GREGORIAN, not "HEBREW". Other calendars are not supported'],
    ["FREQ=MONTHLY;SKIP=YES", 'SKIP must be one of OMIT, BACKWARD, FORWARD, not "YES"'],
    ["FREQ=YEARLY;BYYEARDAY=366;SKIP=BACKWARD", "SKIP moves only days of the month"],
    [
      "FREQ=YEARLY;BYMONTHDAY=7",
      "programs disagree on which months a yearly BYMONTHDAY means. For the start's month, add BYMONTH=1. For every month, use FREQ=MONTHLY",
    ],
    [
      { freq: "yearly", byWeekNo: [2] },
      "programs disagree on which days BYWEEKNO means without BYDAY. For the start's weekday, add BYDAY=MO. For the whole week, add BYDAY=MO,TU,WE,TH,FR,SA,SU",
    ],
    [{ freq: "daily", interval: NaN }, 'INTERVAL must be a whole number from 1 to 2147483647, not "NaN"'],
    [{ freq: "weekly", byDay: [] }, "byDay is empty"],
    [{ freq: "weekly", byDay: ["MO;COUNT=1"] }, "BYDAY must be one of"],
  ])("%j is refused by its part", (rule, reason) => {
    expect(thrown(() => Recurrence.of(MONDAY, rule))).toContain(
      `IllegalArgumentError: Invalid recurrence rule: ${reason}`,
    );
  });

  test("for dates may not have a time of day", () => {
    for (const rule of ["FREQ=HOURLY", "FREQ=MINUTELY", "FREQ=SECONDLY", "FREQ=DAILY;BYMINUTE=5"]) {
      expect(() => Recurrence.of(new LocalDate(2027, 1, 1), rule)).toThrow("needs a start with a time");
    }
  });

  test("ends at UNTIL in any form, or at COUNT if that comes first", () => {
    const lastOf = (until, start = MONDAY, count = undefined) =>
      String(Recurrence.of(start, { freq: "daily", until, count }).lastBefore(start.plusYears(1))).slice(0, 10);
    expect(lastOf(new LocalDate(2027, 1, 6))).toBe("2027-01-06");
    expect(lastOf(new LocalDateTime(2027, 1, 6, 9, 0))).toBe("2027-01-06");
    expect(lastOf(new LocalDateTime(2027, 1, 6, 8, 59))).toBe("2027-01-05");
    expect(lastOf(new Date("2027-01-06T08:00Z"))).toBe("2027-01-06");
    expect(lastOf(new Instant("2027-01-06T07:59:59.999Z"))).toBe("2027-01-05");
    expect(lastOf(new LocalDate(2027, 1, 6), MONDAY, 2)).toBe("2027-01-05");
    expect(lastOf(new LocalDate(2027, 1, 6), MONDAY, 9)).toBe("2027-01-06");
    expect(lastOf(new DateTime("2027-01-06T00:30", "Asia/Tokyo"), MONDAY.toLocalDate())).toBe("2027-01-06");
  });

  test("never gives a leap second", () => {
    expect(texts(Recurrence.of(MONDAY, "FREQ=MINUTELY;BYSECOND=5,60;COUNT=2"), "mm:ss")).toBe("00:05,01:05");
  });
});

describe("arguments", () => {
  test.each([
    [() => Recurrence.of(null, "FREQ=DAILY"), "The start must be a DateTime or a LocalDate, not null."],
    [() => Recurrence.of(MONDAY.toLocalDateTime(), "FREQ=DAILY"), "not an instance of LocalDateTime."],
    [() => Recurrence.of(new Date(0), "FREQ=DAILY"), "not an instance of Date, which has no zone"],
    [() => Recurrence.of(new Instant(0), "FREQ=DAILY"), "not an instance of Instant, which has no zone"],
    [() => Recurrence.of({ epochMilliseconds: 0 }, "FREQ=DAILY"), "which has no zone"],
    [() => Recurrence.of(0, "FREQ=DAILY"), 'Write new DateTime(start, "Europe/Paris")'],
    [() => Recurrence.parse(daily.toJSON(), "UTC"), "options must be an object with any of zone"],
    [() => Recurrence.tryParse(daily.toJSON(), { zone: null }), "not null"],
    [() => daily.including("2027-01-05T09:00Z"), 'not "2027-01-05T09:00Z".'],
    [() => daily.excluding([null]), "not null."],
    [() => daily.splitAt(null), "not null."],
    [() => daily.withRule(null), "The rule must be RRULE text or an object"],
    [() => Recurrence.of(MONDAY, null), "The rule must be RRULE text or an object"],
    [() => Recurrence.of(MONDAY, {}), "freq must be a string, not undefined."],
    [() => Recurrence.of(MONDAY, { freq: "daily", byday: ["MO"] }), "A key of the rule must be one of freq,"],
    [() => Recurrence.of(MONDAY, { freq: "daily", byHour: 9 }), "byHour must be an array, not 9."],
    [() => Recurrence.of(MONDAY, { freq: "daily", count: "3" }), 'count must be a number, not "3".'],
    [() => Recurrence.of(MONDAY, { freq: "daily", until: null }), "until must be a DateTime, Instant, Date, LocalDate"],
    [() => Recurrence.tryParse(null), "iCalendar text must be a string, not null."],
    [() => daily.splitAt(new LocalDate(2027, 3, 23)), "date.toDateTimeAtStartOfDay(zone)"],
    [() => daily.including(new LocalDate(2027, 3, 23)), "date.toDateTime(time, zone)"],
    [() => daily.excluding("2027-03-23"), "or a LocalDate for a whole day"],
    [() => daily.firstAfter(null), "A value in a series of times must be a DateTime, Instant, Date or number"],
    [() => daily.lastBefore(new LocalDate(2027, 1, 1)), "not an instance of LocalDate."],
    [() => daily.including(new LocalDate(2027, 1, 1)), "not an instance of LocalDate."],
    [() => daily.excluding(null), "not null."],
    [() => daily.within(null), "A span must be an Interval or a LocalDateRange, not null."],
    [() => dates.contains(MONDAY), "A value in a series of dates must be a LocalDate"],
    [() => dates.within(new Interval(0, 1)), "A span in a series of dates must be a LocalDateRange"],
  ])("of a wrong type are a TypeError: %s", (call, message) => {
    expect(call).toThrow(TypeError);
    expect(call).toThrow(message);
  });

  test("must be in the years that iCalendar can write", () => {
    expect(() => Recurrence.of(MONDAY.withYear(10_000), "FREQ=DAILY")).toThrow(
      "The start must be in the years 0 to 9999",
    );
    expect(() => daily.including(8.64e15)).toThrow("must be in the years 0 to 9999");
    expect(() => dates.including(new LocalDate(-1, 12, 31))).toThrow("must be in the years 0 to 9999");
    expect(() => Recurrence.of(MONDAY, { freq: "daily", until: 8e15 })).toThrow("until must be in the years 0 to 9999");
    const odd = MONDAY.withZone(DateTimeZone.forOffsetMillis(1500));
    expect(() => Recurrence.of(odd, "FREQ=DAILY")).toThrow("an offset in whole seconds");
  });

  test("lose their milliseconds, so that the start can be excluded", () => {
    const start = MONDAY.plusMillis(999);
    const series = Recurrence.of(start, "FREQ=DAILY;COUNT=2");
    expect([series.getStart(), series.contains(start)]).toEqual([MONDAY, false]);
    expect([...series.excluding(start)]).toEqual([MONDAY.plusDays(1)]);
  });

  test("in another calendar give results in the ISO one", () => {
    const start = MONDAY.withChronology(BuddhistChronology.getInstance("Europe/Paris"));
    expect(Recurrence.of(start, "FREQ=DAILY").firstAfter(start)).toEqual(MONDAY.plusDays(1));
    expect(Recurrence.of(start.toLocalDate(), "FREQ=DAILY").getStart()).toEqual(new LocalDate(2027, 1, 4));
  });

  test("may be any object with epochMilliseconds, as Temporal's are", () => {
    const zoned = { epochMilliseconds: MONDAY.getMillis(), timeZoneId: "Europe/Paris" };
    expect(Recurrence.of(zoned, "FREQ=DAILY").firstAfter(zoned)).toEqual(MONDAY.plusDays(1));
  });
});

describe("a series", () => {
  test("takes a range of dates as days in its own zone", () => {
    const series = Recurrence.of(MONDAY, "FREQ=DAILY;BYHOUR=0,23");
    const found = series.within(LocalDateRange.parse("2027-01-05/2027-01-06"));
    expect([texts(found), texts(found)]).toEqual(["01-05 00:00,01-05 23:00", "01-05 00:00,01-05 23:00"]);
  });

  test("takes a range that reaches the first or the last date", () => {
    const ends = [-8.64e15, 8.64e15].map((millis) => new LocalDate(millis, "UTC"));
    for (const zone of ["America/New_York", "Asia/Tokyo"]) {
      const series = Recurrence.of(MONDAY.withZoneRetainFields(zone), "FREQ=DAILY;COUNT=2");
      expect(texts(series.within(new LocalDateRange(...ends)))).toBe("01-04 09:00,01-05 09:00");
    }
  });

  test("that floats is compared by the wall clock", () => {
    const series = Recurrence.parse("DTSTART:20270104T090000\nRRULE:FREQ=DAILY");
    expect(series.getStart().getZone().isFloating()).toBe(true);
    expect(series.contains(new DateTime("2027-01-05T09:00", "Asia/Tokyo"))).toBe(true);
    const until = new DateTime("2027-01-05T09:00", "Asia/Tokyo");
    expect(String(Recurrence.of(series.getStart(), { freq: "daily", until }))).toBe(
      "DTSTART:20270104T090000\nRRULE:FREQ=DAILY;UNTIL=20270105T090000",
    );
  });

  test("runs from the year 0 to the year 9999", () => {
    const series = Recurrence.of(new DateTime("0000-01-01T00:00", "Asia/Tokyo"), "FREQ=SECONDLY");
    expect(series.firstAfter(-8.64e15).toString("yyyy-MM-dd HH:mm:ss")).toBe("0000-01-01 00:00:00");
    expect(String(series.lastBefore(8.64e15))).toBe("9999-12-31T23:59:59.000+09:00");
    expect([series.lastBefore(-8.64e15), series.firstAfter(8.64e15)]).toEqual([null, null]);
  });
});

// Each of these would take minutes, or all memory, if it were worked out one time after another.
describe("a hostile rule", () => {
  test.each([
    "FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30",
    "FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=30;COUNT=5",
    "FREQ=SECONDLY;INTERVAL=2;BYSECOND=1",
    "FREQ=SECONDLY;INTERVAL=86398;BYSECOND=1",
    "FREQ=DAILY;INTERVAL=7;BYDAY=TU",
    "FREQ=SECONDLY;BYSETPOS=2",
    "FREQ=WEEKLY;BYDAY=MO,TU;BYSETPOS=3",
    "FREQ=YEARLY;BYWEEKNO=30;BYYEARDAY=1",
    "FREQ=YEARLY;INTERVAL=2147483647;BYMONTH=1;BYMONTHDAY=1",
  ])("%s never matches", (rule) => {
    const series = Recurrence.of(MONDAY, rule);
    expect([series.firstAfter(0), series.lastBefore(8.64e15)]).toEqual([null, null]);
  });

  test("that matches once in centuries is still found", () => {
    const leapDays = Recurrence.of(new LocalDate(2100, 2, 1), "FREQ=YEARLY;INTERVAL=100;BYMONTH=2;BYMONTHDAY=29");
    expect(firstOf(leapDays, 2).join()).toBe("2400-02-29,2800-02-29");
    // 2101 + 3 * 701 is the first multiple of 4.
    const rare = Recurrence.of(new LocalDate(2101, 1, 1), "FREQ=YEARLY;INTERVAL=701;BYYEARDAY=366");
    expect(firstOf(rare, 1).join()).toBe("4204-12-31");
  });

  test("with a huge COUNT is counted without listing its times", () => {
    const start = new DateTime(0, "UTC");
    const last = Recurrence.of(start, "FREQ=SECONDLY;COUNT=10000000000").lastBefore(8.64e15);
    expect(last.getEpochSecond()).toBe(9_999_999_999);
    expect(Recurrence.of(start, "FREQ=SECONDLY;COUNT=9007199254740991").firstAfter(0).getMillis()).toBe(1000);
  });

  test("with BYSETPOS over every second of the year is answered", () => {
    const everySecond = {
      byYearDay: range(1, 366),
      byHour: range(0, 23),
      byMinute: range(0, 59),
      bySecond: range(0, 59),
    };
    const series = Recurrence.of(MONDAY, { freq: "yearly", ...everySecond, bySetPos: [366, -366], count: 3 });
    expect(texts(series, "yyyy-MM-dd HH:mm:ss")).toBe("2027-12-31 23:53:54,2028-01-01 00:06:05,2028-12-31 23:53:54");
  });

  test("skips an excluded day in one step", () => {
    const days = range(0, 9999).map((n) => MONDAY.toLocalDate().plusDays(n));
    const series = Recurrence.of(MONDAY, "FREQ=SECONDLY").excluding(...days);
    const first = MONDAY.plusDays(10_000).withTimeAtStartOfDay();
    expect([series.firstAfter(0), series.lastBefore(first)]).toEqual([first, null]);
  });

  test("with many excluded days is printed with those days as dates", () => {
    const series = Recurrence.of(MONDAY, "FREQ=SECONDLY").excluding(LocalDateRange.parse("2027-01-04/2027-01-07"));
    expect(series.toString()).toContain("EXDATE;VALUE=DATE:20270104,20270105,20270106");
  });

  test("is refused when it is too long", () => {
    expect(() => Recurrence.of(MONDAY, `FREQ=DAILY;BYHOUR=${"1,".repeat(20_000)}1`)).toThrow("longer than 32768");
  });
});

describe("as a value", () => {
  const make = () => Recurrence.of(MONDAY, "FREQ=WEEKLY;BYDAY=MO;UNTIL=20280101").excluding(MONDAY.plusWeeks(1));
  const series = make();

  test("it is frozen all the way down, and searching changes nothing that a test runner sees", () => {
    series.firstAfter(MONDAY);
    const isFrozen = (item) =>
      Object(item) !== item ||
      item instanceof DateTimeZone ||
      (Object.isFrozen(item) && Object.values(item).every(isFrozen));
    expect([series, dates, Recurrence.parse("DTSTART:20270101\nRRULE:FREQ=DAILY;UNTIL=20280101")].every(isFrozen)).toBe(
      true,
    );
    expect(series).toStrictEqual(make());
    expect(series).not.toEqual(series.excluding(MONDAY));
  });

  test("equals and hashCode go by the start, the zone, the rule and the dates", () => {
    expect([series.equals(make()), series.hashCode()]).toEqual([true, make().hashCode()]);
    const london = Recurrence.of(MONDAY.withZoneRetainFields("Europe/London"), "FREQ=DAILY");
    const others = [series, dates, london, daily.including(MONDAY), daily.excluding(MONDAY)];
    expect([...others, String(daily), null].filter((other) => daily.equals(other))).toEqual([]);
    expect(new Set([daily, ...others].map((each) => each.hashCode())).size).toBe(6);
  });

  test("the console shows one line", () => {
    expect(inspect(daily)).toBe("Recurrence(DTSTART;TZID=Europe/Paris:20270104T090000 RRULE:FREQ=DAILY)");
  });

  test("a deep copy and a proxy work", () => {
    const copy = (item) => {
      if (Object(item) !== item || Symbol.toStringTag in item) return item;
      const blank = Array.isArray(item) ? [] : Object.create(Object.getPrototypeOf(item));
      for (const key of Reflect.ownKeys(item)) blank[key] = copy(item[key]);
      return blank;
    };
    for (const twin of [copy(series), new Proxy(series, {})]) {
      expect([twin.equals(series), series.equals(twin), twin.toJSON()]).toEqual([true, true, series.toJSON()]);
      expect(String(twin.firstAfter(MONDAY))).toBe("2027-01-18T09:00:00.000+01:00");
    }
  });

  test("a recurrence from another copy of the package is equal", () => {
    expect(series.equals({ firstAfter() {}, toJSON: () => series.toJSON() })).toBe(true);
    expect(series.equals({ firstAfter() {}, toJSON: () => daily.toJSON() })).toBe(false);
  });

  // The tester stays registered, so this test is the last.
  test("a test runner compares two endless series at once if it is told to use equals", () => {
    expect.addEqualityTesters([(a, b) => (a instanceof Recurrence ? a.equals(b) : undefined)]);
    expect({ series: daily }).toEqual({ series: Recurrence.of(MONDAY, { freq: "daily" }) });
    expect(daily).not.toEqual(daily.excluding(MONDAY.plusYears(7000)));
  });
});
