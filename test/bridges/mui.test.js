// The corners of the adapter. test/every-member/written/bridges.js has an ordinary answer of each method.

import { afterEach, beforeEach, describe, expect, test } from "vitest";
import * as zonetime from "zonetime";
import { AdapterZonetime } from "zonetime/mui";
import { resetSettings } from "../every-member/watch.js";
import { useMadeUpRules, VANCOUVER } from "./made-up-rules.js";

const { BuddhistChronology, DateTime, DateTimeUtils, DateTimeZone, Instant, ZoneAliases, ZoneInfoDateTimeZone } =
  zonetime;

const inBerlin = (text) => new DateTime(text, "Europe/Berlin");
const VALUE = inBerlin("2024-03-03T14:05:06");

let adapter;
beforeEach(() => {
  resetSettings();
  ZoneAliases.set({ local: "Asia/Tokyo" });
  adapter = new AdapterZonetime();
});
afterEach(() => resetSettings());

describe("zones", () => {
  test("it follows the provider's rules", () => {
    useMadeUpRules(zonetime);
    expect(adapter.date("2027-01-15T10:00", VANCOUVER).toISOString()).toBe("2027-01-15T16:00:00.000Z");
    expect(adapter.getHours(adapter.setTimezone(new DateTime("2027-01-15T16:00Z"), VANCOUVER))).toBe(10);
  });

  test("the name that made a value comes back, also from the values derived from it", () => {
    for (const name of ["system", "Asia/Tokyo", "UTC"]) {
      const values = [adapter.date(undefined, name), adapter.setTimezone(adapter.date("2024", "system"), name)];
      const derived = values.map((value) => adapter.getWeekArray(adapter.addDays(adapter.setHours(value, 1), 1))[0][0]);
      expect([...values, ...derived].map(adapter.getTimezone)).toEqual([name, name, name, name]);
    }
    expect(adapter.date("2024-01-01T00:00Z", "system").getHourOfDay()).toBe(9);
  });

  test("the default zone is named by its ID, unless it is the host's", () => {
    expect(adapter.getTimezone(adapter.date())).toBe("America/Los_Angeles");
    DateTimeZone.setDefault("Asia/Tokyo");
    expect([adapter.date(), adapter.parse("2024", "yyyy")].map(adapter.getTimezone)).toEqual(["system", "system"]);
  });

  test("a value that is already in the zone is given back, since MUI sees a change by identity", () => {
    expect(adapter.setTimezone(VALUE, "Europe/Berlin")).toBe(VALUE);
  });

  test("a zone that its ID cannot find makes the trip through its name", () => {
    const value = VALUE.withZone(ZoneInfoDateTimeZone.fromPosix("AAA3BBB,M3.2.0,M11.1.0"));
    expect(adapter.setTimezone(VALUE, adapter.getTimezone(value))).toEqual(value);
  });

  test("a floating value keeps its wall-clock time", () => {
    const value = new DateTime("2024-07-01T09:00", "floating");
    expect(adapter.setTimezone(value, "Europe/Berlin")).toEqual(inBerlin("2024-07-01T09:00"));
    expect(adapter.toJsDate(value)).toEqual(new Date("2024-07-01T09:00-07:00"));
    expect(adapter.isSameDay(value, adapter.setHours(value, 23))).toBe(true);
  });

  test("the present comes from the package's clock", () => {
    DateTimeUtils.setCurrentMillisFixed(5);
    expect([adapter.date().getMillis(), adapter.date(null)]).toEqual([5, null]);
  });
});

