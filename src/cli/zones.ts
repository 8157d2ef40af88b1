import { DateTimeZone, IllegalArgumentError, Instant, ZoneCatalog } from "../index.js";
import { describe } from "../support/checks.js";
import { formatOffset } from "../support/digits.js";
import { readArguments, type Command } from "./command.js";
import { toTable } from "./table.js";

const help = `Usage: zonetime zones [<text>] [--country <code>] [--json]

Lists zone IDs with their present offsets. A text keeps those that it may mean, best first:
it is a city, an old name or a Windows name, or the start of one.

Options:
  --country <code>   Keep the zones of a country, given by its two letters, such as NZ
  --json             Write JSON, with offsets in seconds
`;

function findIDs(text: string, country: string | undefined): string[] {
  const matches = text ? ZoneCatalog.search(text) : ZoneCatalog.getIDs();
  if (country === undefined) return matches;
  const inCountry = ZoneCatalog.getIDsInCountry(country);
  if (inCountry.length > 0) return text ? matches.filter((id) => inCountry.includes(id)) : inCountry;
  throw new IllegalArgumentError(
    `--country must be the ISO 3166 code of a country, such as NZ, not ${describe(country)}.`,
  );
}

export const zones: Command = {
  help,
  run(args) {
    const { values, positionals } = readArguments(args, { country: { type: "string" }, json: { type: "boolean" } });
    const now = Instant.now();
    // A name without quotes arrives as several arguments.
    const found = findIDs(positionals.join(" "), values.country).map((id) => ({
      id,
      ...DateTimeZone.forID(id).getPhase(now),
    }));
    if (values.json) {
      const records = found.map(({ id, offset, nameKey, isDst }) => ({
        id,
        offset: offset / 1000,
        abbreviation: nameKey,
        isDst,
      }));
      return `${JSON.stringify(records, null, 2)}\n`;
    }
    if (found.length === 0) return "No zone fits.\n";
    const rows = found.map(({ id, offset, nameKey, isDst }) => [
      id,
      formatOffset(offset),
      nameKey ?? "",
      isDst ? "yes" : "no",
    ]);
    return toTable([["Zone", "Offset", "Name", "DST"], ...rows]);
  },
};
