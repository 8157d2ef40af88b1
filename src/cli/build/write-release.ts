// Writes all that follows from the bundled release: src/tzdb/data, the tests' fixtures, and its name in the docs.

import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { IllegalArgumentError } from "../../support/errors.js";
import { compileRelease } from "../../tzdb/pack-source.js";
import { baseName, idsInTable, readRelease, RELEASE_FILES, type Release, type SourceFile } from "../../tzdb/release.js";
import { ZoneDataReader, type ZoneData } from "../../tzdb/zone-data.js";
import { toLiteral } from "../literal.js";
import { readSourceFiles } from "../source-files.js";
import { weekRules, windowsZones } from "./cldr-tables.js";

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

function preferredIDs(data: ZoneData, zone1970: SourceFile): string[][] {
  const reader = new ZoneDataReader(data);
  const zones = reader.ids.filter((_, index) => reader.targetOf(index) === index);
  return [...new Set([...[...idsInTable(zone1970)].sort(), ...zones])].map((id) => [id]);
}

/** One string costs next to nothing to load, where nested arrays would be built at every start. */
function table(name: string, comment: string, rows: readonly (readonly unknown[])[]): string {
  const escape = (cell: unknown): string => toLiteral(String(cell)).slice(1, -1).replace(/[`$]/g, "\\$&");
  return `/** ${comment} */\nexport const ${name} = \`${rows.map((row) => row.map(escape).join("\t")).join("\n")}\` as string`;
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

/** The release as one file for zic, with the one-letter keywords of tzdata.zi. */
function toOneFile({ version, files }: Release): string {
  let text = `# version ${version}\n`;
  for (const lines of files) {
    lines(({ fields: [first, ...rest] }) => {
      text += `${[/^[a-z]/i.test(first) ? first[0].toUpperCase() : first, ...rest].join(" ")}\n`;
    });
  }
  return text;
}

function recordFixtures(release: Release, root: string): void {
  const folder = mkdtempSync(join(tmpdir(), "zonetime-"));
  try {
    writeFileSync(join(folder, "tzdata.zi"), toOneFile(release));
    const { status } = spawnSync(process.execPath, [join(root, "test/tools/record-zdump.js"), folder], {
      stdio: "inherit",
    });
    if (status !== 0) throw new IllegalArgumentError("Recording the tests' answers failed. It needs zic and zdump.");
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function renameInDocs(root: string, before: string, after: string): void {
  const pages = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
  for (const page of ["README.md", ...pages.map((name) => `docs/${name}`)]) {
    const text = readFileSync(join(root, page), "utf8");
    writeFileSync(
      join(root, page),
      text.replace(/\b\d{4}[a-z]+\b/g, (word) => (word === before ? after : word)),
    );
  }
}

/** `root` is the project's folder. Returns a line that says what was written. */
export function writeRelease(path: string, root: string, warn: (message: string) => void): string {
  const { files } = readSourceFiles([path], [...new Set([...RELEASE_FILES, ...TABLES])]);
  const [locations, zone1970, leaps] = TABLES.map((name) => {
    const file = files.find((each) => baseName(each.name) === name);
    if (!file) throw new IllegalArgumentError(`${path} has no ${name}. Give IANA's whole download.`);
    return file;
  });
  const release = readRelease(files, warn);
  const { version } = release;
  if (!/^\d{4}[a-z]+$/.test(version))
    throw new IllegalArgumentError(`${path} names no release such as 2025b in its version file.`);
  const data = compileRelease(release);

  const iana = `IANA release ${version} (public domain)`;
  const places = dataLines(locations).map((line) => line.split("\t"));
  const modules = [
    ["zones", iana, zonesModule(data)],
    ["locations", iana, table("LOCATIONS", "Rows of country, coordinates, ID and comment.", places)],
    ["leap-seconds", iana, table("LEAP_SECONDS", "Rows of instant, change and total.", leapSeconds(leaps))],
    [
      "preferred-ids",
      iana,
      table(
        "PREFERRED_IDS",
        "The IDs of zone1970.tab, then the others that are not links.",
        preferredIDs(data, zone1970),
      ),
    ],
    ["windows-zones", CLDR, table("WINDOWS_ZONES", "Rows of Windows name, country and ID.", windowsZones())],
    [
      "week-rules",
      CLDR,
      table(
        "WEEK_RULES",
        "Rows of first day, least days in the first week, and a pattern for the regions and languages.",
        weekRules(),
      ),
    ],
  ];
  const pathOf = (name: string): string => join(root, `src/tzdb/data/${name}.ts`);
  const before = /^version: "(.*)"/m.exec(readFileSync(pathOf("zones"), "utf8"))![1];

  // Of the steps that write, only this one may fail. It goes first, so that nothing changes then.
  recordFixtures(release, root);
  for (const [name, credit, code] of modules) {
    writeFileSync(pathOf(name), `// Generated by \`npm run data\` from ${credit}. Do not edit.\n\n${code};\n`);
  }
  renameInDocs(root, before, version);
  return `Wrote IANA ${version}, with ${new ZoneDataReader(data).ids.length} IDs.`;
}
