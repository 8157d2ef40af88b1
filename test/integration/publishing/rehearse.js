// `npm run check:data` rehearses the way from a new IANA release to a user's install: the signature, the update, the pull
// request, the publishing and `npm update`. It runs the real workflow files on local files and a registry on loopback.
// It needs zic, zdump, git, curl and gpg, and takes actionlint, shellcheck and Node 26 from conda-forge.
//
// Where a workflow runs `npm test`, the rehearsal runs only the tests that see the bundled release, since the others give
// the same results with any release. `--all-tests` runs them all, three times over.

import assert from "node:assert/strict";
import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, temporaryFolder } from "../../helpers/fixtures.js";
import { run } from "../../helpers/install.js";
import { condaBin } from "../../helpers/programs.js";
import { copyProject, PROJECT } from "../../pinned-build/copy-project.js";
import { FakeGitHub, REPOSITORY, SERVER_URL } from "./fake-github.js";
import { MADE_UP_NAME, MADE_UP_TIMES, writeMadeUpRelease } from "./made-up-release.js";
import { NPM_VERSIONS, withNpm } from "./npm-versions.js";
import { startRegistry } from "./registry.js";
import { checkSignatures, serveRelease } from "./signatures.js";

const BRANCH = `zone-data/${MADE_UP_NAME}`;

/** Provenance needs GitHub's identity service and Sigstore, so it cannot be rehearsed. */
const WITHOUT_PROVENANCE = { NPM_CONFIG_PROVENANCE: "false" };

const registry = await startRegistry();
const github = new FakeGitHub(registry.env);
const madeUpRelease = writeMadeUpRelease();

/** A maintainer's clone. */
const clone = { cwd: temporaryFolder(), env: withNpm(10, registry.env) };
const git = (...args) => run("git", ["-c", "user.name=maintainer", "-c", "user.email=", ...args], clone);
const setVersion = (version) => run("npm", ["version", version, "--no-git-tag-version", "--allow-same-version"], clone);

/** One project that depends on the package for each version of npm. */
const consumers = NPM_VERSIONS.map((major) => ({ cwd: temporaryFolder(), env: withNpm(major, registry.env) }));

const publish = (options) => github.runWorkflow("publish.yml", { event: "push", env: WITHOUT_PROVENANCE, ...options });
const followIANA = (release) => github.runWorkflow("zone-data.yml", { event: "schedule", env: serveRelease(release) });
const proposeAgain = () => github.runWorkflow("zone-data.yml", { event: "push", only: "propose" });
const publishedVersions = async () => Object.keys(await registry.versions());
const proposed = (file) => JSON.parse(github.git("show", `${BRANCH}:${file}`));
const proposedCommit = () => github.git("rev-parse", BRANCH);
const proposedText = () => github.state.pullRequests[0].body;

function pushTo(branch, message) {
  git("add", "--all");
  git("commit", "--quiet", "--message", message);
  git("push", "--quiet", github.remote, `HEAD:${branch}`);
}

function setPullRequestState(state) {
  github.state = { ...github.state, pullRequests: github.state.pullRequests.map((request) => ({ ...request, state })) };
}

async function step(claim, check) {
  const start = performance.now();
  await check();
  console.log(`${claim} (${Math.round((performance.now() - start) / 1000)} s)`);
}

function lint() {
  const [actionlint, shellcheck] = ["actionlint", "shellcheck"].map((name) => join(condaBin(name), name));
  const filesIn = (folder) => readdirSync(join(PROJECT, folder)).map((name) => join(folder, name));
  const isScript = (file) => readFileSync(join(PROJECT, file), "utf8").startsWith("#!/usr/bin/env bash");
  const options = { cwd: PROJECT, stdio: "inherit" };
  run(actionlint, ["-shellcheck", shellcheck, ...filesIn(".github/workflows")], options);
  // SC2043 objects to a loop over a list that has only one entry for now.
  run(shellcheck, ["--exclude", "SC2043", ...filesIn(".ci").filter(isScript)], options);
}

function createRepository() {
  copyProject(clone.cwd);
  rmSync(join(clone.cwd, "node_modules"));
  const { publishConfig } = JSON.parse(readFileSync(join(clone.cwd, "package.json"), "utf8"));
  assert.equal(publishConfig?.registry, undefined, "publishConfig would override the registry of the rehearsal.");
  if (!process.argv.includes("--all-tests")) {
    run("npm", ["pkg", "set", "scripts.test=npm run build && vitest run --project bundled"], clone);
  }
  setVersion("0.99.0");
  git("init", "--quiet", "--initial-branch", "main");
  pushTo("main", "Start");
  git("tag", "start");
}

async function publishFirstVersion() {
  assert.deepEqual(publish(), []);
  github.vars.PUBLISH_TO_NPM = "true";
  // As the workflow stands, it asks for provenance, and npm would rather fail than publish without it.
  assert.throws(() => publish({ env: {} }), /npm publish [^]*provenance generation not supported/);
  assert.deepEqual(await publishedVersions(), []);

  publish({ only: "publish" });
  const { repository } = (await registry.versions())["0.99.0"];
  assert.deepEqual(repository, { type: "git", url: `git+${SERVER_URL}/${REPOSITORY}.git` });
  assert.deepEqual(publish(), ["decide"]);
}

function install() {
  for (const consumer of consumers) {
    writeFileSync(join(consumer.cwd, "package.json"), "{}");
    run("npm", ["install", "zonetime"], consumer);
    const question = 'String(require("zonetime").DateTimeZone.isValidID("Asia/Made_Up"))';
    assert.equal(run("node", ["--print", question], consumer), "false");
  }
}

