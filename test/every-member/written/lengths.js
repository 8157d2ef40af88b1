// Lengths, ranges and labels.

import { expect } from "vitest";
import {
  DateTime,
  DateTimeFieldType,
  DateTimeZone,
  Duration,
  DurationFieldType,
  DurationFormat,
  Instant,
  Interval,
  LocalDate,
  LocalDateRange,
  PeriodType,
  RelativeTimeFormat,
  TzdbProvider,
  YearMonth,
  ZoneCatalog,
} from "zonetime";
import { expectation, forEachClass } from "./expectation.js";

const day = (n) => new LocalDate(2027, 1, n);
const days = (start, end) => new LocalDateRange(day(start), day(end));
const texts = (values) => Array.from(values, String);
const plain = (text) => text.replace(/\s/g, " ");
const minutes = (n) => Duration.standardMinutes(n);

const NEW_YORK = () => DateTimeZone.forID("America/New_York");
const GENERIC_NAMES = {
  CachedDateTimeZone: [NEW_YORK, "Eastern Time", "Nordamerikanische Ostküstenzeit"],
  ZoneInfoDateTimeZone: [() => NEW_YORK().getUncachedZone(), "Eastern Time", "Nordamerikanische Ostküstenzeit"],
  FixedDateTimeZone: [() => DateTimeZone.UTC, "Coordinated Universal Time", "Koordinierte Weltzeit"],
};

