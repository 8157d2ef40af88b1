// The code of docs/other-tools.md, so that the checks run what a reader copies.

import { transformSync } from "esbuild";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { withAssertions } from "../../helpers/examples.js";
import { temporaryFolder } from "../../helpers/fixtures.js";

export const TOOLS = fileURLToPath(new URL(".", import.meta.url));

const sections = readFileSync("docs/other-tools.md", "utf8").split(/^## /m).slice(1);

/** Each section's block of code, by its heading. */
export const RECIPES = Object.fromEntries(
  sections.map((section) => {
    const [, language, code] = /^```(\w+)\n([^]*?)^```/m.exec(section);
    return [section.split("\n")[0], { language, code }];
  }),
);

/** A new folder in which the tools and the packed package can be imported. */
export function projectFolder() {
  const folder = temporaryFolder();
  symlinkSync(join(TOOLS, "node_modules"), join(folder, "node_modules"), "junction");
  return folder;
}

/** Runs a recipe in this process, checks the results that it states, and gives its exports. */
export function importRecipe(heading) {
  const program = `import assert from "node:assert/strict";\n${withAssertions(RECIPES[heading].code)}`;
  const file = join(projectFolder(), "recipe.mjs");
  writeFileSync(file, transformSync(program, { loader: "ts" }).code);
  return import(pathToFileURL(file));
}
