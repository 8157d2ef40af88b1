// `npm run check:package`: the package as a user gets it. It needs the npm registry.

import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pack, projectWith, run } from "../helpers/install.js";

const tool = (name, args, options) =>
  run(resolve("node_modules/.bin", name), args, { stdio: ["ignore", "inherit", "inherit"], ...options });

function checkInstall(source) {
  const cwd = projectWith(source);
  copyFileSync("docs/example.js", join(cwd, "example.js"));
  assert.match(run(process.execPath, ["example.js"], { cwd }), /New York +2026-03-28T05:00:00.000-04:00/);
  const required = 'new (require("zonetime").DateTime)(0, "Asia/Tokyo").getHourOfDay()';
  assert.equal(run(process.execPath, ["--input-type=commonjs", "-p", `String(${required})`], { cwd }), "9");
  const bridges = '["luxon", "chartjs", "mui"].flatMap((name) => Object.keys(require(`zonetime/${name}`))).join()';
  assert.equal(
    run(process.execPath, ["--input-type=commonjs", "-p", bridges], { cwd }),
    "luxonZone,chartAdapter,AdapterZonetime",
  );
  assert.equal(
    run(join(cwd, "node_modules/.bin/zonetime"), ["convert", "1970-01-01T00:00Z", "--to", "+01"]),
    "1970-01-01T01:00:00.000+01:00",
  );
  console.log("Installed from the tarball, it runs.");
  return cwd;
}

const tarball = pack();
tool("publint", ["--strict", tarball]);
tool("attw", [tarball]);
tool("api-extractor", ["run", "-c", "test/api-report/api-extractor.json"]);

const cwd = checkInstall(tarball);
copyFileSync("test/built-package/consumer.ts", join(cwd, "consumer.ts"));
for (const [module, resolution] of [
  ["nodenext", "nodenext"],
  ["esnext", "bundler"],
]) {
  tool(
    "tsc",
    ["--strict", "--noEmit", "--target", "es2022", "--module", module, "--moduleResolution", resolution, "consumer.ts"],
    { cwd },
  );
  console.log(`The types work under ${resolution}.`);
}
