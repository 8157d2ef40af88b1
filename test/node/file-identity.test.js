// Hosts whose /etc/localtime is a copy. The files are zic's, from a release older than the bundled one.

import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { readTar } from "../../src/cli/archive.js";
import { DateTimeZone, ZoneInfoDateTimeZone } from "../../src/index.js";
import { identify } from "../../src/node/file-identity.js";
import { findHostZone } from "../../src/node/host-zone.js";
import { fixturePath, fixtureText, temporaryFolder } from "../helpers/fixtures.js";
import { hasZic, zic } from "../helpers/zic.js";

const etc = temporaryFolder(afterAll);
const entries = readTar("", readFileSync(fixturePath("tzdata2026c.tar.gz")));
const textOf = (name) => String(Buffer.concat(entries.find(({ path }) => path === name).chunks));
const idsIn = (table) => [...textOf(table).matchAll(/^[A-Z,]+\t\S+\t(\S+)/gm)].map(([, id]) => id);

/** The host's zone, given the build of its folder, the file that was copied, and the name in /etc/timezone. */
function hostZone(build, id, name = "", folder = build) {
  vi.stubEnv("TZ", undefined);
  vi.stubEnv("TZDIR", join(etc, folder));
  copyFileSync(join(etc, build, id), join(etc, "localtime"));
  writeFileSync(join(etc, "timezone"), name);
  return findHostZone(etc);
}

afterEach(() => vi.unstubAllEnvs());

describe.skipIf(!hasZic)("a copied /etc/localtime", () => {
  beforeAll(() => {
    const regions = "africa antarctica asia australasia europe northamerica southamerica etcetera backward";
    zic(regions.split(" ").map(textOf).join(""), join(etc, "upstream"));
    zic(fixtureText("tzdata2026c.zi.gz"), join(etc, "backzone"));
  });

  test("is the zone that zone1970.tab lists, among all the identical files of IANA's default build", () => {
    const ids = idsIn("zone1970.tab");
    expect(ids.map((id) => hostZone("upstream", id).getID())).toEqual(ids);
  });

  test("is its own zone, and not a link to it, in a build with backzone", () => {
    const source = fixtureText("tzdata2026c.zi.gz");
    const ids = idsIn("zone.tab").filter((id) => source.includes(`\nZ ${id} `));
    expect(ids.map((id) => hostZone("backzone", id).getID())).toEqual(ids);
    expect(hostZone("backzone", "UTC").getID()).toBe("Etc/UTC");
  });

  test.each(["upstream", "backzone"])(
    "keeps its own name in %s, and gets our rules, though the host's are older",
    (build) => {
      const ids = idsIn("zone.tab");
      expect(ids.filter((id) => hostZone(build, id, id, "none") !== DateTimeZone.forID(id))).toEqual([]);
    },
  );

  test.each([
    ["Asia/Amman", "Asia/Beirut"],
    ["America/Ciudad_Juarez", "America/Ojinaga"],
    ["America/Santiago", "America/Coyhaique"],
    ["America/Chicago", "America/Winnipeg"],
    ["Etc/GMT-6", "Asia/Almaty"],
  ])("of %s wins over the name %s", (id, name) => {
    expect(hostZone("backzone", id, name).getID()).toBe(id);
    const unnamed = hostZone("backzone", id, name, "none");
    expect([unnamed.getID(), unnamed.getOffset(2e12)]).toEqual([
      join(etc, "localtime"),
      DateTimeZone.forID(id).getOffset(2e12),
    ]);
  });

  test("never takes the name of a zone that has other offsets today", () => {
    vi.stubEnv("TZDIR", join(etc, "none"));
    const zones = idsIn("zone1970.tab").map((id) => DateTimeZone.forID(id));
    const offsets = (zone, years) =>
      years.flatMap((year) => [0, 6].map((month) => zone.getOffset(Date.UTC(year, month)))).join();
    const [past, today] = [
      [2015, 2020],
      [2025, 2030],
    ].map((years) => zones.map((zone) => offsets(zone, years)));
    const mistaken = zones.flatMap((zone, i) => {
      const file = ZoneInfoDateTimeZone.fromTZif("file", readFileSync(join(etc, "backzone", zone.getID())));
      // The likeliest mistakes are the zones that had the same offsets some years ago.
      const name = identify(
        file,
        new Uint8Array(),
        zones.filter((_, j) => past[j] === past[i] && today[j] !== today[i]),
      );
      return name ? `${zone} as ${name}` : [];
    });
    expect(mistaken).toEqual([]);
  });

  test.each([
    ["that parted from ours long ago", "9:18:59 - LMT 1887 D 31 15u\n9 - JST 2010\n10 - TEN", true],
    ["whose mean time was corrected", "9:18 - LMT 1887 D 31 15u\n9 - JST 2021 Ja 1 0u\n10 - TEN", true],
    ["whose first change was corrected", "9:18:59 - LMT 1890\n10 - TEN 2005 Ja 1 0u\n9 - JST", true],
    ["without its early years", "0 - -00 1970 Ja 1 0u\n9 - JST 2022\n10 - TEN", true],
    ["that has agreed since 1970", "1 - LMT 1970 Ja 1 -1u\n9 - JST", true],
    ["of a place a minute away", "9:17:59 - LMT 1887 D 31 15u\n9 - JST 2099\n10 - TEN", false],
    ["of a place that differed in 1970", "1 - LMT 1900\n8 - A 1970 F\n9 - JST", false],
    ["of a near place that differed in 2020", "9:18:58 - LMT 1887 D 31 15u\n9 - JST 2020 D\n10 - TEN", false],
    ["of a near place that differed in 2005", "9:18:59 - LMT 1890\n10 - TEN 2005 F\n9 - JST", false],
  ])("%s", (_, lines, isTokyo) => {
    zic(`Z T ${lines}\n`, join(etc, "made"));
    expect(hostZone("made", "T", "Asia/Tokyo") === DateTimeZone.forID("Asia/Tokyo")).toBe(isTokyo);
  });

  test("of an older merged zone keeps the host's name for it", () => {
    zic("Z Asia/Riyadh 3:6:52 - LMT 1947 Mar 14\n3 - A 2030\n4 - B\n", join(etc, "merged"));
    expect(hostZone("merged", "Asia/Riyadh", "Asia/Kuwait")).toBe(DateTimeZone.forID("Asia/Kuwait"));
  });

  test("is found under a former name", () => {
    zic("Z Europe/Kiev 2:2:4 - LMT 1880\n2 - EET\n", join(etc, "former"));
    expect(hostZone("former", "Europe/Kiev").getID()).toBe("Europe/Kyiv");
  });
});
