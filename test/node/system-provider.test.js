import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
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
  DateTimeZone.setProvider(null);
});

test.skipIf(!hasZic)("every zone that zic compiles has the transitions that zdump reports", () => {
  zic(fixtureText("tzdata.zi.gz"), join(root, "all"));
  const provider = new SystemZoneProvider(join(root, "all"));
  const recorded = fixtureRows("zdump-digests.tsv");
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
