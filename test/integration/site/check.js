// `npm run check:site` examines what `npm run docs` built: its links, and in Chromium its search and its width.

import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { withChromium } from "../../helpers/chromium.js";

const SITE = "docs/api";
const PHONE = { width: 375, height: 740 };

assert.ok(existsSync(join(SITE, "index.html")), "There is no site yet. Run npm run docs first.");
const files = readdirSync(SITE, { recursive: true }).filter((name) => name.endsWith(".html"));
const htmlOf = new Map(files.map((name) => [name, readFileSync(join(SITE, name), "utf8")]));

function isBroken(from, address) {
  const [path, anchor] = decodeURI(address).split("#");
  const to = path ? join(dirname(from), path) : from;
  return anchor ? !htmlOf.get(to)?.includes(` id="${anchor}"`) : !existsSync(join(SITE, to));
}

const broken = files.flatMap((name) =>
  [...htmlOf.get(name).matchAll(/<(?:a|img)\b[^>]* (?:href|src)="(?!https?:)([^"]+)"/g)]
    .filter(([, address]) => isBroken(name, address))
    .map(([, address]) => `${name}: ${address}`),
);
assert.deepEqual(broken, []);
console.log(`Every link of the ${files.length} pages leads somewhere.`);

await withChromium(SITE, async (browser, origin) => {
  const page = await browser.newPage();
  await page.goto(origin);

  // The menu's groups start closed, so their text is read whether or not it shows.
  const textsOf = async (selector) => (await page.locator(selector).allTextContents()).map((text) => text.trim());
  const contents = await textsOf(".tsd-typography :is(h3, td a[href^='documents/'])");
  await page.waitForSelector("#tsd-nav-container summary");
  const menu = await textsOf(
    "#tsd-nav-container :is(#tsd-nav-container > li > details > summary, a[href*='documents/'])",
  );
  assert.deepEqual(menu, [...contents, "API"], "The menu has the README's groups and pages, in the same order.");

  await page.click("#tsd-search-trigger");
  await page.locator("#tsd-search-input").pressSequentially("withZoneRetainFields");
  await page.click("#tsd-search-results a[href$='DateTime.html#withzoneretainfields']");
  assert.match(await page.innerText("section:has(> #withzoneretainfields)"), /gap[^]*Example[^]*America\/New_York/);
  console.log("The search finds withZoneRetainFields.");

  await page.click(".tsd-tag-manual a:text('Gaps and overlaps')");
  await page.waitForFunction("document.querySelector('.tsd-typography img')?.naturalWidth > 0");
  await page.click(".tsd-typography a:has(code:text-is('DateTime.of'))");
  await page.waitForURL(/DateTime\.html#of$/);
  console.log("The reference and the manual lead to each other.");

  await page.setViewportSize(PHONE);
  for (const name of files.filter((file) => /^(?:index|documents)|\.DateTime\.html$/.test(file))) {
    await page.goto(`${origin}/${name}`);
    const width = await page.evaluate("document.documentElement.scrollWidth");
    assert.ok(width <= PHONE.width, `${name} is ${width} pixels wide on a phone.`);
  }
  console.log("The manual fits a phone.");
});
