// `npm run check:locales`: every locale of the host, on this Node, on one with an older ICU and on one that has
// `Intl.DurationFormat`. The last two come from conda-forge.

import { execFile } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { condaBin } from "../../helpers/programs.js";
import { faultsIn, HOST_LOCALES } from "./faults.js";

if (process.argv[2] === "--this-node") {
  const faults = HOST_LOCALES.flatMap(faultsIn);
  const { node, icu } = process.versions;
  console.log(
    [...faults, `Node ${node}, ICU ${icu}: ${faults.length} faults in ${HOST_LOCALES.length} locales.`].join("\n"),
  );
  if (faults.length > 0 || HOST_LOCALES.length < 500) process.exitCode = 1;
} else {
  const others = [condaBin("nodejs=20.19", "icu<76"), condaBin("nodejs=26")].map((folder) => join(folder, "node"));
  const sweep = (node) =>
    promisify(execFile)(node, [fileURLToPath(import.meta.url), "--this-node"]).catch((error) => error);
  for (const result of await Promise.all([process.execPath, ...others].map(sweep))) {
    process.stdout.write(result.stdout + result.stderr);
    if (result instanceof Error) process.exitCode = 1;
  }
}
