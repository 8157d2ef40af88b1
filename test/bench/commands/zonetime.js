// Node's arguments for each row.

import { fileURLToPath } from "node:url";

const pathOf = (file) => fileURLToPath(new URL(`../../../${file}`, import.meta.url));
const command = (...args) => [pathOf("dist/cli.js"), ...args];
const release = pathOf("test/fixtures/tzdata2026c.tar.gz");

export default {
  nothing: ["--eval", "0"],
  convert: command("convert", "2026-03-28 09:00", "--from", "Europe/London", "--to", "America/New_York"),
  fewTransitions: command("transitions", "Europe/Paris", "--from", "2026", "--to", "2026"),
  manyTransitions: command("transitions", "Europe/Paris", "--from", "1927", "--to", "2026"),
  zones: command("zones"),
  compileZone: command("compile", "--zones", "Asia/Tokyo"),
  compileRelease: command("compile", release),
  diff: command("diff", release),
  diffHost: command("diff", "--host"),
};
