import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "./fixtures.js";

export function run(command, args, options) {
  return execFileSync(command, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"], ...options })?.trim();
}

/** Packs the project as it would be published, and returns the tarball's path. */
export function pack() {
  const folder = temporaryFolder();
  return join(folder, run("npm", ["pack", "--silent", "--pack-destination", folder]).split("\n").at(-1));
}

/** A new project outside the checkout, with the package installed from a tarball or a URL. */
export function projectWith(source) {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, "package.json"), '{ "private": true, "type": "module" }');
  // npm 12 installs from git only with --allow-git.
  run("npm", ["install", "--silent", "--no-audit", "--no-fund", "--allow-git=root", source], { cwd });
  return cwd;
}
