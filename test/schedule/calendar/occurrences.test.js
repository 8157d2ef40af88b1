// What the events of a calendar mean. Expected values are worked out from RFC 5545 and the calendar of 2027.

import { describe, expect, test } from "vitest";
import { DateTime, Interval, LocalDate, LocalDateRange } from "zonetime";
import { ICalendar } from "zonetime/icalendar";
import { thrown } from "../../helpers/thrown.js";
import { block, calendar, outlookBlock, part } from "../../icalendar/blocks.js";
import { berlin, event, listed, parse, show, YEAR } from "./helpers.js";

const inBerlin = (text) => new Interval(text, "Europe/Berlin");

describe("an event's length", () => {
  const night = berlin("DTSTART", "0327T2200");
  const day = "DTSTART;VALUE=DATE:20270327";

  test.each([
    [[night], "03-27 22:00/03-27 22:00"],
    [[night, "DTEND:", "DURATION:"], "03-27 22:00/03-27 22:00"],
    [[night, "DURATION:PT24H"], "03-27 22:00/03-28 23:00"],
    [[night, "DURATION:P1D"], "03-27 22:00/03-28 22:00"],
    [[night, "DURATION:+p1w1dt1h1m60s"], "03-27 22:00/04-04 23:02"],
    [[night, "DURATION:P1H"], "03-27 22:00/03-27 23:00"],
    [[night, "DURATION:-PT0S"], "03-27 22:00/03-27 22:00"],
    [[night, "DURATION:P1D", "DTEND:20270327T220000Z"], "03-27 22:00/03-27 23:00"],
    [[night, "DTEND:20270328T060000"], "03-27 22:00/03-28 06:00"],
    [[night, "DTEND;TZID=Asia/Tokyo:20270328T070000"], "03-27 22:00/03-27 23:00"],
    [[night, "DTEND;VALUE=DATE:20270329"], "03-27 22:00/03-29 00:00"],
    [[berlin("DTSTART", "0328T0230"), berlin("DTEND", "0328T0300")], "03-28 03:30/03-28 04:00"],
    [[day], "03-27/03-28"],
    [[day, "DTEND;VALUE=DATE:20270327"], "03-27/03-28"],
    [[day, "DTEND;VALUE=DATE:20270301"], "03-27/03-28"],
    [[day, "DTEND;VALUE=DATE:20270330"], "03-27/03-30"],
    [[day, "DTEND:20270329T235959"], "03-27/03-30"],
    [[day, "DURATION:PT10H"], "03-27/03-28"],
    [[day, "DURATION:PT48H"], "03-27/03-29"],
  ])("%j is %s", (items, expected) => {
    expect(listed(event(items))).toEqual([expected]);
  });

  test("from DTEND is the same elapsed time in every occurrence", () => {
    expect(
      listed(event(berlin("DTSTART", "0326T2200"), berlin("DTEND", "0327T0600"), "RRULE:FREQ=DAILY;COUNT=2")),
    ).toEqual(["03-26 22:00/03-27 06:00", "03-27 22:00/03-28 07:00"]);
  });

  test("may be given by a period, which an EXDATE can remove", () => {
    const periods = "RDATE;VALUE=PERIOD:20270101T080000Z/P30D,20270501T080000Z/20270501T081500Z,20270601T080000Z/PT1M";
    const items = event(night, "DURATION:PT1H", periods, "RDATE;VALUE=DATE:20270401", "EXDATE:20270601T080000Z");
    expect(parse(items).within(inBerlin("2027-01-20/2028-01-01")).map(show)).toEqual([
      "01-01 09:00/01-31 09:00",
      "03-27 22:00/03-27 23:00",
      "04-01 22:00/04-01 23:00",
      "05-01 10:00/05-01 10:15",
    ]);
  });
});

