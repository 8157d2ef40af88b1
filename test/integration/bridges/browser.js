// Bundles a page of pages/, serves it on loopback and opens it in Chromium.

import { build } from "esbuild";
import assert from "node:assert/strict";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import playwright from "playwright-core";
import { withChromium } from "../../helpers/chromium.js";
import { temporaryFolder } from "../../helpers/fixtures.js";
import { RECIPES, TOOLS } from "./recipes.js";

/** Not Vancouver, and with gaps and overlaps of its own. */
export const BROWSER_ZONE = "America/New_York";

/** A slow machine may take this long for one step. A step that works does not wait for it. */
const PATIENCE_MILLIS = 60_000;

/** Lets a page import the code under a heading of the manual as "recipe:Heading". */
const recipeImports = {
  name: "recipes",
  setup(bundler) {
    bundler.onResolve({ filter: /^recipe:/ }, ({ path }) => ({ path: path.split(":")[1], namespace: "recipe" }));
    bundler.onLoad({ filter: /./, namespace: "recipe" }, ({ path }) => {
      return { contents: RECIPES[path].code, loader: RECIPES[path].language, resolveDir: TOOLS };
    });
  },
};

/** Gives a folder with the page as index.html. React's development build is used, for its warnings. */
export async function bundlePage(name, alias = {}) {
  const folder = temporaryFolder();
  await build({
    absWorkingDir: TOOLS,
    entryPoints: { page: `pages/${name}.js` },
    outdir: folder,
    bundle: true,
    jsx: "automatic",
    alias,
    plugins: [recipeImports],
  });
  const style = existsSync(join(folder, "page.css")) ? '<link rel="stylesheet" href="page.css">' : "";
  writePage(folder, `${style}<main></main><script src="page.js"></script>`);
  return folder;
}

export function writePage(folder, body) {
  writeFileSync(
    join(folder, "index.html"),
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${body}`,
  );
}

/** Gives `use` the open page, and fails if the page logged a warning or an error. `now` stops the page's clock. */
export function withPage(folder, { zone = BROWSER_ZONE, now }, use) {
  const visit = async (browser, origin) => {
    const page = await browser.newPage({
      timezoneId: zone,
      reducedMotion: "reduce",
      viewport: { width: 1100, height: 700 },
    });
    page.setDefaultTimeout(PATIENCE_MILLIS);
    const complaints = [];
    page.on("pageerror", (error) => complaints.push(error.stack));
    page.on("console", (message) => ["warning", "error"].includes(message.type()) && complaints.push(message.text()));
    if (now) await page.clock.setFixedTime(new Date(now));
    await page.goto(origin);
    await use(page);
    assert.deepEqual(complaints, []);
  };
  return withChromium(folder, visit, playwright);
}

/** Asserts that `read` comes to give a value, since a page updates in its own time. */
export async function eventually(read, expected) {
  const deadline = Date.now() + PATIENCE_MILLIS;
  for (;;) {
    const actual = await read();
    try {
      return assert.deepEqual(actual, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}

export async function savePicture(page, name) {
  const folder = process.env.PICTURES;
  if (!folder) return;
  mkdirSync(folder, { recursive: true });
  await page.screenshot({ path: join(folder, `${name}.png`), animations: "disabled" });
}
