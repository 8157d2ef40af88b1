import { afterEach, describe, expect, test } from "vitest";
import * as zonetime from "zonetime";
import { chartAdapter } from "zonetime/chartjs";
import { seededRandom } from "../helpers/random.js";
import { useMadeUpRules, VANCOUVER } from "./made-up-rules.js";

const { BuddhistChronology, DateTime, DateTimeZone, Instant, LocalDate, LocalDateTime, LocalTime, YearMonth } =
  zonetime;

/** What Chart.js makes for an axis. */
function axisWith(options, chartOptions = {}) {
  const axis = { ...chartAdapter, options };
  axis.init(chartOptions);
  return axis;
}

const berlin = axisWith({ zone: "Europe/Berlin" });
const at = (text) => Date.parse(text);

/** A Wednesday. */
const MILLIS = at("2024-05-15T14:05:06.007+02:00");

afterEach(() => DateTimeZone.setProvider(null));

test("it follows the provider's rules", () => {
  useMadeUpRules(zonetime);
  const axis = axisWith({ zone: VANCOUVER });
  expect(axis.parse("2027-01-15T10:00")).toBe(at("2027-01-15T16:00Z"));
  expect(axis.format(at("2027-01-15T16:00Z"), axis.formats().hour)).toBe("10 AM");
  expect(axis.startOf(at("2027-04-11T20:00Z"), "day")).toBe(at("2027-04-11T06:00Z"));
});

describe("data", () => {
  test.each([
    [5, "1970-01-01T00:00:00.005Z"],
    [new Date(5), "1970-01-01T00:00:00.005Z"],
    [new Instant(5), "1970-01-01T00:00:00.005Z"],
    [new DateTime("2024-07-01T09:00", "Asia/Tokyo"), "2024-07-01T00:00Z"],
    [new DateTime("2024-07-01T09:00", "floating"), "2024-07-01T09:00+02:00"],
    [new LocalDate(2024, 7, 1), "2024-07-01T00:00+02:00"],
    [new LocalDate(2567, 7, 1, BuddhistChronology.getInstance()), "2024-07-01T00:00+02:00"],
    [new YearMonth(2024, 2), "2024-02-01T00:00+01:00"],
    [new LocalDateTime(2024, 3, 31, 2, 30), "2024-03-31T03:30+02:00"],
    ["2024-07-01T09:00Z", "2024-07-01T09:00Z"],
    ["2024-03-31T02:30", "2024-03-31T03:30+02:00"],
    ["2024-03-10T02:30[America/Chicago]", "2024-03-10T03:30-05:00"],
    ["2024-03-10 02:30 America/Chicago", "2024-03-10T03:30-05:00"],
    ["2024-10-27T02:30", "2024-10-27T02:30+02:00"],
  ])("%s is %s", (value, expected) => expect(berlin.parse(value)).toBe(at(expected)));

  test("a missing or bad value is a gap, and never the present", () => {
    const texts = ["", " ", "now", "2024-02-30", "01/02/2024", "2024-01-01T00:00[No/Where]", "9".repeat(5000)];
    const objects = [new Date(NaN), { epochMilliseconds: 1e20 }, {}, [], { toJSON: () => null }];
    for (const value of [null, undefined, NaN, Infinity, 1e20, true, 5n, ...texts, ...objects]) {
      expect([berlin.parse(value), berlin.parse(value, "yyyy MM")]).toEqual([null, null]);
    }
  });

  test("a pattern reads text in the axis's zone and locale, and leaves other values alone", () => {
    const axis = axisWith({ zone: "Europe/Berlin", locale: "de" });
    expect(axis.parse("31. März 2024 02:30", "d. MMMM yyyy HH:mm")).toBe(at("2024-03-31T03:30+02:00"));
    expect(axis.parse(new Date(5), "yyyy")).toBe(5);
    expect(() => axis.parse("2024-01-01", "YYYY-MM-DD")).toThrow("D is the day of the year");
  });
});

