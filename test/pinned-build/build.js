// Before the tests start, this builds a copy of the project whose zone data is that of one fixed IANA release. Tests of
// behaviour run on the copy, so a new release cannot change their answers. Only test/bundled-release sees the bundled release.

import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { prepareRelease, writeRelease } from "../../src/cli/build/write-release.js";
import { fixturePath, temporaryFolder } from "../helpers/fixtures.js";
import { copyProject, PROJECT } from "./copy-project.js";

export function setup() {
  const copy = temporaryFolder();
  copyProject(copy);
  writeRelease(prepareRelease(fixturePath("tzdata2026f.tar.gz")), copy);
  execFileSync(process.execPath, ["node_modules/rolldown/bin/cli.mjs", "-c"], { cwd: copy });

  // The types do not depend on the data.
  const types = join(PROJECT, "dist/types");
  if (existsSync(types)) cpSync(types, join(copy, "dist/types"), { recursive: true });
  process.env.ZONETIME_PINNED_COPY = copy;
}