export default [
  ...forEachClass(GENERIC_NAMES, "#getGenericName", ([zone, english, german]) => {
    expect([zone().getGenericName(1.6e12), zone().getGenericName(1.61e12, "de")]).toEqual([english, german]);
  }),
  expectation("LocalDateRange", "new .of .ofClosed #getStart #getEnd #getLast #lengthInDays #isEmpty", () => {
    const range = days(5, 15);
    expect([range.getStart(), range.getLast(), range.getEnd()]).toEqual([day(5), day(14), day(15)]);
    expect([range.lengthInDays(), range.isEmpty(), days(5, 5).isEmpty()]).toEqual([10, false, true]);
    const others = [new LocalDateRange(day(5), { days: 10 }), new LocalDateRange({ weeks: 1, days: 3 }, day(15))];
    expect([...others, LocalDateRange.ofClosed(day(5), day(14))]).toEqual([range, range, range]);
    expect(String(LocalDateRange.of(new YearMonth(2028, 2)))).toBe("2028-02-01/2028-03-01");
  }),
  expectation("LocalDateRange", "#contains #overlaps #overlap #abuts #gap #equals", () => {
    const range = days(5, 15);
    expect([4, 5, 14, 15].map((n) => range.contains(day(n)))).toEqual([false, true, true, false]);
    const others = [days(1, 3), days(1, 5), days(1, 6), days(5, 15)];
    expect(
      others.map((other) => [range.contains(other), range.overlaps(other), range.abuts(other), range.equals(other)]),
    ).toEqual([
      [false, false, false, false],
      [false, false, true, false],
      [false, true, false, false],
      [true, true, false, true],
    ]);
    expect(others.map((other) => range.overlap(other))).toEqual([null, null, days(5, 6), range]);
    expect(others.map((other) => range.gap(other))).toEqual([days(3, 5), null, null, null]);
  }),
  expectation("LocalDateRange", "#[Symbol.iterator] #stepBy #toInterval #toPeriod", () => {
    expect([...days(5, 8)]).toEqual([day(5), day(6), day(7)]);
    expect([...days(5, 19).stepBy({ weeks: 1 })]).toEqual([day(5), day(12)]);
    expect(String(days(5, 6).toInterval("Asia/Tokyo"))).toBe(
      "2027-01-05T00:00:00.000+09:00/2027-01-06T00:00:00.000+09:00",
    );
    expect(texts([days(5, 15).toPeriod(), days(5, 15).toPeriod(PeriodType.days())])).toEqual(["P1W3D", "P10D"]);
  }),
  expectation("LocalDateRange", ".parse .tryParse #toJSON #toLocaleString", () => {
    expect(days(5, 8).toJSON()).toBe("2027-01-05/2027-01-08");
    expect([LocalDateRange.parse("2027-01-05/08"), LocalDateRange.tryParse("[2027-01-05,2027-01-08)")]).toEqual([
      days(5, 8),
      days(5, 8),
    ]);
    expect(LocalDateRange.tryParse("2027-01-05")).toBe(null);
    expect(plain(days(5, 8).toLocaleString("en", { dateStyle: "medium" }))).toBe("Jan 5 – 7, 2027");
  }),
  expectation("Interval", "#splitAt #toLocaleString", () => {
    const meeting = new Interval("2027-01-05T09:10/09:50", "Asia/Kathmandu");
    const parts = meeting.splitAt(DateTimeFieldType.minuteOfHour(), 15);
    expect(Array.from(parts, (part) => part.toString("mm"))).toEqual(["10/15", "15/30", "30/45", "45/50"]);
    expect(plain(meeting.toLocaleString("en", { timeStyle: "short" }))).toBe("9:10 – 9:50 AM");
  }),
  expectation("Duration", "#roundedTo #lengthIn", () => {
    expect([7, 8, -8].map((n) => minutes(n).roundedTo(minutes(15)))).toEqual([0, 15, -15].map(minutes));
    expect(minutes(1).roundedTo({ hours: 1 }, "CEILING")).toEqual(minutes(60));
    expect([DurationFieldType.hours(), DurationFieldType.days()].map((unit) => minutes(2160).lengthIn(unit))).toEqual([
      36, 1.5,
    ]);
  }),
  expectation("DurationFormat", ".forPattern #print #parseDuration", () => {
    const clock = DurationFormat.forPattern("HH:mm");
    expect([clock.print(minutes(2250)), clock.parseDuration("-00:30")]).toEqual(["37:30", minutes(-30)]);
  }),
  expectation("DurationFormat", ".wordBased #withMaxUnits", () => {
    expect(DurationFormat.wordBased().print(minutes(90))).toBe("1 hour, 30 minutes");
    expect(DurationFormat.wordBased("en-GB", "short").withMaxUnits(1).print(minutes(90))).toBe("2 hrs");
  }),
  expectation("RelativeTimeFormat", "#withRounding", () => {
    const base = new DateTime(0, "UTC");
    const format = RelativeTimeFormat.getInstance().withRounding("HALF_UP");
    expect([89, 90].map((n) => format.print(base.plusMinutes(n), base))).toEqual(["in 1 hour", "in 2 hours"]);
  }),
  expectation("ZoneCatalog", ".compareWithHost", () => {
    DateTimeZone.setProvider(TzdbProvider.fromSource("Z Europe/Brussels 1 - CET\nZ Mars/Olympus 0 - MMT"));
    const summer = { start: Date.UTC(2020, 2, 29, 1), end: Date.UTC(2020, 9, 25, 1), hostOffset: 7.2e6, offset: 3.6e6 };
    expect(ZoneCatalog.compareWithHost(Date.UTC(2020, 0), Date.UTC(2020, 6))).toEqual({
      changed: [{ id: "Europe/Brussels", differences: [summer] }],
      missing: ["Mars/Olympus"],
    });
    expect(ZoneCatalog.compareWithHost(Date.UTC(2019, 0)).changed[0].differences).toHaveLength(2);
  }),
  expectation("Instant", ".ofEpochMicro .ofEpochNano", () => {
    expect([1999, -1, 1999n, -1n, -1000n].map((n) => Instant.ofEpochMicro(n).getMillis())).toEqual([1, -1, 1, -1, -1]);
    expect([1_999_999, -1, -1n].map((n) => Instant.ofEpochNano(n).getMillis())).toEqual([1, -1, -1]);
  }),
];
