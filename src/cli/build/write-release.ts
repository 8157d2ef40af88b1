// Turns an IANA release into the modules of src/tzdb/data.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { IllegalArgumentError } from "../../support/errors.js";
import { compileRelease } from "../../tzdb/pack-source.js";
import { baseName, idsInTable, readRelease, RELEASE_FILES, type Release, type SourceFile } from "../../tzdb/release.js";
import { ZoneDataReader, type ZoneData } from "../../tzdb/zone-data.js";
import { toLiteral } from "../literal.js";
import { readSourceFiles } from "../source-files.js";
import { homeZones, weekends, weekRules } from "./cldr-tables.js";
import { withoutCopiedRules } from "./shared-rules.js";
import { abbreviationRows } from "./zone-abbreviations.js";
import { windowsNames } from "./windows-tables.js";

const SECONDS_FROM_1900_TO_1970 = 2_208_988_800;
const TABLES = ["zone.tab", "zone1970.tab", "leap-seconds.list"];
const CLDR = "Unicode CLDR (see LICENSE-UNICODE)";

function dataLines({ text }: SourceFile): string[] {
  return text.split(/\r?\n/).filter((line) => line.trim() !== "" && !line.startsWith("#"));
}

function leapSeconds(file: SourceFile): number[][] {
  const rows = dataLines(file).map((line) => line.trim().split(/\s+/, 2).map(Number));
  if (rows.length < 2 || !rows.every(([seconds, total]) => Number.isInteger(seconds + total))) {
    throw new IllegalArgumentError(`${file.name} is not a list of times and counts of leap seconds.`);
  }
  // The first row is where the count starts, and is no leap.
  return rows
    .slice(1)
    .map(([seconds, total], i) => [
      (seconds - SECONDS_FROM_1900_TO_1970) * 1000,
      total - rows[i][1],
      total - rows[0][1],
    ]);
}

function preferredIDs(reader: ZoneDataReader, zone1970: SourceFile): string[] {
  const zones = reader.ids.filter((_, index) => reader.targetOf(index) === index);
  return [...new Set([...[...idsInTable(zone1970)].sort(), ...zones])];
}

