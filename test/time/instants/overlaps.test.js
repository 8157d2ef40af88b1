// Expected values follow from the transitions that zdump lists, which each title gives.

import { describe, expect, test } from "vitest";
import { DateTime, IllegalInstantError, LocalDateTime } from "zonetime";

const text = String;

describe.each([
  ["America/New_York", "2023-11-05T01:30", "-04:00", "-05:00"],
  ["Europe/Berlin", "2023-10-29T02:30", "+02:00", "+01:00"],
  ["Australia/Lord_Howe", "2024-04-07T01:45", "+11:00", "+10:30"],
  ["Antarctica/Troll", "2023-10-29T01:30", "+02:00", "Z"],
  ["Pacific/Pago_Pago", "1892-07-04T13:00", "+12:37:12", "-11:22:48"],
])("%s shows %s twice", (zone, time, firstOffset, secondOffset) => {
  const local = LocalDateTime.parse(time);
  const first = local.toDateTime(zone);
  const second = local.toDateTime(zone, { disambiguation: "later" });

  test("the earlier instant wins", () => {
    const routes = [
      first,
      new DateTime(time, zone),
      local.toDateTime("UTC").withZoneRetainFields(zone),
      second.plusDays(3).minusDays(3),
    ];
    expect(routes.map(text)).toEqual(routes.map(() => `${time}:00.000${firstOffset}`));
  });

  test("the later one can be chosen, and knows that it is", () => {
    expect(text(second)).toBe(`${time}:00.000${secondOffset}`);
    expect([first.withLaterOffsetAtOverlap(), second.withEarlierOffsetAtOverlap()]).toEqual([second, first]);
    expect([first.isSecondOccurrence(), second.isSecondOccurrence()]).toEqual([false, true]);
    expect(() => local.toDateTime(zone, { disambiguation: "reject" })).toThrow(IllegalInstantError);
  });

  test("setting a field, and JSON, keep the side", () => {
    expect(text(second.withSecondOfMinute(7))).toBe(`${time}:07.000${secondOffset}`);
    expect(DateTime.parse(second.toJSON())).toEqual(second);
  });
});

test("St John's went back from 00:01 to 23:01 on 2010-11-07, and the ceiling is still ahead", () => {
  const value = DateTime.parse("2010-11-06T23:30-03:30[America/St_Johns]");
  expect(text(value.dayOfMonth().roundFloorCopy())).toBe("2010-11-06T00:00:00.000-02:30");
  expect(text(value.dayOfMonth().roundCeilingCopy())).toBe("2010-11-07T00:00:00.000-03:30");
});

test("Havana has midnight twice on 2023-11-05, and the day starts at the first", () => {
  expect(text(new DateTime(2023, 11, 5, 12, 0, "America/Havana").withTimeAtStartOfDay())).toBe(
    "2023-11-05T00:00:00.000-04:00",
  );
});
