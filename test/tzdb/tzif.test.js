import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DateTimeZone, IllegalArgumentError, ZoneCatalog, ZoneInfoDateTimeZone } from "zonetime";
import { digestOfZone } from "../helpers/digest.js";
import { fixturePath, fixtureRows } from "../helpers/fixtures.js";

const bytesOf = (name) => readFileSync(fixturePath(`tzif/${name}`));
const read = (name) => ZoneInfoDateTimeZone.fromTZif(name, bytesOf(name));
const recorded = new Map(fixtureRows("zdump2026f.tsv").map(([id, ...digest]) => [id, digest.join("\t")]));
const changes = (zone, from, to) => zone.getTransitions(Date.UTC(from, 0), Date.UTC(to, 0)).map(String);
const paris = DateTimeZone.forID("Europe/Paris");

test.each([
  ["paris-fat", "Europe/Paris"],
  ["paris-slim", "Europe/Paris"],
  ["dublin-slim", "Europe/Dublin"],
])("%s has the transitions that zdump reports", (name, id) => {
  expect(digestOfZone(read(name))).toBe(recorded.get(id));
});

test("a version 3 footer may have a negative time", () => {
  expect(changes(read("nuuk-slim"), 2100, 2101)[0]).toBe("2100-03-27T23:00-02:00 to 2100-03-28T00:00-01:00");
});

test("version 1 has only 32-bit data, and no footer", () => {
  const bytes = bytesOf("paris-fat");
  const first = Uint8Array.from(bytes.subarray(0, bytes.indexOf("TZif", 4)));
  first[4] = 0;
  const zone = ZoneInfoDateTimeZone.fromTZif("old", first.buffer);
  expect(changes(zone, 1950, 2100)).toEqual(changes(paris, 1950, 2038));
});

test("standard offsets are inferred, and savings are never negative", () => {
  const standard = (name, date) => read(name).getStandardOffset(new Date(date)) / 3_600_000;
  expect([
    standard("paris-slim", "1990-07-01"),
    standard("dublin-slim", "1990-07-01"),
    standard("dublin-slim", "2050-01-01"),
  ]).toEqual([1, 0, 0]);
});

test("a file with leap records gives civil times, and its leap seconds", () => {
  expect(changes(read("paris-right"), 1900, 2025)).toEqual(changes(paris, 1900, 2025));
  expect(read("paris-right").getLeapSeconds()).toEqual(ZoneCatalog.getLeapSeconds().slice(0, 27));
});

test("a leap table may be cut at its start", () => {
  const zone = read("paris-right-from-2001");
  expect(changes(zone, 2002, 2025)).toEqual(changes(paris, 2002, 2025));
  expect(zone.getLeapSeconds().at(-1)).toEqual({ millis: Date.UTC(2017, 0), change: 1, total: 27 });
});

test("every cut of a file is refused", () => {
  const bytes = bytesOf("paris-slim");
  for (let length = 0; length < bytes.length; length++) {
    expect(() => ZoneInfoDateTimeZone.fromTZif("x", bytes.subarray(0, length))).toThrow(IllegalArgumentError);
  }
});

test.each([20, 24, 28, 32, 36, 40])("a huge count at byte %i is checked against the file's length", (position) => {
  const bytes = bytesOf("paris-fat");
  bytes.writeUInt32BE(0xffffffff, position);
  expect(() => ZoneInfoDateTimeZone.fromTZif("x", bytes)).toThrow(/header calls for/);
});

test("other things than TZif bytes are refused", () => {
  expect(() => ZoneInfoDateTimeZone.fromTZif("x", new Uint8Array(2 ** 20 + 1))).toThrow(/1 MiB/);
  expect(() => ZoneInfoDateTimeZone.fromTZif("x", "TZif")).toThrow(TypeError);
});

