// Drives the host's Chromium, found on the PATH or in CHROMIUM, with the playwright-core of test/integration/runtimes
// unless the caller brings its own.

import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { delimiter, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { run } from "./install.js";

const RUNTIMES = fileURLToPath(new URL("../integration/runtimes/", import.meta.url));

const OFFLINE_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

const CONTENT_TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/**
 * Serves a folder on loopback, and gives what `use(browser, origin)` gives. The browser is Playwright's, so a visit is
 * `(await browser.newPage()).goto(origin)`. The browser and the server are closed afterwards.
 */
export async function withChromium(folder, use, playwright = loadPlaywright()) {
  const browser = await playwright.chromium.launch({ executablePath: findChromium(), args: OFFLINE_FLAGS });
  const server = createServer((request, response) => serveFile(folder, request, response));
  try {
    await once(server.listen(0, "127.0.0.1"), "listening");
    return await use(browser, `http://127.0.0.1:${server.address().port}`);
  } finally {
    await browser.close();
    server.close();
  }
}

function loadPlaywright() {
  if (!existsSync(join(RUNTIMES, "node_modules/playwright-core"))) {
    run("npm", ["ci", "--no-audit", "--no-fund"], { cwd: RUNTIMES });
  }
  return createRequire(RUNTIMES)("playwright-core");
}

function findChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser"].map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (found === undefined) throw new Error("This check needs Chromium. Put it on the PATH, or its path in CHROMIUM.");
  return found;
}

function serveFile(folder, request, response) {
  const { pathname } = new URL(request.url, "http://127.0.0.1");
  const file = join(folder, pathname, pathname.endsWith("/") ? "index.html" : "");
  if (statSync(file, { throwIfNoEntry: false })?.isFile()) {
    response.writeHead(200, { "Content-Type": CONTENT_TYPES[extname(file)] ?? "application/octet-stream" });
    response.end(readFileSync(file));
  } else {
    response.writeHead(404).end();
  }
}