describe("the interval", () => {
  describe.each([[[]], [["RRULE:FREQ=YEARLY"]]])("with %j", (rule) => {
    const events = parse(
      event(berlin("DTSTART", "0316T0900"), "DURATION:PT1H", "SUMMARY:hour", rule),
      event(berlin("DTSTART", "0316T0900"), "SUMMARY:moment", rule),
      event("DTSTART;VALUE=DATE:20270315", "SUMMARY:day", rule),
    );
    test.each([
      ["2027-03-14T00:00/2027-03-15T00:00", ""],
      ["2027-03-15T23:59/2027-03-16T09:00", "day"],
      ["2027-03-16T00:00/2027-03-16T09:00:00.001", "moment,hour"],
      ["2027-03-16T09:00/2027-03-16T09:01", "moment,hour"],
      ["2027-03-16T09:59:59.999/PT1H", "hour"],
      ["2027-03-16T10:00/PT1H", ""],
    ])("%s has %j", (text, expected) => {
      expect(String(events.within(inBerlin(text)).map(({ summary }) => summary))).toBe(expected);
    });
  });

  test("gives its zone to dates and floating times, in each query", () => {
    const events = parse(
      event("DTSTART;VALUE=DATE:20270316"),
      event("DTSTART:20270317T090000", "RRULE:FREQ=DAILY;COUNT=2", "EXDATE:20270318T000000Z"),
    );
    const starts = (zone) =>
      events.within(new Interval("2027-03-01/P1M", zone)).map(({ interval }) => interval.toString("d HH:mmZ"));
    expect(starts("Asia/Tokyo")).toEqual(["16 00:00+0900/17 00:00+0900", "17 09:00+0900/17 09:00+0900"]);
    expect(starts("Pacific/Pago_Pago")).toEqual([
      "16 00:00-1100/17 00:00-1100",
      "17 09:00-1100/17 09:00-1100",
      "18 09:00-1100/18 09:00-1100",
    ]);
  });

  test("may be the whole range of instants", () => {
    const events = parse(
      event("DTSTART:00000101", "RRULE:FREQ=YEARLY;INTERVAL=9999"),
      event("DTSTART:99991231T230000Z", "DURATION:P2D"),
    );
    expect(
      events.within(new Interval(-8.64e15, 8.64e15, "UTC")).map(({ interval }) => interval.getEnd().getYear()),
    ).toEqual([0, 9999, 10000]);
  });

  test("must have a real zone", () => {
    expect(thrown(() => parse().within(new Interval("2027-01-01/P1D", "floating")))).toContain("in a real zone");
    expect(() => parse().within(LocalDateRange.parse("2027-01-01/P1D"))).toThrow(TypeError);
    expect(() => parse().busyTime(null)).toThrow(TypeError);
  });

  test("cuts the busy time, which leaves out free and cancelled events", () => {
    const busy = parse(
      event("DTSTART:20270316T070000Z", "DURATION:PT2H"),
      event("DTSTART:20270316T083000Z", "DURATION:PT1H", "STATUS:TENTATIVE"),
      event("DTSTART:20270316T110000Z", "DURATION:PT1H", "STATUS:cancelled"),
      event("DTSTART;VALUE=DATE:20270316", "TRANSP:transparent"),
      event("DTSTART:20270316T150000Z", "DURATION:P1D"),
    ).busyTime(inBerlin("2027-03-16T09:00/PT8H"));
    expect(Array.from(busy, (interval) => interval.toString("HH:mm"))).toEqual(["09:00/10:30", "16:00/17:00"]);
  });
});

