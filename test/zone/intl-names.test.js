import { afterEach, expect, test, vi } from "vitest";
import { DateTimeZone, FixedDateTimeZone } from "zonetime";

afterEach(() => vi.unstubAllGlobals());

test.each([
  ["-12:00", 1900],
  ["+14:00", 1900],
  ["-09:30", 1913],
  ["+03:30", 2023],
  ["+04:30", 1946],
  ["+05:30", 1946],
  ["+05:45", 1986],
  ["+06:30", 1946],
  ["+08:45", 2010],
  ["+09:30", 1945],
])("this host's Intl takes the name for %s, and has that offset from %i on", (offset, firstYear) => {
  const format = new Intl.DateTimeFormat("en", {
    timeZone: DateTimeZone.forID(offset).toTimeZone(),
    timeZoneName: "longOffset",
  });
  const offsets = new Set();
  for (let year = firstYear; year < 2040; year++) {
    for (const month of [0, 6])
      offsets.add(
        format
          .format(Date.UTC(year, month, 2))
          .split("GMT")[1]
          .replace("\u2212", "-"),
      );
  }
  expect([...offsets]).toEqual([offset]);
});

test("an offset that no place keeps is its own name, as is any offset without Intl", () => {
  expect(["+01:15", "+15:00", "-13:00"].map((id) => DateTimeZone.forID(id).toTimeZone())).toEqual([
    "+01:15",
    "+15:00",
    "-13:00",
  ]);
  vi.stubGlobal("Intl", undefined);
  expect(DateTimeZone.forID("+05:30").toTimeZone()).toBe("+05:30");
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
