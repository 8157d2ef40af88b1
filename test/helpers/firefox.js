// Runs a module in the host's Firefox, found on the PATH or in FIREFOX. Playwright drives only its own patched build of
// Firefox, so here the page sends its result back to the server.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { json } from "node:stream/consumers";
import { temporaryFolder } from "./fixtures.js";

const TIMEOUT_MILLIS = 180_000;

/** These switch off updates, telemetry and other background requests. Without DNS, no host name can be reached. */
const OFFLINE_PREFERENCES = {
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.newtabpage.enabled": false,
  "browser.preonboarding.enabled": false,
  "browser.region.network.url": "",
  "browser.safebrowsing.blockedURIs.enabled": false,
  "browser.safebrowsing.downloads.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "browser.search.update": false,
  "browser.shell.checkDefaultBrowser": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "browser.topsites.contile.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "datareporting.usage.uploadEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.getAddons.cache.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.trr.mode": 5,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.enabled": false,
  "toolkit.telemetry.unified": false,
};

/** With the second of these, Firefox stops if it is about to connect to anything but loopback. */
const OFFLINE_ENV = { MOZ_CRASHREPORTER_DISABLE: "1", MOZ_DISABLE_NONLOCAL_CONNECTIONS: "1" };

export function firefoxVersion() {
  return /\d[\w.]+/.exec(spawnSync(findFirefox(), ["--version"], { encoding: "utf8" }).stdout)[0];
}

/**
 * Serves a folder on loopback, loads one of its modules in a headless Firefox with a new profile, and returns the
 * module's export `result`. `imports` is the page's import map, and `zone` is the host zone that Firefox sees.
 */
export async function runInFirefox(folder, module, { imports, zone }) {
  const command = findFirefox();
  const server = createServer(async (request, response) => {
    if (request.method === "POST") server.emit("outcome", await json(request));
    else if (request.url === "/") response.setHeader("Content-Type", "text/html").write(pageFor(module, imports));
    else serveScript(join(folder, new URL(request.url, "http://127.0.0.1").pathname), response);
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const profile = newProfile();
  const args = ["--headless", "--no-remote", "--profile", profile, `http://127.0.0.1:${server.address().port}/`];
  const env = { PATH: process.env.PATH, HOME: profile, TZ: zone, ...OFFLINE_ENV };
  const firefox = spawn(command, args, { env, stdio: ["ignore", "ignore", "pipe"], timeout: TIMEOUT_MILLIS });
  let log = "";
  firefox.stderr.on("data", (text) => (log += text));
  const stopped = once(firefox, "close").then(() => [{ error: `It stopped or timed out without a result.\n${log}` }]);
  try {
    const [{ result, error }] = await Promise.race([once(server, "outcome"), stopped]);
    if (error) throw new Error(`${module} failed in Firefox: ${error}`);
    return result;
  } finally {
    server.close();
    firefox.kill();
    await stopped;
  }
}

function findFirefox() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["firefox-esr", "firefox"].map((name) => join(folder, name)),
  );
  const found = process.env.FIREFOX ?? candidates.find(existsSync);
  if (found === undefined) throw new Error("This check needs Firefox. Put it on the PATH, or its path in FIREFOX.");
  return found;
}

function newProfile() {
  const profile = temporaryFolder();
  const lines = Object.entries(OFFLINE_PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(profile, "user.js"), lines.join(""));
  return profile;
}

function pageFor(module, imports) {
  return `<!doctype html>
    <script type="importmap">${JSON.stringify({ imports })}</script>
    <script type="module">
      const outcome = await import("/${module}").then(
        ({ result }) => ({ result }),
        (error) => ({ error: error + "\\n" + error.stack }),
      );
      await fetch("/", { method: "POST", body: JSON.stringify(outcome) });
    </script>`;
}

function serveScript(file, response) {
  if (statSync(file, { throwIfNoEntry: false })?.isFile()) {
    response.setHeader("Content-Type", "text/javascript").write(readFileSync(file));
  } else {
    response.writeHead(404);
  }
}