describe("a series", () => {
  const days = (...items) =>
    listed(...items)
      .map((text) => text.slice(0, 5))
      .join(" ");
  const tuesday = "DTSTART;VALUE=DATE:20270105";

  test.each([
    [["RRULE:FREQ=WEEKLY;BYDAY=FR;COUNT=2"], "01-05 01-08"],
    [
      ["RRULE:FREQ=WEEKLY;COUNT=2", "RRULE:FREQ=DAILY;COUNT=2", "RRULE:FREQ=DAILY;COUNT=3", "EXDATE:20270106"],
      "01-05 01-07 01-12",
    ],
    [["RRULE:FREQ=DAILY;COUNT=-1;UNTIL=20270106"], "01-05 01-06"],
    [["RRULE:", "RDATE:20270201Z"], "01-05 02-01"],
    [["RRULE:FREQ=YEARLY;BYMONTHDAY=5,6"], "01-05 01-06"],
    [["RRULE:FREQ=YEARLY;BYWEEKNO=1,2"], "01-05 01-12"],
    [["EXDATE;VALUE=DATE:20270105"], ""],
  ])("with %j is on %j", (items, expected) => {
    expect(days(event(tuesday, items))).toBe(expected);
  });

  test.each([
    ["X-WR-TIMEZONE", ["X-WR-TIMEZONE:Europe/Berlin"], "T230000Z", "01-05 01-06 01-08 01-09"],
    ["the only block", outlookBlock("Office"), "T230000Z", "01-05 01-06 01-08 01-09"],
    ["UTC, if there are two blocks", [...outlookBlock("A"), ...outlookBlock("B")], "T230000Z", "01-05 01-07 01-08"],
    ["UTC, if the zone is unknown", ["X-WR-TIMEZONE:Mars"], "T230000Z", "01-05 01-07 01-08"],
    ["UTC, if it is midnight there", ["X-WR-TIMEZONE:America/Denver"], "T000000Z", "01-05 01-07 01-08"],
    ["a zone in the west", ["X-WR-TIMEZONE:America/Denver"], "T065959Z", "01-06 01-07"],
  ])("of dates reads a UTC time in %s", (_, header, time, expected) => {
    expect(days(event(tuesday, `RRULE:FREQ=DAILY;UNTIL=20270108${time}`, `EXDATE:20270106${time}`), header)).toBe(
      expected,
    );
  });

  test("from the year 1 is searched and not replayed", () => {
    const events = parse(event("DTSTART:00010101T000000Z", "RRULE:FREQ=SECONDLY"));
    expect(events.within(new Interval("9999-01-01/PT1M", "UTC"))).toHaveLength(60);
  });
});

describe("a changed occurrence", () => {
  const weekly = (...items) =>
    event("UID:a", berlin("DTSTART", "0316T0900"), "DURATION:PT1H", "RRULE:FREQ=WEEKLY;COUNT=4", ...items);
  const change = (id, start, ...items) => event("UID:a", id, berlin("DTSTART", start), "DURATION:PT30M", ...items);
  const starts = (...items) =>
    listed(...items)
      .map((text) => text.replace(/\/.{11}/, ""))
      .join(", ");
  const second = berlin("RECURRENCE-ID", "0323T0900");

  test.each([
    second,
    "RECURRENCE-ID:20270323T080000Z",
    "RECURRENCE-ID:20270323T090000",
    "RECURRENCE-ID;VALUE=DATE:20270323",
  ])("is found by %s", (id) => {
    const items = [change(id, "0501T1200", "SUMMARY:moved", "RRULE:FREQ=DAILY"), weekly()];
    expect(starts(...items)).toBe("03-16 09:00, 03-30 09:00, 04-06 09:00, 05-01 12:00 moved");
    const [moved] = parse(...items).within(inBerlin("2027-05-01/P1D"));
    expect(moved.originalStart).toEqual(new DateTime("2027-03-23T09:00", "Europe/Berlin"));
  });

  test.each([
    ["cancelled", [weekly(), change(second, "0323T0900", "STATUS:CANCELLED")]],
    ["cancelled without a start", [weekly(), event("UID:a", second, "STATUS:CANCELLED")]],
    ["named by an EXDATE", [weekly(berlin("EXDATE", "0323T0900")), change(second, "0324T0900")]],
    ["on an excluded day", [weekly("EXDATE;VALUE=DATE:20270323"), change(second, "0324T0900")]],
  ])("is gone if it is %s", (_, items) => {
    expect(starts(...items)).toBe("03-16 09:00, 03-30 09:00, 04-06 09:00");
  });

  test("is cancelled with its series, unless it is as new as the cancellation", () => {
    const cancelled = weekly("STATUS:CANCELLED", "SEQUENCE:2");
    expect(starts(weekly(), change(second, "0324T0900", "SEQUENCE:1"), cancelled)).toBe("");
    expect(starts(cancelled, change(second, "0324T0900", "SEQUENCE:2"))).toBe("03-24 09:00");
  });

  test("is withdrawn with its series by a newer cancellation that has no start", () => {
    const items = [weekly(), change(second, "0324T0900", "SEQUENCE:1")];
    expect(starts(event("UID:a", "SEQUENCE:2", "STATUS:CANCELLED"), ...items)).toBe("");
    expect(listed(...items, event("UID:a"))).toHaveLength(4);
  });

  test("is listed by itself if it matches nothing", () => {
    expect(starts(change(second, "0324T0900"), change(second, "0325T0900"))).toBe("03-25 09:00");
    expect(listed(weekly(), change(berlin("RECURRENCE-ID", "0323T1000"), "0324T0900"))).toHaveLength(5);
  });

  test("in a series of dates may be named by local midnight in UTC", () => {
    const items = [
      "X-WR-TIMEZONE:Europe/Berlin",
      event("UID:a", "DTSTART;VALUE=DATE:20270316", "RRULE:FREQ=DAILY;COUNT=2"),
      change("RECURRENCE-ID:20270316T230000Z", "0320T0900"),
    ];
    expect(listed(...items)).toEqual(["03-16/03-17", "03-20 09:00/03-20 09:30"]);
    expect(parse(...items).within(YEAR)[1].originalStart).toEqual(new LocalDate(2027, 3, 17));
  });

  describe("with RANGE=THISANDFUTURE", () => {
    const from = (time) => berlin("RECURRENCE-ID;RANGE=THISANDFUTURE", time);

    test("moves the later ones on the wall clock, up to the next such change", () => {
      const moved = event("UID:a", from("0316T0900"), "DTSTART:20270317T100000Z", "DURATION:PT15M", "SUMMARY:b");
      expect(
        listed(change(from("0406T0900"), "0406T0800", "SUMMARY:c"), weekly(), moved, change(second, "0323T0700")),
      ).toEqual([
        "03-17 11:00/03-17 11:15 b",
        "03-23 07:00/03-23 07:30",
        "03-31 11:00/03-31 11:15 b",
        "04-06 08:00/04-06 08:30 c",
      ]);
    });

    test("brings occurrences into an interval from far away", () => {
      const [moved] = parse(weekly(), change(from("0323T0900"), "0105T0900")).within(inBerlin("2027-01-19/P1D"));
      expect([show(moved), String(moved.originalStart)]).toEqual([
        "01-19 09:00/01-19 09:30",
        "2027-04-06T09:00:00.000+02:00",
      ]);
    });

    test("can cancel the rest, or make it all-day", () => {
      expect(starts(weekly(), change(from("0323T0900"), "0323T0900", "STATUS:CANCELLED"))).toBe("03-16 09:00");
      expect(listed(weekly(), event("UID:a", from("0330T0900"), "DTSTART;VALUE=DATE:20270331")).slice(2)).toEqual([
        "03-31/04-01",
        "04-07/04-08",
      ]);
    });
  });

  test("has the highest SEQUENCE, and then comes last", () => {
    const revision = (sequence, name) => change(second, "0323T0900", `SEQUENCE:${sequence}`, `SUMMARY:${name}`);
    expect(listed(weekly(), revision(10, "a"), revision(10, "b"), revision(9, "c"))[1]).toBe(
      "03-23 09:00/03-23 09:30 b",
    );
  });
});

