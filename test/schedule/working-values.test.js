// `WorkingDays` and `WorkingHours` as values: stored, compared, shown, copied and bundled.

import { buildSync } from "esbuild";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import * as ours from "zonetime";
import { thrown } from "../helpers/thrown.js";

const { DateTimeZone, FixedDateTimeZone, LocalDate, LocalDateRange, WorkingDays, WorkingHours } = ours;

/** The CommonJS build has classes of its own, as another installed copy has. */
const theirs = createRequire(import.meta.url)(resolve("dist/index.cjs"));

const NINE_TO_FIVE = { monday: ["09:00/17:00"] };

const makeDays = ({ WorkingDays, LocalDate }) =>
  WorkingDays.of({ weekend: [6, 5, 6], holidays: [new LocalDate(10_000, 1, 3), new LocalDate(2027, 1, 1)] });

const makeHours = ({ WorkingHours, LocalDate }) =>
  WorkingHours.of("Europe/Berlin", { saturday: ["22:00/03:00"], monday: ["13:00/24:00", "09:00/12:00"], friday: [] })
    .withHolidays([new LocalDate(2027, 12, 27)])
    .withHoursOn(new LocalDate(2027, 12, 24), ["09:00/12:00"]);

/** Copies as lodash's `cloneDeep` does: the prototype and the enumerable members, unless an object has its own tag. */
function deepCopy(value) {
  if (Array.isArray(value)) return value.map(deepCopy);
  if (Object.prototype.toString.call(value) !== "[object Object]") return value;
  const members = Reflect.ownKeys(value).map((key) => [key, deepCopy(value[key])]);
  return Object.assign(Object.create(Object.getPrototypeOf(value)), Object.fromEntries(members));
}

const isDeeplyFrozen = (value) =>
  value instanceof DateTimeZone ||
  Object(value) !== value ||
  (Object.isFrozen(value) && Object.values(value).every(isDeeplyFrozen));

