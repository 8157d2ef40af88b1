import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DateTimeZone, IllegalArgumentError, ZoneCatalog, ZoneInfoDateTimeZone } from "zonetime";
import { digestOfZone } from "../helpers/digest.js";
import { fixturePath, fixtureRows } from "../helpers/fixtures.js";

const bytesOf = (name) => readFileSync(fixturePath(`tzif/${name}`));
const read = (name) => ZoneInfoDateTimeZone.fromTZif(name, bytesOf(name));
const recorded = new Map(fixtureRows("zdump-digests.tsv").map(([id, ...digest]) => [id, digest.join("\t")]));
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