test("of events with one UID, the newest revision is kept for each start", () => {
  const revision = (day, sequence, name) =>
    event("UID:a", `DTSTART:202703${day}`, `SEQUENCE:${sequence}`, `SUMMARY:${name}`);
  expect(listed(revision(16, 2, "a"), revision(17, 2, "b"), revision(16, 2, "c"), revision(18, 1, "d"))).toEqual([
    "03-16/03-17 c",
    "03-17/03-18 b",
  ]);
  expect(listed(event("DTSTART:20270316"), event("DTSTART:20270316"), event("UID:no-start"))).toHaveLength(2);
});

describe("zones", () => {
  const nine = (id) => event(`DTSTART${id ? `;TZID=${id}` : ""}:20270701T090000`);
  const startsOf = (text) =>
    ICalendar.parse(text)
      .within(YEAR)
      .map(({ interval }) => interval.getStart().toString("HH:mmZ"));
  const fixed = (offset) => block("Custom", part("STANDARD", "16010101T000000", offset, offset));

  test("may follow their events", () => {
    expect(startsOf(calendar(nine("Custom"), nine(), fixed("+0500"), "X-WR-TIMEZONE:Asia/Tokyo"))).toEqual([
      "09:00+0900",
      "09:00+0500",
    ]);
  });

  test("belong to their own calendar in a text with several", () => {
    const first = calendar("X-WR-TIMEZONE:Asia/Tokyo", fixed("+0500"), nine("Custom"), nine());
    const second = calendar(fixed("-0300"), nine("Custom"), nine());
    expect(startsOf(first + second)).toEqual(["09:00+0900", "09:00+0500", "09:00+0200", "09:00-0300"]);
  });
});
