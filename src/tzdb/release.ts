// Combines the files of an IANA release into one source. The result matches a tzdata.zi that was built with backzone
// for the zones in zone.tab.

import { IllegalArgumentError } from "../support/errors.js";
import { LISTED_IDS } from "./data/listed-ids.js";
import { SourceTotals } from "./source-totals.js";
import { linesOf, type LineReader } from "./source-line.js";

export const MAX_SOURCE_LENGTH = 16 * 1024 * 1024;

export interface SourceFile {
  /** The file's name or path, for messages. The base name decides how the file is used. */
  readonly name: string;
  readonly text: string;
}

export interface Release {
  readonly version: string;
  /** The names of the files that hold rules. */
  readonly names: readonly string[];
  readonly files: readonly LineReader[];
  /** The IDs in zone.tab. A zone with such an ID keeps it, even if the ID is a link. */
  readonly listedIDs: ReadonlySet<string>;
}

const CONTINENTS = ["africa", "antarctica", "asia", "australasia", "europe", "northamerica", "southamerica"];
const REGIONS = /* @__PURE__ */ CONTINENTS.concat("etcetera", "factory", "backward", "backzone");

/** The files that make a release's rules. */
export const RELEASE_FILES: readonly string[] = /* @__PURE__ */ REGIONS.concat("tzdata.zi", "zone.tab", "version");

/** The other files of an IANA release. A file with any other name is read as source, so no rules are silently lost. */
const NOT_SOURCE =
  /^(?:calendars|CONTRIBUTING|leapseconds|LICENSE|Makefile|NEWS|README|SECURITY|version)$|\.(?:awk|html|list|pl|sh|tab)$/;

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

/** The IDs of zone.tab or zone1970.tab. */
export function idsInTable({ name, text }: SourceFile): Set<string> {
  const ids = new Set<string>();
  const totals = new SourceTotals();
  linesOf(
    name,
    text,
  )((line) => {
    const [, coordinates, id = ""] = line.fields;
    if (!id.includes("/") || !/^[-+]\d/.test(coordinates)) line.fail("expected a country, coordinates and an ID");
    totals.add("zones and links", 1, line);
    ids.add(id);
  });
  if (ids.size === 0) throw new IllegalArgumentError(`${name.slice(-255)} lists no zones.`);
  return ids;
}

export function readRelease(given: readonly SourceFile[]): Release {
  const length = given.reduce((sum, { text }) => sum + text.length, 0);
  if (length > MAX_SOURCE_LENGTH) {
    throw new IllegalArgumentError(`The zone source has ${length} characters, and the limit is 16 MiB.`);
  }
  const find = (name: string): SourceFile | undefined => given.find((file) => baseName(file.name) === name);
  const hasContinent = CONTINENTS.some(find);
  // tzdata.zi is made from the other files, and by default without backzone.
  const isBuilt = find("tzdata.zi") !== undefined && !(hasContinent && find("backzone"));
  const twins = hasContinent ? (isBuilt ? REGIONS : ["tzdata.zi"]) : [];
  const sources = given.filter(({ name }) => !twins.includes(baseName(name)) && !NOT_SOURCE.test(baseName(name)));
  if (hasContinent && !isBuilt && !find("backward")) {
    throw new IllegalArgumentError(
      "The release has no file named backward, so IDs such as US/Eastern and Asia/Calcutta would be unknown. " +
        "Add that file, or an empty one with that name if you do not want those IDs.",
    );
  }

  const table = find("zone.tab");
  const listedIDs = table ? idsInTable(table) : new Set(LISTED_IDS.split("\n"));
  const backzone = sources.find(({ name }) => baseName(name) === "backzone");
  const files = sources.filter((file) => file !== backzone).map(({ name, text }) => linesOf(name, text));
  return {
    version: versionOf(find("version"), sources),
    names: sources.map(({ name }) => name),
    files: backzone ? withHistory(files, listedHistory(backzone, listedIDs)) : files,
    listedIDs,
  };
}

function versionOf(versionFile: SourceFile | undefined, sources: readonly SourceFile[]): string {
  const headers = sources.map(({ text }) => /^\uFEFF?#[ \t]*version[ \t]+(\S+)/.exec(text)?.[1]);
  return headers.find(Boolean) ?? /\S+/.exec(versionFile?.text ?? "")?.[0] ?? "unknown";
}

/**
 * The lines to take from backzone: all its rules, and the zones that zone.tab lists. Its links are left out, because
 * tzdata.zi keeps the links of `backward`.
 */
function listedHistory({ name, text }: SourceFile, listedIDs: ReadonlySet<string>): LineReader {
  return (visit) => {
    let isListed = true;
    linesOf(
      name,
      text,
    )((line) => {
      const [kind, id] = line.fields;
      if (/^z/i.test(kind)) isListed = listedIDs.has(id);
      if (/^r/i.test(kind) || (isListed && !/^l/i.test(kind))) visit(line);
    });
  };
}

/** Adds the zones of backzone. Each one replaces the link that has the same name. */
function withHistory(files: readonly LineReader[], history: LineReader): LineReader[] {
  const zones = new Set<string>();
  history(({ fields: [kind, id] }) => {
    if (/^z/i.test(kind)) zones.add(id);
  });
  const withoutReplaced =
    (lines: LineReader): LineReader =>
    (visit) =>
      lines((line) => {
        if (!/^l/i.test(line.fields[0]) || !zones.has(line.fields[2])) visit(line);
      });
  return [...files.map(withoutReplaced), history];
}
