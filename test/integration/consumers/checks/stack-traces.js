// What a user sees of an error inside the package, and where an editor takes them.

import assert from "node:assert/strict";
import { readdirSync, readFileSync, existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { node } from "../helpers.js";

const PROGRAM = 'new (require("zonetime").DateTime)(0, "UTC").withZone("Europe/Londn")';

const traceOf = (...flags) => node([...flags, "--input-type=commonjs", "-e", PROGRAM], { status: 1 }).stderr;

test("an uncaught error shows a readable line, and frames with their own names", () => {
  const trace = traceOf();
  assert.match(trace, /^.{0,60}\bthrow .{1,100}$/m);
  assert.match(trace, /at DateTime\.withZone /);
  assert.doesNotMatch(trace, /at (?:new )?(?:\w+\.)?[\w$]{1,2} /);
});

for (const [form, ...flags] of [["ES modules"], ["CommonJS", "--no-experimental-require-module"]]) {
  test(`with source maps, a frame in ${form} leads to its line of the shipped source`, () => {
    const trace = traceOf("--enable-source-maps", ...flags);
    const [, file, line] = /^ +at .*\((?:file:\/\/)?(.+\.ts):(\d+):\d+\)$/m.exec(trace) ?? assert.fail(trace);
    assert.match(file, /node_modules\/zonetime\/src\//);
    assert.match(readFileSync(file, "utf8").split("\n")[line - 1], /new UnknownZoneError\(/);
  });
}

test("every source map and declaration map leads to files that ship", () => {
  const dist = "node_modules/zonetime/dist";
  const maps = readdirSync(dist, { recursive: true }).filter((name) => name.endsWith(".map"));
  assert.ok(maps.includes("modules/time.js.map") && maps.includes("types/index.d.ts.map"));
  const sources = maps.flatMap((name) =>
    JSON.parse(readFileSync(join(dist, name), "utf8")).sources.map((source) => join(dist, dirname(name), source)),
  );
  assert.deepEqual(
    sources.filter((source) => !existsSync(source)),
    [],
  );
});
