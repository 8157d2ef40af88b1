import { DateTime, FixedOffsetZone, IANAZone, Info, Interval, Settings } from "luxon";
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { afterEach, describe, test } from "node:test";
import * as zonetime from "zonetime";
import { luxonZone } from "zonetime/luxon";
import { useMadeUpRules, VANCOUVER } from "../../../bridges/made-up-rules.js";
import { importRecipe } from "../recipes.js";

const HOUR = 3_600_000;
const UNITS = ["year", "quarter", "month", "week", "day", "hour", "minute"];
const STYLES = ["short", "long", "shortOffset", "longOffset", "shortGeneric", "longGeneric"];
const WALL_CLOCK = "yyyy-MM-dd'T'HH:mm:ss";

afterEach(() => {
  Settings.defaultZone = "system";
  Settings.now = () => Date.now();
  zonetime.DateTimeZone.setProvider(null);
});

const plain = (value) => JSON.parse(JSON.stringify(value));
const spaced = (text) => text.replaceAll("\u202f", " ");

/** Each way to make a value. `options` is empty when the zone is the default one. */
function made(millis, options) {
  // An hour is added on the wall clock, so that near a change of the clocks this lands in the gap or the overlap.
  const wall = DateTime.fromMillis(millis - HOUR, options)
    .setZone("utc", { keepLocalTime: true })
    .plus(HOUR);
  const utc = DateTime.fromMillis(millis, { zone: "utc" });
  return [
    DateTime.fromJSDate(new Date(millis), options),
    DateTime.fromSeconds(millis / 1000, options),
    DateTime.fromObject(wall.toObject(), options),
    DateTime.local(wall.year, wall.month, wall.day, wall.hour, wall.minute, { ...options }),
    DateTime.fromISO(wall.toFormat(WALL_CLOCK), options),
    DateTime.fromISO(utc.toISO(), options),
    DateTime.fromSQL(wall.toFormat("yyyy-MM-dd HH:mm"), options),
    DateTime.fromFormat(wall.toFormat(WALL_CLOCK), WALL_CLOCK, options),
    DateTime.fromRFC2822(utc.toRFC2822(), options),
    DateTime.fromHTTP(utc.toHTTP(), options),
    Interval.fromISO(`${wall.toFormat(WALL_CLOCK)}/P1D`, options),
    options.zone ? utc.setZone(options.zone) : utc.toLocal(),
    wall.setZone(options.zone ?? "default", { keepLocalTime: true }),
  ];
}

function derived(value) {
  const later = value.plus({ months: 7, hours: 5 });
  const interval = Interval.fromDateTimes(value, value.plus({ days: 2 }));
  return {
    getters: ["offset", "zoneName", "isInDST", "isOffsetFixed", "isValid", "weekday"].map((name) => value[name]),
    sums: UNITS.flatMap((unit) => [value.plus({ [unit]: 1 }), value.minus({ [unit]: 1 })]),
    ends: UNITS.flatMap((unit) => [value.startOf(unit), value.endOf(unit), value.hasSame(later, unit)]),
    set: [value.set({ hour: 2, minute: 30 }), value.set({ hour: 0 }), value.reconfigure({ locale: "fr" })],
    offsets: value.getPossibleOffsets(),
    moved: [
      value.toUTC(),
      value.setZone("Asia/Tokyo", { keepLocalTime: true }),
      value.setZone(value.zone).equals(value),
    ],
    spans: [later.diff(value, ["months", "days", "hours"]), value.until(later), interval.splitBy({ days: 1 })],
    lengths: [interval.length("hours"), interval.count("days"), interval.toFormat("HH:mm ZZ")],
    relative: [later.toRelative({ base: value }), later.toRelativeCalendar({ base: value })],
    text: [value.toISO({ extendedZone: true }), value.toISOTime(), value.toRFC2822(), value.toHTTP(), value.toSQL()],
    tokens: [value.toSQL({ includeZone: true }), value.toFormat("Z ZZ ZZZ z")],
  };
}

function named(value) {
  return ["en-US", "de"].map((locale) => {
    const local = value.setLocale(locale);
    const withName = (timeZoneName) => local.toLocaleString({ ...DateTime.DATETIME_SHORT, timeZoneName });
    return [
      local.offsetNameShort,
      local.offsetNameLong,
      local.toFormat("ZZZZ ZZZZZ"),
      local.toLocaleString(DateTime.DATETIME_MED),
      local
        .toLocaleParts(DateTime.TIME_SIMPLE)
        .map((part) => part.value)
        .join(""),
      ...["fff", "ffff", "ttt", "TTT"].map((format) => local.toFormat(format)),
      ...STYLES.map(withName),
      local.toLocaleString({ timeStyle: "full" }),
      Interval.after(local, { hours: 6 }).toLocaleString(DateTime.DATETIME_FULL),
    ].map(spaced);
  });
}

