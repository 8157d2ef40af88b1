const { DateTime, DateTimeFormat, DateTimeZone, Days, Hours, IllegalArgumentError } = require("zonetime");
const core = require("zonetime/core");
const { SystemZoneProvider } = require("zonetime/node");
const { tzOffset } = require("zonetime/simple");

const noon = () => new DateTime(2024, 3, 30, 12, 0, "Europe/London");

test("the entries load, and share their classes", () => {
  expect(noon().plusDays(1).toString()).toBe("2024-03-31T12:00:00.000+01:00");
  expect(core.DateTime).toBe(DateTime);
  expect(tzOffset("Asia/Tokyo", noon())).toBe(9 * 3600);
  expect(DateTimeFormat.forPattern("d MMMM yyyy").withLocale("fr").print(noon())).toBe("30 mars 2024");
});

test("the host's zone is the default", () => {
  expect(DateTimeZone.getDefault().getID()).toBe("Australia/Lord_Howe");
});

test("bytes and dates from outside Jest's sandbox are read", () => {
  const zone = new SystemZoneProvider(process.env.TZDIR).getZone("paris-slim");
  expect(zone.getOffset(Date.UTC(2024, 6))).toBe(2 * 3600_000);
  const { mtime } = require("node:fs").statSync(__filename);
  expect(new DateTime(mtime).getMillis()).toBe(mtime.getTime());
});

test("matchers tell values apart", () => {
  expect(noon()).toStrictEqual(noon());
  expect(noon()).not.toEqual(noon().plusMillis(1));
  expect(noon()).not.toEqual(noon().withZone("Europe/Lisbon"));
  expect(Days.days(9)).not.toEqual(Hours.hours(9));
  expect(() => noon().withMonthOfYear(13)).toThrow(IllegalArgumentError);
});

test("a failed match shows both values", () => {
  expect(() => expect(noon()).toEqual(noon().plusYears(1))).toThrow(/2025[^]*2024/);
});

test("fake timers set the clock", () => {
  jest.useFakeTimers({ now: 5 });
  expect(DateTime.now("UTC").toString()).toBe("1970-01-01T00:00:00.005Z");
  expect(new DateTime(new Date()).getMillis()).toBe(5);
  jest.useRealTimers();
});
