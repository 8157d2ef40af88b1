#!/usr/bin/env node
// Stands in for GitHub's `gh`, for the few commands that the workflows use. Its state is the JSON file FAKE_GH_STATE, and
// its token lists the permissions of the job.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";

const args = process.argv.slice(2);
const option = (name) => args[args.indexOf(name) + 1];
const state = JSON.parse(readFileSync(process.env.FAKE_GH_STATE, "utf8"));
const permissions = JSON.parse(process.env.GH_TOKEN);
const body = () => readFileSync(option("--body-file"), "utf8");

assert.equal(permissions[args[0] === "pr" ? "pull-requests" : "actions"], "write");
switch (`${args[0]} ${args[1]}`) {
  case "pr list":
    console.log(state.pullRequests.find(({ head }) => head === option("--head"))?.state ?? "NONE");
    break;
  case "pr create":
    state.pullRequests.push({ head: option("--head"), title: option("--title"), body: body(), state: "OPEN" });
    break;
  case "pr edit":
    state.pullRequests.find(({ head }) => head === args[2]).body = body();
    break;
  case "api --method":
    state.requests.push(args.slice(2).join(" "));
    break;
  default:
    assert.fail(`The rehearsal does not know the command gh ${args.join(" ")}.`);
}
writeFileSync(process.env.FAKE_GH_STATE, JSON.stringify(state));
