// `npm run check:runtimes`: the packed package in Chromium, Firefox, Bun, Deno and Node 20.19 to 26. It needs Linux on
// x64, and the two browsers on the PATH, or their paths in CHROMIUM and FIREFOX.

import assert from "node:assert/strict";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { withChromium } from "../../helpers/chromium.js";
import { examples } from "../../helpers/examples.js";
import { firefoxVersion, runInFirefox } from "../../helpers/firefox.js";
import { fixturePath } from "../../helpers/fixtures.js";
import { pack, projectWith, run } from "../../helpers/install.js";
import { condaBin } from "../../helpers/programs.js";

const HOST_ZONE = "Australia/Lord_Howe";

// New York changes on 14 March 2027, and Paris on 28 March. Vancouver stays at -07:00.
const EXPECTED = {
  busy: "2027-03-02T09:00:00.000-05:00/2027-03-02T10:00:00.000-05:00",
  hostZone: HOST_ZONE,
  inParis: ["mardi 2 mars 15:00 CET", "mardi 16 mars 14:00 CET", "mardi 30 mars 15:00 CEST"],
  length: "1 Monat und 4 Tage",
  hours: 5 * 7 * 24 - 1,
  vancouver: "2027-03-02 07:00:00 MST",
  localized: "07:00",
  buddhistYear: 2570,
  readInAdlam: "PT1H",
  readWithEmoji: ["2027-01-01", "null"],
};

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const nodes = ["20.19", "22", "24", "26"].map((version) => join(condaBin(`nodejs=${version}`), "node"));
const deno = here("node_modules/.bin/deno");
const cwd = projectWith(pack());
const env = { ...process.env, TZ: HOST_ZONE, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

function check(runtime, result) {
  assert.deepEqual(result, EXPECTED);
  console.log(`${runtime} gives the expected results.`);
}

for (const file of ["scenario.js", "temporal.js", "temporal-values.js"]) copyFileSync(here(file), join(cwd, file));
writeFileSync(join(cwd, "main.js"), 'import { result } from "./scenario.js"; console.log(JSON.stringify(result));');
writeFileSync(
  join(cwd, "one-copy.cjs"),
  'import("zonetime/core").then((core) => console.log(String(core.DateTime === require("zonetime").DateTime)));',
);

for (const [name, command, ...args] of [
  ...nodes.map((node) => ["Node", node]),
  ["Bun", here("node_modules/.bin/bun")],
  ["Deno", deno, "run", "--allow-env", "--allow-read"],
]) {
  const version = /\d+\.\d+\.\d+/.exec(run(command, ["--version"], { env }));
  check(`${name} ${version}`, JSON.parse(run(command, [...args, "main.js"], { cwd, env })));
  assert.equal(run(command, [...args, "one-copy.cjs"], { cwd, env }), "true", `import and require in ${name}`);
}
// The command bundles packages of others, which must run on each Node too.
for (const node of nodes) {
  const args = ["compile", fixturePath("tzdata2026f.tar.gz"), "--zones", "Asia/Tokyo", "--out", "zones.js"];
  run(node, ["node_modules/zonetime/dist/cli.js", ...args], { cwd, env });
  assert.match(readFileSync(join(cwd, "zones.js"), "utf8"), /2026f/);
  rmSync(join(cwd, "zones.js"));
}
console.log(run(deno, ["run", "--allow-env", "--allow-read", "temporal.js"], { cwd, env }));
run(deno, ["run", "--allow-env", "--allow-read", "temporal-values.js"], { cwd, env });
console.log("They take each other's values.");

// The browsers load the published files as they are, with no bundler.
const imports = {
  zonetime: "/node_modules/zonetime/dist/index.js",
  "zonetime/icalendar": "/node_modules/zonetime/dist/icalendar.js",
  "zonetime/simple": "/node_modules/zonetime/dist/simple.js",
};
check(`Firefox ${firefoxVersion()}`, await runInFirefox(cwd, "scenario.js", { imports, zone: HOST_ZONE }));

const inputs = '<input id="day" type="date"><input id="start" type="datetime-local">';
writeFileSync(join(cwd, "index.html"), `<script type="importmap">${JSON.stringify({ imports })}</script>${inputs}`);
// The manual's own date picker, with a way in for this check.
const picker = examples.find(({ code }) => code.includes("function readDateTime")).code;
writeFileSync(
  join(cwd, "picker.js"),
  `${picker}\nexport { DateTime, readDate, readDateTime, showDate, showDateTime };`,
);

/** The browser's zone is Lord Howe, and the picker's is Paris. */
async function checkPicker(page) {
  const ask = (code) => page.evaluate(`import("/picker.js").then((picker) => String(${code}))`);
  const instant = 'new picker.DateTime("2027-03-27T23:30Z")';
  await ask(
    `[picker.showDate(day, ${instant}.withZone("Europe/Paris").toLocalDate()), picker.showDateTime(start, ${instant})]`,
  );
  assert.deepEqual(
    [await page.inputValue("#day"), await page.inputValue("#start")],
    ["2027-03-28", "2027-03-28T00:30"],
  );
  for (const [input, reader, typed, value] of [
    ["day", "readDate", "2027-10-03", "2027-10-03"],
    ["day", "readDate", "", "null"],
    // The first is in a gap in Paris, and the second in one of the browser's zone.
    ["start", "readDateTime", "2027-03-28T02:30", "2027-03-28T03:30:00.000+02:00"],
    ["start", "readDateTime", "2027-10-03T02:15", "2027-10-03T02:15:00.000+02:00"],
    ["start", "readDateTime", "", "null"],
  ]) {
    await page.fill(`#${input}`, typed);
    assert.equal(await ask(`picker.${reader}(${input})`), value);
  }
  console.log("The date picker takes values to and from its inputs.");
}
await withChromium(cwd, async (browser, origin) => {
  const page = await browser.newPage({ timezoneId: HOST_ZONE, locale: "th-TH" });
  await page.goto(origin);
  check(`Chromium ${browser.version()}`, await page.evaluate('import("/scenario.js").then((module) => module.result)'));
  await checkPicker(page);
});
