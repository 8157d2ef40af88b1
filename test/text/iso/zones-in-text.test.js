// The zone option of `parse`, and the zones and offsets that databases and XML Schema write.

import { expect, test } from "vitest";
import { DateTime, DateTimeZone, Instant, LocalDate, LocalDateTime, ParseError, UnknownZoneError } from "zonetime";

DateTimeZone.setDefault("America/Los_Angeles");

test.each([
  ["2025-03-04", "2025-03-04T00:00:00.000+09:00"],
  ["2025-03-04T12:00", "2025-03-04T12:00:00.000+09:00"],
  ["2025-03-04T12:00Z", "2025-03-04T21:00:00.000+09:00"],
  ["2025-03-04T12:00[Europe/Paris]", "2025-03-04T20:00:00.000+09:00"],
])("with a zone, %s is read as the constructor reads it", (text, expected) => {
  const options = { zone: "Asia/Tokyo" };
  const values = [DateTime.parse(text, options), DateTime.tryParse(text, options), new DateTime(text, "Asia/Tokyo")];
  expect(values.map((value) => value.toJSON())).toEqual(Array(3).fill(`${expected}[Asia/Tokyo]`));
});

test("the zone works with the other options, in either place", () => {
  const [text, zone] = ["2027-03-28T02:30", "Europe/Berlin"];
  expect(DateTime.tryParse(text, { zone })).toBeNull();
  for (const parse of [DateTime.parse, DateTime.tryParse]) {
    const values = [
      parse(text, { zone, disambiguation: "earlier" }),
      parse(text, undefined, { zone, disambiguation: "earlier" }),
    ];
    expect(values.map(String)).toEqual(Array(2).fill("2027-03-28T01:30:00.000+01:00"));
  }
});

test("null is an error, and undefined is no zone", () => {
  const zoneWith = (zone) => DateTime.parse("2025-03-04T12:00+01:00", { zone }).getZone().getID();
  expect(() => zoneWith(null)).toThrow(TypeError);
  expect(zoneWith(undefined)).toBe("+01:00");
});

test("an unknown zone throws from tryParse, even for bad text", () => {
  expect(() => DateTime.tryParse("nonsense", { zone: "Europe/Brlin" })).toThrow(UnknownZoneError);
});

test.each([
  ["2027-01-15 10:00:00.000 Asia/Shanghai", "2027-01-15T10:00:00.000+08:00[Asia/Shanghai]"],
  ["2027-01-15T10:00 America/Port-au-Prince ", "2027-01-15T10:00:00.000-05:00[America/Port-au-Prince]"],
  ["2027-01-15 10:00 Etc/GMT+5", "2027-01-15T10:00:00.000-05:00[Etc/GMT+5]"],
  ["2024-10-27 01:30+00:00 Europe/London", "2024-10-27T01:30:00.000+00:00[Europe/London]"],
  ["2027-01-15 10:00:00.000000 +1:00", "2027-01-15T10:00:00.000+01:00"],
  ["2027-01-15T10:00-3:30", "2027-01-15T10:00:00.000-03:30"],
  ["2027-01-15Z", "2027-01-15T00:00:00.000Z"],
  ["2027-01-15+14:00", "2027-01-15T00:00:00.000+14:00"],
])("%s is %s", (text, stored) => {
  expect([DateTime.parse(text).toJSON(), Instant.parse(text)]).toEqual([stored, Instant.parse(stored)]);
});

test.each([
  "2027-01-15 10:00:00 IST",
  "2027-01-15 10:00:00 local",
  "2027-01-15 10:00 Asia/Tokyo[Europe/Paris]",
  "2027-01-15 10:00 +1",
  "2027-01-15-10:30",
  "2027-01-15+10:30:00",
  "2027-01-15+18:30",
  "2027-01Z",
])("DateTime refuses %s", (text) => {
  expect(() => DateTime.parse(text)).toThrow(ParseError);
});

test("a LocalDate keeps the date of XML Schema's form, and refuses an instant", () => {
  const texts = ["2027-01-15Z", "2027-01-15+14:00", "2027-01-15-12:00"];
  expect(texts.map((text) => String(new LocalDate(text, "Asia/Tokyo")))).toEqual(Array(3).fill("2027-01-15"));
  expect(["2027-01-15T23:30Z", "2027-01-15-16"].map((text) => LocalDate.tryParse(text))).toEqual([null, null]);
  expect(LocalDateTime.tryParse("2027-01-15Z")).toBeNull();
});
