// A program that only asks for a zone's offset gets no DateTime in its bundle. esbuild is checked by `npm test`.

import { nodeResolve } from "@rollup/plugin-node-resolve";
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { rollup } from "rollup";
import { build } from "vite";
import webpack from "webpack";
import { node } from "../helpers.js";

const PROGRAMS = {
  DateTimeZone: ["zonetime", 'DateTimeZone.forID("Asia/Tokyo").getOffset(0) / 60000'],
  luxonZone: ["zonetime/luxon", 'luxonZone("Asia/Tokyo").offset(0)'],
};

const BUNDLERS = {
  async Rollup(input) {
    const bundle = await rollup({ input, plugins: [nodeResolve()] });
    return (await bundle.generate({ format: "iife" })).output[0].code;
  },
  async webpack(entry) {
    await promisify(webpack)({ mode: "production", entry, output: { path: resolve("unused"), filename: "main.js" } });
    return readFileSync("unused/main.js", "utf8");
  },
  async Vite(input) {
    const options = { write: false, rolldownOptions: { input } };
    return (await build({ configFile: false, logLevel: "error", build: options })).output[0].code;
  },
};

for (const [name, [entry, minutes]] of Object.entries(PROGRAMS)) {
  for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
    test(`${name} alone, in ${bundler}`, async () => {
      writeFileSync(`only-${name}.js`, `import { ${name} } from "${entry}"; console.log(String(${minutes}));`);
      const code = await bundle(`./only-${name}.js`);
      assert.equal(node(["--input-type=module"], { input: code }).stdout, "540\n");
      // A method of the values, one of the chronologies, and a Windows name.
      const found = ["withTimeAtStartOfDay(", "weekyearOfCentury(", "Romance Standard"].filter((sign) =>
        code.includes(sign),
      );
      assert.deepEqual(found, []);
    });
  }
}

// What a minifier inlines depends on what else is in the bundle, and webpack's has written code that does not parse.
for (const [name, entry] of [
  ["ICalendar", "zonetime/icalendar"],
  ["chartAdapter", "zonetime/chartjs"],
  ["AdapterZonetime", "zonetime/mui"],
  ["Recurrence", "zonetime"],
  ["WorkingHours", "zonetime"],
]) {
  test(`${name} alone loads after webpack's minifier`, async () => {
    writeFileSync(
      `only-${name}.js`,
      `import { ${name} } from "${entry}"; globalThis.kept = ${name}; console.log("loaded");`,
    );
    const code = await BUNDLERS.webpack(`./only-${name}.js`);
    assert.equal(node(["--input-type=module"], { input: code }).stdout, "loaded\n");
  });
}
