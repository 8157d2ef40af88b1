import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const inCopy = (path) => join(process.env.ZONETIME_PINNED_COPY, path);

/** Leads what a test imports to the pinned copy: the built package, and the data beneath any source. */
export const pinnedImports = {
  name: "pinned-imports",
  enforce: "pre",
  resolveId(name) {
    return /^zonetime(?:\/|$)/.test(name) ? createRequire(inCopy("package.json")).resolve(name) : null;
  },
  load(file) {
    const data = /src\/tzdb\/data\/[^/]+\.ts$/.exec(file);
    // Until the copy exists, the only importer is the code that makes it.
    return data && process.env.ZONETIME_PINNED_COPY ? readFileSync(inCopy(data[0]), "utf8") : null;
  },
};
