// The command takes times and zones as people type them.

import { afterEach, expect, test, vi } from "vitest";
import { refusal, zonetime } from "../helpers/command.js";

afterEach(() => vi.useRealTimers());

test.each([
  ["@1800000000", "2027-01-15T08:00:00.000Z"],
  ["@99999999999", "5138-11-16T09:46:39.000Z"],
  ["@-1.5", "1969-12-31T23:59:58.500Z"],
  ["Tue, 01 Nov 2016 14:23:12 +0100", "2016-11-01T13:23:12.000Z"],
  ["1 Nov 2016 09:23 EDT", "2016-11-01T13:23:00.000Z"],
  ["Mon, 26 Jul 1997 05:00:00 GMT", "1997-07-26T05:00:00.000Z"],
  ["Sun Nov  6 08:49:37 1994", "1994-11-06T08:49:37.000Z"],
])("%s is a time", (text, instant) => {
  expect(zonetime("convert", text, "--to", "UTC")).toEqual({ output: `${instant}\n`, messages: "", exitCode: 0 });
});

test.each([
  [["1800000000"], /put @ before them, as in @1800000000\.\n$/],
  [["@soon"], /After @ come seconds from 1970/],
  [["@1800000000123"], /looks like milliseconds\. For those, write @1800000000\.123\. /],
  [["@-100000000000"], /looks like milliseconds/],
  [["@1800000000000000"], /outside the supported range/],
  [["1 Nov 2016 14:23 IST"], /IST can mean .*\. Give an offset in its place\.\n$/],
  [["1 Nov 2016 14:23"], /expected an offset/],
  [["now", "--to", "Samoa"], /"Samoa" may mean Pacific\/Pago_Pago, Pacific\/Apia\. Give the ID/],
  [["now", "--to", "America"], /or \d+ more that zonetime zones lists/],
  [["now", "--to", "Toky"], /"Toky" may mean Asia\/Tokyo\. Give the ID/],
  [["now", "--to", "Tokyo,"], /Unknown time zone ""/],
])("%j is refused", (args, message) => {
  expect(zonetime("convert", ...args)).toEqual(refusal(message));
});

test("a zone is found by its city, old name or Windows name, in a list too", () => {
  expect(
    zonetime(
      "convert",
      "2027-01-15 09:00",
      "--from",
      "Paris",
      "--to",
      "Tokyo, Kiev,+05:30",
      "--to",
      "India Standard Time",
    ),
  ).toEqual({
    output:
      "2027-01-15T17:00:00.000+09:00[Asia/Tokyo]\n2027-01-15T10:00:00.000+02:00[Europe/Kyiv]\n2027-01-15T13:30:00.000+05:30\n2027-01-15T13:30:00.000+05:30[Asia/Kolkata]\n",
    messages:
      'Note: "Paris" is taken as Europe/Paris.\nNote: "Tokyo" is taken as Asia/Tokyo.\nNote: "Kiev" is taken as Europe/Kyiv.\nNote: "India Standard Time" is taken as Asia/Kolkata.\n',
    exitCode: 0,
  });
  expect(zonetime("transitions", "Paris", "--to", "2024").output).toContain("2024-03-31 01:00");
  expect(zonetime("convert", "@0", "--to", "+00:00:01,5").output).toBe("1970-01-01T00:00:01.500+00:00:01.500\n");
});

test("zones lists IDs with their present offsets", () => {
  vi.useFakeTimers({ now: Date.UTC(2024, 0, 15) });
  expect(zonetime("zones", "--country", "nz").output).toBe(
    "Zone              Offset  Name   DST\nPacific/Auckland  +13:00  NZDT   yes\nPacific/Chatham   +13:45  +1345  yes\n",
  );
  expect(JSON.parse(zonetime("zones", "new", "york", "--json").output)).toEqual([
    { id: "America/New_York", offset: -18_000, abbreviation: "EST", isDst: false },
  ]);
  expect(JSON.parse(zonetime("zones", "--json").output).length).toBeGreaterThan(400);
  expect([
    zonetime("zones", "Paris", "--country", "DE").output,
    zonetime("zones", "Atlantis", "--json").output,
  ]).toEqual(["No zone fits.\n", "[]\n"]);
  expect(zonetime("zones", "--country", "France")).toEqual(refusal(/--country must be the ISO 3166 code/));
});
