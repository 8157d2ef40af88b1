import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { DateTimeZone, ZoneDataProvider } from "zonetime";
import { fixtureText, temporaryFolder } from "../helpers/fixtures.js";

const folder = temporaryFolder(afterAll);

function zonetime(...args) {
  return spawnSync(process.execPath, ["dist/cli.js", ...args], {
    encoding: "utf8",
    env: { ...process.env, TZ: "Asia/Tokyo" },
  });
}

describe("convert", () => {
  test("shows a time in each zone", () => {
    expect(
      zonetime("convert", "2026-03-28 09:00", "--from", "Europe/London", "--to", "America/New_York", "--to", "-03:30"),
    ).toMatchObject({
      status: 0,
      stdout: "2026-03-28T05:00:00.000-04:00[America/New_York]\n2026-03-28T05:30:00.000-03:30\n",
      stderr: "",
    });
  });

  test("uses the host's zone for one that is left out", () => {
    expect(zonetime("convert", "2026-03-28", "09:00", "--to", "UTC").stdout).toBe("2026-03-28T00:00:00.000Z\n");
  });

  test.each([
    ["2026-03-29 01:30", "compatible", "a gap", "2026-03-29T01:30"],
    ["2026-10-25 01:30", "compatible", "an overlap", "2026-10-25T00:30"],
    ["2026-10-25 01:30", "later", "an overlap", "2026-10-25T01:30"],
  ])("%s with %s says that it is in %s", (time, side, kind, expected) => {
    const result = zonetime("convert", time, "--from", "Europe/London", "--to", "UTC", "--disambiguation", side);
    expect(result).toMatchObject({ status: 0, stdout: `${expected}:00.000Z\n`, stderr: expect.stringContaining(kind) });
  });
});

describe("transitions", () => {
  test("prints a table, through the end of the last year", () => {
    const lines = zonetime("transitions", "Europe/Paris", "--from", "2024", "--to", "2027")
      .stdout.trimEnd()
      .split("\n");
    expect(lines).toHaveLength(9);
    expect(lines[1].split(/ {2,}/)).toEqual([
      "2024-03-31 01:00",
      "2024-03-31 02:00",
      "2024-03-31 03:00",
      "+02:00",
      "CEST",
      "yes",
      "gap",
    ]);
  });

  test("prints JSON", () => {
    const [, autumn] = JSON.parse(zonetime("transitions", "Europe/Paris", "--from", "2024", "--json").stdout);
    expect(autumn).toEqual({
      instant: "2024-10-27T01:00:00.000Z",
      offsetBefore: 7200,
      offsetAfter: 3600,
      abbreviation: "CET",
      isDst: false,
    });
  });
});

describe("compile", () => {
  async function compiled(name, ...args) {
    expect(zonetime("compile", ...args, "--out", join(folder, name)).status).toBe(0);
    return new ZoneDataProvider((await import(pathToFileURL(join(folder, name)))).default);
  }

  test("keeps the chosen zones whole, with their links", async () => {
    const provider = await compiled("some.mjs", "--zones", "us/eastern,Arctic/*");
    expect([...provider.getAvailableIDs()]).toEqual(
      expect.arrayContaining(["America/New_York", "US/Eastern", "Arctic/Longyearbyen"]),
    );
    expect(provider.getZone("Asia/Tokyo")).toBeNull();
    expect(provider.getZone("US/Eastern").equals(DateTimeZone.forID("America/New_York"))).toBe(true);
  });

  test("writes the bundled data from a folder with the bundled source", () => {
    writeFileSync(join(folder, "tzdata.zi"), fixtureText("tzdata.zi.gz"));
    expect(zonetime("compile", folder).stdout).toBe(zonetime("compile").stdout);
  });

  test("names from the source stay data", async () => {
    const names = ["__proto__", "a'+`${globalThis.ran=1}`\\", "*/</script>\u00e9"];
    writeFileSync(
      join(folder, "odd.zi"),
      `# version */ran=1//\n${names.map((name) => `Zone ${name} 1 - ${name.replaceAll("/", "")}\n`).join("")}`,
    );
    const provider = await compiled("odd.mjs", join(folder, "odd.zi"));
    expect(names.map((name) => provider.getZone(name).getID())).toEqual(names);
    expect(readFileSync(join(folder, "odd.mjs"), "utf8")).not.toContain("</script");
    expect(globalThis.ran).toBeUndefined();
  });

  test("a failure leaves the earlier file", () => {
    const out = join(folder, "kept.mjs");
    writeFileSync(out, "earlier");
    writeFileSync(join(folder, "bad.zi"), "Zone A 1 - X\nnonsense");
    expect(zonetime("compile", join(folder, "bad.zi"), "--out", out)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("line 2"),
    });
    expect(readFileSync(out, "utf8")).toBe("earlier");
  });
});

test.each([[["--help"]], [["convert", "--help"]], [["compile", "-h"]]])("%j prints help", (args) => {
  expect(zonetime(...args)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage: zonetime/), stderr: "" });
});

test.each([
  [[], 2, /Name a command/],
  [["teleport"], 2, /Unknown command/],
  [["convert"], 2, /Give a time/],
  [["convert", "now", "--too", "UTC"], 2, /--too/],
  [["convert", "28/03/2026"], 1, /day-first/],
  [["convert", "now", "--to", "Europe/Londn"], 1, /Did you mean Europe\/London/],
  [["convert", "now", "--from", "Mars/Base"], 1, /Unknown time zone/],
  [["convert", "2026-03-29 01:30", "--from", "Europe/London", "--disambiguation", "reject"], 1, /does not exist/],
  [["transitions", "UTC", "--from", "soon"], 1, /must be a year/],
  [["compile", "--zones", "Mars/*"], 1, /no zone/],
  [["compile", join(folder, "missing")], 1, /no such file/],
])("%j exits with %i", (args, status, message) => {
  expect(zonetime(...args)).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
});