describe.each([
  {
    type: WorkingDays,
    make: makeDays,
    // Users have stored these texts. Never change them.
    stored: '{"weekend":[5,6],"holidays":["2027-01-01","+010000-01-03"]}',
    text: "weekend Friday, Saturday; holidays 2027-01-01, +010000-01-03",
    shown: "WorkingDays(weekend Friday, Saturday; 2 holidays)",
    use: (days) => String(days.add(new LocalDate(2026, 12, 31), 1)),
    result: "2027-01-03",
    changes: [{ weekend: [5, 7] }, { holidays: ["2027-01-01"] }],
    damage: [
      { weekend: undefined },
      { weekend: [8] },
      { weekend: [1, 2, 3, 4, 5, 6, 7] },
      { weekend: ["6"] },
      ...[null, ["2027"], ["2027-01-01"]].map((workingDates) => ({ workingDates })),
    ],
  },
  {
    type: WorkingHours,
    make: makeHours,
    stored:
      '{"zone":"Europe/Berlin","week":{"monday":["09:00/12:00","13:00/24:00"],"saturday":["22:00/03:00"]},' +
      '"holidays":["2027-12-27"],"hoursOn":{"2027-12-24":["09:00/12:00"]}}',
    text:
      "Europe/Berlin: Monday 09:00/12:00, 13:00/24:00; Saturday 22:00/03:00; 2027-12-24 09:00/12:00; " +
      "2027-12-27 closed",
    shown: "WorkingHours(Europe/Berlin: Monday 09:00/12:00, 13:00/24:00; Saturday 22:00/03:00; 2 special dates)",
    use: (hours) => String(hours.add(Date.UTC(2027, 11, 24), { hours: 9 })),
    result: "2028-01-01T23:00:00.000+01:00",
    changes: [{ zone: "Europe/Oslo" }, { week: NINE_TO_FIVE }, { holidays: [] }, { hoursOn: {} }],
    damage: [
      ...[{ zone: null }, { zone: "Mars/Olympus" }, { week: {} }, { week: { monday: [9] } }, { hoursOn: undefined }],
      ...[{ hoursOn: { soon: [] } }, { hoursOn: { "2027-01-01": ["noon"] } }],
      ...[{ hoursOn: { 1225: ["09:00/12:00"] } }, { hoursOn: { "2027-12-27": ["09:00/12:00"] } }],
      ...[{ zone: "local" }, { zone: "LOCAL" }],
    ],
  },
])("$type.name", ({ type, make, stored, text, shown, use, result, changes, damage }) => {
  const value = make(ours);
  const storedWith = (change) => ({ ...JSON.parse(stored), ...change });

  test("has a stored form that parse reads back", () => {
    expect([JSON.stringify(value), value.toPostgres(), value.toBSON()]).toEqual([stored, stored, stored]);
    for (const form of [stored, JSON.parse(stored)]) {
      expect(type.parse(form)).toStrictEqual(value);
      expect(type.tryParse(form)).toStrictEqual(value);
    }
  });

  test("is equal only to a value with the same content", () => {
    expect([value.equals(make(ours)), value.hashCode()]).toEqual([true, make(ours).hashCode()]);
    for (const other of changes.map((change) => type.parse(storedWith(change)))) {
      expect(other).not.toEqual(value);
      expect([value.equals(other), value.hashCode() === other.hashCode()]).toEqual([false, false]);
    }
    expect([null, undefined, text, JSON.parse(stored)].filter((other) => value.equals(other))).toEqual([]);
  });

  test("is frozen, and shows as one line", () => {
    expect([isDeeplyFrozen(value), String(value), inspect(value)]).toEqual([true, text, shown]);
  });

  test("works as a deep copy and behind a proxy", () => {
    for (const copy of [value, deepCopy(value), new Proxy(value, {})])
      expect([use(copy), copy.equals(value), value.equals(copy), JSON.stringify(copy)]).toEqual([
        result,
        true,
        true,
        stored,
      ]);
  });

  test("equals the same value from another copy of the package", () => {
    const foreign = make(theirs);
    expect(foreign).not.toBeInstanceOf(type);
    expect([value.equals(foreign), foreign.hashCode(), use(foreign)]).toEqual([true, value.hashCode(), result]);
    expect(value.equals(foreign.withHolidays([new LocalDate(2030, 1, 1)]))).toBe(false);
    expect([makeDays(theirs), makeHours(theirs)].filter((other) => value.equals(other))).toHaveLength(1);
  });

  test("parse throws for damaged data, and tryParse returns null", () => {
    const common = [{ version: 2 }, { holidays: undefined }, { holidays: [5] }, { holidays: ["2027-02-30"] }];
    const objects = [...common, ...damage].map(storedWith);
    const texts = [
      "",
      "null",
      "[]",
      "{}",
      stored.slice(0, -1),
      "[".repeat(100_000),
      ...objects.map((o) => JSON.stringify(o)),
    ];
    for (const form of [...texts, ...objects]) {
      expect(() => type.parse(form)).toThrow(ours.IllegalArgumentError);
      expect(type.tryParse(form)).toBeNull();
    }
    expect(thrown(() => type.parse("soon"))).toBe(
      `ParseError: Cannot parse "soon" as a stored ${type.name}: the text is not JSON.`,
    );
    expect(thrown(() => type.parse(storedWith({ version: 2 })))).toMatch(
      /^ParseError: .* the object .*not "version"\.$/,
    );
    for (const wrongType of [null, undefined, 5, []]) expect(() => type.tryParse(wrongType)).toThrow(TypeError);
  });

  test.each(["2027-12-25", " 2027-12-25\r", "20271225", "2027-W51-6", "2027-359"])("takes the holiday %j", (text) => {
    expect(value.withHolidays([text])).toStrictEqual(value.withHolidays([new LocalDate(2027, 12, 25)]));
  });

  test.each(["1225", "2027", "+002027", "2027-12", "202712", "2027-W51", "12-25", "--12-25", "25.12.2027", ""])(
    "refuses the holiday %j, which is not a whole ISO date",
    (text) => {
      for (const read of [() => value.withHolidays([text]), () => type.parse(storedWith({ holidays: [text] }))])
        expect(thrown(read)).toMatch(/^ParseError: .*expected a year, a month and a day/);
    },
  );

  test("its errors quote a short piece of stored text, without control characters", () => {
    const bad = "\x1b[2J\n\x9b\u2028".repeat(50);
    const places = [{ [bad]: 1 }, { holidays: [bad] }, { holidays: [{ constructor: { name: bad } }] }, { zone: bad }];
    const inHours = [{ week: { [bad]: [] } }, { week: { monday: [bad] } }, { hoursOn: { [bad]: [] } }];
    const objects = [...places, ...inHours, { holidays: [`2027-01-01${bad}`] }, { weekend: [bad] }].map(storedWith);
    for (const form of [bad, ...objects, ...objects.map((object) => JSON.stringify(object))])
      expect(thrown(() => type.parse(form))).toMatch(/^\w+Error: [ -~]{1,700}$/);
  });

  test("reads back 100,000 holidays", () => {
    const large = value.withHolidays(new LocalDateRange(new LocalDate(2100, 1, 1), { days: 100_000 }));
    expect(type.parse(JSON.stringify(large)).equals(large)).toBe(true);
  });
});