describe("gaps and overlaps", () => {
  test("a time in a gap moves forward", () => {
    const moved = inBerlin("2024-03-31T03:30");
    expect(adapter.setHours(inBerlin("2024-03-31T00:30"), 2)).toEqual(moved);
    expect(adapter.setDate(inBerlin("2024-03-30T02:30"), 31)).toEqual(moved);
    expect(adapter.date("2024-03-31T02:30", "Europe/Berlin")).toEqual(moved);
  });

  test("an overlap gives the earlier instant from either season, and the later one only from itself", () => {
    for (const day of [26, 28]) {
      expect(adapter.setDate(inBerlin(`2024-10-${day}T02:30`), 27)).toEqual(inBerlin("2024-10-27T02:30+02:00"));
    }
    const later = inBerlin("2024-10-27T02:30+01:00");
    expect(adapter.setMinutes(later, 45)).toEqual(later.plusMinutes(15));
    expect(adapter.isSameHour(later, later.minusHours(1))).toBe(false);
  });

  test("parse keeps the fields of a time in the default zone's gap", () => {
    expect(String(adapter.parse("2024-03-10 02:30", "yyyy-MM-dd HH:mm"))).toBe("2024-03-10T02:30:00.000-08:00");
  });

  test("a key goes on from the time that was typed, and a click from the time that is shown", () => {
    const parse = (text) => adapter.parse(text, "MM dd hh mm a");
    const typeHour = (value, text) => adapter.setHours(value, adapter.getHours(parse(text)));
    const clickPM = (value) => adapter.setHours(value, adapter.getHours(value) + 12);
    const typePM = (value) => {
      adapter.getHours(parse("03 31 03 30 PM"));
      return clickPM(value);
    };
    const moved = () => typeHour(inBerlin("2024-03-31T10:30"), "03 31 02 30 AM");
    expect(moved()).toEqual(inBerlin("2024-03-31T03:30"));
    expect(typePM(moved())).toEqual(inBerlin("2024-03-31T14:30"));
    expect(typePM(adapter.setTimezone(adapter.setTimezone(moved(), "UTC"), "Europe/Berlin")).getHourOfDay()).toBe(14);
    expect(adapter.setDate(moved(), adapter.getDate(parse("03 30 03 30 AM")))).toEqual(inBerlin("2024-03-30T02:30"));
    expect(clickPM(moved())).toEqual(inBerlin("2024-03-31T15:30"));
    // MUI keeps the old value when a key gives the same instant.
    const kept = moved();
    typeHour(kept, "03 31 03 30 AM");
    expect(typePM(kept)).toEqual(inBerlin("2024-03-31T15:30"));
  });

  test("a skipped midnight moves one cell of the calendar, and no other", () => {
    const days = adapter.getWeekArray(new DateTime("2017-10-01", "America/Sao_Paulo")).flat();
    expect(days.filter((day) => day.getHourOfDay() !== 0).map(String)).toEqual(["2017-10-15T01:00:00.000-02:00"]);
  });
});

test.each([
  ["03 45 PM", "hh mm a", "2027-01-02T15:45"],
  ["03 45", "hh mm", "2027-01-02T03:45"],
  ["45 10", "mm ss", "2027-01-02T00:45:10"],
  ["Tuesday 10", "EEEE HH", "2026-12-29T10:00"],
  ["02 29", "MM dd", "2000-02-29"],
  ["March", "LLLL", "2000-03-01"],
  ["31", "dd", "2000-01-31"],
  ["0020", "yyyy", "0020-01-01"],
])("a field may hold only a part of a date-time: %s", (text, pattern, expected) => {
  DateTimeUtils.setCurrentMillisFixed(Date.UTC(2027, 0, 2, 20));
  expect(adapter.parse(text, pattern).toLocalDateTime()).toEqual(new zonetime.LocalDateTime(expected));
});

