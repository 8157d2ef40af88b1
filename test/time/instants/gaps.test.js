// Expected values follow from the transitions that zdump lists, which each title gives.

import { describe, expect, test } from "vitest";
import {
  DateTime,
  DateTimeFormat,
  DateTimeZone,
  Days,
  IllegalFieldValueError,
  IllegalInstantError,
  Interval,
  LocalDate,
  LocalDateTime,
  Period,
} from "zonetime";

const text = String;

describe("London goes from 01:00 to 02:00 on 2024-03-31", () => {
  const eve = new DateTime(2024, 3, 30, 1, 30, "Europe/London");

  test("the constructor refuses the time, and says why", () => {
    expect(() => new DateTime(2024, 3, 31, 1, 30, "Europe/London")).toThrow(
      expect.objectContaining({
        name: "IllegalInstantError",
        message:
          "2024-03-31T01:30 does not exist in Europe/London: clocks went from 01:00 to 02:00. To choose a side, use DateTime.of or DateTime.parse, which take a disambiguation.",
        zoneID: "Europe/London",
        kind: "gap",
        offsetBefore: 0,
        offsetAfter: 3_600_000,
      }),
    );
  });

  test("arithmetic, withDate and withTime move forward", () => {
    for (const moved of [
      eve.plusDays(1),
      eve.withDate(2024, 3, 31),
      eve.withDayOfMonth(31),
      eve.plusHours(30).withTime(1, 30, 0, 0),
    ]) {
      expect(text(moved)).toBe("2024-03-31T02:30:00.000+01:00");
    }
  });

  test("a setter refuses to change its own field", () => {
    expect(() => eve.plusHours(30).withHourOfDay(1)).toThrow(IllegalFieldValueError);
  });

  test.each([
    ["compatible", "2024-03-31T02:30:00.000+01:00"],
    ["earlier", "2024-03-31T00:30:00.000Z"],
    ["later", "2024-03-31T02:30:00.000+01:00"],
  ])("%s gives %s by every route", (disambiguation, expected) => {
    const options = { disambiguation };
    const formatter = DateTimeFormat.forPattern("yyyy-MM-dd HH:mm").withZone("Europe/London");
    const routes = [
      new LocalDateTime(2024, 3, 31, 1, 30).toDateTime("Europe/London", options),
      new DateTime(2024, 3, 31, 1, 30, "Asia/Tokyo").withZoneRetainFields("Europe/London", options),
      DateTime.of(
        { year: 2024, monthOfYear: 3, dayOfMonth: 31, hourOfDay: 1, minuteOfHour: 30 },
        "Europe/London",
        options,
      ),
      DateTime.parse("2024-03-31T01:30[Europe/London]", options),
      DateTime.parse("2024-03-31 01:30", formatter, options),
    ];
    expect(routes.map(text)).toEqual(routes.map(() => expected));
  });

  test("the day has 23 hours, and is still one day", () => {
    const day = new LocalDate(2024, 3, 31).toInterval("Europe/London");
    expect(day.toDuration().getStandardHours()).toBe(23);
    expect(day.toPeriod()).toEqual(Period.days(1));
  });
});

describe("São Paulo skips midnight on 2018-11-04", () => {
  const noon = new DateTime(2018, 11, 4, 12, 0, "America/Sao_Paulo");

  test("the day starts at 01:00 by every route", () => {
    const routes = [
      noon.withTimeAtStartOfDay(),
      noon.dayOfMonth().roundFloorCopy(),
      noon.minusDays(1).dayOfMonth().roundCeilingCopy(),
      noon.hourOfDay().withMinimumValue(),
      noon.startOfWeek(7),
      noon.toLocalDate().toDateTimeAtStartOfDay("America/Sao_Paulo"),
      new DateTime("2018-11-04", "America/Sao_Paulo"),
    ];
    expect(routes.map(text)).toEqual(routes.map(() => "2018-11-04T01:00:00.000-02:00"));
  });

  test("text that says midnight is refused", () => {
    expect(() => new DateTime("2018-11-04T00:00", "America/Sao_Paulo")).toThrow(IllegalInstantError);
  });
});

describe("Lord Howe goes from 02:00 to 02:30 on 2024-10-06", () => {
  test("a skipped time moves by half an hour", () => {
    expect(text(new DateTime(2024, 10, 5, 2, 15, "Australia/Lord_Howe").plusDays(1))).toBe(
      "2024-10-06T02:45:00.000+11:00",
    );
  });

  test("the hour starts where the gap ends", () => {
    const value = new DateTime(2024, 10, 6, 2, 45, "Australia/Lord_Howe");
    expect(text(value.hourOfDay().toInterval())).toBe("2024-10-06T02:30:00.000+11:00/2024-10-06T03:00:00.000+11:00");
  });
});

describe("Apia skips 2011-12-30", () => {
  const before = new DateTime(2011, 12, 29, 12, 0, "Pacific/Apia");

  test("one day on and 24 hours on are both the 31st", () => {
    expect([before.plusDays(1), before.plusHours(24)].map(text)).toEqual(
      Array(2).fill("2011-12-31T12:00:00.000+14:00"),
    );
    expect(Days.daysBetween(before, before.plusHours(24)).getDays()).toBe(2);
  });

  test("the skipped date is an empty interval, and no local time in it exists", () => {
    expect(new LocalDate(2011, 12, 30).toInterval("Pacific/Apia").toDurationMillis()).toBe(0);
    expect(DateTimeZone.forID("Pacific/Apia").getValidOffsets(new LocalDateTime(2011, 12, 30, 12, 0))).toEqual([]);
  });

  test("stepping by days gives each date once", () => {
    const days = [...new Interval(before, Period.days(4)).stepBy({ days: 1 })];
    expect(days.map((day) => day.getDayOfMonth())).toEqual([29, 31, 1]);
  });
});
