// Records what zic and zdump make of an IANA release: a digest of each zone, and the source itself for the tests.
// `npm run data` runs this.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { digest, END_YEAR } from "../support/digest.js";

const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin`, LC_ALL: "C" };

function seconds(clock) {
  const [hours, minutes = 0, rest = 0] = clock.match(/\d\d/g).map(Number);
  return (clock.startsWith("-") ? -1 : 1) * (hours * 3600 + minutes * 60 + rest);
}

/** In `zdump -i`, a line has the local date and time after a change, the offset, and the name if that differs. */
function readChange(line) {
  const [date, time, offset, name] = line.split("\t");
  const millis = date === "-" ? null : Date.parse(`${date}T00:00Z`) + (seconds(time) - seconds(offset)) * 1000;
  return { millis, offset: seconds(offset) * 1000 + 0, name: name?.replaceAll('"', "") || offset };
}

const sourcePath = join(process.argv[2], "tzdata.zi");
const source = readFileSync(sourcePath, "utf8");
const folder = mkdtempSync(join(tmpdir(), "zonetime-"));
try {
  // Some releases of zic write wrong slim files.
  execFileSync("zic", ["-b", "fat", "-d", folder, sourcePath], { env });
  const rows = [...source.matchAll(/^Z (\S+)/gm)].map(([, id]) => {
    const output = execFileSync("zdump", ["-i", "-c", `1700,${END_YEAR}`, join(folder, id)], { env, encoding: "utf8" });
    const changes = output.split("\n").filter((line) => line.includes("\t"));
    return `${id}\t${digest(changes.map(readChange))}\n`;
  });
  writeFileSync("test/fixtures/zdump-digests.tsv", rows.sort().join(""));
  writeFileSync("test/fixtures/tzdata.zi.gz", gzipSync(source, { level: 9 }));
} finally {
  rmSync(folder, { recursive: true });
}
