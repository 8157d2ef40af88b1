// `npm run check:install` runs the README's commands for installing from git and from a tarball, on npm 10, 11 and 12.
// It installs the last commit. It needs the npm registry for the build tools, and takes Node 26 from conda-forge.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { temporaryFolder } from "../../helpers/fixtures.js";
import { run } from "../../helpers/install.js";
import { PROJECT } from "../../pinned-build/copy-project.js";
import { NPM_VERSIONS, withNpm } from "./npm-versions.js";

const readme = readFileSync(join(PROJECT, "README.md"), "utf8");

function commandInReadme(pattern) {
  const command = readme.split("\n").find((line) => pattern.test(line));
  assert.ok(command, `The README has no command that matches ${pattern}.`);
  return command;
}

/** The environment of a user's shell. `npm run` adds variables that would lead one npm to the files of another. */
function environmentWith(major) {
  const ADDED_BY_NPM = /^npm_(?!config_)|^npm_config_(?:npm_version|user_agent|local_prefix|node_gyp|allow_)/;
  const inherited = Object.entries(process.env).filter(([name]) => !ADDED_BY_NPM.test(name));
  // Each install from git needs the same build tools, so the cache can answer.
  return withNpm(major, { ...Object.fromEntries(inherited), npm_config_prefer_offline: "true" });
}

const shell = (command, options) => run("sh", ["-c", command], { ...options, stdio: "pipe" });

function checkInstall(command, major) {
  const project = { cwd: temporaryFolder(), env: environmentWith(major) };
  writeFileSync(join(project.cwd, "package.json"), "{}");
  shell(command, project);
  const program = 'import { DateTime } from "zonetime"; console.log(String(new DateTime(0, "Asia/Tokyo")));';
  assert.equal(run("node", ["--input-type=module", "--eval", program], project), "1970-01-01T09:00:00.000+09:00");
  const converted = shell("npx --no zonetime convert 1970-01-01T00:00Z --to +01", project);
  assert.equal(converted, "1970-01-01T01:00:00.000+01:00");
}

/** npm 12 runs no install scripts of dependencies, so it is the version on which a build is most likely to fail. */
function packInClone() {
  const clone = { cwd: temporaryFolder(), env: environmentWith(12) };
  run("git", ["clone", "--quiet", PROJECT, clone.cwd]);
  return join(
    clone.cwd,
    shell(commandInReadme(/^npm .*npm pack/), clone)
      .split("\n")
      .at(-1),
  );
}

const tarball = packInClone();
for (const major of NPM_VERSIONS) {
  checkInstall(commandInReadme(/^npm install .*URL/).replace("URL", pathToFileURL(PROJECT).href), major);
  checkInstall(`npm install "${tarball}"`, major);
  console.log(`npm ${major} installs the package from git and from a tarball, and it runs.`);
}
