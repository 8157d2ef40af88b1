import { afterEach, expect, test } from "vitest";
import { DateTime, DateTimeZone, ParseError, TzdbProvider } from "zonetime";
import { digestOfZone } from "../helpers/digest.js";
import { fixtureRows, fixtureText } from "../helpers/fixtures.js";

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
  const provider = TzdbProvider.fromSource(fixtureText("tzdata2026f.zi.gz"));
  const recorded = fixtureRows("zdump2026f.tsv");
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

test.each([
  ["a fraction of a second", "0:0:1.5", 2],
  ["half a second to the even one", "-0:0:2.5", -2],
  ["more than half", "+0:0:2.51", 3],
  ["second 60", "0:59:60", 3600],
  ["a dash", "-", 0],
  ["quotes and a comment", '"1":"3"0 - "A #B" # "', 5400],
])("an offset may have %s", (_, field, seconds) => {
  expect(TzdbProvider.fromSource(`Z A ${field} - X`).getZone("A").getOffset(0)).toBe(seconds * 1000);
});

test.each([
  ["2024 Feb 29", "2024-02-28T23:00"],
  ["2023 Feb Sun<=29", "2023-02-25T23:00"],
  ["2024 Feb Thu<=29", "2024-02-28T23:00"],
  ["2024 Mar Thu<=29", "2024-03-27T23:00"],
  ["2024 Feb Fri<=28", "2024-02-22T23:00"],
  ["2024 Mar Sat<=1", "2024-02-23T23:00"],
  ["2024 Dec Wed>=31", "2024-12-31T23:00"],
  ["2024 Dec lastTue 2w", "2024-12-31T01:00"],
  ["2024 Jan 1 2S", "2024-01-01T02:00"],
  ["2024 Jan 1 3g", "2024-01-01T03:00"],
  ["2024 Jan 1 -999z", "2023-11-20T09:00"],
  ["+9999", "9998-12-31T23:00"],
])("in summer time an hour ahead of UTC, UNTIL %s is %s", (until, expected) => {
  const zone = TzdbProvider.fromSource(`Z A 0 1 X ${until}\n5 - Y`).getZone("A");
  expect(zone.nextTransition(0)).toBe(Date.parse(`${expected}Z`));
});

test("the year minimum is 1900", () => {
  const zone = TzdbProvider.fromSource('R X mi 1950 "" Ja 1 0 1 -\nZ A 0 X A').getZone("A");
  expect(zone.nextTransition(-8e15)).toBe(Date.UTC(1900, 0));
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
  ["\r\n\r \n\n\rZone", 6, /expected Zone NAME STDOFF/],
  ["Zone A 1 - X 2000 Jan 1 0 0", 1, /expected Zone NAME/],
  ["Zone A 1 - X 2000\n1 -", 2, /to continue the zone above/],
  ["Zone A 1 - X 2000\n1 - X 2001 Jan 1 0 0", 2, /to continue the zone above/],
  ["Zone A 1 - X 2000 Jan 2\n2 - Y 2000 Jan 1 24\n3 - Z", 2, /not after/],
  ["Link A", 1, /expected Link TARGET NAME/],
  ["Rule R 2000 o - Jan 1 0 0", 1, /expected Rule NAME/],
  ["Rule R 2000 o odd Jan 1 0 0 -", 1, /fifth field must be "-", not "odd"/],
  ["Rule R 2000 never - Jan 1 0 0 -", 1, /"never" is not a year/],
  ["Rule R 2000 2004 - Feb 29 0 0 -", 1, /not a day of February/],
  ["Rule R 2000 o - Jan 0 0 0 -", 1, /not a day of January/],
  ["Rule R 2000 o - Jan last 0 0 -", 1, /"" is not a weekday/],
  ["Rule R 2000 o - Jan 1 1000 0 -", 1, /up to 999 hours/],
  ['Zone "" 1 - X', 1, /name is empty/],
  ["Zone A 1 - %d", 1, /not a FORMAT/],
  ["Zone A 1 - A/B/C", 1, /not a FORMAT/],
  ["Zone A 1 - %z/B", 1, /not a FORMAT/],
  ["Zone A\uFFFD 1 - X # \uFFFD", 1, /not UTF-8/],
  ["Z\0o\0", 1, /not UTF-8/],
  [`${"Zone A 1 - X".padEnd(2048)}\n${"Zone B 1 - X".padEnd(2049)}`, 2, /longer than 2048/],
])("%.50j fails at line %i", (text, line, reason) => {
  expect(() => TzdbProvider.fromSource(text)).toThrow(ParseError);
  expect(() => TzdbProvider.fromSource(text)).toThrow(
    expect.objectContaining({ line, message: expect.stringMatching(reason) }),
  );
});

test("an error says where it is, and quotes the line", () => {
  const reason = '"x" is not a line type';
  expect(() => TzdbProvider.fromSource(["\nx y"])).toThrow(
    expect.objectContaining({ message: `Zone source line 2: ${reason}. The line is "x y".`, text: "x y", reason }),
  );
  expect(() => TzdbProvider.fromSource([RULES, "x"])).toThrow("line 1 of file 2:");
  expect(() => TzdbProvider.fromSource("# nothing")).toThrow("The zone source has no Zone line.");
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