describe("the invalid value", () => {
  test("it comes from bad text and from fields out of range", () => {
    const february = adapter.setMonth(inBerlin("2023-01-31"), 1);
    expect(february).toEqual(inBerlin("2023-02-28"));
    const values = [
      adapter.parse("02 30 2024", "MM dd yyyy"),
      adapter.parse("MM 01 2024", "MM dd yyyy"),
      adapter.date("soon"),
      adapter.setDate(february, 30),
      adapter.setMonth(february, -1),
      adapter.addYears(february, 1e6),
    ];
    expect(values).toEqual(values.map(() => adapter.getInvalidDate()));
    expect(adapter.parse("", "yyyy")).toBe(null);
  });

  test("it never passes for a time", () => {
    const value = adapter.getInvalidDate();
    expect(value).not.toBeInstanceOf(DateTime);
    expect([`${value}`, value.toString("yyyy"), value.toLocaleString(), value.toJSON()]).toEqual(
      Array(4).fill("Invalid DateTime"),
    );
    expect([+value, value.epochMilliseconds, value.equals(value), VALUE.equals(value)]).toEqual([
      NaN,
      NaN,
      false,
      false,
    ]);
    for (const method of [
      "getMillis",
      "getYear",
      "plusDays",
      "toDate",
      "toISOString",
      "toPostgres",
      "toBSON",
      "isBefore",
    ]) {
      expect(() => value[method]()).toThrow("Check `value instanceof DateTime`");
    }
    for (const use of [() => new DateTime(value), () => new Instant(value), () => VALUE.isAfter(value)]) {
      expect(use).toThrow(zonetime.IllegalArgumentError);
    }
    expect(DateTime.tryParse(JSON.parse(JSON.stringify(value)))).toBe(null);
  });

  test("MUI can pass it to any method", () => {
    const value = adapter.getInvalidDate();
    const answers = (kind, ...args) =>
      new Set(
        Object.keys(adapter)
          .filter((name) => kind.test(name))
          .map((name) => String(adapter[name](...args))),
      );
    expect(answers(/^(?:add|set|startOf|endOf)/, value, 1)).toEqual(new Set(["Invalid DateTime"]));
    expect(answers(/^get(?!Invalid|Timezone|Current|WeekArray|YearRange)/, value)).toEqual(new Set(["NaN"]));
    expect(answers(/^is(?:Equal|Same|After|Before)/, value, VALUE)).toEqual(new Set(["false"]));
    expect(answers(/^is(?:Equal|Same|After|Before)/, VALUE, value)).toEqual(new Set(["false"]));
    expect(adapter.format(value, "year")).toBe("Invalid DateTime");
    expect([adapter.getTimezone(value), adapter.getTimezone(null)]).toEqual(["default", "default"]);
    expect([adapter.getWeekArray(value), adapter.getYearRange([value, VALUE])]).toEqual([[], []]);
    expect(adapter.toJsDate(value).getTime()).toBeNaN();
  });
});

describe("values", () => {
  test("null is equal to null alone, and is never the present", () => {
    expect([adapter.isEqual(null, null), adapter.isEqual(null, VALUE), adapter.isEqual(VALUE, null)]).toEqual([
      true,
      false,
      false,
    ]);
    expect(adapter.isValid(undefined)).toBe(false);
    expect(() => adapter.getYear(null)).toThrow("A picker's value must be a DateTime, not null.");
  });

  test("another kind of value throws", () => {
    expect(() => adapter.isValid(new Date())).toThrow("must be a DateTime, not another kind of object.");
    expect(() => adapter.isValid("2024-01-01")).toThrow('must be a DateTime, not "2024-01-01".');
  });

  test("a value of another calendar or library is shown in the ISO calendar", () => {
    expect(adapter.getYear(VALUE.withChronology(BuddhistChronology.getInstance("Europe/Berlin")))).toBe(2024);
    expect(adapter.getHours({ epochMilliseconds: 0, timeZoneId: "Asia/Tokyo" })).toBe(9);
  });
});

