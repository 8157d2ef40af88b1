import { DateTime, DateTimeZone, IllegalArgumentError, IllegalInstantError, type Disambiguation } from "../index.js";
import { formatOffset } from "../support/digits.js";
import { readInstantText } from "../time/arguments/read-iso-text.js";
import { toDisambiguation } from "../zone/resolver.js";
import { readArguments, UsageError, type Command } from "./command.js";

const help = `Usage: zonetime convert <time> [--from <zone>] [--to <zone>]... [--disambiguation <side>]

Shows a time in other zones. The time is ISO 8601 text such as "2026-03-28 09:00", or "now".
When the clocks skipped or repeated it, a note on standard error says so.

Options:
  --from <zone>             The zone of a time without an offset (default: the host's)
  --to <zone>               A zone to show it in; may be repeated (default: the host's)
  --disambiguation <side>   compatible (default), earlier, later or reject
`;

function readTime(
  text: string,
  from: string | undefined,
  side: Disambiguation,
  note: (line: string) => void,
): DateTime {
  if (text === "now") return DateTime.now(from ?? "UTC");
  if (/^\s*\d\d?:/.test(text)) {
    throw new IllegalArgumentError(
      'Offsets depend on the date, so give one before the time, as in "2026-03-28 09:00".',
    );
  }
  if (/^\s*t\d/i.test(text)) note("Note: a time without a date is on 1970-01-01.");
  const read = (disambiguation: Disambiguation): DateTime => {
    const { millis, zone } = readInstantText(text, from, true, { disambiguation });
    return new DateTime(millis, zone);
  };
  try {
    return read("reject");
  } catch (error) {
    if (!(error instanceof IllegalInstantError) || side === "reject") throw error;
    const chosen = read(side);
    const problem = error.message.slice(0, error.message.lastIndexOf(". Pass"));
    const reading = chosen.toLocalDateTime().toString() + formatOffset(chosen.getZone().getOffset(chosen));
    note(`Note: this time is in ${error.kind === "gap" ? "a gap" : "an overlap"}. ${problem}.`);
    note(`Using ${reading}. Choose with --disambiguation earlier or later.`);
    return chosen;
  }
}

export const convert: Command = {
  help,
  run(args, note) {
    const { values, positionals } = readArguments(args, {
      from: { type: "string" },
      to: { type: "string", multiple: true },
      disambiguation: { type: "string" },
    });
    if (positionals.length === 0) throw new UsageError("Give a time to convert.");
    const targets = (values.to ?? [null]).map((id) => DateTimeZone.forID(id));
    // A date and a time without quotes arrive as two arguments.
    const time = readTime(
      positionals.join(" "),
      values.from,
      toDisambiguation(values.disambiguation) ?? "compatible",
      note,
    );
    return targets.map((zone) => `${time.withZone(zone).toJSON()}\n`).join("");
  },
};
