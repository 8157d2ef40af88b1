// `node registry-server.js FOLDER` serves an empty npm registry on loopback, and sends its port to the parent process.
// It has no uplink, so it never asks another registry for anything.

import { join } from "node:path";
import { runServer } from "verdaccio";

const folder = process.argv[2];
const server = await runServer({
  self_path: folder,
  storage: join(folder, "storage"),
  auth: { htpasswd: { file: join(folder, "htpasswd") } },
  uplinks: {},
  packages: { "**": { access: "$all", publish: "$authenticated" } },
  web: { enable: false },
  log: { type: "stdout", level: "fatal" },
});
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
// The server ends with its parent, however that ends.
process.on("disconnect", () => process.exit());
