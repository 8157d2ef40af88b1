// Expected values follow from POSIX and RFC 9636. zdump agrees where the C library takes the POSIX TZ string.

import { expect, test } from "vitest";
import { ParseError, ZoneInfoDateTimeZone } from "zonetime";

const zone = (text) => ZoneInfoDateTimeZone.fromPosix(text, { system: "tzfile3" });
const changesIn = (text, year) =>
  zone(text)
    .getTransitions(Date.UTC(year, 0), Date.UTC(year + 1, 0))
    .map((each) => `${new Date(each.getMillis()).toISOString().slice(5, 16)} ${each.getPhase().nameKey}`);

test.each([
  ["EST5EDT,M3.2.0,M11.1.0", 2024, ["03-10T07:00 EDT", "11-03T06:00 EST"]],
  ["EST5EDT", 1924, ["03-09T07:00 EDT", "11-02T06:00 EST"]],
  ["<+1030>-10:30<+11>-11,M10.1.0,M4.1.0", 2024, ["04-06T15:00 +1030", "10-05T15:30 +11"]],
  ["AAA0BBB,J60/0,J300/1", 2024, ["03-01T00:00 BBB", "10-27T00:00 AAA"]],
  ["AAA0BBB,59/0,300/1", 2024, ["02-29T00:00 BBB", "10-27T00:00 AAA"]],
  ["AAA0BBB,M2.5.4/0,M12.5.2/1", 2024, ["02-29T00:00 BBB", "12-31T00:00 AAA"]],
  ["<-02>2<-01>,M3.5.0/-1,M10.5.0/0", 2024, ["03-31T01:00 -01", "10-27T01:00 -02"]],
  ["AAA0BBB,J1/-167,J180/167", 2023, ["07-05T22:00 AAA", "12-25T01:00 BBB"]],
  ["EST5EDT,0/0,J365/25", 2024, []],
  ["MUT-4", 2024, []],
])("%s in %i", (text, year, expected) => {
  expect(changesIn(text, year)).toEqual(expected);
});

test("daylight saving all year, and a negative saving", () => {
  expect(zone("EST5EDT,0/0,J365/25").getPhase(0)).toEqual({
    nameKey: "EDT",
    offset: -14_400_000,
    standardOffset: -18_000_000,
    isDst: true,
  });
  expect(zone("IST-1GMT0,M10.5.0,M3.5.0/1").getPhase(0)).toEqual({
    nameKey: "GMT",
    offset: 0,
    standardOffset: 0,
    isDst: false,
  });
});

test("the ID is the name or the POSIX TZ string, and the zone is not IANA's", () => {
  const named = ZoneInfoDateTimeZone.fromPosix("MUT-4", { name: "Indian/Island" });
  expect([named.getID(), zone("MUT-4").getID(), named.isOlson(), named.getCategory()]).toEqual([
    "Indian/Island",
    "MUT-4",
    false,
    null,
  ]);
});

test.each([
  "",
  "EST",
  "ES5",
  "EST25",
  "EST5:6",
  "EST5:0",
  "EST005",
  "CET-1CEST,M3.5.0/2:0:0,M10.5.0/3:0:0",
  "EST5EDT,M0.2.0,M11.1.0",
  "EST5EDT,M3.2.0",
  "EST5EDT,M13.2.0,M11.1.0",
  "EST5EDT,J0,J100",
  "EST5EDT,1,366",
  "EST5EDT,J9/-1,J99",
  "EST5EDT,J9/25,J99",
  "EST5EDT,M3.2.0,M11.1.0,",
  "AAA0BBB,M3.2.0,J70",
])("%j is refused", (text) => {
  expect(() => ZoneInfoDateTimeZone.fromPosix(text)).toThrow(ParseError);
});

test.each([
  ["E", 0, /a name such as EST/],
  ["EST", 3, /an offset within 24:59:59/],
  ["EST5EDT,J1", 10, /a comma and a rule/],
  ["EST5EDT,x", 8, /a day: /],
  ["EST5EDT,J1/168,J99", 11, /a time within 167:59:59/],
  ["EST5EDT,J1,J99x", 14, /the end of the text/],
  ["AAA0BBB,J9/2,J9/3", 7, /coincide or change places/],
])("%j fails at position %i", (text, position, reason) => {
  expect(() => zone(text)).toThrow(expect.objectContaining({ position, reason: expect.stringMatching(reason) }));
});

test("the strict system takes 24 hours, and names the other for more", () => {
  expect(ZoneInfoDateTimeZone.fromPosix("AAA+24:59:59BBB,M1.2.0/24,365").getStandardOffset(0)).toBe(-89_999_000);
  expect(() => ZoneInfoDateTimeZone.fromPosix("EST5EDT,J9/25,J99")).toThrow(/system tzfile3 allows more/);
});

test("a POSIX TZ string must be a string", () => {
  expect(() => ZoneInfoDateTimeZone.fromPosix(5)).toThrow("text must be a string");
});
