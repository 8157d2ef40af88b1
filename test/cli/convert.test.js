import { afterEach, expect, test, vi } from "vitest";
import { DateTimeZone } from "../../src/index.js";
import { refusal, zonetime } from "../helpers/command.js";

DateTimeZone.setDefault("Asia/Tokyo");
afterEach(() => vi.useRealTimers());

test("a time is shown in each zone", () => {
  expect(
    zonetime("convert", "2026-03-28 09:00", "--from", "Europe/London", "--to", "America/New_York", "--to=-03:30"),
  ).toEqual({
    output: "2026-03-28T05:00:00.000-04:00[America/New_York]\n2026-03-28T05:30:00.000-03:30\n",
    messages: "",
    exitCode: 0,
  });
});

test.each([
  [["2026-03-28", "09:00", "--to", "UTC"], "2026-03-28T00:00:00.000Z"],
  [["2026-03-28T09:00+01:00", "--from=-05:00"], "2026-03-28T17:00:00.000+09:00[Asia/Tokyo]"],
  [["--to=UTC", "--", "-0044-03-15T00:00Z"], "-000044-03-15T00:00:00.000Z"],
  [["2026-03-28", "09:00", "--to=-03:00"], "2026-03-27T21:00:00.000-03:00"],
  [["now", "--to", "UTC"], "2030-01-02T03:04:00.000Z"],
  [["2026-03-28T24:00", "--to", "UTC"], "2026-03-28T15:00:00.000Z"],
  [["2026-03-28 09:00:00 +0000 UTC", "--to", "UTC"], "2026-03-28T09:00:00.000Z"],
])("%j is %s", (args, expected) => {
  vi.setSystemTime("2030-01-02T03:04Z");
  expect(zonetime("convert", ...args).output).toBe(`${expected}\n`);
});

test.each([
  ["2026-03-29 01:30", [], "a gap", "from 01:00 to 02:00", "02:30:00.000+01:00", "2026-03-29T01:30"],
  ["2026-10-25 01:30", [], "an overlap", "from 02:00 to 01:00", "01:30:00.000+01:00", "2026-10-25T00:30"],
  [
    "2026-10-25 01:30",
    ["--disambiguation", "later"],
    "an overlap",
    "to 01:00",
    "01:30:00.000+00:00",
    "2026-10-25T01:30",
  ],
])("%s with %j says that it is in %s", (time, options, kind, clocks, reading, expected) => {
  const { output, messages } = zonetime("convert", time, "--from", "Europe/London", "--to", "UTC", ...options);
  expect(output).toBe(`${expected}:00.000Z\n`);
  expect(messages).toContain(`Note: this time is in ${kind}. `);
  expect(messages).toContain(`${clocks}.\nUsing ${time.slice(0, 10)}T${reading}. Choose with --disambiguation`);
});

test.each([
  [["28/03/2026"], /four digits\. Write a day-first or month-first date as 2024-01-05\.\n$/],
  [["1700000000"], /20240105\. For Unix seconds, put @ before them/],
  [["2026-03-28 9:00 PM"], /unexpected "PM"\. Use the form 2024-01-05T10:20:30\+01:00\.\n$/],
  [["2026-03-28 10.30"], /minutes or a fraction/],
  [[" 9:30"], /depend on the date/],
  [[" T09:00"], /depend on the date/],
  [["2026-02-30"], /30/],
  [["+275760-09-14"], /outside the supported range/],
  [["2026-03-28T09:00+05:00[!Europe/London]"], /then\. Leave out the zone to keep the instant, or the offset/],
  [["2026-03-28T09:00[u-ca=klingon]"], /klingon/],
  [
    ["2026-03-29 01:30", "--from", "Europe/London", "--disambiguation", "reject"],
    /not exist.*02:00\. Choose with --dis/,
  ],
  [["now", "--disambiguation", "first"], /one of compatible, earlier/],
  [["now", "--to", "Europe/Londn"], /Did you mean Europe\/London/],
  [["now", "--from", "Mars/Base"], /Unknown time zone/],

  [["now", "--to", "Mars Standard Time"], /Use an IANA ID/],
])("%j is refused, with advice that the command can follow", (args, message) => {
  const outcome = zonetime("convert", ...args);
  expect(outcome).toEqual(refusal(message));
  expect(outcome.messages).not.toMatch(/pattern|Pass |[{}]|DateTime|ZoneCatalog|Chronology/);
});
