import { expect } from "vitest";
import * as zonetime from "zonetime";
import { expectation, forEachClass } from "./expectation.js";

const { DateTime, Duration, Instant, Interval } = zonetime;
const { LocalDate, LocalDateTime, LocalTime, MonthDay, Period, YearMonth } = zonetime;

const MILLIS = Date.UTC(2024, 2, 9, 13, 5, 6, 7);
const paris = () => new DateTime(MILLIS, "Europe/Paris");

/** A sample of each class, its text, and its stored form where that differs. */
const STORED = {
  DateTime: [paris, "2024-03-09T14:05:06.007+01:00", "2024-03-09T14:05:06.007+01:00[Europe/Paris]"],
  Instant: [() => new Instant(MILLIS), "2024-03-09T13:05:06.007Z"],
  LocalDate: [() => new LocalDate(2024, 3, 9), "2024-03-09"],
  LocalDateTime: [() => new LocalDateTime(2024, 3, 9, 14, 5, 6, 7), "2024-03-09T14:05:06.007"],
  LocalTime: [() => new LocalTime(14, 5, 6, 7), "14:05:06.007"],
  YearMonth: [() => new YearMonth(2024, 3), "2024-03"],
  MonthDay: [() => new MonthDay(3, 9), "--03-09"],
  Duration: [() => new Duration(90_500), "PT90.500S"],
  Period: [() => new Period({ days: 1, hours: 2 }), "P1DT2H"],
  Interval: [
    () => new Interval(0, 1000, "Asia/Tokyo"),
    "1970-01-01T09:00:00.000+09:00/1970-01-01T09:00:01.000+09:00",
    "1970-01-01T09:00:00.000+09:00[Asia/Tokyo]/1970-01-01T09:00:01.000+09:00[Asia/Tokyo]",
  ],
};
const sampleOf = (name) => STORED[name][0]();

/** A field of each class, its value in the sample, and its bounds there. */
const PROPERTIES = {
  DateTime: ["dayOfMonth", 9, 1, 31],
  LocalDate: ["dayOfYear", 69, 1, 366],
  LocalDateTime: ["hourOfDay", 14, 0, 23],
  LocalTime: ["minuteOfHour", 5, 0, 59],
  YearMonth: ["monthOfYear", 3, 1, 12],
  MonthDay: ["dayOfMonth", 9, 1, 31],
};

/** What `Intl` writes in German with some options, and then the numbers that it writes without any. */
const IN_GERMAN = {
  DateTime: [{ dateStyle: "long", timeStyle: "short" }, /^9\. März 2024.* 14:05$/, "9 3 2024 14 5 6"],
  Instant: [{ timeStyle: "medium", timeZone: "UTC" }, /^13:05:06$/, "9 3 2024 5 5 6"],
  LocalDate: [{ dateStyle: "long" }, /^9\. März 2024$/, "9 3 2024"],
  LocalDateTime: [{ dateStyle: "long", timeStyle: "short" }, /^9\. März 2024.* 14:05$/, "9 3 2024 14 5 6"],
  LocalTime: [{ timeStyle: "medium" }, /^14:05:06$/, "14 5 6"],
  YearMonth: [{ year: "numeric", month: "long" }, /^März 2024$/, "3 2024"],
  MonthDay: [{ month: "long", day: "numeric" }, /^9\. März$/, "9 3"],
};

const only = (names) => Object.fromEntries(names.split(" ").map((name) => [name, STORED[name]]));

