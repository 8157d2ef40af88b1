import { DateTime, Instant, LocalDate, type ZoneTransition } from "../index.js";
import { formatOffset } from "../support/digits.js";
import { checkYearOrder, readArguments, readYear, UsageError, type Command } from "./command.js";
import { toClock, toTable } from "./table.js";
import { readZoneArgument } from "./zone-argument.js";

const help = `Usage: zonetime transitions <zone> [--from <year>] [--to <year>] [--json]

Lists a zone's changes of offset or name, from the start of one year to the end of another.
The zone is an ID, or a city, an old name or a Windows name.

Options:
  --from <year>   The first year (default: this year, or --to if that is earlier)
  --to <year>     The last year, which is included (default: the year after --from)
  --json          Write JSON, with offsets in seconds
`;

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
  const clock = (offset: number): string => toClock(transition.getMillis() + offset);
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

export const transitions: Command = {
  help,
  run(args, note) {
    const { values, positionals } = readArguments(args, {
      from: { type: "string" },
      to: { type: "string" },
      json: { type: "boolean" },
    });
    if (positionals.length !== 1) throw new UsageError("Give one zone.");
    const zone = readZoneArgument(positionals[0], note);
    const givenLast = readYear("to", values.to);
    const first = readYear("from", values.from) ?? Math.min(DateTime.now(zone).getYear(), givenLast ?? Infinity);
    const last = givenLast ?? first + 1;
    checkYearOrder(first, last);

    const startOf = (year: number): DateTime => new LocalDate(year, 1, 1).toDateTimeAtStartOfDay(zone);
    const found = zone.getTransitions(startOf(first), startOf(last + 1));
    if (values.json) return `${JSON.stringify(found.map(toRecord), null, 2)}\n`;
    if (found.length === 0) return `${zone.getID()} has no transitions from ${first} to ${last}.\n`;
    return toTable([["UTC", "Clocks go from", "To", "Offset", "Name", "DST", "Change"], ...found.map(toRow)]);
  },
};