describe("data beside a pattern", () => {
  test("ISO text still counts, as a bound does, but bare digits do not", () => {
    const values = ["15.01.2027", "2027-01-15", new LocalDate(2027, 1, 15), "2027-01-14T23:00Z", "2027", "20270115"];
    const midnight = at("2027-01-15T00:00+01:00");
    expect(values.map((value) => berlin.parse(value, "dd.MM.yyyy"))).toEqual([...Array(4).fill(midnight), null, null]);
  });

  test("a time of day is on the first day of 1970, and a date without a year in 2000", () => {
    for (const value of ["2:30 PM", "14:30", new LocalTime(14, 30)]) {
      expect(berlin.parse(value, "h:mm a")).toBe(at("1970-01-01T14:30+01:00"));
    }
    expect(berlin.parse("14:30 +0200", "HH:mm Z")).toBe(at("1970-01-01T14:30+02:00"));
    expect(berlin.parse("25:30", "HH:mm")).toBe(null);
    expect(berlin.parse("Feb 29", "MMM d")).toBe(at("2000-02-29T00:00+01:00"));
  });

  test("without such a pattern, a part of a date throws, and does not leave an empty chart", () => {
    for (const value of ["14:30", "9:30 AM", new LocalTime(14, 30)]) {
      expect(() => berlin.parse(value)).toThrow('time: { parser: "HH:mm" }');
    }
    expect(() => berlin.parse(new zonetime.MonthDay(12, 25))).toThrow("monthDay.toLocalDate(year)");
  });
});

describe("Chart.js's scale", () => {
  /** The members of a time scale that the adapter mends. */
  function scaleWith(options) {
    const adapter = { ...chartAdapter, options: { zone: "UTC" } };
    const list = () => [null, 5, 7];
    const methods = {
      getLabelTimestamps: list,
      getDataTimestamps: list,
      getDecimalForValue: (time) => time / 10,
      determineDataLimits() {
        this.min = 5;
      },
    };
    const x = Object.assign(Object.create(methods), {
      _adapter: adapter,
      options,
      parse: (text) => adapter.parse(text),
    });
    adapter.init({ _context: { chart: { scales: { y: {}, x } } } });
    return x;
  }

  test("a gap has no place on it", () => {
    const scale = scaleWith({});
    expect([null, 5].map(scale.getDecimalForValue)).toEqual([NaN, 0.5]);
    expect([scale.getLabelTimestamps(), scale.getDataTimestamps()]).toEqual([
      [5, 7],
      [5, 7],
    ]);
  });

  test("a bound that is no time throws", () => {
    const scale = scaleWith({ min: "2027-01-15", max: "" });
    scale.determineDataLimits();
    expect(scale.min).toBe(5);
    expect(() => scaleWith({ suggestedMax: "soon" }).determineDataLimits()).toThrow('suggestedMax is "soon"');
  });
});

describe("labels", () => {
  test("a gap has none", () => {
    expect([null, NaN].map((gap) => berlin.format(gap, "yyyy"))).toEqual(["", ""]);
  });

  test("the defaults", () => {
    const labels = Object.entries(berlin.formats()).map(([name, format]) => [name, berlin.format(MILLIS, format)]);
    expect(Object.fromEntries(labels)).toEqual({
      datetime: "May 15, 2024, 2:05:06 PM",
      millisecond: "2:05:06.007 PM",
      second: "2:05:06 PM",
      minute: "2:05 PM",
      hour: "2 PM",
      day: "May 15",
      week: "May 15, 2024",
      month: "May 2024",
      quarter: "Q2 - 2024",
      year: "2024",
    });
  });

  test("the patterns for American English give what Intl gives", () => {
    // The extension changes nothing but the tag, and so takes the general way.
    const [fast, general] = ["en-US", "en-US-u-nu-latn"].map((locale) => axisWith({ zone: "Europe/Berlin", locale }));
    const { between } = seededRandom(1);
    for (let i = 0; i < 200; i++) {
      const millis = between(-800_000, 100_000) * 86_400_000 + between(0, 86_399_999);
      const labels = (axis) =>
        Object.values(axis.formats()).map((format) => axis.format(millis, format).replace(/\s/g, " "));
      expect(labels(fast)).toEqual(labels(general));
    }
  });

  test("the axis's locale comes before the chart's", () => {
    const monthIn = (options) => {
      const axis = axisWith(options, { locale: "fr" });
      return [axis.format(MILLIS, "MMMM"), axis.format(MILLIS, { month: "long" })];
    };
    expect([monthIn({}), monthIn({ locale: "de" })]).toEqual([
      ["mai", "mai"],
      ["Mai", "Mai"],
    ]);
  });
});