export default [
  ...forEachClass(STORED, "#toJSON .tryParse", ([make, text, stored = text], name) => {
    expect(make().toJSON()).toBe(stored);
    expect([stored, "soon"].map((each) => zonetime[name].tryParse(each))).toEqual([make(), null]);
    expect(() => zonetime[name].tryParse(5)).toThrow(TypeError);
  }),
  ...forEachClass(IN_GERMAN, "#toLocaleString", ([options, text, numbers], name) => {
    expect(sampleOf(name).toLocaleString("de").match(/\d+/g).map(Number).join(" ")).toBe(numbers);
    expect(sampleOf(name).toLocaleString("de", options)).toMatch(text);
  }),
  ...Object.entries(PROPERTIES).flatMap(([name, [field, value, least, most]]) => [
    expectation(name, ".Property", () => expect(sampleOf(name)[field]().constructor).toBe(zonetime[name].Property)),
    expectation(
      `${name}Property`,
      "#[Symbol.toPrimitive] #toPostgres #hashCode #addToCopy #withMinimumValue #withMaximumValue",
      () => {
        const property = sampleOf(name)[field]();
        const copies = [property.addToCopy(2), property.withMinimumValue(), property.withMaximumValue()];
        expect(copies.map((copy) => copy[field]().get())).toEqual([value + 2, least, most]);
        expect([`${property}`, property.toPostgres()]).toEqual(Array(2).fill(`Property[${field}]`));
        expect(property.hashCode()).toBe(sampleOf(name)[field]().hashCode() | 0);
      },
    ),
  ]),
  ...forEachClass(only("LocalDate LocalDateTime LocalTime YearMonth MonthDay"), ".fromDateFields", ([, text], name) => {
    expect(String(zonetime[name].fromDateFields(new Date(2024, 2, 9, 14, 5, 6, 7)))).toBe(text);
  }),
  ...forEachClass(only("DateTime Instant"), "#epochMilliseconds", ([make]) => {
    expect([make().epochMilliseconds, +make()]).toEqual([MILLIS, MILLIS]);
  }),
  ...forEachClass(only("DateTime LocalDate LocalDateTime"), "#startOfWeek", ([make], name) => {
    const starts = [make().startOfWeek(), make().startOfWeek(7), make().startOfWeek(6)];
    expect(starts.map((start) => start.getDayOfMonth())).toEqual([4, 3, 9]);
    if (name !== "LocalDate") expect(starts[0].getMillisOfDay()).toBe(0);
  }),
  expectation("DateTime", ".of #toTimeOfDay", () => {
    const fields = { year: 2024, monthOfYear: 3, dayOfMonth: 9, hourOfDay: 14, minuteOfHour: 5 };
    expect(DateTime.of({ ...fields, secondOfMinute: 6, millisOfSecond: 7 }, "Europe/Paris")).toEqual(paris());
    expect(String(DateTime.of({ year: 2024 }, "UTC"))).toBe("2024-01-01T00:00:00.000Z");
    expect(paris().toTimeOfDay()).toEqual(sampleOf("LocalTime"));
  }),
  expectation("DateTime", "#isSecondOccurrence", () => {
    const at = (hour) => new DateTime(Date.UTC(2024, 9, 27, hour, 30), "Europe/Paris").isSecondOccurrence();
    expect([0, 1, 2].map(at)).toEqual([false, true, false]);
  }),
  expectation("LocalDate", "#toDate", () => expect(sampleOf("LocalDate").toDate()).toEqual(new Date(2024, 2, 9))),
  expectation("LocalDateTime", "#toDate #getLocalMillis", () => {
    expect(sampleOf("LocalDateTime").toDate()).toEqual(new Date(2024, 2, 9, 14, 5, 6, 7));
    expect(sampleOf("LocalDateTime").getLocalMillis()).toBe(Date.UTC(2024, 2, 9, 14, 5, 6, 7));
  }),
  expectation("YearMonth", "#withFields", () => {
    expect(String(new YearMonth(2024, 3).withFields(new YearMonth(1999, 7)))).toBe("1999-07");
  }),
  expectation("MonthDay", "#withFields", () => {
    expect(String(new MonthDay(2, 9).withFields(new MonthDay(7, 31)))).toBe("--07-31");
  }),
  expectation("Interval", "#stepBy", () => {
    const months = new Interval(new DateTime(2024, 1, 31, 0, 0), new DateTime(2024, 4, 30, 0, 0)).stepBy({ months: 1 });
    expect([...months].map((each) => each.toString("MM-dd"))).toEqual(["01-31", "02-29", "03-31"]);
  }),
];
