// IANA ships a release as region files, and its Makefile builds tzdata.zi from them. Both must give the same files.

import { describe, expect, test } from "vitest";
import { toCanonicalText } from "../../../src/cli/build/source-text.js";
import { prepareRelease } from "../../../src/cli/build/write-release.js";
import { ZoneDataProvider } from "../../../src/index.js";
import { compileRelease } from "../../../src/tzdb/pack-source.js";
import { readRelease } from "../../../src/tzdb/release.js";
import { writeFiles } from "../../helpers/command.js";
import { fixturePath, fixtureText } from "../../helpers/fixtures.js";
import { SMALL_RELEASE } from "../../helpers/release.js";

const prepare = (files) => prepareRelease(writeFiles(files)());
const releaseOf = (text) => readRelease([{ name: "tzdata.zi", text }]);

test("the region files of 2026c, its tzdata.zi and the text that is kept of it all give the same files", () => {
  const regions = prepareRelease(fixturePath("tzdata2026c.tar.gz"));
  const tables = Object.fromEntries(regions.tables.map(({ name, text }) => [name.split("/").at(-1), text]));
  const kept = toCanonicalText(regions.release);
  for (const text of [fixtureText("tzdata2026c.zi.gz"), kept]) {
    const { modules, release } = prepare({ ...tables, "tzdata.zi": text });
    expect(modules).toEqual(regions.modules);
    expect(toCanonicalText(release)).toBe(kept);
  }
});

describe("a set of rules that is copied for Asia", () => {
  const withCopy = (saving) =>
    prepare({
      ...SMALL_RELEASE,
      asia:
        `Rule EUAsia 1981 max - Mar lastSun 1:00u ${saving} S\nRule EUAsia 1990 max - Oct lastSun 1:00u 0 -\n` +
        "Zone Asia/Nicosia 2:00 - EET 1998\n2:00 EUAsia EE%sT\n",
    });
  const summerOffset = ({ data }) => new ZoneDataProvider(data).getZone("Asia/Nicosia").getOffset(Date.UTC(2020, 6));
  const nicosia = ({ release }) => toCanonicalText(release).match(/^R Asia.*/gm);

  test("is replaced by the original", () => {
    const prepared = withCopy("1:00");
    expect(nicosia(prepared)[1]).toBe("R Asia/Nicosia.1 1996 max - Oct lastSun 1u 0 -");
    expect(summerOffset(prepared)).toBe(3 * 3_600_000);
  });

  test("stays if the original would change a zone", () => {
    const prepared = withCopy("0:30");
    expect(nicosia(prepared)[1]).toBe("R Asia/Nicosia.1 1990 max - Oct lastSun 1u 0 -");
    expect(summerOffset(prepared)).toBe(2.5 * 3_600_000);
  });
});

test("the kept text spells each form of zic's language in one way, and means the same", () => {
  const source = `# version 2031a
Link B Alias
Link Alias Again
Zone B -0:0:5 - LMT 1900 January 1 0:00
  1:00 1:00 "A B" 1910 F
  1:00 0d X 1920 D lastSu 24:00s
  1:00:30 Own X%sT
Rule Own 1930 only - April Fri<=1 2:00g 1:00s D
Rule Own 1931 maximum - Mar Sun<=14 -1:30 -1 -
Rule Own 1931 ma - O 3 2w 0 S
Zone A 0 Own %z
`;
  const text = toCanonicalText(releaseOf(source));
  expect(text).toBe(`# version 2031a
R A.1 1930 1930 - Apr Fri<=1 2u 1s D
R A.1 1931 max - Mar Sun>=8 -1:30 -1 -
R A.1 1931 max - Oct 3 2 0 S
Z A 0 A.1 %z
Z B -0:00:05 0 LMT 1900
1 1 "A B" 1910 Feb 1 0
1 0d X 1920 Dec lastSun 24s
1:00:30 A.1 X%sT
L B Again
L B Alias
`);
  expect(compileRelease(releaseOf(text))).toEqual(compileRelease(releaseOf(source)));
});
