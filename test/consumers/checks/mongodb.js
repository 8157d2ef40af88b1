// MongoDB's driver and a real server.

import { MongoClient } from "mongodb";
import assert from "node:assert/strict";
import { after, describe, test } from "node:test";
import { DateTime, DateTimeZone, Instant, Interval, IntervalSet, LocalDate, LocalDateRange, Period } from "zonetime";
import { startMongo } from "../servers.js";

const client = new MongoClient(await startMongo());

describe("mongodb", () => {
  const start = new DateTime(2026, 7, 1, 9, 0, "Europe/Paris");
  after(() => client.close());

  test("an instant is stored as a date, and any other value in its stored form", async () => {
    const visits = client.db("checks").collection("stored");
    const values = {
      day: new LocalDate(2026, 7, 1),
      stay: Period.days(2),
      nights: LocalDateRange.parse("2026-07-01/P2D"),
      busy: IntervalSet.of(new Interval(start, { hours: 1 })),
    };
    await visits.insertOne({ start, zone: start.getZone(), nested: [{ at: Instant.EPOCH }], ...values });
    const found = await visits.findOne();
    assert.deepEqual(
      [found.start, found.zone, found.nested],
      [new Date("2026-07-01T07:00Z"), "Europe/Paris", [{ at: new Date(0) }]],
    );
    assert.deepEqual(new DateTime(found.start, DateTimeZone.forID(found.zone)), start);
    for (const [key, value] of Object.entries(values)) assert.deepEqual(value.constructor.parse(found[key]), value);
  });

  test("a query by range takes values", async () => {
    const visits = client.db("checks").collection("queried");
    const times = [0, 1, 2, 3].map((days) => start.plusDays(days));
    await visits.insertMany(times.map((time) => ({ time, day: time.toLocalDate() })));
    assert.equal(
      await visits.countDocuments({ time: { $gte: times[1].withZone("Asia/Tokyo"), $lt: times[3].toInstant() } }),
      2,
    );
    assert.equal(await visits.countDocuments({ day: { $gt: new LocalDate(2026, 7, 1) } }), 3);
  });
});
