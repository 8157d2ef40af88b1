// The bundled data against the IANA release that it was made from. `npm run data` keeps that release's text in
// ./release, beside what zic and zdump made of it.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DateTimeZone, ZoneCatalog } from "zonetime";
import { digestOfZone } from "../helpers/digest.js";

const textOf = (name) => readFileSync(new URL(`release/${name}`, import.meta.url), "utf8");
const rowsOf = (name, separator = "\t") =>
  textOf(name)
    .split("\n")
    .filter((line) => line.trim() !== "" && !line.startsWith("#"))
    .map((line) => line.split(separator));

const source = textOf("tzdata.zi");
const zoneIDs = [...source.matchAll(/^Z (\S+)/gm)].map(([, id]) => id);
const links = new Map([...source.matchAll(/^L (\S+) (\S+)/gm)].map(([, target, id]) => [id, target]));
const digests = new Map(rowsOf("zdump-digests.tsv").map(([id, ...digest]) => [id, digest.join("\t")]));
const endOfLinks = (id) => (links.has(id) ? endOfLinks(links.get(id)) : id);

test("every zone has the transitions that zdump reports, to the year 2200", () => {
  expect(zoneIDs.length).toBeGreaterThan(300);
  expect(new Map(zoneIDs.map((id) => [id, digestOfZone(DateTimeZone.forID(id))]))).toEqual(digests);
});

test("the IDs and the version are those of the source", () => {
  expect([...DateTimeZone.getAvailableIDs()]).toEqual([...zoneIDs, ...links.keys()].sort());
  expect(source).toContain(`# version ${DateTimeZone.getProvider().getVersion()}\n`);
});

test("every link has the rules of the zone whose ID it gives", () => {
  const wrong = [...links.keys()].filter((id) => {
    const zone = DateTimeZone.forID(id);
    return digestOfZone(zone) !== digests.get(endOfLinks(zone.getID()));
  });
  expect(wrong).toEqual([]);
});

test("no zone's saving is negative", () => {
  const phases = zoneIDs.flatMap((id) => DateTimeZone.forID(id).getPhases());
  expect(phases.filter(({ offset, standardOffset }) => offset < standardOffset)).toEqual([]);
});

test("each ID of zone.tab answers under its own name, and is in its country", () => {
  const rows = rowsOf("zone.tab").map(([country, , id]) => [country, id]);
  const found = rows.map(([, id]) => [ZoneCatalog.getLocation(id).countryCode, DateTimeZone.forID(id).getID()]);
  expect(found).toEqual(rows);
});

test("the leap seconds are those of the release's list", () => {
  // The list counts seconds from 1900, and its first row is no leap.
  const times = rowsOf("leap-seconds.list", /\s/).map(([seconds]) => Date.UTC(1900, 0) + seconds * 1000);
  expect(ZoneCatalog.getLeapSeconds().map(({ millis }) => millis)).toEqual(times.slice(1));
});
