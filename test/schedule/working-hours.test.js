import { describe, expect, test } from "vitest";
import {
  CopticChronology,
  DateTime,
  Days,
  Duration,
  Hours,
  Interval,
  LocalDate,
  LocalDateRange,
  Period,
  WorkingHours,
} from "zonetime";
import { thrown } from "../helpers/thrown.js";
import { everyDay } from "./working-hours-model.js";

const date = (text) => LocalDate.parse(text);
const berlin = (text) => new DateTime(text, "Europe/Berlin");
const utc = (text) => new DateTime(text, "UTC");
const openParts = (hours, interval) =>
  Array.from(hours.within(new Interval(interval, hours.getZone())), (part) => part.toString("EEE HH:mmZZ"));

const desk = WorkingHours.of("Europe/Berlin", { monday: ["09:00/12:00", "13:00/17:00"], friday: ["09:00/17:00"] });

describe("add", () => {
  test.each([
    ["2027-01-08T16:00", { hours: 1 }, "2027-01-08T17:00"],
    ["2027-01-08T16:00", { hours: 1, millis: 1 }, "2027-01-11T09:00:00.001"],
    ["2027-01-08T16:00", Hours.FIVE, "2027-01-11T14:00"],
    ["2027-01-09T12:00", 60_000, "2027-01-11T09:01"],
    ["2027-01-09T12:00", Duration.ZERO, "2027-01-09T12:00"],
    ["2027-01-09T12:00", Days.ZERO, "2027-01-09T12:00"],
    ["2027-01-11T10:00", { hours: -1 }, "2027-01-11T09:00"],
    ["2027-01-11T10:00", Period.minutes(-61), "2027-01-08T16:59"],
    ["2027-01-04T09:00", Duration.standardDays(1), "2027-01-15T11:00"],
    // A week has 15 working hours, and 52 weeks are 364 days.
    ["2027-01-04T09:00", { hours: 15 * 52 }, "2027-12-31T17:00"],
    ["2027-12-31T17:00", { hours: -15 * 52 }, "2027-01-04T09:00"],
  ])("%s plus %j is %s", (start, length, end) => {
    expect(desk.add(berlin(start), length)).toEqual(berlin(end));
  });

  test("gives a result in the schedule's zone and the ISO calendar", () => {
    const start = berlin("2027-01-08T10:00").withChronology(CopticChronology.getInstance("Asia/Tokyo"));
    expect([desk.add(start, 0), desk.add(start.toDate(), 0)]).toEqual(Array(2).fill(berlin("2027-01-08T10:00")));
  });

  test("reads a floating time on the schedule's clocks", () => {
    expect(desk.add(new DateTime("2027-01-08T10:00", "floating"), { hours: 1 })).toEqual(berlin("2027-01-08T11:00"));
  });
});

describe("when the clocks change", () => {
  const inBerlin = (periods) => WorkingHours.of("Europe/Berlin", { sunday: periods });
  const [spring, autumn] = ["2027-03-27/2027-03-29", "2027-10-30/2027-11-01"];

  test.each([
    [["01:00/04:00"], spring, ["Sun 01:00+01:00/Sun 04:00+02:00"]],
    [["02:30/04:00"], spring, ["Sun 03:00+02:00/Sun 04:00+02:00"]],
    [["01:00/02:30"], spring, ["Sun 01:00+01:00/Sun 03:00+02:00"]],
    [["02:10/02:50"], spring, []],
    [["01:00/02:10", "02:50/04:00"], spring, ["Sun 01:00+01:00/Sun 04:00+02:00"]],
    [["02:10/02:50"], autumn, ["Sun 02:10+02:00/Sun 02:50+02:00"]],
    [["02:30/03:00"], autumn, ["Sun 02:30+02:00/Sun 03:00+01:00"]],
  ])("%j in %s is %j", (periods, interval, expected) => {
    expect(openParts(inBerlin(periods), interval)).toEqual(expected);
  });

  test("a period that the clocks skip neither opens nor closes", () => {
    const [hours, saturday] = [inBerlin(["02:10/02:50"]), berlin("2027-03-27")];
    expect(hours.nextStart(saturday)).toEqual(berlin("2027-04-04T02:10"));
    expect(hours.nextEnd(saturday)).toEqual(berlin("2027-04-04T02:50"));
  });

  test("Samoa had no working hours on the Friday that it skipped", () => {
    const hours = WorkingHours.of("Pacific/Apia", everyDay(["09:00/17:00"]));
    expect(openParts(hours, "2011-12-29/2012-01-01")).toEqual([
      "Thu 09:00-10:00/Thu 17:00-10:00",
      "Sat 09:00+14:00/Sat 17:00+14:00",
    ]);
  });
});

