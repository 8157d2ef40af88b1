import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

/** The files of src/zone that a file loads at run time. */
function importsOf(file) {
  const paths = [...readFileSync(file, "utf8").matchAll(/^import (?!type )[^;]* from "(\.[^"]+)\.js";/gm)];
  return paths
    .map(([, path]) => join(dirname(file), `${path}.ts`))
    .filter((path) => path.startsWith(join("src", "zone")));
}

function cyclesFrom(file, path) {
  if (path.includes(file)) return [[...path, file].join(" > ")];
  return importsOf(file).flatMap((next) => cyclesFrom(next, [...path, file]));
}

test("no import in src/zone leads in a circle", () => {
  const files = readdirSync("src/zone", { recursive: true }).filter((name) => name.endsWith(".ts"));
  expect(importsOf("src/zone/date-time-zone.ts")).toContain(join("src/zone/resolver.ts"));
  expect(files.flatMap((name) => cyclesFrom(join("src/zone", name), []))).toEqual([]);
});
