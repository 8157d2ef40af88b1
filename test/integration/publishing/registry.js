// A registry on loopback, and an environment in which npm can reach no other.

import assert from "node:assert/strict";
import { fork, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { temporaryFolder } from "../../helpers/fixtures.js";
import { run } from "../../helpers/install.js";
import { NODE_26, NPM_VERSIONS, withNpm } from "./npm-versions.js";

async function createToken(url) {
  const response = await fetch(`${url}-/user/org.couchdb.user:rehearsal`, {
    method: "PUT",
    headers: { "content-type": "application/json", connection: "close" },
    body: JSON.stringify({ name: "rehearsal", password: randomUUID() }),
  });
  assert.equal(response.status, 201);
  return (await response.json()).token;
}

/**
 * Three things keep the rehearsal from publishing anywhere else. The environment names this registry. It inherits no
 * setting or token of the machine's. And the registry is also the proxy, so a request for any other host ends there.
 */
function isolatedEnvironment(url, token) {
  const home = temporaryFolder();
  writeFileSync(join(home, ".npmrc"), `${url.replace("http:", "")}:_authToken=${token}\n`);
  return {
    PATH: process.env.PATH,
    HOME: home,
    CI: "true",
    NO_COLOR: "1",
    http_proxy: url,
    https_proxy: url,
    no_proxy: "127.0.0.1",
    npm_config_registry: url,
    npm_config_globalconfig: join(home, "no-global-npmrc"),
    npm_config_fetch_retries: "0",
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_update_notifier: "false",
  };
}

/** npm must choose the rehearsal's registry, and fail to reach another even when it is told to. */
async function checkIsolation(url, options) {
  assert.equal(run("npm", ["config", "get", "registry"], options), url);
  let isReached = false;
  const other = createServer((socket) => {
    isReached = true;
    socket.destroy();
  });
  await once(other.listen(0, "127.0.0.1"), "listening");
  const args = ["ping", "--registry", `https://localhost:${other.address().port}/`];
  await once(spawn("npm", args, { ...options, stdio: "ignore" }), "exit");
  other.close();
  assert.equal(isReached, false, "npm went around the proxy, so it could reach a real registry.");
}

export async function startRegistry() {
  const server = fork(new URL("registry-server.js", import.meta.url), [temporaryFolder()], { execPath: NODE_26 });
  const ended = once(server, "exit");
  const [port] = await Promise.race([once(server, "message"), ended.then(() => [])]);
  assert.ok(port, "The registry did not start.");
  const url = `http://127.0.0.1:${port}/`;
  const env = isolatedEnvironment(url, await createToken(url));
  for (const major of NPM_VERSIONS) await checkIsolation(url, { cwd: env.HOME, env: withNpm(major, env) });
  return {
    env,
    /** The manifest of each published version. */
    async versions() {
      // The event loop is blocked for long between calls, so a connection that was kept open may be dead.
      const response = await fetch(`${url}zonetime`, { headers: { connection: "close" } });
      return response.status === 404 ? {} : (await response.json()).versions;
    },
    async stop() {
      server.kill();
      await ended;
    },
  };
}
