// A release that IANA has not made, with one change of each kind. Europe keeps winter time from 2028, and North America
// summer time. There is a new zone, one that becomes a link, and a correction to history.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, temporaryFolder } from "../helpers/fixtures.js";
import { run } from "../helpers/install.js";

const EDITS = {
  "tzdata.zi": [
    [/^# version .*/, "# version 2027z"],
    [/^(R E \d+) ma /gm, "$1 2027 "],
    [/^(R [uC] 2007) ma (- Mar)/gm, "$1 2028 $2"],
    [/^(R [uC] 2007) ma (- N)/gm, "$1 2027 $2"],
    [/^Z Europe\/Andorra [^]*?(?=^Z )/m, "L Europe/Paris Europe/Andorra\n"],
    [/^Z Europe\/Berlin 0:53:28 /m, "Z Europe/Berlin 0:53:30 "],
    [/$/, "Z Asia/Made_Up 7 - LMT 1920\n7:30 - %z\n"],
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
  const names = run("tar", ["-xvzf", fixturePath("tzdata2026f.tar.gz")], { cwd }).split("\n");
  for (const [name, edits] of Object.entries(EDITS)) {
    let text = readFileSync(join(cwd, name), "utf8");
    for (const [pattern, replacement] of edits) {
      assert.match(text, pattern);
      text = text.replace(pattern, replacement);
    }
    writeFileSync(join(cwd, name), text);
  }
  run("tar", ["-czf", "tzdata.tar.gz", ...names], { cwd });
  return join(cwd, "tzdata.tar.gz");
}
