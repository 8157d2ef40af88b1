import { afterEach, expect, test, vi } from "vitest";
import { DateTimeZone } from "zonetime";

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