/** One string costs next to nothing to load, where nested arrays would be built at every start. */
function table(name: string, comment: string, rows: readonly (readonly unknown[])[]): string {
  const escape = (cell: unknown): string => toLiteral(String(cell)).slice(1, -1).replace(/[`$]/g, "\\$&");
  return `/** ${comment} */\nexport const ${name} = \`${rows.map((row) => row.map(escape).join("\t")).join("\n")}\` as string`;
}

function list(name: string, comment: string, items: readonly string[]): string {
  return table(
    name,
    comment,
    items.map((item) => [item]),
  );
}

function zonesModule(data: ZoneData): string {
  const lines = (items: unknown[]): string => `[\n${items.map((item) => `  ${toLiteral(item)},\n`).join("")}]`;
  const fields = Object.entries(data).map(
    ([key, value]) => `${key}: ${Array.isArray(value) ? lines(value) : toLiteral(value)},\n`,
  );
  return (
    'import { WITHIN_LIMITS, type CheckedZoneData } from "../zone-data.js";\n\n' +
    `export const ZONES: CheckedZoneData = {\n${fields.join("")}[WITHIN_LIMITS]: true,\n}`
  );
}

function homeZonesModule(pairs: readonly [string, string][]): string {
  return (
    "/** The links that IANA points out of their country, each with the zone within it. */\n" +
    "export const HOME_ZONES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([\n" +
    `${pairs.map((pair) => `  ${toLiteral(pair)},\n`).join("")}])`
  );
}

/** Whether one release came after another. IANA's names sort as text: 2026z, then 2026za, then 2027a. */
export function isLaterRelease(version: string, other: string): boolean {
  return version > other;
}

/** A release that has been read and checked, and not yet written. */
export interface PreparedRelease {
  /** The rules as IANA wrote them. */
  readonly original: Release;
  /** The rules that `data` is made from. They give the same zones. */
  readonly release: Release;
  readonly data: ZoneData;
  /** IANA's tables, as they came. */
  readonly tables: readonly SourceFile[];
  /** The name, the credit and the code of each module. */
  readonly modules: readonly (readonly string[])[];
}

export function prepareRelease(path: string): PreparedRelease {
  const { files } = readSourceFiles([path], [...new Set([...RELEASE_FILES, ...TABLES])]);
  const tables = TABLES.map((name) => {
    const file = files.find((each) => baseName(each.name) === name);
    if (!file) throw new IllegalArgumentError(`${path} has no ${name}. Give IANA's whole download.`);
    return file;
  });
  const [locations, zone1970, leaps] = tables;
  const original = readRelease(files);
  const { version } = original;
  if (!/^\d{4}[a-z]+$/.test(version))
    throw new IllegalArgumentError(`${path} names no release such as 2025b in its version file.`);
  const release = withoutCopiedRules(original);
  const data = compileRelease(release);

  const iana = `IANA release ${version} (public domain)`;
  const places = dataLines(locations).map((line) => line.split("\t"));
  const reader = new ZoneDataReader(data);
  const listedIDs = places.map(([, , id]) => id);
  const windows = windowsNames(reader, parseInt(version, 10) + 1);
  const rowOrID = (id: string): number | string => (listedIDs.includes(id) ? listedIDs.indexOf(id) : id);
  const modules = [
    ["zones", iana, zonesModule(data)],
    ["listed-ids", iana, list("LISTED_IDS", "The IDs of zone.tab, in its order.", listedIDs)],
    [
      "locations",
      iana,
      table(
        "LOCATIONS",
        "The country, coordinates and comment of each of LISTED_IDS.",
        places.map(([country, coordinates, , ...comment]) => [country, coordinates, ...comment]),
      ),
    ],
    [
      "abbreviations",
      iana,
      table(
        "ABBREVIATIONS",
        "Rows of a name, its offsets in seconds, and its zones if its offset has changed.",
        abbreviationRows(data),
      ),
    ],
    ["leap-seconds", iana, table("LEAP_SECONDS", "Rows of instant, change and total.", leapSeconds(leaps))],
    [
      "preferred-ids",
      iana,
      list(
        "PREFERRED_IDS",
        "The IDs of zone1970.tab, then the others that are not links.",
        preferredIDs(reader, zone1970),
      ),
    ],
    [
      "windows-names",
      CLDR,
      list(
        "WINDOWS_NAMES",
        "The names that Windows gives to zones.",
        windows.map(({ name }) => name),
      ),
    ],
    [
      "windows-zones",
      CLDR,
      list(
        "WINDOWS_ZONES",
        "The ID that each of WINDOWS_NAMES stands for.",
        windows.map(({ zone }) => zone),
      ),
    ],
    [
      "windows-members",
      CLDR,
      table(
        "WINDOWS_MEMBERS",
        "The zones that have each of WINDOWS_NAMES, as rows of LISTED_IDS or else as IDs.",
        windows.map(({ members }) => members.map(rowOrID)),
      ),
    ],
    ["home-zones", CLDR, homeZonesModule(homeZones(reader, release.listedIDs))],
    [
      "week-rules",
      CLDR,
      table(
        "WEEK_RULES",
        "Rows of first day, least days in the first week, and a pattern for the regions and languages.",
        weekRules(),
      ),
    ],
    [
      "weekends",
      CLDR,
      table("WEEKENDS", "Rows of first day, last day, and a pattern for the regions and languages.", weekends()),
    ],
  ];
  return { original, release, data, tables, modules };
}

/** `root` is the project's folder. */
export function writeRelease({ modules }: PreparedRelease, root: string): void {
  for (const [name, credit, code] of modules) {
    const text = `// Generated by \`npm run data\` from ${credit}. Do not edit.\n\n${code};\n`;
    writeFileSync(join(root, `src/tzdb/data/${name}.ts`), text);
  }
}
