// Stands in for GitHub: a bare repository, and a runner for the workflow files in it. The runner runs each job's own
// commands in a fresh folder. It knows only the actions and expressions that the workflows use, and throws for any other.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parse } from "yaml";
import { temporaryFolder } from "../../helpers/fixtures.js";
import { run } from "../../helpers/install.js";
import { PROJECT } from "../../pinned-build/copy-project.js";
import { withNpm } from "./npm-versions.js";

export const SERVER_URL = "https://git.invalid";
export const REPOSITORY = "rehearsal/zonetime";

/** The major version of npm that comes with each Node of the workflows. */
const NPM_OF_NODE = { 24: 11 };

function lookUp(path, context) {
  assert.match(path, /^\w+(?:\.[\w-]+)+$/, `The rehearsal cannot evaluate ${path}.`);
  return path.split(".").reduce((value, key) => value?.[key], context) ?? "";
}

const expand = (text, context) => String(text).replace(/\$\{\{ (.*?) \}\}/g, (_, path) => lookUp(path, context));
const expandAll = (record = {}, context) =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, expand(value, context)]));

/** Evaluates a condition such as `a.b == 'x' && c.d == 'y'`. */
function holds(condition, context) {
  return condition.split(" && ").every((comparison) => {
    const [, path = comparison, text] = /^(\S+) == '([^']*)'$/.exec(comparison) ?? [];
    assert.notEqual(text, undefined, `The rehearsal cannot evaluate ${comparison}.`);
    return lookUp(path, context) === text;
  });
}

export class FakeGitHub {
  remote = temporaryFolder();
  /** The repository's variables. */
  vars = {};
  #artifacts = temporaryFolder();
  #stateFile = join(temporaryFolder(), "state.json");
  #env;

  /** `env` is all that a job inherits. */
  constructor(env) {
    const bin = temporaryFolder();
    symlinkSync(fileURLToPath(new URL("fake-gh.js", import.meta.url)), join(bin, "gh"));
    this.#env = {
      ...env,
      PATH: bin + delimiter + env.PATH,
      FAKE_GH_STATE: this.#stateFile,
      GITHUB_SERVER_URL: SERVER_URL,
      GITHUB_REPOSITORY: REPOSITORY,
    };
    this.state = { pullRequests: [], requests: [] };
    this.git("init", "--quiet", "--bare", "--initial-branch", "main");
  }

  /** The pull requests, and the other requests to the API. */
  get state() {
    return JSON.parse(readFileSync(this.#stateFile, "utf8"));
  }

  set state(state) {
    writeFileSync(this.#stateFile, JSON.stringify(state));
  }

  git(...args) {
    return run("git", args, { cwd: this.remote, env: this.#env });
  }

  /**
   * Runs a workflow on main, and returns the names of the jobs that ran. It throws if a step fails. `env` overrides the
   * variables of every step. `only` runs one job again, with the artifacts of the run before.
   */
  runWorkflow(file, { event, env, only }) {
    const workflow = parse(this.git("show", `main:.github/workflows/${file}`));
    assert.ok(event in workflow.on, `${file} does not start on ${event}.`);
    const context = { github: { ref: "refs/heads/main", event_name: event }, vars: this.vars, needs: {} };
    for (const [name, job] of Object.entries(workflow.jobs)) {
      const isDue =
        [job.needs ?? []].flat().every((need) => need in context.needs) && (!job.if || holds(job.if, context));
      if (only ? name === only : isDue) context.needs[name] = { outputs: this.#runJob(job, context, env) };
    }
    return Object.keys(context.needs);
  }

  #runJob({ steps, permissions, outputs }, workflowContext, overrides) {
    const github = { ...workflowContext.github, token: JSON.stringify(permissions) };
    const context = { ...workflowContext, github, runner: { temp: temporaryFolder() }, steps: {} };
    const job = { cwd: temporaryFolder(), npm: 10, permissions };
    // A job starts with an empty cache. npm would answer from an old one when the registry is down.
    const jobEnv = { ...this.#env, RUNNER_TEMP: context.runner.temp, npm_config_cache: temporaryFolder() };
    for (const step of steps) {
      assert.equal(step.if, undefined, "The rehearsal knows conditions on jobs only.");
      if (step.uses) {
        this.#runAction(step.uses.split("@")[0], expandAll(step.with, context), job);
      } else {
        const env = { ...jobEnv, ...expandAll(step.env, context), ...overrides };
        context.steps[step.id] = { outputs: runScript(step.run, job.cwd, withNpm(job.npm, env)) };
      }
    }
    return expandAll(outputs, context);
  }

  #runAction(name, inputs, job) {
    switch (name) {
      case "actions/checkout":
        return this.#checkOut(inputs, job);
      case "actions/setup-node":
        job.npm = NPM_OF_NODE[inputs["node-version"]];
        return assert.ok(job.npm, `The rehearsal has no Node ${inputs["node-version"]}.`);
      case "actions/upload-artifact":
        rmSync(join(this.#artifacts, inputs.name), { recursive: true, force: true });
        return cpSync(inputs.path, join(this.#artifacts, inputs.name), { recursive: true });
      case "actions/download-artifact":
        return cpSync(join(this.#artifacts, inputs.name), inputs.path, { recursive: true });
      default:
        assert.fail(`The rehearsal does not know the action ${name}.`);
    }
  }

  #checkOut(inputs, { cwd, permissions }) {
    assert.ok(permissions.contents, "A checkout needs the permission `contents`.");
    const depth = inputs["fetch-depth"] === "0" ? [] : ["--depth", "1"];
    this.git("clone", "--quiet", ...depth, pathToFileURL(this.remote).href, cwd);
    if (permissions.contents !== "write" || inputs["persist-credentials"] === "false") {
      this.git("-C", cwd, "remote", "set-url", "--push", "origin", join(cwd, "this job may not push"));
    }
  }
}

/** Runs a step's script, and returns its outputs. */
function runScript(script, cwd, env) {
  // The registry has no uplink, so a job borrows the project's installed packages.
  if (script === "npm ci") return symlinkSync(join(PROJECT, "node_modules"), join(cwd, "node_modules"));
  const outputFile = join(temporaryFolder(), "output");
  writeFileSync(outputFile, "");
  const options = { cwd, env: { ...env, GITHUB_OUTPUT: outputFile }, encoding: "utf8", maxBuffer: Infinity };
  const { status, stdout, stderr } = spawnSync("bash", ["-e", "-c", script], options);
  if (status !== 0) throw new Error(`${script} failed:\n${stdout.slice(-20_000)}${stderr.slice(-20_000)}`);
  const lines = [...readFileSync(outputFile, "utf8").matchAll(/^(\w+)=(.*)$/gm)];
  return Object.fromEntries(lines.map(([, name, value]) => [name, value]));
}
