import { requireString } from "../support/checks.js";
import { LOCATIONS } from "../tzdb/data/locations.js";
import { packSource } from "../tzdb/pack-source.js";
import { parseSource } from "../tzdb/parse-source.js";
import { rowsOf } from "../tzdb/tables.js";
import type { ZoneData } from "../tzdb/zone-data.js";
import { ZoneDataProvider } from "./zone-data-provider.js";

/** The source has no `zone.tab`, so the bundled one says which links keep their own ID. */
export function compileSource(files: readonly string[]): ZoneData {
  const listed = new Set(rowsOf(LOCATIONS).map(([, , id]) => id));
  return packSource(parseSource(files), (link) => listed.has(link));
}

/** Serves zones from IANA's source text, so that new rules need no new release of this package. */
export class TzdbProvider extends ZoneDataProvider {
  /**
   * Reads `tzdata.zi`, or IANA's region files as one text or a list of texts.
   * @throws {@link ParseError} with the line at fault.
   */
  static fromSource(text: string | readonly string[]): TzdbProvider {
    const files = Array.isArray(text) ? (text as unknown[]) : [text];
    return new TzdbProvider(compileSource(files.map((file) => requireString(file, "Zone source"))));
  }
}
