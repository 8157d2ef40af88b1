// The minified module, as the packed package has it, in a page without a bundler.

import assert from "node:assert/strict";
import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { basename, dirname, join } from "node:path";
import { test } from "node:test";
import { temporaryFolder } from "../../../helpers/fixtures.js";
import { eventually, withPage, writePage } from "../browser.js";
import { RECIPES, TOOLS } from "../recipes.js";

const PACKAGE = join(TOOLS, "node_modules/zonetime");
const { jsdelivr, unpkg } = JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8"));
const file = join(PACKAGE, jsdelivr);

test("the manual's page needs one request, and follows our rules", async () => {
  assert.equal(unpkg, jsdelivr);
  const folder = temporaryFolder();
  copyFileSync(file, join(folder, basename(file)));
  copyFileSync(join(TOOLS, "../../bridges/made-up-rules.js"), join(folder, "made-up-rules.js"));
  writePage(folder, RECIPES["A plain script tag"].code);

  await withPage(folder, {}, async (page) => {
    await eventually(() => page.locator("output").innerText(), "10:00");
    const requests = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    assert.deepEqual(
      requests.map((url) => basename(url)),
      ["zonetime.min.js"],
    );
    const answers = await page.evaluate(async () => {
      const zonetime = await import("/zonetime.min.js");
      (await import("/made-up-rules.js")).useMadeUpRules(zonetime);
      return [new zonetime.DateTime("2027-01-15T10:00", "America/Vancouver"), zonetime.DateTimeZone.getDefault()].map(
        String,
      );
    });
    assert.deepEqual(answers, ["2027-01-15T10:00:00.000-06:00", "America/New_York"]);
  });
});

test("its source map leads to the line of a source that ships", () => {
  const lines = readFileSync(file, "utf8").split("\n");
  const mapName = /sourceMappingURL=(.*)/.exec(lines.join("\n"))[1];
  const map = JSON.parse(readFileSync(join(dirname(file), mapName), "utf8"));
  assert.deepEqual(
    map.sources.filter((source) => !existsSync(join(dirname(file), source))),
    [],
  );

  const words = "Intl has no name for the zone";
  const line = lines.findIndex((text) => text.includes(words));
  const { originalSource, originalLine } = new SourceMap(map).findEntry(line, lines[line].indexOf(words));
  const source = readFileSync(join(dirname(file), originalSource), "utf8").split("\n");
  assert.ok(source[originalLine].includes(words));
});
