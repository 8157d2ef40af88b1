// Programs that only the longer checks need, such as database servers and other releases of Node.

import { spawnSync } from "node:child_process";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "zonetime-checks");

/**
 * The folder that holds the programs of some conda-forge packages, as in `condaBin("nodejs=20.19", "icu<76")`.
 * They are installed on first use, outside the checkout, where `npm ci` and a fresh clone do not lose them.
 */
export function condaBin(...packages) {
  const prefix = join(
    CACHE,
    packages.join("+").replaceAll("<", "-below-").replaceAll(">", "-above-").replaceAll("=", "-"),
  );
  const receipt = join(prefix, "installed");
  if (!existsSync(receipt)) {
    install(packages, prefix);
    writeFileSync(receipt, "");
  }
  return join(prefix, "bin");
}

function install(packages, prefix) {
  const names = packages.join(" ");
  // An install that was cut short leaves a folder that micromamba will not use.
  rmSync(prefix, { recursive: true, force: true });
  console.error(`Installing ${names} from conda-forge into ${prefix}`);
  const args = ["create", "--yes", "--quiet", "--prefix", prefix, "--override-channels", "--channel", "conda-forge"];
  const { error, status, stdout, stderr } = spawnSync("micromamba", [...args, ...packages], { encoding: "utf8" });
  if (error?.code === "ENOENT") {
    throw new Error(
      `This check needs ${names} from conda-forge, and micromamba is not on the PATH. ` +
        "Install it from https://mamba.readthedocs.io. `npm test` does not need it.",
    );
  }
  if (status !== 0) throw new Error(`micromamba could not install ${names}:\n${error ?? stdout + stderr}`);
}
