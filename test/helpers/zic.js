// The reference tools of the tz database.

import { execFileSync, spawnSync } from "node:child_process";
import { END_YEAR } from "./digest.js";

const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin`, LC_ALL: "C" };

export const hasZic = spawnSync("zic", ["--version"], { env }).status === 0;

/** Compiles source text into a folder. Some releases of zic write wrong slim files, so fat is the default. */
export function zic(source, folder, options = ["-b", "fat"]) {
  execFileSync("zic", [...options, "-d", folder, "-"], { env, input: source, stdio: "pipe" });
}

function millisOf(clock) {
  const [hours, minutes = 0, seconds = 0] = clock.match(/\d\d/g).map(Number);
  return (clock.startsWith("-") ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds) + 0;
}

/** A TZif file's first state, whose `millis` is null, and each change. */
export function zdump(path) {
  const output = execFileSync("zdump", ["-i", "-c", `1700,${END_YEAR}`, path], { env, encoding: "utf8" });
  // A line has the local date and time after a change, the offset, and the name if that differs from the offset.
  return output
    .split("\n")
    .filter((line) => line.includes("\t"))
    .map((line) => {
      const [date, time, offset, name] = line.split("\t");
      const millis = date === "-" ? null : Date.parse(`${date}T00:00Z`) + millisOf(time) - millisOf(offset);
      return { millis, offset: millisOf(offset), name: name?.replaceAll('"', "") || offset };
    });
}