describe("holidays and dates with other hours", () => {
  const bar = WorkingHours.of("UTC", { friday: ["20:00/02:00"], saturday: ["20:00/02:00"] });
  const [friday, saturday, weekend] = [date("2027-01-08"), date("2027-01-09"), "2027-01-08/2027-01-11"];

  test("a period belongs to the date on which it starts", () => {
    expect(openParts(bar.withHolidays([friday]), weekend)).toEqual(["Sat 20:00+00:00/Sun 02:00+00:00"]);
    expect(openParts(bar.withHolidays([saturday]), weekend)).toEqual(["Fri 20:00+00:00/Sat 02:00+00:00"]);
  });

  test("a period joins one that it overlaps on the next day", () => {
    expect(openParts(bar.withHoursOn(saturday, ["01:00/05:00"]), weekend)).toEqual(["Fri 20:00+00:00/Sat 05:00+00:00"]);
  });

  test("the last call for a date wins, and other dates keep their hours", () => {
    const closed = bar.withHolidays([friday]).withHolidays([saturday]);
    const opened = closed.withHoursOn(friday, ["10:00/11:00"]);
    expect(openParts(closed, weekend)).toEqual([]);
    expect(openParts(opened, weekend)).toEqual(["Fri 10:00+00:00/Fri 11:00+00:00"]);
    expect(opened.withHolidays([friday])).toEqual(closed);
    expect(opened.withHoursOn(friday, [])).toEqual(closed);
  });

  test("it opens again after a century of holidays", () => {
    const closed = bar.withHolidays(LocalDateRange.parse("2000-01-01/2100-01-01"));
    expect(closed.nextStart(utc("2000-01-02"))).toEqual(utc("2100-01-01T20:00"));
  });
});

test("withHoursOn gives the same value for many dates at once as for one after another", () => {
  const pairs = [
    ["2027-01-09", ["10:00/11:00"]],
    [date("2027-01-05"), []],
    ["2027-01-02", ["08:00/09:00"]],
    [date("2027-01-09"), ["12:00/13:00"]],
  ];
  const start = WorkingHours.of("UTC", everyDay(["09:00/17:00"])).withHolidays(["2027-01-02", "2027-01-07"]);
  const hours = start.withHoursOn(pairs);
  expect(hours.toJSON()).toMatchObject({
    holidays: ["2027-01-05", "2027-01-07"],
    hoursOn: { "2027-01-02": ["08:00/09:00"], "2027-01-09": ["12:00/13:00"] },
  });
  expect(pairs.reduce((built, pair) => built.withHoursOn(...pair), start)).toStrictEqual(hours);
  expect([start.withHoursOn(new Map(pairs)), start.withHoursOn([])]).toStrictEqual([hours, start]);
});

test("a floating time is taken on the clocks of the hours' zone", () => {
  const hours = WorkingHours.of("Asia/Tokyo", everyDay(["09:00/17:00"]));
  const floating = (time) => new DateTime(`2027-01-04T${time}`, "floating");
  expect(["08:00", "10:00"].map((time) => hours.contains(floating(time)))).toEqual([false, true]);
  const [eight, ten] = [floating("08:00"), floating("10:00")];
  const results = [hours.nextOpen(eight), hours.nextStart(eight), hours.nextEnd(eight), hours.add(ten, { hours: 1 })];
  expect(results.map((time) => time.toString("d HH:mmZZ")).join()).toBe(
    "4 09:00+09:00,4 09:00+09:00,4 17:00+09:00,4 11:00+09:00",
  );
  expect(hours.within(new Interval(eight, ten)).toDuration().getStandardHours()).toBe(1);
});