/** Instants around each change of a year, and in its middle. */
function instantsOf(id, year) {
  const changes = zonetime.DateTimeZone.forID(id).getTransitions(Date.UTC(year, 0), Date.UTC(year + 1, 0));
  const around = (change) => [-5, -0.5, 0, 0.5, 1, 5].map((hours) => change.getMillis() + hours * HOUR);
  return [Date.UTC(year, 6, 1), ...changes.flatMap(around)];
}

describe("where the host's rules are ours, every answer is that of Luxon's own zone", () => {
  // The whole history of these zones is long settled, so every host agrees on it.
  for (const [id, year] of [
    ["America/Los_Angeles", 2019],
    ["Europe/London", 2019],
    ["Europe/Berlin", 2019],
    ["America/St_Johns", 2019],
    ["America/Argentina/Buenos_Aires", 2008],
    ["Australia/Lord_Howe", 2019],
    ["Asia/Kathmandu", 2019],
    ["Pacific/Apia", 2011],
    ["Etc/GMT+5", 2019],
  ]) {
    test(`${id} in ${year}`, () => {
      for (const millis of instantsOf(id, year)) {
        // Info.hasDST looks at the present year, and the present offset decides in an overlap.
        Settings.now = () => millis;
        Settings.resetCaches();
        const answers = (zone) => {
          const value = DateTime.fromMillis(millis, { zone });
          const given = {
            made: made(millis, { zone }),
            ...derived(value),
            names: named(value),
            dst: Info.hasDST(zone),
          };
          Settings.defaultZone = zone;
          const byDefault = made(millis, {});
          Settings.defaultZone = "system";
          return plain({ ...given, byDefault });
        };
        assert.deepEqual(answers(luxonZone(id)), answers(IANAZone.create(id)));
      }
    });
  }

  test("an offset with seconds", () => {
    const answers = (zone) => {
      const value = DateTime.fromMillis(Date.UTC(1880, 0), { zone });
      return [value.offset, value.toISO(), value.toFormat("Z ZZ ZZZ"), value.startOf("day").toMillis()];
    };
    for (const id of ["America/Vancouver", "Europe/Paris"]) assert.deepEqual(answers(luxonZone(id)), answers(id));
  });

  test("UTC and plain offsets, which are also equal to Luxon's", () => {
    for (const [id, minutes] of Object.entries({ UTC: 0, "+05:30": 330, "-08:00": -480 })) {
      const [ours, theirs] = [luxonZone(id), FixedOffsetZone.instance(minutes)].map((zone) =>
        DateTime.fromMillis(0, { zone }),
      );
      const answers = (value) => plain([{ ...derived(value), text: value.toISO() }, named(value)]);
      assert.deepEqual(answers(ours), answers(theirs));
      assert.ok(ours.equals(theirs) && theirs.equals(ours));
    }
  });

  test("a time out of range is invalid, and does not throw", () => {
    const zone = luxonZone("Europe/Paris");
    assert.equal(DateTime.fromMillis(0, { zone }).plus({ years: 300_000 }).isValid, false);
    assert.equal(DateTime.fromObject({ year: 300_000 }, { zone }).isValid, false);
  });
});

