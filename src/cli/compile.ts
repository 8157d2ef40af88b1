import { renameSync, rmSync, writeFileSync } from "node:fs";
import { describe } from "../support/checks.js";
import { UnknownZoneError } from "../support/errors.js";
import { closestName } from "../support/spelling.js";
import { ZONES } from "../tzdb/data/zones.js";
import { selectZones } from "../tzdb/pack-source.js";
import { ZoneDataReader, type ZoneData } from "../tzdb/zone-data.js";
import { compileSource } from "../zone/tzdb-provider.js";
import { readArguments, type Command } from "./command.js";
import { toLiteral } from "./literal.js";
import { readSourceFiles } from "./source-files.js";

const help = `Usage: zonetime compile [<source>...] [--zones <list>]... [--out <file>]

Writes an ES module of zone data for zonetime/core. A source is IANA's tzdata.zi, one of its
region files, or the folder of a release. Without one, the bundled release is used.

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
  const suggestion = closestName(wanted, ids);
  const advice = suggestion ? ` Did you mean ${suggestion}?` : "";
  throw new UnknownZoneError(`The source has no zone ${describe(wanted)}.${advice}`, wanted, suggestion);
}

function toModule(data: ZoneData): string {
  return `// Zone data from \`zonetime compile\`, for ZoneDataProvider.\nexport default ${toLiteral(data)};\n`;
}

/** A failure leaves any earlier file whole. */
function replaceFile(path: string, text: string): void {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, text);
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

export const compile: Command = {
  help,
  run(args, note) {
    const { values, positionals } = readArguments(args, {
      zones: { type: "string", multiple: true },
      out: { type: "string", short: "o" },
    });
    const whole = positionals.length > 0 ? compileSource(positionals.flatMap(readSourceFiles)) : ZONES;
    const { ids } = new ZoneDataReader(whole);
    const wanted = values.zones?.flatMap((list) => list.split(",")).flatMap((id) => matchIDs(id.trim(), ids));
    const data = wanted ? selectZones(whole, new Set(wanted)) : whole;
    if (values.out === undefined) return toModule(data);

    replaceFile(values.out, values.out.endsWith(".json") ? `${toLiteral(data)}\n` : toModule(data));
    note(`Wrote ${new ZoneDataReader(data).ids.length} IDs to ${values.out}.`);
    return "";
  },
};