function ignoreEarlierRelease() {
  assert.deepEqual(followIANA(fixturePath("tzdata2026c.tar.gz")), ["update", "propose", "keep-enabled"]);
  assert.equal(github.git("branch", "--list", "zone-data/*"), "");
  assert.deepEqual(github.state, {
    pullRequests: [],
    requests: [`PUT repos/${REPOSITORY}/actions/workflows/zone-data.yml/enable`],
  });
}

function proposeLaterRelease() {
  followIANA(madeUpRelease);
  const [{ head, title, body }] = github.state.pullRequests;
  assert.deepEqual([head, title], [BRANCH, `Take IANA ${MADE_UP_NAME}`]);
  assert.match(body, /from 0\.99\.0 to 0\.99\.1[^]*needs no new record/);
  assert.match(body, / Europe\/Berlin [^]*^ {4}Added: .*Asia\/Made_Up/m);
  assert.ok(body.length <= 65_536, "GitHub takes no longer text.");
  const lock = proposed("package-lock.json");
  const versions = [proposed("package.json").version, lock.version, lock.packages[""].version];
  assert.deepEqual(versions, ["0.99.1", "0.99.1", "0.99.1"]);
  const others = github.git(
    "diff",
    "--numstat",
    "main",
    BRANCH,
    "--",
    ":!src/tzdb/data",
    ":!test/bundled-release/release",
  );
  assert.equal(others, "2\t2\tpackage-lock.json\n1\t1\tpackage.json");

  const commit = proposedCommit();
  proposeAgain();
  assert.deepEqual([proposedCommit(), github.state.pullRequests.length], [commit, 1]);
}

function followMain() {
  setVersion("0.99.1");
  pushTo("main", "Release a correction");
  appendFileSync(join(clone.cwd, "src/core.ts"), "// A change.\n");
  pushTo("main", "Change the code");
  proposeAgain();
  assert.equal(proposed("package.json").version, "0.99.2");
  assert.match(proposedText(), /code has changed since 0\.99\.1[^]*release:record[^]*Change the code/);

  setVersion("0.100.0-next");
  pushTo("main", "Hold releases back");
  proposeAgain();
  assert.equal(proposed("package.json").version, "0.100.0-next");
  assert.match(proposedText(), /publishes nothing/);
  assert.deepEqual(publish(), ["decide"]);

  git("checkout", "--quiet", "start", "--", ".");
  pushTo("main", "Go back to the start");
  proposeAgain();
  assert.equal(proposed("package.json").version, "0.99.1");
}

function leaveMaintainersWork() {
  const commit = proposedCommit();
  setPullRequestState("CLOSED");
  github.git("branch", "--quiet", "--delete", "--force", BRANCH);
  proposeAgain();
  assert.deepEqual([github.git("branch", "--list", BRANCH), github.state.pullRequests.length], ["", 1]);
  github.git("branch", BRANCH, commit);
  setPullRequestState("OPEN");

  git("pull", "--quiet", "--ff-only", github.remote, BRANCH);
  appendFileSync(join(clone.cwd, "src/core.ts"), "// A maintainer's change.\n");
  pushTo(BRANCH, "Add to the pull request");
  proposeAgain();
  assert.equal(proposedCommit(), git("rev-parse", "HEAD"));
}

async function mergeAndPublish() {
  github.git("update-ref", "refs/heads/main", BRANCH);
  setPullRequestState("MERGED");
  assert.deepEqual(publish(), ["decide", "pack", "publish"]);
  assert.deepEqual(await publishedVersions(), ["0.99.0", "0.99.1"]);
}

function update() {
  const times = JSON.stringify(MADE_UP_TIMES.map(([time]) => time));
  const question = `${times}.map((time) => require("zonetime").DateTime.parse(time).withZone("UTC")).join()`;
  for (const consumer of consumers) {
    run("npm", ["update"], consumer);
    assert.equal(run("node", ["--print", question], consumer), MADE_UP_TIMES.map(([, inUTC]) => inUTC).join());
    assert.equal(run("node", ["--print", 'require("zonetime/package.json").version'], consumer), "0.99.1");
    assert.equal(run("node_modules/.bin/zonetime", ["--version"], consumer), `IANA ${MADE_UP_NAME}`);
  }
}

function ignoreBundledRelease() {
  // With no memory of the pull request, only the release's name can stop a second one.
  github.state = { ...github.state, pullRequests: [] };
  followIANA(madeUpRelease);
  assert.deepEqual(github.state.pullRequests, []);
}

async function failWithoutRegistry() {
  await registry.stop();
  assert.throws(() => publish(), /Could not find out whether zonetime 0\.99\.1 is published/);
}

try {
  await step("The workflows and their scripts pass actionlint and shellcheck.", lint);
  await step("The extended key passes. An expired, revoked or wrong one fails, with gpg's reason.", () =>
    checkSignatures(madeUpRelease),
  );
  createRepository();
  await step(
    "Publishing waits for its switch, asks for provenance, and publishes a version once.",
    publishFirstVersion,
  );
  await step("npm 10, 11 and 12 install the package.", install);
  await step("An earlier release opens no pull request.", ignoreEarlierRelease);
  await step("A later release opens one pull request, with the next patch version.", proposeLaterRelease);
  await step("The pull request follows the version and the code on main.", followMain);
  await step("It is left alone once a maintainer has closed it or added to it.", leaveMaintainersWork);
  await step("Merging it publishes the patch version.", mergeAndPublish);
  await step("After `npm update`, each consumer has the new rules.", update);
  await step("The bundled release opens no pull request.", ignoreBundledRelease);
  await step("If the registry does not answer, publishing fails.", failWithoutRegistry);
} finally {
  await registry.stop();
}
