import {
  DateTime,
  DateTimeFormat,
  DateTimeZone,
  IllegalArgumentError,
  IllegalInstantError,
  Instant,
  type Disambiguation,
} from "../index.js";
import { adviceOf } from "../support/advice.js";
import { describe } from "../support/checks.js";
import { formatOffset } from "../support/digits.js";
import { readInstantText } from "../time/arguments/read-iso-text.js";
import { toDisambiguation } from "../zone/resolver.js";
import { readArguments, UsageError, type Command } from "./command.js";
import { readZoneArgument, readZoneList } from "./zone-argument.js";

const help = `Usage: zonetime convert <time> [--from <zone>] [--to <zones>]... [--disambiguation <side>]

Shows a time in other zones. The time is ISO 8601 text such as "2026-03-28 09:00", a mail or HTTP
date, Unix seconds such as @1800000000, or "now". When the clocks skipped or repeated it, a note on
standard error says so. A zone is an ID, an offset, or a city, an old name or a Windows name.
Write a negative offset after an equals sign, as in --to=-05:00.

Options:
  --from <zone>             The zone of a time without an offset (default: the host's)
  --to <zones>              Zones to show it in, with commas between; may be repeated (default: the host's)
  --disambiguation <side>   compatible (default), earlier, later or reject
`;

/**
 * A timestamp this large is probably in milliseconds. As seconds it is in the year 5138, and as milliseconds in 1973.
 */
const LIKELY_MILLIS = 1e11;

function readUnixSeconds(text: string): DateTime {
  if (!/^@[-+]?\d+(?:\.\d+)?$/.test(text)) {
    throw new IllegalArgumentError(
      `After @ come seconds from 1970, as in @1800000000, not ${describe(text.slice(1))}.`,
    );
  }
  const seconds = +text.slice(1);
  if (Math.abs(seconds) >= LIKELY_MILLIS && Math.abs(seconds) < LIKELY_MILLIS * 1000) {
    throw new IllegalArgumentError(
      `After @ come seconds, and ${seconds} looks like milliseconds. For those, write @${seconds / 1000}. ` +
        "Write a time that is thousands of years away as ISO text.",
    );
  }
  return Instant.ofEpochSecond(seconds).toDateTime("UTC");
}

/** Only a mail or HTTP date has the name of a month before a time. */
function looksLikeMailDate(text: string): boolean {
  const beforeColon = /^[^:[]*\d(?=:\d\d)/.exec(text)?.[0] ?? "";
  return /[a-z]{3}/i.test(beforeColon);
}

function readTime(
  text: string,
  from: DateTimeZone | undefined,
  side: Disambiguation,
  note: (line: string) => void,
): DateTime {
  if (text === "now") return DateTime.now(from ?? "UTC");
  if (text.startsWith("@")) return readUnixSeconds(text);
  if (looksLikeMailDate(text)) {
    const mail = DateTimeFormat.rfc2822();
    return DateTime.tryParse(text, mail) ?? DateTime.tryParse(text, DateTimeFormat.http()) ?? mail.parseDateTime(text);
  }
  if (/^\s*(?:\d\d?:|t\d)/i.test(text)) {
    throw new IllegalArgumentError(
      'Offsets depend on the date, so give one before the time, as in "2026-03-28 09:00".',
    );
  }
  const read = (disambiguation: Disambiguation): DateTime => {
    const { millis, zone } = readInstantText(text, from, "offset", { disambiguation });
    return new DateTime(millis, zone);
  };
  try {
    return read("reject");
  } catch (error) {
    if (!(error instanceof IllegalInstantError) || side === "reject") throw error;
    const chosen = read(side);

    const reading = chosen.toLocalDateTime().toString() + formatOffset(chosen.getZone().getOffset(chosen));
    note(`Note: this time is in ${error.kind === "gap" ? "a gap" : "an overlap"}. ${adviceOf(error)!.cause}`);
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
    const from = values.from === undefined ? undefined : readZoneArgument(values.from, note);
    const targets = values.to?.flatMap((list) => readZoneList(list, note)) ?? [DateTimeZone.getDefault()];
    // A date and a time without quotes arrive as two arguments.
    const time = readTime(positionals.join(" "), from, toDisambiguation(values.disambiguation) ?? "compatible", note);
    return targets.map((zone) => `${time.withZone(zone).toJSON()}\n`).join("");
  },
};
