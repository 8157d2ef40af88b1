import { describeLocal } from "../calendar/gregorian.js";
import { DateTime, DateTimeZone, IllegalArgumentError, Instant, LocalDate, type ZoneTransition } from "../index.js";
import { describe } from "../support/checks.js";
import { formatOffset } from "../support/digits.js";
import { readArguments, UsageError, type Command } from "./command.js";

const help = `Usage: zonetime transitions <zone> [--from <year>] [--to <year>] [--json]

Lists a zone's changes of offset or name, from the start of one year to the end of another.

Options:
  --from <year>   The first year (default: this year, or --to if that is earlier)
  --to <year>     The last year, which is included (default: the year after --from)
  --json          Write JSON, with offsets in seconds
`;

function readYear(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^-?\d{1,5}$/.test(text)) return +text;
  throw new IllegalArgumentError(`--${option} must be a year such as 2024, not ${describe(text)}.`);
}

function toRecord(transition: ZoneTransition): object {
  const { nameKey, isDst } = transition.getPhase();
  return {
    instant: new Instant(transition).toJSON(),
    offsetBefore: transition.getOffsetBefore() / 1000,
    offsetAfter: transition.getOffsetAfter() / 1000,
    abbreviation: nameKey,
    isDst,
  };
}

function toRow(transition: ZoneTransition): string[] {
  const clock = (offset: number): string => describeLocal(transition.getMillis() + offset).replace("T", " ");
  const { nameKey, offset, isDst } = transition.getPhase();
  const change = transition.isGap() ? "gap" : transition.isOverlap() ? "overlap" : "none";
  return [
    clock(0),
    clock(transition.getOffsetBefore()),
    clock(offset),
    formatOffset(offset),
    nameKey ?? "",
    isDst ? "yes" : "no",
    change,
  ];
}

function toTable(rows: string[][]): string {
  const widths = rows[0].map((_, column) => rows.reduce((width, row) => Math.max(width, row[column].length), 0));
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, column) => cell.padEnd(widths[column]))
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}

export const transitions: Command = {
  help,
  run(args) {
    const { values, positionals } = readArguments(args, {
      from: { type: "string" },
      to: { type: "string" },
      json: { type: "boolean" },
    });
    if (positionals.length !== 1) throw new UsageError("Give one zone.");
    const zone = DateTimeZone.forID(positionals[0]);
    const givenLast = readYear("to", values.to);
    const first = readYear("from", values.from) ?? Math.min(DateTime.now(zone).getYear(), givenLast ?? Infinity);
    const last = givenLast ?? first + 1;
    if (last < first) throw new IllegalArgumentError(`--to ${last} is before --from ${first}.`);

    const startOf = (year: number): DateTime => new LocalDate(year, 1, 1).toDateTimeAtStartOfDay(zone);
    const found = zone.getTransitions(startOf(first), startOf(last + 1));
    if (values.json) return `${JSON.stringify(found.map(toRecord), null, 2)}\n`;
    if (found.length === 0) return `${zone.getID()} has no transitions from ${first} to ${last}.\n`;
    return toTable([["UTC", "Clocks go from", "To", "Offset", "Name", "DST", "Change"], ...found.map(toRow)]);
  },
};
