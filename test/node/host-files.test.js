// The system's own setting. The package always looks in /etc, so these tests use the source, with a folder of their own.

import { copyFileSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import "../../src/index.js";
import { findHostZone } from "../../src/node/host-zone.js";
import { DATE_OFFSETS } from "../../src/zone/host/date-offsets.js";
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

test("Intl comes last, and without it Date", () => {
  writeFileSync(localtime, "TZif2 cut short");
  vi.stubGlobal("Intl", {
    DateTimeFormat: class {
      resolvedOptions = () => ({ timeZone: "Asia/Calcutta" });
    },
  });
  expect(findHostZone(etc).getID()).toBe("Asia/Kolkata");
  vi.stubGlobal("Intl", undefined);
  expect(findHostZone(etc)).toBeUndefined();
  expect(DATE_OFFSETS.getOffset(1.7e12)).toBe(0 - new Date(1.7e12).getTimezoneOffset() * 60_000);
});

test.each(["\uFEFFAsia/Tokyo\r\n", "# The zone\n\n  Asia/Tokyo # here\n"])(
  "without a file, /etc/timezone %j names the zone",
  (text) => {
    writeFileSync(join(etc, "timezone"), text);
    expect(findHostZone(etc).getID()).toBe("Asia/Tokyo");
    writeFileSync(localtime, "TZif2 cut short");
    expect(findHostZone(etc).getID()).toBe("Asia/Tokyo");
  },
);

test("/etc/timezone speaks for /etc/localtime alone", () => {
  copyFileSync(fixturePath("tzif/dublin-slim"), join(etc, "other"));
  writeFileSync(join(etc, "timezone"), "Europe/Dublin\n");
  vi.stubEnv("TZ", join(etc, "other"));
  expect(findHostZone(etc).getID()).toBe(join(etc, "other"));
});

test("a file keeps its name when the provider lacks it", () => {
  copyFileSync(fixturePath("tzif/dublin-slim"), join(zoneinfo, "Europe/Newtown"));
  symlinkSync("zoneinfo/Europe/Newtown", localtime);
  expect(findHostZone(etc).getID()).toBe("Europe/Newtown");
});

test("a file that was built without its early years keeps its name", () => {
  copyFileSync(fixturePath("tzif/paris-right-from-2001"), localtime);
  writeFileSync(join(etc, "timezone"), "Europe/Paris\n");
  expect(findHostZone(etc).getID()).toBe("Europe/Paris");
});

test("TZ=:/etc/localtime is the file, or the link's name, or else UTC", () => {
  vi.stubEnv("TZ", `:${localtime}`);
  writeFileSync(join(etc, "timezone"), "Asia/Seoul\n");
  expect(findHostZone(etc).getID()).toBe("UTC");
  symlinkSync("/nowhere/Asia/Tokyo", localtime);
  expect(findHostZone(etc).getID()).toBe("Asia/Tokyo");
  rmSync(localtime);
  writeFileSync(localtime, "something else");
  expect(() => findHostZone(etc)).toThrow(/No zone or TZif file has that name/);
  copyFileSync(fixturePath("tzif/paris-fat"), localtime);
  expect(findHostZone(etc).getID()).toBe("Europe/Paris");
});

test.each([
  ["zoneinfo/Asia/Tokyo", "Asia/Tokyo"],
  ["zoneinfo/right/Asia/Tokyo", "Asia/Tokyo"],
  ["opt/tz/America/Argentina/Cordoba", "America/Argentina/Cordoba"],
  ["opt/Etc/GMT-0", "Etc/GMT"],
  ["opt/Japan", "Asia/Tokyo"],
])("TZ=/%s needs no file", (path, id) => {
  vi.stubEnv("TZ", join(etc, path));
  expect(findHostZone(etc).getID()).toBe(id);
});

test("a path that ends in a name is refused when it holds something else", () => {
  writeFileSync(join(zoneinfo, "Japan"), "something else");
  vi.stubEnv("TZ", join(zoneinfo, "Japan"));
  expect(() => findHostZone(etc)).toThrow(/^Cannot determine local time zone/);
});
