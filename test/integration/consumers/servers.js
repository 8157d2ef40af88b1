// Real database servers. Each runs on loopback from a new folder, until the file of checks that started it ends.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { setTimeout } from "node:timers/promises";
import { execute } from "./helpers.js";

const HOST = "127.0.0.1";
const NOBODY = 65_534;
const isRoot = process.getuid() === 0;

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function isListening(port) {
  const socket = connect(port, HOST);
  const isOpen = await once(socket, "connect").then(Boolean, () => false);
  socket.destroy();
  return isOpen;
}

/** `prepare` fills the folder, and returns the command line, its options and what the server logs once it is ready. */
async function start(prepare) {
  const [folder, port] = [mkdtempSync(join(tmpdir(), "zonetime-server-")), await freePort()];
  const { command, options, ready } = prepare(folder, String(port));
  const server = spawn(command[0], command.slice(1), options);
  const exit = once(server, "exit");
  let log = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (log += text));
  process.on("exit", () => server.kill());
  after(async () => {
    server.kill();
    await exit;
    rmSync(folder, { recursive: true, force: true });
  });
  for (const deadline = Date.now() + 120_000; !(ready.test(log) && (await isListening(port))); await setTimeout(100)) {
    if (server.exitCode !== null || Date.now() > deadline) throw new Error(`${command[0]} did not start:\n${log}`);
  }
  return `${HOST}:${port}`;
}

function postgresFolder() {
  const versions = "/usr/lib/postgresql";
  if (process.env.POSTGRES_BIN) return process.env.POSTGRES_BIN;
  if (existsSync(versions)) return join(versions, readdirSync(versions).at(-1), "bin");
  throw new Error(
    "This check needs PostgreSQL 14 or later: Debian's package, or the folder of its programs in POSTGRES_BIN.",
  );
}

export async function startPostgres() {
  const address = await start((folder, port) => {
    // PostgreSQL refuses to run as root.
    const options = isRoot ? { cwd: folder, uid: NOBODY, gid: NOBODY } : { cwd: folder };
    if (isRoot) chownSync(folder, NOBODY, NOBODY);
    execute(
      join(postgresFolder(), "initdb"),
      ["-D", "data", "-U", "postgres", "-A", "trust", "--no-locale", "--no-sync"],
      options,
    );
    const command = [join(postgresFolder(), "postgres"), "-D", "data", "-h", HOST, "-p", port, "-k", folder, "-F"];
    return { command, options, ready: /ready to accept connections/ };
  });
  return `postgres://postgres@${address}/postgres`;
}

export async function startMongo() {
  const address = await start((folder, port) => ({
    command: [process.env.MONGOD, "--dbpath", folder, "--bind_ip", HOST, "--port", port, "--nounixsocket"],
    ready: /aiting for connections/,
  }));
  return `mongodb://${address}/`;
}

export async function startMySQL() {
  const address = await start((folder, port) => {
    const common = ["--no-defaults", `--datadir=${folder}/data`, ...(isRoot ? ["--user=root"] : [])];
    execute(process.env.MYSQLD, [...common, "--initialize-insecure"]);
    const listening = [`--bind-address=${HOST}`, `--port=${port}`, `--socket=${folder}/socket`, "--mysqlx=OFF"];
    return { command: [process.env.MYSQLD, ...common, ...listening], ready: /ready for connections/ };
  });
  return `mysql://root@${address}/sys`;
}