/** A version 2 file. Types are [hours, isDst], each named by its number; transitions and leaps are pairs. */
function tzif({ types = [[0, 0]], transitions = [], leaps = [], footer = "", version = "2" }) {
  const numbers = (size, ...values) =>
    Buffer.from(
      values
        .map((value) =>
          BigInt.asUintN(size * 8, BigInt(value))
            .toString(16)
            .padStart(size * 2, "0"),
        )
        .join(""),
      "hex",
    );
  const header = (...counts) => [Buffer.from(`TZif${version}`.padEnd(20, "\0")), numbers(4, 0, 0, ...counts)];
  const names = Buffer.from("A\0B\0C\0D\0");
  return Buffer.concat([
    ...header(0, 0, 0, 0),
    ...header(leaps.length, transitions.length, types.length, names.length),
    numbers(8, ...transitions.map(([seconds]) => seconds)),
    numbers(1, ...transitions.map(([, type]) => type)),
    ...types.flatMap(([hours, isDst, name], i) => [numbers(4, hours * 3600), numbers(1, isDst, name ?? (i % 4) * 2)]),
    names,
    ...leaps.flatMap(([seconds, total]) => [numbers(8, seconds), numbers(4, total)]),
    Buffer.from(`\n${footer}\n`),
  ]);
}
const made = (parts) => ZoneInfoDateTimeZone.fromTZif("x", tzif(parts));
const TWO_TYPES = [
  [1, 0],
  [2, 0],
];

test.each([
  [{ version: "1" }, /version is unknown/],
  [{ version: ":" }, /version is unknown/],
  [{ types: [] }, /1 to 256/],
  [{ types: Array(257).fill([0, 0]) }, /1 to 256/],
  [{ types: [[-26, 0]] }, /type 0 is out of range/],
  [{ types: [[0, 2]] }, /type 0 is out of range/],
  [{ types: [[0, 0, 8]] }, /type 0 is out of range/],
  [{ transitions: [[0, 1]] }, /no local time type/],
  [
    {
      transitions: [
        [5, 0],
        [5, 0],
      ],
    },
    /transitions are out of order/,
  ],
  [
    {
      leaps: [
        [5, 1],
        [4, 2],
      ],
    },
    /leap seconds are out of order/,
  ],
  [
    {
      leaps: [
        [5, 1],
        [9, -1],
      ],
    },
    /over 1 second/,
  ],
  [{ footer: "A".repeat(1025) }, /footer is missing/],
])("%.60j is refused", (parts, message) => {
  expect(() => made(parts)).toThrow(message);
});

test("a file must start with TZif", () => {
  expect(() => ZoneInfoDateTimeZone.fromTZif("x", new Uint8Array(2 ** 20))).toThrow(/does not start with "TZif"/);
});

test("the largest version and table of types are read, and a footer alone gives the rules", () => {
  expect(made({ version: "9", types: Array(256).fill([1, 0]), footer: "XXX-3" }).getOffset(0)).toBe(3 * 3_600_000);
});

test("transitions outside the range of instants set only what is inside it", () => {
  const early = made({ types: TWO_TYPES, transitions: [[-(2 ** 59), 1]] });
  const late = made({ types: TWO_TYPES, transitions: [[2 ** 59, 1]], footer: "XXX-2YYY,J1,J99" });
  expect([early, late].map((zone) => [zone.isFixed(), zone.getNameKey(0)])).toEqual([
    [true, "B"],
    [true, "A"],
  ]);
});

test("a second may be left out, and a last record may only end the table", () => {
  expect(
    made({
      leaps: [
        [86_400, 1],
        [172_800, 0],
        [999_999, 0],
      ],
    }).getLeapSeconds(),
  ).toEqual([
    { millis: 86_400_000, change: 1, total: 1 },
    { millis: 172_800_000, change: -1, total: 0 },
  ]);
});

test.each([
  ["an hour over the next one", 0, 2, 1, 1],
  ["two hours", 0, 2, 0, 0],
  ["half an hour", 5, 5.5, 5, 5],
  ["not a quarter of an hour", 5, 5.25, 5, 4.25],
  ["not three hours", 0, 3, 0, 2],
  ["not nothing", 2, 2, 2, 1],
  ["never negative", 1, 0, 1, 0],
])("a saving between standard times is %s", (_, before, offset, after, standard) => {
  const zone = made({
    types: [
      [before, 0],
      [offset, 1],
      [after, 0],
    ],
    transitions: [
      [0, 1],
      [1e6, 2],
    ],
  });
  expect(zone.getStandardOffset(1)).toBe(standard * 3_600_000);
});

test("a file that starts in daylight saving takes its standard offset from the time after", () => {
  const zone = made({
    types: [
      [5.5, 1],
      [5, 0],
    ],
    transitions: [[0, 1]],
  });
  expect([-1, 0].map((millis) => zone.getStandardOffset(millis) / 3_600_000)).toEqual([5, 5]);
});
