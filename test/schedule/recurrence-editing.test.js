// Month ends, edits, and text for other programs. Expected values are from the calendar, RFC 5545 and RFC 7529.

import { describe, expect, test } from "vitest";
import { DateTime, FixedDateTimeZone, Instant, LocalDate, LocalDateRange, LocalDateTime, Recurrence } from "zonetime";

const date = (text) => LocalDate.parse(text);
const berlin = (text) => new DateTime(text, "Europe/Berlin");
const texts = (series, pattern = "MM-dd HH:mm") => Array.from(series, (time) => time.toString(pattern)).join();
const TUESDAY = berlin("2027-03-16T09:00");
const weekly = Recurrence.of(TUESDAY, "FREQ=WEEKLY;COUNT=3");

describe("a month that lacks the day", () => {
  test.each([
    ["2027-01-31", { freq: "monthly" }, "01-31,02-28,03-31,04-30"],
    ["2028-01-30", { freq: "monthly" }, "01-30,02-29,03-30,04-30"],
    ["2028-02-29", { freq: "yearly" }, "02-29,02-28,02-28,02-28"],
    ["2027-01-31", { freq: "yearly", byMonth: [1, 4] }, "01-31,04-30,01-31,04-30"],
    ["2027-01-31", { freq: "monthly", skip: "omit" }, "01-31,03-31,05-31,07-31"],
    ["2027-01-31", { freq: "monthly", byMonthDay: [31] }, "01-31,03-31,05-31,07-31"],
    ["2027-01-31", { freq: "monthly", skip: "forward" }, "01-31,03-01,03-31,05-01"],
    ["2027-07-31", { freq: "monthly", interval: 2, skip: "forward" }, "07-31,10-01,12-01,01-31"],
    ["2027-01-01", { freq: "monthly", byMonthDay: [-31], skip: "backward" }, "01-01,01-31,03-01,03-31"],
    ["2027-01-01", { freq: "monthly", byMonthDay: [-31], skip: "forward" }, "01-01,02-01,03-01,04-01"],
    // Days that come together count once.
    ["2027-02-01", { freq: "monthly", byMonthDay: [30, 31], skip: "backward" }, "02-28,03-30,03-31,04-30"],
    ["2027-02-01", { freq: "monthly", byMonthDay: [1, 31], skip: "forward" }, "02-01,03-01,03-31,04-01"],
    // BYSETPOS and BYDAY see the moved day, and it still belongs to the month that it came from.
    [
      "2027-02-01",
      { freq: "monthly", byMonthDay: [15, 31], bySetPos: [2], skip: "forward" },
      "03-01,03-31,05-01,05-31",
    ],
    ["2027-01-01", { freq: "monthly", byMonthDay: [31], byDay: ["SU"], skip: "backward" }, "01-31,02-28,10-31,04-30"],
    ["2027-01-31", { freq: "daily", byMonthDay: [31], skip: "backward" }, "01-31,03-31,05-31,07-31"],
  ])("from %s with %j", (start, rule, wanted) => {
    const series = Recurrence.of(date(start), { ...rule, count: 4 });
    expect([texts(series, "MM-dd"), texts(Recurrence.parse(series.toJSON()), "MM-dd")]).toEqual([wanted, wanted]);
  });

  test("is left out by text, unless the text has SKIP", () => {
    const third = (rule) => String([...Recurrence.of(date("2027-01-31"), `${rule};COUNT=3`)][2]);
    expect(["FREQ=MONTHLY", "rscale=gregorian;freq=monthly;skip=backward"].map(third)).toEqual([
      "2027-05-31",
      "2027-03-31",
    ]);
  });

  test("puts SKIP into the stored form only where it is used", () => {
    const stored = (start) => Recurrence.of(date(start), { freq: "monthly" }).toJSON().split("RRULE:")[1];
    expect(["2027-01-28", "2027-01-29"].map(stored)).toEqual([
      "FREQ=MONTHLY",
      "RSCALE=GREGORIAN;FREQ=MONTHLY;SKIP=BACKWARD",
    ]);
  });
});

