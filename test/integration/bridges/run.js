// `npm run check:bridges [-- NAME...]`: the packed package in Luxon, the cron libraries, Chart.js, MUI X and
// FullCalendar, or in the named files of checks/. It needs the npm registry and Chromium. With PICTURES set to a
// folder, it saves a picture of each page there.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pack, run } from "../../helpers/install.js";

const FOLDER = "test/integration/bridges";

const npm = (...args) => run("npm", [...args, "--ignore-scripts", "--no-audit", "--no-fund"], { cwd: FOLDER });
npm("ci");
npm("install", "--no-save", pack());

const named = process.argv.slice(2).map((name) => `${name}.js`);
const checks = (named.length > 0 ? named : readdirSync(join(FOLDER, "checks"))).map((name) =>
  join(FOLDER, "checks", name),
);
run(process.execPath, ["--test", "--test-reporter=spec", "--test-concurrency=2", ...checks], { stdio: "inherit" });