describe("units", () => {
  test.each([
    ["millisecond", "2024-05-15T14:05:06.007+02:00", "2024-05-15T14:05:06.008+02:00"],
    ["second", "2024-05-15T14:05:06+02:00", "2024-05-15T14:05:07+02:00"],
    ["minute", "2024-05-15T14:05+02:00", "2024-05-15T14:06+02:00"],
    ["hour", "2024-05-15T14:00+02:00", "2024-05-15T15:00+02:00"],
    ["day", "2024-05-15T00:00+02:00", "2024-05-16T00:00+02:00"],
    ["week", "2024-05-13T00:00+02:00", "2024-05-20T00:00+02:00"],
    ["month", "2024-05-01T00:00+02:00", "2024-06-01T00:00+02:00"],
    ["quarter", "2024-04-01T00:00+02:00", "2024-07-01T00:00+02:00"],
    ["year", "2024-01-01T00:00+01:00", "2025-01-01T00:00+01:00"],
  ])("a %s", (unit, ...texts) => {
    const [start, next] = texts.map(at);
    expect([berlin.startOf(MILLIS, unit), berlin.endOf(MILLIS, unit)]).toEqual([start, next - 1]);
    expect([berlin.add(start, 1, unit), berlin.add(next, -1, unit)]).toEqual([next, start]);
    expect([berlin.diff(next, start, unit), berlin.diff(start, next, unit), berlin.diff(next, next, unit)]).toEqual([
      1, -1, 0,
    ]);
  });

  test("an isoWeek starts on the given day", () => {
    const starts = [undefined, true, 0, 3, 4, 7].map((day) => berlin.startOf(MILLIS, "isoWeek", day));
    expect(starts).toEqual(["13", "13", "12", "15", "09", "12"].map((day) => at(`2024-05-${day}T00:00+02:00`)));
  });

  test("a short day is one day, and a step may be a fraction", () => {
    const [start, end] = [at("2024-03-31T00:00+01:00"), at("2024-04-01T00:00+02:00")];
    expect([berlin.diff(end, start, "day"), berlin.diff(end, start, "hour")]).toEqual([1, 23]);
    expect(berlin.add(start, 0.5, "day")).toBe((start + end) / 2);
    expect(berlin.add(start, 1.5, "hour")).toBe(start + 5_400_000);
    expect(berlin.add(MILLIS, 1, "hour")).toBe(MILLIS + 3_600_000);
    expect(berlin.add(MILLIS, 1, "day")).toBe(MILLIS + 86_400_000);
  });

  test.each([
    ["America/Sao_Paulo", "2017-10-14T00:00-03:00", "day", "15 01:00, 16 00:00, 17 00:00"],
    ["Pacific/Apia", "2011-12-28T00:00-10:00", "day", "29 00:00, 31 00:00, 01 00:00"],
    ["Europe/Berlin", "2024-10-27T01:00+02:00", "hour", "27 02:00, 27 02:00, 27 03:00"],
    ["Australia/Lord_Howe", "2024-10-06T01:00+10:30", "hour", "06 02:30, 06 03:00, 06 04:00"],
    ["Australia/Lord_Howe", "2024-04-07T00:00+11:00", "hour", "07 01:00, 07 02:00, 07 03:00"],
  ])("ticks in %s from %s stay on the %s", (zone, start, unit, expected) => {
    const axis = axisWith({ zone });
    let tick = at(start);
    const next = () => axis.format((tick = axis.add(tick, 1, unit)), "dd HH:mm");
    expect([next(), next(), next()].join(", ")).toBe(expected);
  });
});

describe("options", () => {
  test("the zone is an ID, a function, or the default zone", () => {
    DateTimeZone.setDefault("Asia/Kolkata");
    const zones = ["Asia/Tokyo", () => DateTimeZone.forOffsetHours(2), undefined];
    expect(zones.map((zone) => axisWith({ zone }).format(0, "HH:mm"))).toEqual(["09:00", "02:00", "05:30"]);
  });

  test("a fault of the program throws", () => {
    const copyOf = (value) => Object.assign(Object.create(null), value);
    expect(() => axisWith({ zone: "Europe/Londn" })).toThrow("Did you mean Europe/London?");
    expect(() => axisWith({ timeZone: "UTC" })).toThrow('must be zone or locale, not "timeZone"');
    expect(() => axisWith({ zone: copyOf(DateTimeZone.UTC) })).toThrow("give its ID or `() => zone`");
    expect(() => berlin.parse(copyOf(new DateTime(0)))).toThrow("give value.toJSON()");
    expect(() => berlin.add(0, 1, "days")).toThrow(/^A unit must be one of millisecond, .*, not "days"/);
  });
});
