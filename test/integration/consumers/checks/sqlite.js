// SQLite, through the `node:sqlite` of a newer Node. The npm drivers download or compile a binary when they are installed.

import { test } from "node:test";
import { exampleFor, HOST_ZONES, runExample } from "../manual.js";

/** What the manual says beside its example. It runs after that example, with its variables. */
const CLAIMS = `
import { Instant } from "zonetime";

assert.deepEqual(DateTime.parse(visit.utc, { zone: "UTC" }), start.withZone("UTC"));
assert.throws(() => Instant.parse(visit.utc), { name: "ParseError" });

const comesFirst = (a, b) => db.prepare("select ? < ? as first").get(a, b).first === 1;
const later = start.plusHours(1).withZone("America/New_York");
assert.equal(comesFirst(start.toISOString(), later.toISOString()), true);
assert.equal(comesFirst(start.toJSON(), later.toJSON()), false);

const locals = [start.toLocalDate(), start.toLocalTime(), start.toLocalDateTime()].map((value) => value.toJSON());
assert.deepEqual(
  Object.values(db.prepare("select date(?) a, time(?) b, datetime(?) c").get(...locals)),
  ["2027-01-15", "09:00:00", "2027-01-15 09:00:00"],
);
`;

for (const zone of HOST_ZONES) {
  test(`the manual's advice for SQLite holds on a host in ${zone}`, async () => {
    await runExample(exampleFor("node:sqlite") + CLAIMS, { TZ: zone }, process.env.NODE_WITH_SQLITE);
  });
}
