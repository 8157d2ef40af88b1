import { gregorianEpochDay } from "../calendar/gregorian.js";
import { offsetDifferences, type OffsetDifference } from "../node/offset-differences.js";
import { formatOffset } from "../support/digits.js";
import { IllegalArgumentError } from "../support/errors.js";
import { MAX_MILLIS } from "../support/instants.js";
import { MILLIS_PER_DAY } from "../support/math.js";
import type { ZoneData } from "../tzdb/zone-data.js";
import { ZoneDataProvider } from "../zone/zone-data-provider.js";
import { checkYearOrder, readArguments, readYear, UsageError, type Command } from "./command.js";
import { loadZoneData } from "./data-files.js";
import { readSourceFiles } from "./source-files.js";
import { toClock, toTable } from "./table.js";

const LAST_YEAR = 2100;
const ROWS_FOR_A_ZONE = 6;
const MAX_DIFFERENCES = 200_000;

const help = `Usage: zonetime diff [<old>] <new> [--from <year>] [--to <year>] [--json]

Lists each zone whose offsets differ between two releases, and the IDs added or removed.
A release is any one source that "zonetime compile" takes. The old one is by default the bundled one.

Options:
  --from <year>   The first year, in UTC (default: all history)
  --to <year>     The last year, which is included (default: ${LAST_YEAR}, or --from if that is later)
  --json          Write JSON, with every difference, and offsets in seconds
`;

interface Comparison {
  readonly oldVersion: string;
  readonly newVersion: string;
  readonly changed: readonly { id: string; differences: OffsetDifference[] }[];
  readonly added: readonly string[];
  readonly removed: readonly string[];
}

function compare(before: ZoneDataProvider, after: ZoneDataProvider, from: number, to: number): Comparison {
  const [oldIDs, newIDs] = [before.getAvailableIDs(), after.getAvailableIDs()];
  const [oldLinks, newLinks] = [before.getLinks(), after.getLinks()];
  let count = 0;
  const changed = [...newIDs].flatMap((id) => {
    // A link that still leads to the same zone would only repeat it.
    if (!oldIDs.has(id) || (oldLinks.has(id) && oldLinks.get(id) === newLinks.get(id))) return [];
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

function toText({ changed, added, removed }: Comparison): string {
  const rows = changed.flatMap(({ id, differences }) => toRows(id, differences));
  const table =
    rows.length > 0
      ? toTable([["Zone", "From (UTC)", "Until (UTC)", "Old", "New", "Change"], ...rows])
      : "No offsets differ.\n";
  const list = (label: string, ids: readonly string[]): string =>
    ids.length > 0 ? `${label}: ${ids.join(", ")}\n` : "";
  return table + list("Added", added) + list("Removed", removed);
}

/** What `zonetime diff` prints for two releases when it is given no years. */
export function describeChanges(before: ZoneData, after: ZoneData): string {
  const end = gregorianEpochDay(LAST_YEAR + 1, 1, 1) * MILLIS_PER_DAY;
  const found = compare(new ZoneDataProvider(before), new ZoneDataProvider(after), -MAX_MILLIS, end);
  return `Comparing ${found.oldVersion} (old) with ${found.newVersion} (new), up to ${LAST_YEAR}.\n${toText(found)}`;
}

export const diff: Command = {
  help,
  run(args, note) {
    const { values, positionals } = readArguments(args, {
      from: { type: "string" },
      to: { type: "string" },
      json: { type: "boolean" },
    });
    if (positionals.length < 1 || positionals.length > 2)
      throw new UsageError("Give a new release, or an old and a new one.");
    const first = readYear("from", values.from) ?? -Infinity;
    const last = readYear("to", values.to) ?? Math.max(first, LAST_YEAR);
    checkYearOrder(first, last);

    const [before, after] = [positionals.slice(0, -1), positionals.slice(-1)].map(
      (paths) => new ZoneDataProvider(loadZoneData(readSourceFiles(paths).files, note)),
    );
    const startOf = (year: number): number => gregorianEpochDay(year, 1, 1) * MILLIS_PER_DAY;
    const found = compare(before, after, first > -Infinity ? startOf(first) : -MAX_MILLIS, startOf(last + 1));
    if (!values.json) {
      const years = first > -Infinity ? `from ${first} to ${last}` : `up to ${last}`;
      return `Comparing ${found.oldVersion} (old) with ${found.newVersion} (new), ${years}.\n${toText(found)}`;
    }
    const changed = found.changed.map(({ id, differences }) => ({ id, differences: differences.map(toRecord) }));
    return `${JSON.stringify({ ...found, changed }, null, 2)}\n`;
  },
};
