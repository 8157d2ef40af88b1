// A value from a CommonJS file has the same type in an ES module, and Temporal's types are taken for ours.

import { Temporal } from "temporal-polyfill";
import { DateTime, DateTimeZone, LocalDate, LocalDateTime, LocalTime, Period } from "zonetime";
import { zone } from "./required.cjs";

const tokyo: DateTimeZone = zone;
const start = new DateTime(Temporal.Instant.fromEpochMilliseconds(0), tokyo);

export const taken = [
  start.plus(Temporal.Duration.from("P1D")),
  start.withDate(Temporal.PlainDate.from("2024-01-02")),
  start.withTime(Temporal.PlainTime.from("09:30")),
  new Period(Temporal.Duration.from("P1D")),
  new LocalDate(Temporal.PlainDate.from("2024-01-02")),
  new LocalTime(Temporal.PlainTime.from("09:30")),
  new LocalDateTime(Temporal.PlainDateTime.from("2024-01-02T09:30")),
  Temporal.Duration.from(Period.millis(1500)),
];
