// The major versions of npm that users have, each with a Node that it runs on.

import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { temporaryFolder } from "../../helpers/fixtures.js";
import { run } from "../../helpers/install.js";
import { condaBin } from "../../helpers/programs.js";

/** npm 12 does not run on Node 20. */
export const NODE_26 = join(condaBin("nodejs=26"), "node");

export const NPM_VERSIONS = [10, 11, 12];

function linkPrograms(major) {
  const bin = temporaryFolder();
  symlinkSync(major === 10 ? process.execPath : NODE_26, join(bin, "node"));
  for (const name of ["npm", "npx"]) {
    const script = new URL(`node_modules/npm${major}/bin/${name}-cli.js`, import.meta.url);
    symlinkSync(fileURLToPath(script), join(bin, name));
  }
  const version = run("npm", ["--version"], { env: { PATH: bin, HOME: bin } });
  assert.equal(parseInt(version, 10), major);
  return bin;
}

const folders = new Map(NPM_VERSIONS.map((major) => [major, linkPrograms(major)]));

/** An environment in which `npm` is the given major version. */
export function withNpm(major, env) {
  return { ...env, PATH: folders.get(major) + delimiter + env.PATH };
}
