// The system's own setting. The package always looks in /etc, so these tests use the source, with a folder of their own.

import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import "../../src/index.js";
import { findHostZone } from "../../src/node/host-zone.js";
import { fixturePath, temporaryFolder } from "../helpers/fixtures.js";

let etc, zoneinfo, localtime;

beforeEach(() => {
  etc = temporaryFolder(onTestFinished);
  [zoneinfo, localtime] = [join(etc, "zoneinfo"), join(etc, "localtime")];
  mkdirSync(join(zoneinfo, "Europe"), { recursive: true });
  copyFileSync(fixturePath("tzif/paris-fat"), join(zoneinfo, "Europe/Paris"));
  vi.stubEnv("TZ", undefined);
  vi.stubEnv("TZDIR", zoneinfo);
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

test.each(["Europe/Paris", "Asia/Tokyo"])("a link gives its name, with or without the file (%s)", (id) => {
  symlinkSync(`zoneinfo/${id}`, localtime);
  expect(findHostZone(etc).getID()).toBe(id);
});

test("a copy is found in the zoneinfo folder, and a stale /etc/timezone is passed over", () => {
  copyFileSync(fixturePath("tzif/paris-fat"), localtime);
  writeFileSync(join(etc, "timezone"), "Etc/UTC\n");
  expect(findHostZone(etc).getID()).toBe("Europe/Paris");
});

test("a copy takes its name from /etc/timezone when the two agree", () => {
  copyFileSync(fixturePath("tzif/dublin-slim"), localtime);
  writeFileSync(join(etc, "timezone"), "Europe/Dublin\n");
  expect(findHostZone(etc).getID()).toBe("Europe/Dublin");
});

test("a file mounted over a link's target wins over the link's name", () => {
  copyFileSync(fixturePath("tzif/dublin-slim"), join(zoneinfo, "UTC"));
  symlinkSync("zoneinfo/UTC", localtime);
  const zone = findHostZone(etc);
  expect([zone.getID(), zone.getNameKey(Date.UTC(2024, 6))]).toEqual([localtime, "IST"]);
});

test("Intl comes last, and then nothing is found", () => {
  writeFileSync(localtime, "TZif2 cut short");
  vi.stubGlobal("Intl", {
    DateTimeFormat: class {
      resolvedOptions = () => ({ timeZone: "Asia/Calcutta" });
    },
  });
  expect(findHostZone(etc).getID()).toBe("Asia/Kolkata");
  vi.stubGlobal("Intl", undefined);
  expect(findHostZone(etc)).toBeUndefined();
});
