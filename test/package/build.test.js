// The build renames internal members and moves statics. These tests hold it to the source.

import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import * as built from "zonetime";

function bundle(program) {
  return buildSync({
    stdin: { contents: program, resolveDir: "." },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles[0].text;
}

const run = (code, type = "module") =>
  execFileSync(process.execPath, [`--input-type=${type}`], { input: code, encoding: "utf8" }).trim();

test("no name in the public API is renamed, and every class keeps its own", async () => {
  const source = await import("../../src/index.js");
  const words = new Set(
    readFileSync("test/api/zonetime.api.md", "utf8").match(
      /(?<=^ +(?:(?:static|readonly|abstract|get) )*)\w+(?=[(:?])/gm,
    ),
  );
  expect(Object.keys(built).sort()).toEqual(Object.keys(source).sort());
  for (const [name, type] of Object.entries(source).filter(([, value]) => typeof value === "function")) {
    expect(built[name].name).toBe(name);
    for (
      let [ours, theirs] = [type, built[name]];
      ours.prototype;
      [ours, theirs] = [ours, theirs].map(Object.getPrototypeOf)
    ) {
      const missing = (from, to) =>
        Object.getOwnPropertyNames(from).filter((key) => words.has(key) && !Object.hasOwn(to, key));
      expect([...missing(ours, theirs), ...missing(ours.prototype, theirs.prototype)], name).toEqual([]);
    }
  }
});

test.each(["time", "chrono", "zone"])("any source file of %s can be the first to load", async (folder) => {
  for (const file of readdirSync(`src/${folder}`, { recursive: true }).filter((name) => name.endsWith(".ts"))) {
    vi.resetModules();
    await expect(import(/* @vite-ignore */ `../../src/${folder}/${file}`), file).resolves.toBeDefined();
  }
});

test("require gives the same classes as import", () => {
  expect(
    run(
      'import("zonetime/core").then((core) => console.log(core.DateTime === require("zonetime").DateTime))',
      "commonjs",
    ),
  ).toBe("true");
});

test("what a program does not import stays out of its bundle", () => {
  const program = (entry) =>
    bundle(`import { DateTime } from "${entry}"; console.log(new DateTime(0).plusDays(1).toString());`);
  const [full, core] = [program("zonetime"), program("zonetime/core")];
  for (const sign of [
    "TZif",
    "tzfile3",
    "Romance Standard Time",
    "Chatham Islands",
    "Zone source",
    "already defined",
    "appendLiteral",
    "node:",
  ]) {
    expect(full).not.toContain(sign);
  }
  expect([full.includes("olkata"), core.includes("olkata")]).toEqual([true, false]);
});

test("a bundle has all that its program can reach", () => {
  const program = `import { CachedDateTimeZone, DateTime, Period } from "zonetime";
    const value = DateTime.parse("2024-03-05T00:00+00:00[Europe/London][u-ca=buddhist]");
    console.log(value.getYear(), value.monthOfYear().toInterval().toDuration().toStandardHours().getHours(),
      Period.fieldDifference(value.toLocalDate(), value.toLocalDate()).size(), CachedDateTimeZone.forOffsetHours(1).getID());`;
  expect(run(bundle(program))).toBe("2567 743 3 +01:00");
});
