import { describe } from "../support/checks.js";
import { UnknownZoneError } from "../support/errors.js";
import { closestID } from "../support/spelling.js";
import { selectZones } from "../tzdb/pack-source.js";
import { ZoneDataReader } from "../tzdb/zone-data.js";
import { readArguments, UsageError, type Command } from "./command.js";
import { loadZoneData, toJSON, toModule } from "./data-files.js";
import { isStandardOutput, refuseInput, writeOutput } from "./output-file.js";
import { readSourceFiles } from "./source-files.js";

const help = `Usage: zonetime compile [<source>...] [--zones <list>]... [--out <file>]

Writes an ES module of zone data. A source is IANA's download (tzdata-latest.tar.gz), the folder
that it unpacks to, tzdata.zi, files in zic's language, or what this command wrote before.
Without one, the bundled release is used.

Options:
  --zones <list>   Keep only these IDs, with commas between; "Europe/*" keeps all that start so.
                   The links to a kept zone come with it.
  --out <file>     Where to write (default: standard output). A .json file gets plain JSON.

To use the module:
  import { DateTimeZone, ZoneDataProvider } from "zonetime/core";
  import zones from "./zones.js";
  DateTimeZone.setProvider(new ZoneDataProvider(zones));
`;

function matchIDs(wanted: string, ids: readonly string[]): string[] {
  const lowerCase = wanted.toLowerCase();
  const found = ids.filter((id) =>
    lowerCase.endsWith("*") ? id.toLowerCase().startsWith(lowerCase.slice(0, -1)) : id.toLowerCase() === lowerCase,
  );
  if (found.length > 0) return found;
  const suggestion = closestID(wanted, ids);
  const advice = suggestion ? ` Did you mean ${suggestion}?` : "";
  throw new UnknownZoneError(`The source has no zone ${describe(wanted)}.${advice}`, wanted, suggestion);
}

export const compile: Command = {
  help,
  run(args, note) {
    const { values, positionals } = readArguments(args, {
      zones: { type: "string", multiple: true },
      out: { type: "string", short: "o" },
    });
    const { out } = values;
    if (out === "") throw new UsageError("Give --out a file.");
    const { files, paths } = readSourceFiles(positionals);
    if (out !== undefined) refuseInput(out, paths);
    const whole = loadZoneData(files);
    const { ids } = new ZoneDataReader(whole);
    const wanted = values.zones?.flatMap((list) => list.split(",")).flatMap((id) => matchIDs(id.trim(), ids));
    const data = wanted ? selectZones(whole, new Set(wanted)) : whole;
    const text = out?.endsWith(".json") ? toJSON(data) : toModule(data);
    if (out === undefined || isStandardOutput(out)) return text;

    writeOutput(out, text);
    note(`Wrote ${new ZoneDataReader(data).ids.length} IDs to ${out}.`);
    return "";
  },
};
