// With zonetime/core and no zone data, the default zone has the host's own offsets.

import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

const ANSWERS = `{
  id: zone.getID(),
  json: zone.toJSON(),
  timeZone: (() => { try { return zone.toTimeZone(); } catch (error) { return error.name; } })(),
  byID: new DateTime(0, zone.getID()),
  byJSON: DateTimeZone.forID(zone.toJSON()).getOffset(0),
  byLocal: DateTimeZone.forID("local").equals(zone),
  printed: format.print(new DateTime(0)),
  parsed: format.parseDateTime(format.print(new DateTime(0))).getMillis(),
  knowsParis: DateTimeZone.isValidID("Europe/Paris"),
}`;

function onHost(entry, setUp = "") {
  const program = `${setUp}
    const { DateTime, DateTimeFormat, DateTimeZone } = await import("./dist/${entry}");
    const [zone, format] = [DateTime.now().getZone(), DateTimeFormat.forPattern("yyyy-MM-dd HH:mm ZZZ")];
    console.log(JSON.stringify(${ANSWERS}));`;
  const env = { TZ: "Asia/Tokyo" };
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", program], { env }));
}

const EVERYWHERE = {
  byID: "1970-01-01T09:00:00.000+09:00",
  byJSON: 32_400_000,
  byLocal: true,
  parsed: 0,
  knowsParis: false,
};

test("a zone that the host names is stored by that name, and found again by it", () => {
  const name = "Asia/Tokyo";
  expect(onHost("core.js")).toEqual({
    ...EVERYWHERE,
    id: name,
    json: name,
    timeZone: name,
    printed: `1970-01-01 09:00 ${name}`,
  });
});

test.each([
  ["has no Intl", "delete globalThis.Intl;"],
  ["gives no name", "Intl.DateTimeFormat.prototype.resolvedOptions = () => ({});"],
  ["calls it Etc/Unknown", 'Intl.DateTimeFormat.prototype.resolvedOptions = () => ({ timeZone: "Etc/Unknown" });'],
])("where the host %s, the zone is stored as its offset", (_, setUp) => {
  expect(onHost("core.js", setUp)).toEqual({
    ...EVERYWHERE,
    id: "local",
    json: "+09:00",
    timeZone: "UnsupportedOperationError",
    printed: "1970-01-01 09:00 +09:00",
  });
});

test("on Node, a zone that is read from the host's files is found again by its name too", () => {
  const program = `const { DateTime, DateTimeZone } = await import("./dist/core.node.js");
    const zone = DateTimeZone.getDefault();
    console.log(JSON.stringify([zone, new DateTime(0, zone.getID())]));`;
  const env = { TZ: "paris-fat", TZDIR: "test/fixtures/tzif" };
  expect(JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", program], { env }))).toEqual([
    "paris-fat",
    "1970-01-01T01:00:00.000+01:00",
  ]);
});