describe("with rules that the host lacks", () => {
  const at = (text) => DateTime.fromISO(text, { zone: luxonZone(VANCOUVER), locale: "en-US" });
  const TEN_O_CLOCK = Date.UTC(2027, 0, 15, 16);

  test("values, text and names follow ours", () => {
    useMadeUpRules(zonetime);
    const value = at("2027-01-15T10:00");
    assert.equal(value.toMillis(), TEN_O_CLOCK);
    assert.equal(value.toISO({ extendedZone: true }), "2027-01-15T10:00:00.000-06:00[America/Vancouver]");
    assert.equal(spaced(value.toLocaleString(DateTime.TIME_WITH_SHORT_OFFSET)), "10:00:00 AM GMT-6");
    assert.equal(value.offsetNameShort, "VST");
    assert.equal(value.offsetNameLong, "GMT-06:00");
    assert.equal(at("2027-04-11T02:30").toISO(), "2027-04-11T03:30:00.000-05:00");
    assert.deepEqual(
      at("2027-09-19T01:30")
        .getPossibleOffsets()
        .map(({ offset }) => offset),
      [-300, -360],
    );
    assert.match(at("2027-04-11T03:00").toLocaleString(DateTime.DATETIME_FULL), /3:00\sAM GMT-5$/);
  });

  test("an interval shows our times", () => {
    useMadeUpRules(zonetime);
    const hourFrom = (text) => Interval.after(at(text), { hours: 1 }).toLocaleString(DateTime.TIME_24_SIMPLE);
    for (const date of ["2027-01-15", "2027-07-15", "1990-01-15"])
      assert.match(hourFrom(`${date}T10:00`), /^10:00\W+11:00$/);
  });

  test("each pass of a repeated hour has its own name", () => {
    useMadeUpRules(zonetime);
    for (const hours of [5, 6]) {
      const value = at(`2027-09-19T01:30-0${hours}:00`);
      const texts = [
        value.toLocaleString(DateTime.DATETIME_FULL),
        ...["fff", "ttt", "TTT"].map((f) => value.toFormat(f)),
      ];
      for (const text of texts) assert.match(text, new RegExp(`1:30.* GMT-${hours}$`));
    }
  });

  test("offsets of zero or with minutes, for which Luxon asks the zone for a name, never get a wrong one", () => {
    const rules = (posix) => luxonZone(zonetime.ZoneInfoDateTimeZone.fromPosix(posix));
    const shown = (zone, text) => DateTime.fromISO(text, { zone, locale: "en-US" }).toFormat("TTT");
    const london = rules("GMT0BST,M3.5.0/1,M10.5.0");
    assert.equal(shown(london, "2027-10-31T00:30Z"), "01:30:00 GMT+1");
    assert.equal(shown(london, "2027-10-31T01:30Z"), "01:30:00 GMT");
    const stJohns = rules("NST3:30NDT,M3.2.0,M11.1.0");
    assert.equal(shown(stJohns, "2027-03-14T05:29Z"), "01:59:00 NST");
    assert.equal(shown(stJohns, "2027-03-14T05:30Z"), "03:00:00 NDT");
    assert.equal(shown(stJohns, "2027-11-07T05:00Z"), `01:30:00 ${stJohns.name}`);
  });

  test("so does the default zone, also under require", () => {
    useMadeUpRules(zonetime);
    const require = createRequire(import.meta.url);
    for (const luxon of [{ DateTime, Settings }, require("luxon")]) {
      luxon.Settings.defaultZone = require("zonetime/luxon").luxonZone(VANCOUVER);
      assert.equal(luxon.DateTime.local(2027, 1, 15, 10).toMillis(), TEN_O_CLOCK);
      assert.equal(luxon.DateTime.utc(2027, 1, 15, 16).toLocal().hour, 10);
    }
  });

  test("a value moves between our zone and Luxon's own for the same ID", () => {
    useMadeUpRules(zonetime);
    const theirs = DateTime.fromMillis(TEN_O_CLOCK, { zone: VANCOUVER });
    const ours = theirs.setZone(luxonZone(VANCOUVER));
    assert.notEqual(theirs.hour, 10);
    assert.deepEqual([ours.hour, ours.setZone(VANCOUVER).hour, ours.equals(theirs)], [10, theirs.hour, false]);
    assert.equal(ours.diff(theirs).toMillis(), 0);
    const [a, b] = ["Europe/Berlin", luxonZone("Europe/Berlin")].map((zone) => DateTime.fromMillis(0, { zone }));
    assert.ok(a.equals(b) && b.equals(a));
  });

  test("the limits that the manual lists are still there, and the ways around them work", () => {
    useMadeUpRules(zonetime);
    const value = at("2027-01-15T10:00");
    const { zone } = value;
    assert.notEqual(value.setZone(value.zoneName).hour, 10);
    assert.notEqual(DateTime.fromISO(value.toISO({ extendedZone: true }), { zone }).hour, 10);
    assert.equal(zonetime.DateTime.parse(value.toISO({ extendedZone: true })).getMillis(), TEN_O_CLOCK);
    assert.notEqual(DateTime.fromFormat(`2027-01-15 10 ${VANCOUVER}`, "yyyy-MM-dd HH z", { zone }).hour, 10);
    assert.doesNotMatch(value.toLocaleString({ hour: "numeric", timeZone: VANCOUVER }), /^10/);
    const overGap = Interval.fromDateTimes(at("2027-04-11T01:00"), at("2027-04-11T04:00"));
    assert.match(overGap.toLocaleString(DateTime.TIME_24_SIMPLE), /^01:00\W+03:00$/);
    assert.match(overGap.toFormat("HH:mm"), /^01:00\W+04:00$/);
  });
});

test("the manual's recipe gives the results that it states", () => importRecipe("Luxon"));