describe("a start in the second pass of an overlap", () => {
  const start = new DateTime("2027-11-07T01:30-05:00", "America/New_York");

  test("stays there, with the times after it", () => {
    const series = Recurrence.of(start, "FREQ=MINUTELY;INTERVAL=20;COUNT=3");
    expect([series.getStart(), texts(series, "HH:mmZZ")]).toEqual([start, "01:30-05:00,01:50-05:00,02:10-05:00"]);
    expect(series.equals(Recurrence.of(start.minusHours(1), series.getRule()))).toBe(false);
  });

  test("is marked in the stored form, and is an RDATE for other programs", () => {
    const series = Recurrence.of(start, "FREQ=DAILY;COUNT=3");
    expect(series.toJSON()).toBe(
      "DTSTART;TZID=America/New_York;X-ZONETIME-PASS=2:20271107T013000\nRRULE:FREQ=DAILY;COUNT=3",
    );
    expect(series.toString()).toBe(
      "DTSTART;TZID=America/New_York:20271108T013000\nRRULE:FREQ=DAILY;COUNT=2\nRDATE:20271107T063000Z",
    );
  });

  test("is an ordinary start once the zone has no such overlap", () => {
    const stored = Recurrence.of(start, "FREQ=DAILY;COUNT=2").toJSON().replace("New_York", "Panama");
    expect(texts(Recurrence.parse(stored))).toBe("11-07 01:30,11-08 01:30");
  });
});

describe("including and excluding", () => {
  test("take values and iterables, and list them in order", () => {
    const series = weekly
      .including(new Set([TUESDAY.plusDays(2), TUESDAY.plusDays(1).toDate()]), TUESDAY.minusDays(1))
      .excluding(LocalDateRange.parse("2027-03-29/2027-03-31"), [TUESDAY.plusWeeks(1)]);
    expect(texts(series.getIncluded())).toBe("03-15 09:00,03-17 09:00,03-18 09:00");
    expect(series.getExcluded()).toEqual([TUESDAY.plusWeeks(1), date("2027-03-29"), date("2027-03-30")]);
  });

  test("move a value from one list to the other", () => {
    const extra = TUESDAY.plusHours(3);
    const lists = (series) => [series.getIncluded(), series.getExcluded()];
    expect(lists(weekly.excluding(extra).including(extra))).toEqual([[extra], []]);
    expect(lists(weekly.including(extra).excluding(extra))).toEqual([[], [extra]]);
    expect(lists(weekly.including(extra).excluding(extra.toLocalDate()))).toEqual([[], [extra.toLocalDate()]]);
    expect(lists(weekly.excluding(extra.toLocalDate()).including(extra))).toEqual([[extra], [TUESDAY]]);
  });

  test("stop reading an endless iterable", () => {
    const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 0 }) }) };
    expect(() => weekly.excluding(endless)).toThrow("at most 500000 added and excluded dates");
  });
});

describe("getRuleParts", () => {
  test("gives back every part", () => {
    const parts = { freq: "yearly", interval: 2, count: 9, byMonth: [1], byDay: ["-1FR"], byHour: [8], wkst: "SU" };
    for (const until of [date("2030-01-01"), new LocalDateTime(2030, 1, 1, 9, 0), berlin("2030-01-01T09:00")]) {
      expect(Recurrence.of(TUESDAY, { ...parts, until }).getRuleParts()).toStrictEqual({ ...parts, until });
    }
    expect(Recurrence.parse("DTSTART:20270101").getRuleParts()).toBe(null);
  });

  test("spells out what an object would otherwise mean differently", () => {
    const partsOf = (start, rule) => Recurrence.parse(`DTSTART${start}\nRRULE:${rule}`).getRuleParts();
    expect(partsOf(":20270131", "FREQ=MONTHLY")).toEqual({ freq: "monthly", skip: "omit" });
    expect(partsOf(":20270107", "FREQ=YEARLY;BYMONTHDAY=7").byMonth).toHaveLength(12);
    expect(partsOf(":20270107", "FREQ=YEARLY;BYWEEKNO=2").byDay).toHaveLength(7);
    expect(partsOf(";TZID=Europe/Berlin:20270328T023000", "FREQ=DAILY")).toMatchObject({ byHour: [2], byMinute: [30] });
  });
});

describe("splitAt", () => {
  test("ends the first part on the wall clock, and gives the second what is left of COUNT", () => {
    const parts = weekly.excluding(TUESDAY.plusWeeks(2)).splitAt(new Instant("2027-03-20T00:00Z"));
    expect(parts.map((part) => part.toJSON().replaceAll(";TZID=Europe/Berlin", ""))).toEqual([
      "DTSTART:20270316T090000\nRRULE:FREQ=WEEKLY;UNTIL=20270316T090000",
      "DTSTART:20270323T090000\nRRULE:FREQ=WEEKLY;COUNT=2\nEXDATE:20270330T090000",
    ]);
  });

  test("keeps the day of a bill that is split in a short month", () => {
    const [, from] = Recurrence.of(date("2027-01-31"), { freq: "monthly", count: 4 }).splitAt(date("2027-02-01"));
    expect([String(from.getStart()), texts(from, "MM-dd")]).toEqual(["2027-02-28", "02-28,03-31,04-30"]);
  });

  test("gives null for a part that has no occurrence", () => {
    const sides = (series, at) => series.splitAt(at).map((part) => part !== null);
    expect([sides(weekly, TUESDAY), sides(weekly, 8.64e15), sides(weekly.excluding(weekly), TUESDAY)]).toEqual([
      [false, true],
      [true, false],
      [false, false],
    ]);
  });
});

