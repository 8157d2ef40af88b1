// `npm run check:consumers [-- NAME...]`: the packed package in the tools that users have, or in the named files of
// checks/. They run in a copy of this folder outside the checkout. Hermes needs Linux on x64. MongoDB, MySQL and
// a Node that has SQLite come from conda-forge, and PostgreSQL from Debian.

import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { blocksOf, examples } from "../../helpers/examples.js";
import { fixturePath, temporaryFolder } from "../../helpers/fixtures.js";
import { pack, run } from "../../helpers/install.js";
import { condaBin } from "../../helpers/programs.js";

const cwd = temporaryFolder();
cpSync("test/integration/consumers", cwd, { recursive: true, filter: (path) => basename(path) !== "node_modules" });
cpSync("test/integration/runtimes/temporal-values.js", join(cwd, "temporal-values.js"));
cpSync(fixturePath("tzif"), join(cwd, "tzif"), { recursive: true });
const manual = {
  examples: examples.filter((example) => example.needsPackages),
  visitsTable: blocksOf("docs/apis-and-databases.md", "sql")[0],
  prismaModel: blocksOf("docs/apis-and-databases.md", "prisma")[0],
};
writeFileSync(join(cwd, "manual.json"), JSON.stringify(manual));

const tarball = pack();
for (const folder of [cwd, join(cwd, "older")]) {
  const npm = (...args) => run("npm", [...args, "--ignore-scripts", "--no-audit", "--no-fund"], { cwd: folder });
  npm("ci");
  npm("install", "--no-save", tarball, `zonetime-copy@file:${tarball}`);
}

const named = process.argv.slice(2).map((name) => `${name}.js`);
const checks = named.length > 0 ? named : readdirSync(join(cwd, "checks"));
run(process.execPath, ["--test", "--test-reporter=spec", ...checks.map((name) => `checks/${name}`)], {
  cwd,
  env: {
    ...process.env,
    MONGOD: join(condaBin("mongodb"), "mongod"),
    MYSQLD: join(condaBin("mysql-server"), "mysqld"),
    NODE_WITH_SQLITE: join(condaBin("nodejs=26"), "node"),
  },
  stdio: "inherit",
});
