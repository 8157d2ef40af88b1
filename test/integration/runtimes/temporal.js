// Our JSON and native Temporal read each other.

import assert from "node:assert/strict";
import { CopticChronology, DateTime, DateTimeZone, Instant, LocalDate, LocalDateTime, Period } from "zonetime";

const { Temporal } = globalThis;

// Before 1970 the host's data merges zones that ours keeps apart, and after 2025 it may be older.
const samples = [...DateTimeZone.getAvailableIDs()]
  .filter((id) => id !== "Factory" && DateTimeZone.forID(id).getID() === id && id.includes("/"))
  .flatMap((id) =>
    [Date.UTC(2005, 0), Date.UTC(2021, 6)].map(
      (millis) =>
        new DateTime(
          DateTimeZone.forID(id).nextTransition(millis) < Date.UTC(2025, 0)
            ? DateTimeZone.forID(id).nextTransition(millis)
            : millis,
          id,
        ),
    ),
  );
samples.push(
  new DateTime(0, "Africa/Monrovia"),
  new DateTime(-8e15, "America/New_York"),
  new DateTime(8.64e15, "Asia/Tokyo"),
  new DateTime(0, CopticChronology.getInstance("Africa/Cairo")),
);

for (const ours of samples) {
  const theirs = Temporal.ZonedDateTime.from(ours.toJSON());
  assert.deepEqual(
    [theirs.epochMilliseconds, theirs.day, theirs.hour],
    [ours.getMillis(), ours.getDayOfMonth(), ours.getHourOfDay()],
  );
  assert.deepEqual(DateTime.parse(theirs.toJSON()), ours);
  assert.deepEqual(new DateTime(theirs), ours.toDateTimeISO());
}

for (const [type, ours] of [
  [Temporal.Instant, new Instant(5)],
  [Temporal.PlainDate, new LocalDate(-5, 1, 2)],
  [Temporal.PlainDateTime, new LocalDateTime(2024, 1, 2, 3, 4)],
  [Temporal.Duration, Period.parse("P1Y2DT3.5S")],
]) {
  assert.deepEqual(ours.constructor.parse(type.from(ours.toJSON()).toJSON()), ours);
}
console.log(`Temporal and zonetime read each other's JSON for ${samples.length} date-times.`);
