// A release that IANA has not made, laid out as its download is, with one change of each kind. Europe keeps winter time
// from 2028, and North America summer time. There is a new zone, one that becomes a link, and a correction to history.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, temporaryFolder } from "../../helpers/fixtures.js";
import { run } from "../../helpers/install.js";

const bundled = readFileSync(new URL("../../bundled-release/release/tzdata.zi", import.meta.url), "utf8");

/** The name is always later than that of the bundled release. */
export const MADE_UP_NAME = `${Number(/^# version (\d+)/.exec(bundled)[1]) + 1}z`;

const EDITS = {
  version: [[/.+/, MADE_UP_NAME]],
  asia: [
    [/^(Rule\s+EUAsia\s+\d+\s+)max/gm, "$012027"],
    [/$/, "Zone Asia/Made_Up 7:00 - LMT 1920\n7:30 - %z\n"],
  ],
  europe: [
    [/^(Rule\s+EU\s+\d+\s+)max/gm, "$012027"],
    [/^Zone\s+Europe\/Andorra\s.*\n(?:\t.*\n)+/m, "Link Europe/Paris Europe/Andorra\n"],
    [/^(Zone\s+Europe\/Berlin\s+0:53:)28/m, "$0130"],
  ],
  northamerica: [
    [/^(Rule\s+(?:US|Canada)\s+2007\s+)max(\s+-\s+Mar)/gm, "$012028$2"],
    [/^(Rule\s+(?:US|Canada)\s+2007\s+)max(\s+-\s+Nov)/gm, "$012027$2"],
  ],
  "zone.tab": [[/$/, "MN\t+4700+10500\tAsia/Made_Up\n"]],
  "zone1970.tab": [[/$/, "MN\t+4700+10500\tAsia/Made_Up\n"]],
};

/** A time, and what it is in UTC under the release. */
export const MADE_UP_TIMES = [
  ["2029-07-01T12:00[Europe/London]", "2029-07-01T12:00:00.000Z"],
  ["2029-01-01T12:00[America/New_York]", "2029-01-01T16:00:00.000Z"],
  ["2029-01-01T12:00[Asia/Made_Up]", "2029-01-01T04:30:00.000Z"],
  ["1890-01-01T12:00[Europe/Andorra]", "1890-01-01T11:50:39.000Z"],
  ["1890-01-01T12:00[Europe/Berlin]", "1890-01-01T11:06:30.000Z"],
];

/** Writes the release as an archive, and returns its path. */
export function writeMadeUpRelease() {
  const cwd = temporaryFolder();
  const names = run("tar", ["-xvzf", fixturePath("tzdata2026c.tar.gz")], { cwd }).split("\n");
  for (const [name, edits] of Object.entries(EDITS)) {
    let text = readFileSync(join(cwd, name), "utf8");
    for (const [pattern, replacement] of edits) {
      assert.ok(pattern.test(text), `${name} has no ${pattern}`);
      text = text.replace(pattern, replacement);
    }
    writeFileSync(join(cwd, name), text);
  }
  run("tar", ["-czf", "tzdata.tar.gz", ...names], { cwd });
  return join(cwd, "tzdata.tar.gz");
}
