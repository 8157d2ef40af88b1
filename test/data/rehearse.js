// `npm run check:data [-- EARLIER_RELEASE]` runs the scripts of the scheduled workflow on local files, in copies of the
// project: back to an earlier release, and forward to a made-up one. It needs zic, zdump, git, curl and gpg, and lints
// the workflows with conda-forge's actionlint.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { appendFileSync, copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { fixturePath, temporaryFolder } from "../helpers/fixtures.js";
import { run } from "../helpers/install.js";
import { condaBin } from "../helpers/programs.js";
import { copyProject, PROJECT } from "../pinned/copy-project.js";
import { MADE_UP_TIMES, writeMadeUpRelease } from "./made-up-release.js";

const withPath = (folder) => ({ ...process.env, PATH: folder + delimiter + process.env.PATH });

function lint() {
  const [actionlint, shellcheck] = ["actionlint", "shellcheck"].map((name) => join(condaBin(name), name));
  const options = { cwd: PROJECT, stdio: "inherit" };
  run(actionlint, ["-shellcheck", shellcheck, ".github/workflows/ci.yml", ".github/workflows/zone-data.yml"], options);
  run(shellcheck, [".ci/run", ".ci/fetch-release", ".ci/update-data", ".ci/propose-update"], options);
  console.log("The workflows and their scripts pass actionlint and shellcheck.");
}

/** Signs a release with a key that is made for the purpose, and fetches it as the workflow would. */
function fetchSigned(release) {
  const site = temporaryFolder();
  const gpg = (...args) => run("gpg", ["--batch", "--quiet", "--homedir", site, ...args], { cwd: site, stdio: "pipe" });
  const [signer, stranger] = ["signer", "stranger"].map((name) => {
    gpg("--passphrase", "", "--quick-generate-key", name, "ed25519", "sign", "never");
    return /^fpr:+(\w+)/m.exec(gpg("--with-colons", "--fingerprint", name))[1];
  });
  copyFileSync(release, join(site, "tzdata"));
  gpg("--local-user", signer, "--armor", "--detach-sign", "tzdata");
  gpg("--armor", "--output", "keys", "--export");
  run("gpgconf", ["--homedir", site, "--kill", "gpg-agent"]);

  const urls = { TZDATA_URL: pathToFileURL(join(site, "tzdata")), TZDATA_KEY_URL: pathToFileURL(join(site, "keys")) };
  const fetch = (key) => {
    const file = join(temporaryFolder(), "tzdata.tar.gz");
    const env = { ...process.env, ...urls, TZDATA_SIGNER: key };
    const { status, stderr } = spawnSync(join(PROJECT, ".ci/fetch-release"), [file], { env, encoding: "utf8" });
    assert.equal(existsSync(file), status === 0, stderr);
    return status === 0 ? file : stderr;
  };
  const fetched = fetch(signer);
  assert.deepEqual(readFileSync(fetched), readFileSync(release));
  assert.match(fetch(stranger), /no good signature/);
  appendFileSync(join(site, "tzdata"), "\0");
  assert.match(fetch(signer), /no good signature/);
  console.log("A signed release is fetched. One that another key signed, or that was changed, is not.");
  return fetched;
}

/** A repository that holds the project as it stands. */
function newCheckout() {
  const cwd = temporaryFolder();
  copyProject(cwd);
  const git = (...args) => run("git", ["-c", "user.name=rehearsal", "-c", "user.email=", ...args], { cwd });
  git("init", "--quiet", "--initial-branch", "main");
  git("add", "--all", ":!node_modules");
  git("commit", "--quiet", "--message", "Start");
  return { cwd, git };
}

function update({ cwd }, release) {
  const folder = temporaryFolder();
  const { status, stdout, stderr } = spawnSync(join(cwd, ".ci/update-data"), [release, folder], { encoding: "utf8" });
  assert.equal(status, 0, stdout.slice(-20_000) + stderr.slice(-20_000));
  return folder;
}

/** The remote is a bare repository, and `gh` a script that keeps the arguments of a pull request. */
function propose(folder) {
  const [{ cwd, git }, remote, bin] = [newCheckout(), temporaryFolder(), temporaryFolder()];
  run("git", ["init", "--quiet", "--bare", remote]);
  git("remote", "add", "origin", remote);
  const gh = `#!/bin/sh\nif [ "$2" = create ]; then printf '%s\\n' "$@" >>"$0.log"; elif [ -e "$0.log" ]; then echo 1; else echo 0; fi`;
  writeFileSync(join(bin, "gh"), gh, { mode: 0o755 });
  // The second run must find the branch and the pull request of the first.
  for (let i = 0; i < 2; i++) {
    run(join(cwd, ".ci/propose-update"), [folder], { env: withPath(bin) });
    git("switch", "--quiet", "--discard-changes", "main");
  }
  assert.match(git("-C", remote, "show", "zone-data/2027z:src/tzdb/data/zones.ts"), /IANA release 2027z/);
  const request = [
    "pr",
    "create",
    "--head",
    "zone-data/2027z",
    "--title",
    "Take IANA 2027z",
    "--body-file",
    join(folder, "body.md"),
  ];
  assert.equal(readFileSync(join(bin, "gh.log"), "utf8"), `${request.join("\n")}\n`);
  console.log("One branch is pushed, and one pull request opened.");
}

lint();

const earlier = newCheckout();
const earlierRelease = resolve(process.argv[2] ?? fixturePath("tzdata2026c.tar.gz"));
assert.match(readFileSync(join(update(earlier, earlierRelease), "body.md"), "utf8"), /^ {4}Comparing /m);
earlier.git("commit", "--quiet", "--all", "--message", "Go back");
assert.equal(readFileSync(join(update(earlier, earlierRelease), "data.patch"), "utf8"), "");
console.log("The earlier release goes in with no edit, and a second time changes nothing.");

const later = newCheckout();
const folder = update(later, fetchSigned(writeMadeUpRelease()));
assert.match(readFileSync(join(folder, "body.md"), "utf8"), /^ {4}America\/New_York +2028-11-05 06:00 /m);
for (const [time, inUTC] of MADE_UP_TIMES) {
  assert.equal(run(process.execPath, ["dist/cli.js", "convert", time, "--to", "UTC"], later), inUTC);
}
console.log("The made-up release goes in with no edit.");
propose(folder);
