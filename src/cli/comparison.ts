// What `zonetime diff` finds, and how it is written.

import { remember } from "../support/bounded-cache.js";
import { formatOffset } from "../support/digits.js";
import { IllegalArgumentError } from "../support/errors.js";
import { MAX_MILLIS } from "../support/instants.js";
import { ZoneDataReader, type ZoneData } from "../tzdb/zone-data.js";
import { compareWithHost } from "../zone/host/host-rules.js";
import { offsetDifferences, type OffsetDifference } from "../zone/host/offset-differences.js";
import { ZoneDataProvider } from "../zone/providers/zone-data-provider.js";
import { asText } from "./plain-text.js";
import { toClock, toTable } from "./table.js";

const ROWS_FOR_A_ZONE = 6;
const MAX_DIFFERENCES = 200_000;

export interface Comparison {
  readonly oldVersion: string;
  readonly newVersion: string;
  readonly changed: readonly { id: string; differences: OffsetDifference[] }[];
  readonly added: readonly string[];
  readonly removed: readonly string[];
}

/**
 * A function that gives the lines and rules of an ID as text. Many zones share a set of rules, so the text has a number
 * for each set, which is the same for equal sets.
 */
function sourceTextReader(data: ZoneData, ruleSets: Map<string, number>): (id: string) => string {
  const reader = new ZoneDataReader(data);
  const numbers = new Map<object, number>();
  const numberOf = (rules: object): number =>
    remember(numbers, rules, () => remember(ruleSets, JSON.stringify(rules), () => ruleSets.size));
  return (id) => {
    const index = reader.indexOf(id);
    const eras = index < 0 ? [] : reader.erasOf(reader.answerOf(index));
    return JSON.stringify(eras.map((era) => ({ ...era, rules: era.rules && numberOf(era.rules) })));
  };
}

export function compareReleases(oldData: ZoneData, newData: ZoneData, from: number, to: number): Comparison {
  const [before, after] = [new ZoneDataProvider(oldData), new ZoneDataProvider(newData)];
  const ruleSets = new Map<string, number>();
  const [oldSource, newSource] = [sourceTextReader(oldData, ruleSets), sourceTextReader(newData, ruleSets)];
  const [oldIDs, newIDs] = [before.getAvailableIDs(), after.getAvailableIDs()];
  const [oldLinks, newLinks] = [before.getLinks(), after.getLinks()];
  let count = 0;
  const changed = [...newIDs].flatMap((id) => {
    // Skip a link whose target has not changed, because it would only repeat that zone's differences.
    if (!oldIDs.has(id) || (oldLinks.has(id) && oldLinks.get(id) === newLinks.get(id))) return [];
    // A fast path: a release changes few zones. Compiling the others too makes the command a quarter slower.
    if (oldSource(id) === newSource(id)) return [];
    const differences: OffsetDifference[] = [];
    for (const difference of offsetDifferences(before.getZone(id)!, after.getZone(id)!, from, to)) {
      if (++count > MAX_DIFFERENCES) {
        throw new IllegalArgumentError(
          `There are over ${MAX_DIFFERENCES} differences. Narrow them with --from and --to.`,
        );
      }
      differences.push(difference);
    }
    return differences.length > 0 ? { id, differences } : [];
  });
  return {
    oldVersion: before.getVersion(),
    newVersion: after.getVersion(),
    changed,
    added: [...newIDs].filter((id) => !oldIDs.has(id)),
    removed: [...oldIDs].filter((id) => !newIDs.has(id)),
  };
}

/** Compares the host's rules (old) with a release (new). Zones that the host lacks are reported as added. */
export function compareHost(newData: ZoneData, from: number, to: number): Comparison {
  const after = new ZoneDataProvider(newData);
  const { changed, missing } = compareWithHost(after, from, to);
  return {
    oldVersion: process.versions.tz ?? "unknown",
    newVersion: after.getVersion(),
    changed: changed.map(({ id, differences }) => ({
      id,
      differences: differences.map(({ start, end, hostOffset, offset }) => ({
        start,
        end,
        offsets: [hostOffset, offset],
      })),
    })),
    added: missing,
    removed: [],
  };
}

function toRecord({ start, end, offsets: [before, after] }: OffsetDifference): object {
  const instant = (millis: number): string | null =>
    Math.abs(millis) < MAX_MILLIS ? new Date(millis).toISOString() : null;
  return {
    from: instant(start),
    until: instant(end),
    oldOffset: before / 1000,
    newOffset: after / 1000,
    change: (after - before) / 1000,
  };
}

export function comparisonAsJSON(found: Comparison): string {
  const changed = found.changed.map(({ id, differences }) => ({ id, differences: differences.map(toRecord) }));
  return `${JSON.stringify({ ...found, changed }, null, 2)}\n`;
}

function toRows(id: string, differences: readonly OffsetDifference[]): string[][] {
  const clock = (millis: number): string => (Math.abs(millis) < MAX_MILLIS ? toClock(millis) : "-");
  const rows = differences
    .slice(0, ROWS_FOR_A_ZONE)
    .map(({ start, end, offsets: [before, after] }) => [
      id,
      clock(start),
      clock(end),
      ...[before, after, after - before].map((offset) => formatOffset(offset)),
    ]);
  const more = differences.length - rows.length;
  return more > 0
    ? [...rows, [id, `and ${more} more, the last from ${clock(differences.at(-1)!.start)} (see --json)`]]
    : rows;
}

/** `years` says what was compared, such as `up to 2100`. */
export function comparisonAsText(found: Comparison, years: string, isHost = false): string {
  const { oldVersion, newVersion, changed, added, removed } = found;
  const old = !isHost ? oldVersion : oldVersion === "unknown" ? "the host's rules" : `the host's ${oldVersion}`;
  const rows = changed.flatMap(({ id, differences }) => toRows(id, differences));
  const line = (text: string): string => `${asText(text)}\n`;
  const list = (label: string, ids: readonly string[]): string =>
    ids.length > 0 ? line(`${label}: ${ids.join(", ")}`) : "";
  return (
    line(`Comparing ${old} (old) with ${newVersion} (new), ${years}.`) +
    (rows.length > 0
      ? toTable([["Zone", "From (UTC)", "Until (UTC)", "Old", "New", "Change"], ...rows])
      : "No offsets differ.\n") +
    list(isHost ? "The host lacks" : "Added", added) +
    list("Removed", removed)
  );
}
