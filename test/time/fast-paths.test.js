// Each fast path is held against the general way, on seeded values.

import fc from "fast-check";
import { expect, test } from "vitest";
import { DateTime, DateTimeZone, Days, Hours, LocalDate, Months, Period, Weeks, Years } from "zonetime";
import { dateTime, nearTransition } from "../helpers/arbitraries.js";
import { thrown } from "../helpers/thrown.js";

const amount = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -500, max: 500 }));

/** The same rules without a cache or a table of their own, so that every lookup goes through the transitions. */
function plainZone(zone) {
  class Plain extends DateTimeZone {
    getOffset = (millis) => zone.getPhase(millis).offset;
    nextTransition = (millis) => zone.nextTransition(millis);
    previousTransition = (millis) => zone.previousTransition(millis);
  }
  return new Plain(zone.getID());
}

test("a cached, steady offset is the one that the transitions give", () => {
  fc.assert(
    fc.property(nearTransition, amount, (value, hours) => {
      const local = value.toLocalDateTime().plusHours(hours).toDateTime("UTC");
      const answers = (zone) =>
        [
          value.withZone(zone).plusHours(hours),
          value.withZone(zone).withTimeAtStartOfDay(),
          local.withZoneRetainFields(zone),
        ].map(String);
      expect(answers(value.getZone())).toEqual(answers(plainZone(value.getZone())));
    }),
  );
});

test("moving the date is what adding to the instant does", () => {
  fc.assert(
    fc.property(dateTime, fc.constantFrom("Days", "Weeks", "Months", "Years"), amount, (value, unit, count) => {
      for (const each of [value, value.toLocalDate().toDateTimeAtStartOfDay("UTC")]) {
        const millis = each.getChronology()[unit.toLowerCase()]().add(each.getMillis(), count);
        expect(each[`plus${unit}`](count)).toEqual(count === 0 ? each : each.withMillis(millis));
      }
      expect(value.toLocalDate()[`plus${unit}`](count)).toEqual(
        value.toLocalDate().plus({ [unit.toLowerCase()]: count }),
      );
    }),
  );
});

test("values of one zone are counted as any two instants are", () => {
  fc.assert(
    fc.property(nearTransition, amount, amount, (start, days, hours) => {
      const end = start.plusDays(days).plusHours(hours);
      const counts = (to) => [
        Years.yearsBetween(start, to),
        Months.monthsBetween(start, to),
        Weeks.weeksBetween(start, to),
        Days.daysBetween(start, to),
        Hours.hoursBetween(start, to),
        new Period(start, to),
      ];
      expect(counts(end)).toEqual(counts(end.toInstant()));
    }),
  );
});

/** Each letter's run alone is too short for a template. */
const printApart = (value, pattern) => pattern.replace(/([A-Za-z])\1*/g, (letters) => value.toString(letters));

test("text made in one call is the text of its pieces", () => {
  fc.assert(
    fc.property(dateTime, (value) => {
      for (const pattern of ["dd/MM/yyyy HH:mm:ss.SSS", "SSS ss mm HH|yyyy", "MM-dd EEE HH:mm"]) {
        expect(value.toString(pattern)).toBe(printApart(value, pattern));
      }
      const [date, time] = [printApart(value, "yyyy-MM-dd"), printApart(value, "HH:mm:ss.SSS")];
      const offset = DateTimeZone.forOffsetMillis(value.getZone().getOffset(value)).getID().replace("UTC", "Z");
      expect([String(value.toLocalDate()), String(value)]).toEqual([date, `${date}T${time}${offset}`]);
    }),
  );
});

test("ISO text read by position is read as it is after a space", () => {
  const pair = (max) => fc.integer({ min: 0, max }).map((n) => String(n).padStart(2, "0"));
  const tail = fc.constantFrom("", "Z", ".5Z", ",123456+05:30", "-0800", "[Asia/Tokyo]");
  // Positions in a message move with the space.
  const outcome = (Class, text) => Class.tryParse(text) ?? thrown(() => Class.parse(text)).split(":")[0];
  fc.assert(
    fc.property(
      pair(99),
      pair(99),
      pair(13),
      pair(32),
      pair(25),
      pair(60),
      pair(61),
      tail,
      (c, y, month, day, h, m, s, rest) => {
        const date = `${c}${y}-${month}-${day}`;
        const text = `${date}T${h}:${m}:${s}${rest}`;
        expect([outcome(LocalDate, date), outcome(DateTime, text)]).toEqual([
          outcome(LocalDate, ` ${date}`),
          outcome(DateTime, ` ${text}`),
        ]);
      },
    ),
  );
});
