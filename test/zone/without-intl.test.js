// On a host without Intl, the default zone has the offsets of `Date`.

import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

function onHost(TZ, expression) {
  const program = `delete globalThis.Intl;
    const { DateTime, DateTimeZone } = await import("./dist/index.js");
    const zone = DateTimeZone.getDefault();
    console.log(JSON.stringify(${expression}));`;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", program], { env: { TZ } }));
}

test("it follows the changes of the clocks, and is stored by its offset", () => {
  const answers = `[
    new DateTime(2021, 1, 15, 12, 0),
    new DateTime(2021, 3, 13, 2, 30).plusDays(1),
    new DateTime(2021, 11, 7, 1, 30),
    zone.nextTransition(Date.UTC(2021, 0)),
    zone.previousTransition(Date.UTC(2021, 5)),
    [0, 6].map((month) => zone.getStandardOffset(Date.UTC(2021, month))),
    zone.getShortName(0),
    zone.isFixed(),
    zone.equals(DateTimeZone.forID("local")),
  ]`;
  expect(onHost("America/New_York", answers)).toEqual([
    "2021-01-15T12:00:00.000-05:00",
    "2021-03-14T03:30:00.000-04:00",
    "2021-11-07T01:30:00.000-04:00",
    Date.UTC(2021, 2, 14, 7),
    Date.UTC(2021, 2, 14, 7) - 1,
    [-18_000_000, -18_000_000],
    "-05:00",
    false,
    true,
  ]);
});

test("it finds a change that is decades away, and none where there is none", () => {
  const answers = "[zone.previousTransition(1.6e12), zone.nextTransition(1.6e12), zone.previousTransition(-8e15)]";
  expect(onHost("Asia/Kathmandu", answers)).toEqual([Date.UTC(1985, 11, 31, 18, 30) - 1, 1.6e12, -8e15]);
});

test("a host that keeps UTC has UTC itself", () => {
  expect(onHost("UTC", "zone === DateTimeZone.UTC")).toBe(true);
});
