import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test("under a 256 MB heap, the largest inputs load or are refused", () => {
  const args = ["--max-old-space-size=256", "test/helpers/largest-sources.js"];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    {
      zones: expect.stringContaining("100000 zones and links"),
      links: expect.stringContaining("100000 zones and links"),
      rules: expect.stringContaining("150000 rules"),
      continuations: expect.stringContaining("150000 zone lines"),
      busyZones: expect.stringContaining("10000000 changes"),
      compiledChanges: expect.stringContaining("200000 changes in a zone"),
      compiledIDs: expect.stringContaining("4000000 items"),
      compiledItems: expect.stringContaining("4000000 items"),
      atEveryLimit: 100_001,
    },
  ]);
});
