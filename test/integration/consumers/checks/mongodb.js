// MongoDB's driver and Mongoose, on a real server.

import { MongoClient } from "mongodb";
import mongoose from "mongoose";
import assert from "node:assert/strict";
import { after, describe, test } from "node:test";
import { DateTime, DateTimeZone, Duration, Instant, Interval, IntervalSet } from "zonetime";
import { LocalDate, LocalDateRange, LocalDateTime, Period } from "zonetime";
import { exampleFor, HOST_ZONES, runExample, useHostZone } from "../manual.js";
import { startMongo } from "../servers.js";

const server = await startMongo();
const client = new MongoClient(server);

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

  test("a query by range takes instants and local values", async () => {
    const visits = client.db("checks").collection("queried");
    const times = [0, 1, 2, 3].map((days) => start.plusDays(days));
    await visits.insertMany(
      times.map((time) => ({
        time,
        day: time.toLocalDate(),
        local: time.toLocalDateTime(),
        clock: time.toLocalTime(),
      })),
    );
    assert.equal(
      await visits.countDocuments({ time: { $gte: times[1].withZone("Asia/Tokyo"), $lt: times[3].toInstant() } }),
      2,
    );
    assert.equal(await visits.countDocuments({ day: { $gt: new LocalDate(2026, 7, 1) } }), 3);
    assert.equal(await visits.countDocuments({ local: { $gt: new LocalDateTime(2026, 7, 2, 10, 0) } }), 2);
    assert.equal(await visits.countDocuments({ clock: { $lt: start.toLocalTime().plusHours(1) } }), 4);
  });

  test("amounts compare as text", async () => {
    const stays = client.db("checks").collection("amounts");
    await stays.insertOne({ length: Duration.standardMinutes(15), term: Period.days(9) });
    const longer = { length: { $gt: Duration.standardHours(1) }, term: { $gt: Period.days(10) } };
    assert.equal(await stays.countDocuments(longer), 1);
  });

  for (const tool of ["mongodb", "mongoose"]) {
    for (const zone of HOST_ZONES) {
      test(`the manual's example for ${tool} stores the right document on a host in ${zone}`, async () => {
        const database = client.db("manual");
        await database.dropDatabase();
        await runExample(exampleFor(tool), { TZ: zone, MONGODB_URL: `${server}manual` });
        const { day, local, start, zone: storedZone } = await database.collection("visits").findOne();
        assert.deepEqual(
          [day, local, start, storedZone],
          ["2027-01-15", "2027-01-15T09:00:00.000", new Date("2027-01-15T08:00Z"), "Europe/Paris"],
        );
      });
    }
  }

  test("Mongoose shifts a local value in a Date path, and drops the zone in a String path", async (t) => {
    await mongoose.connect(`${server}mongoose`);
    t.after(() => mongoose.disconnect());
    const Visit = mongoose.model("Visit", new mongoose.Schema({ local: Date, start: String, whole: String }));
    useHostZone(t, "America/Los_Angeles");
    await Visit.create({ local: start.toLocalDateTime(), start, whole: start.toJSON() });
    const found = await Visit.collection.findOne();
    assert.deepEqual([found.local, found.start], [new Date("2026-07-01T16:00Z"), "2026-07-01T09:00:00.000+02:00"]);
    assert.deepEqual(DateTime.parse(found.whole), start);
  });
});