test("dates, ranges, zones, instants, intervals and lengths may come from another copy", () => {
  const monday = new theirs.LocalDate(2027, 1, 4);
  const week = new theirs.LocalDateRange(monday, { weeks: 1 });
  expect(WorkingDays.of({ holidays: [monday] }).count(week)).toBe(4);

  const hours = WorkingHours.of(theirs.DateTimeZone.forID("Asia/Tokyo"), NINE_TO_FIVE);
  const midnight = monday.toDateTimeAtStartOfDay("Asia/Tokyo");
  expect(hours).toEqual(WorkingHours.of("Asia/Tokyo", NINE_TO_FIVE));
  expect(String(hours.within(week.toInterval("Asia/Tokyo")).toDuration())).toBe("PT28800S");
  for (const length of [theirs.Hours.ONE, theirs.Duration.standardHours(1)])
    expect(String(hours.add(midnight, length))).toBe("2027-01-04T10:00:00.000+09:00");
  expect(() => hours.add(midnight, theirs.Days.ONE)).toThrow(/not P1D/);
});

test.each(["UTC", "+05:30", "floating", "Etc/GMT+5"])("hours in %s keep their zone when they are stored", (id) => {
  const hours = WorkingHours.of(id, NINE_TO_FIVE);
  expect([hours.toJSON().zone, WorkingHours.parse(hours.toJSON())]).toEqual([id, hours]);
});

test("a fixed zone with a name of its own is stored as its offset", () => {
  const hours = WorkingHours.of(new FixedDateTimeZone("CET", "CET", 3_600_000, 3_600_000), NINE_TO_FIVE);
  expect(hours.toJSON().zone).toBe("+01:00");
  expect(hours.equals(WorkingHours.of("CET", NINE_TO_FIVE))).toBe(false);
});

test("hours in a zone with rules of its own are stored with those rules", () => {
  const hours = WorkingHours.of(ours.ZoneInfoDateTimeZone.fromPosix("CET-1CEST,M3.5.0,M10.5.0/3"), NINE_TO_FIVE);
  const restored = WorkingHours.parse(JSON.stringify(hours));
  const openings = [0, 6].map((month) => String(restored.nextStart(Date.UTC(2040, month, 1))));
  expect(openings).toEqual(["2040-01-02T09:00:00.000+01:00", "2040-07-02T09:00:00.000+02:00"]);
  expect([restored.toJSON(), restored.equals(hours)]).toEqual([hours.toJSON(), true]);
});

test("a bundle has these classes and the table of weekends only if it imports them", () => {
  const signs = [
    "var WorkingDays = class",
    "var WorkingHours = class",
    "var WEEKENDS",
    "var WEEK_RULES",
    "Tokyo Standard",
  ];
  const signsWith = (name) => {
    const stdin = { contents: `import { ${name} } from "zonetime"; console.log(${name});`, resolveDir: "." };
    const [{ text }] = buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles;
    return signs.filter((sign) => text.includes(sign));
  };
  expect(["DateTime", "WeekRule", "WorkingDays", "WorkingHours"].map(signsWith)).toEqual([
    [],
    ["var WEEK_RULES"],
    ["var WorkingDays = class", "var WEEKENDS"],
    ["var WorkingHours = class"],
  ]);
});
