import { join } from "node:path";
import { afterEach, expect, onTestFinished, test } from "vitest";
import { DateTime, DateTimeZone, ParseError, TzdbProvider } from "zonetime";
import { digest, digestOfZone } from "../helpers/digest.js";
import { fixtureRows, fixtureText, temporaryFolder } from "../helpers/fixtures.js";
import { hasZic, zdump, zic } from "../helpers/zic.js";

const RULES = `# Rule	NAME	FROM	TO	-	IN	ON	AT	SAVE	LETTER/S
Rule	Isle	2000	max	-	March	lastSunday	1:00u	1:00	S # summer
Rule	Isle	2000	max	-	Oct	Sun<=31	2:00s	0	-
`;
const ZONES = `Zone	"Test/Isle"	0:10:30.5 -	LMT	1900
			1:00	Isle	I%sT
Link	Test/Rock	Test/Reef
Link	Test/Isle	Test/Rock
`;
const changes = (provider) =>
  provider.getZone("Test/Reef").getTransitions(Date.UTC(1899, 0), Date.UTC(2001, 0)).map(String);
const EXPECTED = [
  "1900-01-01T00:00+00:10:30 to 1900-01-01T00:49:30+01:00",
  "2000-03-26T02:00+01:00 to 2000-03-26T03:00+02:00",
  "2000-10-29T03:00+02:00 to 2000-10-29T02:00+01:00",
];

afterEach(() => DateTimeZone.setProvider(null));

test("tzdata.zi gives the transitions that zdump reports", () => {
  const provider = TzdbProvider.fromSource(fixtureText("tzdata.zi.gz"));
  const recorded = fixtureRows("zdump-digests.tsv");
  expect(recorded.map(([id]) => `${id}\t${digestOfZone(provider.getZone(id))}`)).toEqual(
    recorded.map((row) => row.join("\t")),
  );
  expect(provider.getLinks()).toEqual(DateTimeZone.getProvider().getLinks());
});

test.each([
  ["long form", RULES + ZONES],
  ["rules last, in another file", [ZONES, RULES]],
  ["a byte-order mark and CRLF", `\uFEFF${(RULES + ZONES).replaceAll("\n", "\r\n")}`],
  [
    "keywords in any case and length",
    (RULES + ZONES)
      .replaceAll("Rule", "rU")
      .replace("Zone", "z")
      .replace("March", "MAR")
      .replace("lastSunday", "LASTsu")
      .replace("max", "MAXIMUM"),
  ],
])("reads %s", (_, text) => {
  expect(changes(TzdbProvider.fromSource(text))).toEqual(EXPECTED);
});

test.skipIf(!hasZic).each([
  [
    "rules that end",
    "R X 1990 1999 - Ap Su>=29 25 0:30 H\nR X 1990 1999 - N Sa<=2 -1 0 S\nZ T -3 - A%zB 1980\n-3 X X%sT",
  ],
  [
    "a line that ends as a rule starts",
    "R X 2000 ma - Mar 1 2 1 D\nR X 2000 ma - O 1 2 0 S\nZ T -5 - EST 2005 Mar 1 2\n-6 X C%sT",
  ],
  [
    "a line that starts in summer",
    "R X 1950 ma - Mar 1 2 1 D\nR X 1950 ma - O 1 2 0 S\nZ T 1 - ONE 2005 Jul\n2 X TWO/THREE",
  ],
  ["one rule without an end", "R X 2000 2003 - O 1 2 0 S\nR X 2000 ma - Mar 1 2 1 D\nZ T 0 - GMT 1999\n1 X C%sT"],
])("agrees with zic on %s", (_, text) => {
  const folder = temporaryFolder(onTestFinished);
  zic(`${text}\n`, folder);
  expect(digestOfZone(TzdbProvider.fromSource(text).getZone("T"))).toBe(digest(zdump(join(folder, "T"))));
});

test.each([
  ["Zoom A 1 - X", 1, /not a line type/],
  ["\n# comment\nZone A 1 Missing X", 3, /no rule is named "Missing"/],
  ["Zone A 1 - X 2000", 1, /no line continues/],
  ["Zone A 1 - X 2000\n2 - Y 1999\n3 - Z", 2, /not after/],
  ["Zone A 1 - X\nZone a 2 - Y", 2, /defined twice/],
  ["Zone A 1 - X 2000 Ju\n2 - Y", 1, /June or July/],
  ["Zone A 1 - X 2001 Feb 29\n2 - Y", 1, /not a day of February/],
  ["Zone A 1:60 - X", 1, /not a time/],
  ["Zone A 30 - X", 1, /26 hours/],
  ["Zone A 1 - %s", 1, /names no rules/],
  ['Zone "A 1 - X', 1, /not closed/],
  ["Zone A 1 - X\nLink B C", 2, /no zone is named "B"/],
  ["Zone A 1 - X\nLink B C\nLink C B", 2, /circle/],
  ["Rule R 2000 1999 - Jan 1 0 0 -\nZone A 1 R X", 1, /before it starts/],
  ["Rule R 1 2000000000 - Jan 1 0 0 -\nZone A 1 R X", 1, /up to 9999/],
  [`${"Rule R 1 9999 - Jan 1 0 0 -\n".repeat(30)}Zone A 1 R X`, 31, /more than 200000 times/],
])("%.50j fails at line %i", (text, line, reason) => {
  expect(() => TzdbProvider.fromSource(text)).toThrow(ParseError);
  expect(() => TzdbProvider.fromSource(text)).toThrow(
    expect.objectContaining({ line, message: expect.stringMatching(reason) }),
  );
});

test("empty and huge sources are refused", () => {
  const zones = Array.from({ length: 3000 }, (_, i) => `Zone Z${i} 1 R X\n`).join("");
  expect(() => TzdbProvider.fromSource("Rule R 1 o - Jan 1 0 0 -\n".repeat(3000) + zones)).toThrow(/rules in all/);
  expect(() => TzdbProvider.fromSource("# nothing")).toThrow(/no Zone line/);
  expect(() => TzdbProvider.fromSource("\n".repeat(2 ** 24 + 1))).toThrow(/16 MiB/);
});

test("after setProvider, lookups see the new rules and existing values keep theirs", () => {
  const before = new DateTime(2030, 1, 1, 9, 0, "Asia/Tokyo");
  DateTimeZone.setProvider(TzdbProvider.fromSource("# version 2030a\nZone Asia/Tokyo 9 - JST 2029\n10 - TEN"));
  expect(String(before.plusDays(1))).toBe("2030-01-02T09:00:00.000+09:00");
  expect([before.withZone("Asia/Tokyo"), DateTime.parse(before.toJSON())].map(String)).toEqual(
    Array(2).fill("2030-01-01T10:00:00.000+10:00"),
  );
  expect(DateTimeZone.getProvider().getVersion()).toBe("2030a");
});
