import { copyFileSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, expect, onTestFinished, test, vi } from "vitest";
import { DateTimeZone } from "zonetime";
import { SystemZoneProvider } from "zonetime/node";
import { digestOfZone } from "../helpers/digest.js";
import { fixturePath, fixtureRows, fixtureText, temporaryFolder } from "../helpers/fixtures.js";
import { hasZic, zic } from "../helpers/zic.js";

const root = temporaryFolder(afterAll);
const folder = join(root, "zoneinfo");
mkdirSync(join(folder, "Europe"), { recursive: true });
copyFileSync(fixturePath("tzif/paris-fat"), join(folder, "Europe/Paris"));
copyFileSync(fixturePath("tzif/paris-fat"), join(root, "zoneinfo-outside"));
symlinkSync("Europe/Paris", join(folder, "Inside"));
symlinkSync("../zoneinfo-outside", join(folder, "Outside"));
symlinkSync("..", join(folder, "Up"));
writeFileSync(join(folder, "tzdata.zi"), "# version 2099z\n");

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  DateTimeZone.setProvider(null);
});

test.skipIf(!hasZic)("every zone that zic compiles has the transitions that zdump reports", () => {
  zic(fixtureText("tzdata2026f.zi.gz"), join(root, "all"));
  const provider = new SystemZoneProvider(join(root, "all"));
  const recorded = fixtureRows("zdump2026f.tsv");
  expect(recorded.map(([id]) => `${id}\t${digestOfZone(provider.getZone(id))}`)).toEqual(
    recorded.map((row) => row.join("\t")),
  );
});

test("it lists the TZif files of TZDIR, and serves them in any case", () => {
  vi.stubEnv("TZDIR", folder);
  DateTimeZone.setProvider(new SystemZoneProvider());
  expect([...DateTimeZone.getAvailableIDs()]).toEqual(["Europe/Paris", "Inside", "UTC"]);
  expect(DateTimeZone.forID("europe/paris")).toBe(DateTimeZone.forID("Europe/Paris"));
  expect(DateTimeZone.getProvider().getVersion()).toBe("2099z");
});

test.each([
  "../zoneinfo-outside",
  "Europe/../../zoneinfo-outside",
  join(root, "zoneinfo-outside"),
  "Outside",
  "Up/zoneinfo-outside",
  "..\\zoneinfo-outside",
  "Europe/Paris\0",
  "Europe",
  "tzdata.zi",
  "",
])("%j names no zone", (id) => {
  expect(new SystemZoneProvider(folder).getZone(id)).toBeNull();
});

test("a missing folder is an error", () => {
  expect(() => new SystemZoneProvider(join(root, "nowhere"))).toThrow(/does not exist/);
});

/** A folder with Paris in it, and a folder inside that has links to its entries, as Debian's `posix` has. */
function mirror(name) {
  const top = temporaryFolder(onTestFinished);
  for (const each of ["Europe", name]) mkdirSync(join(top, each));
  for (const each of ["Europe/Paris", "Hidden", "posixrules"])
    copyFileSync(fixturePath("tzif/paris-fat"), join(top, each));
  symlinkSync("Europe/Paris", join(top, "France"));
  symlinkSync(join(root, "zoneinfo-outside"), join(top, "Outside"));
  symlinkSync(".", join(top, "Europe/Circle"));
  for (const each of ["Europe", "France", "Outside"]) symlinkSync(`../${each}`, join(top, name, each));
  symlinkSync("../Hidden", join(top, name, "Other"));
  writeFileSync(join(top, "+VERSION"), "2098y\n");
  return join(top, name);
}

test.each(["posix", "right"])("%s may be made of links to the same names one level up", (name) => {
  const provider = new SystemZoneProvider(mirror(name));
  expect([...provider.getAvailableIDs(), provider.getVersion()]).toEqual(["Europe/Paris", "France", "UTC", "2098y"]);
  expect(["europe/paris", "Outside", "Other", "utc"].map((id) => provider.getZone(id)?.getOffset(0))).toEqual([
    3_600_000,
    undefined,
    undefined,
    0,
  ]);
});

test("those copies open by name from the folder above, but are not listed", () => {
  const provider = new SystemZoneProvider(join(mirror("posix"), ".."));
  expect([...provider.getAvailableIDs()]).toEqual(["Europe/Paris", "France", "Hidden", "UTC"]);
  expect(provider.getZone("posix/France").getID()).toBe("posix/France");
});

test("an empty folder is an error, and so is any other folder of links that lead out", () => {
  for (const path of [temporaryFolder(onTestFinished), mirror("not-posix")])
    expect(() => new SystemZoneProvider(path)).toThrow(/has no TZif files\. Links that leave it are not followed/);
});

test("a folder with far more entries than a zoneinfo folder is refused", () => {
  const path = temporaryFolder(onTestFinished);
  mkdirSync(join(path, "inner"));
  for (let i = 0; i < 20_000; i++) writeFileSync(join(path, "inner", String(i)), "");
  expect(() => new SystemZoneProvider(path)).toThrow(/has over 20000 entries/);
});

test("a file over the limit is refused unread", () => {
  const path = join(folder, "Huge");
  writeFileSync(path, "TZif".padEnd(2 ** 20 + 1));
  onTestFinished(() => rmSync(path));
  expect(() => new SystemZoneProvider(folder).getZone("Huge")).toThrow(/limit is 1 MiB/);
});

test("without TZDIR, the first of the usual folders that exists is used", () => {
  const fs = process.getBuiltinModule("node:fs");
  const [{ statSync, realpathSync }, usual] = [fs, new Set()];
  const isUsual = (path) => /^\/(usr|etc)\/.*zoneinfo$/.test(path);
  vi.stubEnv("TZDIR", "");
  vi.spyOn(fs, "statSync").mockImplementation((path) =>
    statSync(isUsual(path) ? join(folder, usual.has(path) ? "" : "none") : path),
  );
  vi.spyOn(fs, "realpathSync").mockImplementation((path) => realpathSync(usual.has(path) ? folder : path));
  expect(() => new SystemZoneProvider()).toThrow(/no zoneinfo folder\. Pass one, or set TZDIR/);
  for (const path of ["/etc/zoneinfo", "/usr/share/lib/zoneinfo", "/usr/lib/zoneinfo", "/usr/share/zoneinfo"]) {
    usual.add(path);
    new SystemZoneProvider();
    expect(fs.realpathSync).toHaveBeenCalledWith(path);
  }
});