describe("text for other programs", () => {
  test.each([
    [":20270316T090000Z", "FREQ=DAILY;UNTIL=20270406", "FREQ=DAILY;UNTIL=20270406T235959Z"],
    [":20270316T090000", "FREQ=DAILY;UNTIL=20270406", "FREQ=DAILY;UNTIL=20270406T235959"],
    [":20270316T090000", "FREQ=DAILY;UNTIL=20270406T090000Z", "FREQ=DAILY;UNTIL=20270406T090000"],
    [";TZID=America/New_York:20270316T090000", "FREQ=DAILY;UNTIL=99991231", "FREQ=DAILY"],
    [";TZID=Europe/Berlin:20270326T023000", "FREQ=DAILY;UNTIL=20270328T023000", "FREQ=DAILY;COUNT=3"],
    [":20270316", "FREQ=WEEKLY;COUNT=4;UNTIL=20270406", "FREQ=WEEKLY;COUNT=4"],
    [":20270316", "FREQ=WEEKLY;COUNT=5;UNTIL=20270406", "FREQ=WEEKLY;UNTIL=20270406"],
    [":20270107", "FREQ=YEARLY;BYMONTHDAY=7", "FREQ=YEARLY;BYMONTH=1,2,3,4,5,6,7,8,9,10,11,12;BYMONTHDAY=7"],
    [":20270111", "FREQ=DAILY;BYWEEKNO=2", "FREQ=YEARLY;BYWEEKNO=2;BYDAY=MO,TU,WE,TH,FR,SA,SU"],
    [":20270111", "FREQ=WEEKLY;BYSETPOS=1", "FREQ=WEEKLY"],
    [":20270115", "FREQ=MONTHLY;SKIP=FORWARD", "FREQ=MONTHLY"],
    [":20280229", "FREQ=YEARLY;SKIP=BACKWARD", "FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=-1"],
    [":20270130", "FREQ=MONTHLY;SKIP=BACKWARD", "FREQ=MONTHLY;BYMONTHDAY=28,29,30;BYSETPOS=-1"],
    [":20270130", "FREQ=MONTHLY;SKIP=FORWARD", "RSCALE=GREGORIAN;FREQ=MONTHLY;SKIP=FORWARD"],
  ])("DTSTART%s with %s", (start, rule, wanted) => {
    expect(Recurrence.parse(`DTSTART${start}\nRRULE:${rule}`).getRule()).toBe(wanted);
  });

  test("starts at a time of the rule, lists the times of an excluded day, and has added times in UTC", () => {
    const series = Recurrence.of(TUESDAY, "FREQ=WEEKLY;BYDAY=FR").excluding(date("2027-03-26"), TUESDAY.plusDays(1));
    expect(series.including(TUESDAY, TUESDAY.plusDays(3)).toString().split("\n")).toEqual([
      "DTSTART;TZID=Europe/Berlin:20270319T090000",
      "RRULE:FREQ=WEEKLY;BYDAY=FR",
      "RDATE:20270316T080000Z",
      "EXDATE;TZID=Europe/Berlin:20270326T090000",
    ]);
  });

  test("has a block for a fixed offset, which the stored form does without", () => {
    const series = Recurrence.of(new DateTime("2027-03-16T09:00", "-04:00"), "FREQ=DAILY;COUNT=2");
    expect(series.toJSON()).toBe('DTSTART;TZID="-04:00":20270316T090000\nRRULE:FREQ=DAILY;COUNT=2');
    expect(series.toString()).toMatch(
      /^BEGIN:VTIMEZONE\nTZID:UTC-0400\n[^]*TZOFFSETTO:-0400\n[^]*\nDTSTART;TZID=UTC-0400:/,
    );
    expect([...Recurrence.parse(series.toString())].join()).toBe([...series].join());
  });
});

test("a zone with a line break in its name is stored", () => {
  const series = Recurrence.of(new DateTime(0, new FixedDateTimeZone("Office\n", "A", 36e5, 36e5)), "FREQ=DAILY");
  const stored = Recurrence.parse(series.toJSON());
  expect([stored.equals(series), stored.hashCode(), stored.firstAfter(0).getMillis()]).toEqual([
    true,
    series.hashCode(),
    864e5,
  ]);
});