// Each of these would visit 100 million days if it searched one day at a time.
describe.each([[["00:00/24:00"]], [["06:00/06:00"]], [["06:00/18:00", "18:00/06:00"]]])("open %j every day", (day) => {
  const always = WorkingHours.of("Europe/Berlin", everyDay(day));

  test("it never opens or closes", () => {
    expect([always.nextStart(0), always.nextEnd(0), always.contains(0)]).toEqual([null, null, true]);
    expect(always.nextOpen(5).getMillis()).toBe(5);
    const allTime = new Interval(-8.64e15, 8.64e15, "Europe/Berlin");
    expect([...always.within(allTime)]).toEqual([allTime]);
  });

  test("it closes for a holiday, however far away", () => {
    const holiday = new LocalDate(200_000, 1, 1);
    const hours = always.withHolidays([holiday]);
    const closing = holiday.toDateTimeAtStartOfDay("Europe/Berlin").plusHours(parseInt(day[0]));
    expect([hours.nextEnd(0), hours.nextStart(0)]).toEqual([closing, closing.plusDays(1)]);
    expect([hours.nextEnd(closing), hours.nextStart(closing.plusDays(1))]).toEqual([null, null]);
  });
});

describe("at the ends of the supported range", () => {
  const hours = WorkingHours.of("UTC", everyDay(["23:00/01:00"]));
  const [END, HOUR] = [8.64e15, 3_600_000];

  test("the open time inside the range counts", () => {
    expect([hours.contains(-END), hours.contains(END)]).toEqual([true, true]);
    expect([END, -END].map((millis) => hours.nextOpen(millis).getMillis())).toEqual([END, -END]);
    expect(hours.nextStart(END - 2 * HOUR).getMillis()).toBe(END - HOUR);
    expect([hours.nextStart(END - HOUR), hours.nextEnd(END - HOUR)]).toEqual([null, null]);
    expect(hours.add(0, 2e8 * HOUR).getMillis()).toBe(END);
    expect(hours.add(0, -2e8 * HOUR).getMillis()).toBe(-END);
  });

  test.each([2e8 * HOUR + 1, -2e8 * HOUR - 1, END, -END, Number.MAX_SAFE_INTEGER])("add throws for %i ms", (millis) => {
    expect(thrown(() => hours.add(0, millis))).toMatch(/^ArithmeticError: .* ms of working time is outside/);
  });
});

test.each([
  [["9:00 / 17:30"], ["09:00/17:30"]],
  [["09:00:30/17:00:00.25"], ["09:00:30/17:00:00.250"]],
  [
    ["09:00-12:00", "13:00 \u2013 17:00"],
    ["09:00/12:00", "13:00/17:00"],
  ],
  [["22:00/00:00"], ["22:00/24:00"]],
  [["00:00/00:00"], ["00:00/24:00"]],
  [["13:00/17:00", "09:00/13:00", "10:00/11:00"], ["09:00/17:00"]],
  [
    ["08:00/12:00", "11:00/10:00"],
    ["08:00/10:00", "10:00/10:00"],
  ],
])("the periods %j are read as %j", (periods, stored) => {
  expect(WorkingHours.of("UTC", { monday: periods }).toJSON().week).toEqual({ monday: stored });
});