describe("formats", () => {
  test("the defaults in English", () => {
    expect(Object.fromEntries(Object.keys(adapter.formats).map((name) => [name, adapter.format(VALUE, name)]))).toEqual(
      {
        year: "2024",
        month: "March",
        monthShort: "Mar",
        dayOfMonth: "3",
        dayOfMonthFull: "3rd",
        weekday: "Sunday",
        weekdayShort: "S",
        hours24h: "14",
        hours12h: "02",
        meridiem: "PM",
        minutes: "05",
        seconds: "06",
        fullDate: "Mar 3, 2024",
        keyboardDate: "03/03/2024",
        shortDate: "Mar 3",
        normalDate: "3 March",
        normalDateWithWeekday: "Sun, Mar 3",
        fullTime12h: "02:05 PM",
        fullTime24h: "14:05",
        keyboardDateTime12h: "03/03/2024 02:05 PM",
        keyboardDateTime24h: "03/03/2024 14:05",
      },
    );
  });

  test("a locale decides the order, the narrow weekday and the week", () => {
    const chinese = new AdapterZonetime({ locale: "zh-CN", formats: { year: "yyyy年" } });
    const texts = ["keyboardDate", "weekdayShort", "dayOfMonthFull", "year"].map((name) => chinese.format(VALUE, name));
    expect(texts).toEqual(["2024/03/03", "日", "3", "2024年"]);
    const german = new AdapterZonetime({ locale: "de" });
    expect([german.getDayOfWeek(VALUE), german.getWeekNumber(VALUE), adapter.getWeekNumber(VALUE)]).toEqual([7, 9, 10]);
    expect([german.startOfWeek(VALUE), german.getWeekArray(VALUE)[0][0]]).toEqual([
      inBerlin("2024-02-26"),
      inBerlin("2024-02-26"),
    ]);
    expect(german.getWeekArray(inBerlin("2021-02-10"))).toHaveLength(4);
  });

  test.each("en en-GB de fr-CA es pt-BR ru pl fi hu bg lt eu el tr ar fa he hi th vi ja ko zh zh-TW".split(" "))(
    "in %s, a field reads back the sections that it shows",
    (locale) => {
      const local = new AdapterZonetime({ locale });
      for (const name of Object.keys(local.formats)) local.format(VALUE, name);
      const { keyboardDateTime12h, keyboardDateTime24h } = local.formats;
      for (const pattern of [keyboardDateTime12h, keyboardDateTime24h, "d MMMM yyyy H m", "d MMM yyyy H m"]) {
        // MUI prints each section alone, and reads them with spaces between.
        const tokens = local
          .expandFormat(pattern)
          .replace(/'.*?'/g, " ")
          .match(/([a-z])\1*/gi);
        for (let month = 1; month <= 12; month++) {
          const value = new DateTime(2024, month, 13, month * 2 - 2, 5);
          const text = tokens.map((token) => local.formatByString(value, token)).join(" ");
          expect(local.parse(text, tokens.join(" ")), text).toEqual(value);
        }
      }
    },
  );

  test("each token of a field stands for the part that it prints", () => {
    const changes = {
      year: "Years",
      month: "Months",
      day: "Days",
      weekDay: "Days",
      hours: "Hours",
      minutes: "Minutes",
      seconds: "Seconds",
    };
    for (const [token, { sectionType, contentType, maxLength }] of Object.entries(adapter.formatTokenMap)) {
      const value = inBerlin("2024-10-13T11:10:10");
      const text = adapter.formatByString(value, token);
      expect(adapter.formatByString(value[`plus${changes[sectionType] ?? "Hours"}`](1), token), token).not.toBe(text);
      expect(text).toMatch({ digit: /^\d+$/, letter: /^\D+$/, "digit-with-letter": /^\d+\D+$/ }[contentType]);
      if (contentType === "digit") expect(text).toHaveLength(maxLength);
    }
  });

  test("a pattern that a field cannot edit throws", () => {
    expect(() => adapter.expandFormat("HH:mm z")).toThrow("A picker's field cannot edit z.");
    expect(() => adapter.expandFormat("DD/MM/YYYY")).toThrow("D is the day of the year");
  });
});
