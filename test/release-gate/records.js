import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";

export const RECORDS = fileURLToPath(new URL("records", import.meta.url));

/** What `npm run release:record` wrote for each release, with its `version`, oldest first. */
export function readRecords() {
  const names = readdirSync(RECORDS).sort(new Intl.Collator("en", { numeric: true }).compare);
  return names.map((name) => ({
    version: name.replace(".json.gz", ""),
    ...JSON.parse(gunzipSync(readFileSync(join(RECORDS, name)))),
  }));
}
