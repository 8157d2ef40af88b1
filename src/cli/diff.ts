import { gregorianEpochDay } from "../calendar/gregorian.js";
import { currentMillis, MAX_MILLIS } from "../support/instants.js";
import { MILLIS_PER_DAY } from "../support/math.js";
import type { ZoneData } from "../tzdb/zone-data.js";
import { isoYearAt } from "../tzdb/zone-rules.js";
import { checkYearOrder, readArguments, readYear, UsageError, type Command } from "./command.js";
import { compareHost, compareReleases, comparisonAsJSON, comparisonAsText } from "./comparison.js";
import { loadZoneData } from "./data-files.js";
import { readSourceFiles } from "./source-files.js";

const LAST_YEAR = 2100;

const help = `Usage: zonetime diff [<old>] <new> [--from <year>] [--to <year>] [--json]
       zonetime diff --host [<new>] [--from <year>] [--to <year>] [--json]

Lists each zone whose offsets differ between two releases, and the IDs added or removed.
A release is any one source that "zonetime compile" takes. One that is left out is the bundled one.

Options:
  --host          Take the rules of this runtime's Date and Intl for the old side
  --from <year>   The first year, in UTC (default: all history, or with --host this year)
  --to <year>     The last year, which is included (default: ${LAST_YEAR}, or with --host the year after --from)
  --json          Write JSON, with every difference, and offsets in seconds
`;

function startOf(year: number): number {
  return year > -Infinity ? gregorianEpochDay(year, 1, 1) * MILLIS_PER_DAY : -MAX_MILLIS;
}

/** What `zonetime diff` prints for two releases when it is given no years. */
export function describeChanges(before: ZoneData, after: ZoneData): string {
  return comparisonAsText(compareReleases(before, after, -MAX_MILLIS, startOf(LAST_YEAR + 1)), `up to ${LAST_YEAR}`);
}

export const diff: Command = {
  help,
  run(args) {
    const { values, positionals } = readArguments(args, {
      host: { type: "boolean" },
      from: { type: "string" },
      to: { type: "string" },
      json: { type: "boolean" },
    });
    const { host } = values;
    if (host && positionals.length > 1) throw new UsageError("With --host, give at most one release.");
    if (!host && (positionals.length < 1 || positionals.length > 2)) {
      throw new UsageError("Give a new release, an old and a new one, or --host.");
    }
    const givenLast = readYear("to", values.to);
    const first =
      readYear("from", values.from) ?? (host ? Math.min(isoYearAt(currentMillis()), givenLast ?? Infinity) : -Infinity);
    const last = givenLast ?? (host ? first + 1 : Math.max(first, LAST_YEAR));
    checkYearOrder(first, last);

    const load = (paths: string[]): ZoneData => loadZoneData(readSourceFiles(paths).files);
    const [from, to] = [startOf(first), startOf(last + 1)];
    const found = host
      ? compareHost(load(positionals), from, to)
      : compareReleases(load(positionals.slice(0, -1)), load(positionals.slice(-1)), from, to);
    if (values.json) return comparisonAsJSON(found);
    return comparisonAsText(found, first > -Infinity ? `from ${first} to ${last}` : `up to ${last}`, host);
  },
};
