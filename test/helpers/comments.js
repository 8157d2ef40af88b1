// The doc comments that ship in the built package's types.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const TYPES = "dist/types";

function commentsOf(file) {
  const declarations = readFileSync(join(TYPES, file), "utf8");
  return [...declarations.matchAll(/\/\*\*([^]*?)\*\/\s*([^\n]*)/g)].map(([, comment, declaration]) => ({
    file,
    declaration: declaration.slice(0, 70),
    text: comment.replace(/^ *\* ?/gm, "").trim(),
  }));
}

/** Each comment's `text`, with its `file` and the start of the `declaration` that it describes. */
export const shippedComments = readdirSync(TYPES, { recursive: true })
  .filter((file) => file.endsWith(".d.ts") && !file.startsWith("cli"))
  .sort()
  .flatMap(commentsOf);