test.each([
  ["09:00 to 17:00", "position 0: expected two times"],
  ["", "position 0: expected two times"],
  ["09:00-05:00/17:00-05:00", "position 6: expected a time"],
  ["9-5", "position 0: expected a time"],
  ["9/17", "position 0: expected a time from 00:00 to 24:00"],
  ["09:00/24:01", "position 6: expected a time"],
  ["09:60/17:00", "position 0: expected a time"],
  ["09:00Z/17:00Z", "position 0: expected a time"],
  ["09:00/12:00/17:00", "position 6: expected a time"],
  ["24:00/02:00", "cannot start at 24:00"],
  [" ".repeat(2000), "longer than 1024 characters"],
])("the period %j throws a ParseError", (period, reason) => {
  expect(thrown(() => WorkingHours.of("UTC", { monday: [period] }))).toMatch(new RegExp(`^ParseError: .*${reason}`));
});

test.each([
  [() => WorkingHours.of("UTC", {}), /^IllegalArgumentError: These hours never open/],
  [() => WorkingHours.of("UTC", everyDay([])), /^IllegalArgumentError: These hours never open/],
  [() => WorkingHours.of("UTC", { mon: [] }), /^TypeError: A key of the week must be one of monday, /],
  [() => WorkingHours.of("UTC", { monday: "09:00/17:00" }), /^TypeError: The hours of monday must be an array/],
  [() => WorkingHours.of("UTC", { monday: null }), /^TypeError: The hours of monday must be/],
  [() => WorkingHours.of("UTC", null), /^TypeError: the week must be/],
  [() => WorkingHours.of(null, everyDay(["09:00/17:00"])), /^TypeError: A zone must be .*, not null/],
  [() => WorkingHours.of("Mars/Olympus", everyDay(["09:00/17:00"])), /^UnknownZoneError/],
  [() => desk.withHolidays(null), /^TypeError: The holidays must be/],
  [() => desk.withHoursOn({ "2027-12-24": [] }), /^TypeError: .* what Object.entries returns/],
  [() => desk.withHoursOn(null, []), /^TypeError: A date must be a LocalDate/],
  [() => desk.withHoursOn(date("2027-01-01"), null), /^TypeError: The periods must be/],
  [() => desk.withHoursOn(date("2027-01-01")), /^TypeError: The periods must be/],
  [() => desk.withHoursOn("2027-01", []), /^ParseError: .*a year, a month and a day/],
  [() => desk.withHoursOn(["2027-01-01", []]), /^TypeError: An item of the list must be a date with its periods/],
  [() => desk.withHoursOn([["2027-01-01", "09:00/12:00", "13:00/17:00"]]), /^TypeError: An item of the list/],
  [() => desk.withHoursOn([["2027-01-01", []]], []), /^TypeError: A date must be/],
  [() => desk.nextOpen(null), /^TypeError: An instant must be/],
  [
    () => WorkingHours.of("UTC", everyDay(["09:00/17:00"])).nextOpen(8.64e15),
    /^ArithmeticError: The next opening after/,
  ],
  [() => desk.contains(null), /^TypeError: An instant must be .*, not null/],
  [() => desk.contains(date("2027-01-01")), /^TypeError: An instant must be/],
  [() => desk.nextStart(null), /^TypeError: An instant must be/],
  [() => desk.nextEnd(null), /^TypeError: An instant must be/],
  [() => desk.within(null), /^TypeError: An interval must be an Interval, not null/],
  [() => desk.within(LocalDateRange.parse("2027-01-01/P1D")), /^TypeError: .* what toInterval\(zone\) returns/],
  [() => desk.add(null, 1), /^TypeError: An instant must be/],
  [() => desk.add(0, null), /^TypeError: The working time must be .*, not null/],
  [() => desk.add(0, "PT8H"), /^TypeError: The working time must be/],
  [() => desk.add(0, NaN), /^IllegalArgumentError/],
  [() => desk.add(0, { days: 1, hours: 2 }), /^IllegalArgumentError: .*not P1DT2H.* use WorkingDays/],
  [() => desk.add(0, { weeks: 1 }), /^IllegalArgumentError: .*not P1W/],
  [() => desk.add(0, Period.months(1)), /^IllegalArgumentError: .*not P1M/],
  [() => desk.add(0, Period.years(1)), /^IllegalArgumentError: .*not P1Y/],
])("%s throws", (action, error) => {
  expect(thrown(action)).toMatch(error);
});
