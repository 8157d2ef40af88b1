// `npm run data -- RELEASE` makes an IANA release the bundled one. With `--if-later`, it does so only if the release is
// later than the bundled one. This folder is not in the package.

import { IllegalArgumentError } from "../../support/errors.js";
import { ZONES } from "../../tzdb/data/zones.js";
import { ZoneDataReader } from "../../tzdb/zone-data.js";
import { describeChanges } from "../diff.js";
import { asText } from "../plain-text.js";
import { recordRelease } from "./record-release.js";
import { isLaterRelease, prepareRelease, writeRelease } from "./write-release.js";

function update(path: string, root: string, { ifLater }: { ifLater: boolean }): string {
  const prepared = prepareRelease(path);
  const { data } = prepared;
  if (ifLater && !isLaterRelease(data.version, ZONES.version)) {
    return `IANA ${data.version} is not later than the bundled ${ZONES.version}, so nothing was written.`;
  }
  const changes = describeChanges(ZONES, data);
  // Of the steps that write, only recording may fail. It goes first, so that nothing changes then.
  recordRelease(prepared, root);
  writeRelease(prepared, root);
  return `Wrote IANA ${data.version}, with ${new ZoneDataReader(data).ids.length} IDs.\n${changes.trimEnd()}`;
}

const args = process.argv.slice(2);
const paths = args.filter((argument) => argument !== "--if-later");
if (paths.length !== 1) {
  console.error(
    "Usage: npm run data -- [--if-later] RELEASE, where RELEASE is IANA's tzdata-latest.tar.gz or a folder of its files.",
  );
  process.exitCode = 2;
} else {
  try {
    console.log(update(paths[0], process.cwd(), { ifLater: args.includes("--if-later") }));
  } catch (error) {
    if (!(error instanceof IllegalArgumentError || "syscall" in (error as Error))) throw error;
    console.error(asText((error as Error).message));
    process.exitCode = 1;
  }
}
