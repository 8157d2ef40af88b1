// `npm run data -- RELEASE` makes an IANA release the bundled one. This folder is not in the package.

import { IllegalArgumentError } from "../../support/errors.js";
import { ZONES } from "../../tzdb/data/zones.js";
import { ZoneDataReader } from "../../tzdb/zone-data.js";
import { describeChanges } from "../diff.js";
import { asText } from "../plain-text.js";
import { recordRelease } from "./record-release.js";
import { prepareRelease, writeRelease } from "./write-release.js";

function update(path: string, root: string): string {
  const prepared = prepareRelease(path, console.warn);
  const { data } = prepared;
  const changes = describeChanges(ZONES, data);
  // Of the steps that write, only recording may fail. It goes first, so that nothing changes then.
  recordRelease(prepared, root);
  writeRelease(prepared, root);
  return `Wrote IANA ${data.version}, with ${new ZoneDataReader(data).ids.length} IDs.\n${changes.trimEnd()}`;
}

const paths = process.argv.slice(2);
if (paths.length !== 1) {
  console.error(
    "Usage: npm run data -- RELEASE, where RELEASE is IANA's tzdata-latest.tar.gz or a folder of its files.",
  );
  process.exitCode = 2;
} else {
  try {
    console.log(update(paths[0], process.cwd()));
  } catch (error) {
    if (!(error instanceof IllegalArgumentError || "syscall" in (error as Error))) throw error;
    console.error(asText((error as Error).message));
    process.exitCode = 1;
  }
}
