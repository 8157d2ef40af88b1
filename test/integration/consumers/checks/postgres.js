// The pg driver and a real PostgreSQL server.

import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import pg from "pg";
import * as zonetime from "zonetime";
import { startPostgres } from "../servers.js";

const { BuddhistChronology, DateTime, Days, Duration, Instant, Interval, Period, PeriodType } = zonetime;
const { DateTimeZone, LocalDate, LocalDateTime, LocalTime, MonthDay, YearMonth } = zonetime;

const { IntervalSet, LocalDateRange, ParseError } = zonetime;

const connectionString = await startPostgres();

describe("pg", () => {
  const client = new pg.Client({ connectionString });
  const select = async (expression, ...values) => (await client.query(`select ${expression} as x`, values)).rows[0].x;
  const paris = new DateTime(2024, 3, 30, 12, 0, "Europe/Paris");
  const buddhist = BuddhistChronology.getInstanceUTC();

  before(async () => {
    await client.connect();
    await client.query("set time zone 'UTC'");
  });
  after(() => client.end());

  for (const [value, type, stored] of [
    [paris, "timestamptz", "2024-03-30 11:00:00+00"],
    [paris.withChronology(buddhist), "timestamptz", "2024-03-30 11:00:00+00"],
    [new DateTime(1900, 1, 1, 0, 0, "Europe/Paris"), "timestamptz", "1899-12-31 23:50:39+00"],
    [new DateTime(0, "+23:00"), "timestamptz", "1970-01-01 00:00:00+00"],
    [new DateTime(-43, 3, 15, 12, 0, "UTC"), "timestamptz", "0044-03-15 12:00:00+00 BC"],
    [new DateTime(12345, 1, 2, 3, 4, "UTC"), "timestamptz", "12345-01-02 03:04:00+00"],
    [new Instant(-1), "timestamptz", "1969-12-31 23:59:59.999+00"],
    [new LocalDateTime(2024, 3, 31, 2, 30), "timestamp", "2024-03-31 02:30:00"],
    [new LocalDateTime(0, 1, 2, 3, 4), "timestamp", "0001-01-02 03:04:00 BC"],
    [new LocalDate(2024, 2, 29), "date", "2024-02-29"],
    [new LocalDate(33, 1, 2), "date", "0033-01-02"],
    [new LocalDate(-43, 3, 15), "date", "0044-03-15 BC"],
    [new LocalDate(12345, 1, 2), "date", "12345-01-02"],
    [new LocalDate(2567, 2, 29, buddhist), "date", "2024-02-29"],
    [new LocalTime(23, 59, 59, 999), "time", "23:59:59.999"],
    [new Period(1, 2, 3, 4, 5, 6, 7, 8), "interval", "1 year 2 mons 25 days 05:06:07.008"],
    [Period.days(-1).withHours(-2), "interval", "-1 days -02:00:00"],
    [Period.days(1).withHours(-2), "interval", "1 day -02:00:00"],
    [Period.millis(-500), "interval", "-00:00:00.5"],
    [Period.millis(1500), "interval", "00:00:01.5"],
    [new Period({ years: 1 }, PeriodType.yearMonthDay()), "interval", "1 year"],
    [Period.ZERO, "interval", "00:00:00"],
    [Days.THREE, "interval", "3 days"],
    [Duration.standardMinutes(-90), "interval", "-01:30:00"],
    [Duration.standardDays(36_500), "interval", "876000:00:00"],
    [new Interval(paris, { days: 1 }), "tstzrange", '["2024-03-30 11:00:00+00","2024-03-31 10:00:00+00")'],
    [[paris, Instant.EPOCH], "timestamptz[]", '{"2024-03-30 11:00:00+00","1970-01-01 00:00:00+00"}'],
    [new LocalDateRange(new LocalDate(2567, 2, 28, buddhist), { days: 2 }), "daterange", "[2024-02-28,2024-03-01)"],
    [new YearMonth(2024, 2), "text", "2024-02"],
    [new YearMonth(2567, 2, buddhist), "text", "2024-02-01[u-ca=buddhist]"],
    [new MonthDay(2, 29), "text", "--02-29"],
    [DateTimeZone.forID("Europe/Paris"), "text", "Europe/Paris"],
  ]) {
    test(`${JSON.stringify(value)} is stored as the ${type} ${stored}`, async () => {
      assert.equal(await select(`$1::${type}::text`, value), stored);
    });
  }

  test("ranges are read back, in any zone of the session and in any era", async () => {
    const spans = [
      new Interval(paris, { days: 1 }),
      new Interval(new DateTime(-43, 3, 15, 12, 0, "UTC"), new DateTime(1890, 1, 1, 0, 0, "UTC")),
    ];
    const ends = (span) => [span.getStartMillis(), span.getEndMillis()];
    for (const zone of ["Asia/Kathmandu", "America/St_Johns", "UTC"]) {
      await client.query(`set time zone '${zone}'`);
      for (const span of spans) assert.deepEqual(ends(Interval.parse(await select("$1::tstzrange", span))), ends(span));
      for (const set of [IntervalSet.of(spans), IntervalSet.of([])]) {
        assert.deepEqual(
          Array.from(IntervalSet.parse(await select("$1::tstzmultirange", set)), ends),
          Array.from(set, ends),
        );
      }
    }
    for (const range of [LocalDateRange.parse("2027-01-05/P3D"), LocalDateRange.parse("-000043-03-15/+012345-01-02")]) {
      assert.deepEqual(LocalDateRange.parse(await select("$1::daterange", range)), range);
    }
    assert.equal(
      await select("$1::daterange @> $2::date", LocalDateRange.parse("2027-01-05/P3D"), new LocalDate(2027, 1, 8)),
      false,
    );
  });

  test("a range that is empty or unbounded is refused", async () => {
    const empty = await select("$1::daterange", LocalDateRange.parse("2027-01-05/P0D"));
    assert.throws(() => LocalDateRange.parse(empty), { name: ParseError.name, message: /empty range/ });
    for (const range of ["daterange('2027-01-05', null)", "daterange('-infinity', '2027-01-05')"]) {
      const text = await select(range);
      assert.throws(() => LocalDateRange.parse(text), { name: ParseError.name, message: /unbounded/ });
    }
  });

  test("a tstzrange with other bounds than [) throws, and a daterange is converted by the server", async () => {
    for (const bounds of ["[]", "(]", "()"]) {
      const text = await select("tstzrange('2027-01-05', '2027-01-07', $1)", bounds);
      assert.throws(() => Interval.parse(text), ParseError);
    }
    const closed = await select("daterange('2027-01-05', '2027-01-07', '[]')");
    assert.equal(LocalDateRange.parse(closed).toString(), "2027-01-05/2027-01-08");
  });

  test("an Interval that is sent as a daterange gives its UTC dates", async () => {
    const nights = LocalDateRange.parse("2027-01-15/P2D");
    assert.equal(await select("$1::daterange", nights.toInterval("Europe/Paris")), "[2027-01-14,2027-01-16)");
    assert.equal(await select("$1::daterange", nights), "[2027-01-15,2027-01-17)");
  });

  test("the traps that the manual warns of, and the ways round them", async () => {
    const early = new DateTime(2027, 1, 15, 0, 30, "+02:00");
    assert.deepEqual(
      [await select("$1::date::text", early), await select("$1::date::text", early.toLocalDate())],
      ["2027-01-14", "2027-01-15"],
    );
    assert.equal(await select("$1::timestamp::text", early), "2027-01-14 22:30:00");
    assert.equal(
      await select("($1::timestamptz at time zone $2::text)::text", early, early.getZone()),
      "2027-01-14 20:30:00",
    );
    assert.equal(
      await select("($1::timestamptz at time zone $2::interval)::text", early, early.getZone()),
      "2027-01-15 00:30:00",
    );
  });

  test("what the driver gives by default is read without loss", async () => {
    assert.deepEqual(new DateTime(await select("$1::timestamptz", paris), "Europe/Paris"), paris);
    assert.equal(LocalTime.parse(await select("time '09:30:01.5'")).toString(), "09:30:01.500");
    for (const [interval, period] of [
      ["1 year 2 mons 3 days 04:05:06.789", "P1Y2M3DT4H5M6.789S"],
      ["-1 day -00:00:01.001", "P-1DT-1.001S"],
      ["0", "PT0S"],
    ]) {
      assert.equal(new Period(await select("$1::interval", interval)).toString(), period);
    }
    assert.equal(paris.plus(await select("interval '1 day 0.5 s'")).toString(), "2024-03-31T12:00:00.500+02:00");
  });
});
