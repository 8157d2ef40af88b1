// Text for zod and Date, and values of other date libraries.

import dayjs from "dayjs";
import * as luxon from "luxon";
import moment from "moment";
import assert from "node:assert/strict";
import { test } from "node:test";
import { z } from "zod";
import {
  BuddhistChronology,
  DateTime,
  Days,
  Duration,
  Instant,
  LocalDate,
  LocalTime,
  MonthDay,
  Period,
  YearMonth,
} from "zonetime";
import { node } from "../helpers.js";
import { exampleFor, runExample } from "../manual.js";

test("Date and zod read the ISO text of any instant", () => {
  for (const value of [
    new DateTime(1.8e12, "Europe/Paris"),
    new DateTime(-1, BuddhistChronology.getInstance("Africa/Monrovia")),
    new Instant(5),
  ]) {
    assert.equal(new Date(z.iso.datetime().parse(value.toISOString())).getTime(), value.getMillis());
    assert.equal(value.getEpochSecond(), moment(value.toDate()).unix());
  }
});

test("Moment finds a value invalid, and does not take it for today", () => {
  const value = new DateTime(1.8e12, "Europe/Paris");
  const parts = [value.toInstant(), value.toLocalDate(), value.toLocalTime(), value.toLocalDateTime()];
  for (const each of [value, ...parts, new YearMonth(value), new MonthDay(value), value.dayOfMonth().toInterval()]) {
    assert.deepEqual(
      [moment(each).isValid(), moment.utc(each).isValid(), moment.isMoment(each)],
      [false, false, false],
    );
  }
});

test("the manual's example for zod", () => runExample(exampleFor("zod"), { TZ: "America/Los_Angeles" }));

test("zod reads the JSON of local values", () => {
  const sent = {
    date: new LocalDate(2024, 2, 29),
    time: new LocalTime(9, 30),
    both: new LocalDate(2024, 2, 29).toLocalDateTime(new LocalTime(9, 30)),
  };
  const schema = z.object({ date: z.iso.date(), time: z.iso.time(), both: z.iso.datetime({ local: true }) });
  assert.deepEqual(schema.parse(JSON.parse(JSON.stringify(sent))), {
    date: "2024-02-29",
    time: "09:30:00.000",
    both: "2024-02-29T09:30:00.000",
  });
});

test("Luxon and Moment read the ISO text of an amount, and zod that of a positive one", () => {
  for (const [amount, millis] of [
    [Period.days(-1).withHours(-2), -26 * 3600_000],
    [Period.millis(1500), 1500],
    [Period.weeks(1).withDays(2), 9 * 86_400_000],
    [Days.THREE, 3 * 86_400_000],
    [Duration.standardMinutes(-90), -90 * 60_000],
  ]) {
    assert.equal(luxon.Duration.fromISO(amount.toISOString()).toMillis(), millis);
    assert.equal(moment.duration(amount.toISOString()).asMilliseconds(), millis);
  }
  assert.equal(z.iso.duration().parse(Period.days(1).withMillis(1500).toISOString()), "P1DT1.500S");
});

test("the refusal of a Luxon, Moment or Day.js value says how to convert it", () => {
  for (const [value, advice] of [
    [luxon.DateTime.fromMillis(0), /toJSDate\(\)|toMillis\(\)/],
    [moment(0), /toDate\(\)/],
    [dayjs(0), /toDate\(\)/],
  ]) {
    for (const use of [() => new DateTime(value), () => new LocalDate(value), () => Instant.EPOCH.isBefore(value)]) {
      assert.throws(use, { name: "TypeError", message: advice });
    }
  }
});

test("temporal-polyfill and zonetime take each other's values", () => {
  node(["--import=temporal-polyfill/full/global", "temporal-values.js"]);
});
