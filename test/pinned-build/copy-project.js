import { cpSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";

export const PROJECT = fileURLToPath(new URL("../..", import.meta.url));

const INSTALLED_OR_GENERATED = /(?:^|[\\/])node_modules$|^(?:\.git|dist|coverage|reports|docs[\\/]api)$/;

/** Copies the project as it stands into a folder. The copy is not built, and shares the installed packages. */
export function copyProject(folder) {
  cpSync(PROJECT, folder, { recursive: true, filter: (path) => !INSTALLED_OR_GENERATED.test(relative(PROJECT, path)) });
  symlinkSync(join(PROJECT, "node_modules"), join(folder, "node_modules"), "junction");
}
