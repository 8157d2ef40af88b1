import { expect, test, vi } from "vitest";
import { DateTimeZone, FixedDateTimeZone } from "zonetime";

test.each(["-12:00", "+03:00", "+14:00"])("every host's Intl takes the name for %s, and has that offset", (offset) => {
  const timeZone = DateTimeZone.forID(offset).toTimeZone();
  const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  expect(format.format(0).split("GMT")[1].replace("\u2212", "-")).toBe(offset);
});

test("any other offset is its own name, and never a place that once had another", () => {
  const offsets = ["+01:15", "+15:00", "-13:00", "-09:30", "+03:30", "+05:30", "+05:45"];
  expect(offsets.map((id) => DateTimeZone.forID(id).toTimeZone())).toEqual(offsets);
});

test("a long name is kept for its day, zone, phase and locale alone", () => {
  const name = (id, time, locale) => DateTimeZone.forID(id).getName(new Date(time), locale);
  const parts = vi.spyOn(Intl.DateTimeFormat.prototype, "formatToParts");
  expect(name("America/Indiana/Petersburg", "2006-04-02T01:00Z", "en")).toBe("Eastern Standard Time");
  parts.mockClear();
  expect([name("America/Indiana/Petersburg", "2006-04-02T06:00Z", "en"), parts.mock.calls]).toEqual([
    "Eastern Standard Time",
    [],
  ]);
  parts.mockRestore();

  // The offset stayed as the zone changed its name.
  expect(name("America/Indiana/Petersburg", "2006-04-02T07:00Z", "en")).toBe("Central Daylight Time");
  expect(name("America/Indiana/Petersburg", "2006-04-02T07:00Z", "de")).toMatch(/Sommerzeit/);
  expect(["Asia/Dubai", "Indian/Mauritius"].map((id) => name(id, "2020-01-01", "en"))).toEqual([
    "Gulf Standard Time",
    "Mauritius Standard Time",
  ]);
});

test.each([
  ["Europe/Berlin", 1, "Central European Standard Time"],
  ["Europe/Berlin", 13, "+13:00"],
  ["Europe/Berlin", -11, "-11:00"],
  ["Europe/Berlin", -23, "-23:00"],
  ["America/New_York", 7, "+07:00"],
  ["Pacific/Honolulu", -10, "Hawaii-Aleutian Standard Time"],
  ["Pacific/Honolulu", 14, "+14:00"],
])("%s at %i hours is named only if the host agrees on the day and its half too", (id, hours, name) => {
  const zone = new FixedDateTimeZone(id, "X", hours * 3_600_000, hours * 3_600_000);
  expect(zone.getName(Date.UTC(2020, 0, 15))).toBe(name);
});
