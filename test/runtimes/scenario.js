// Runs in every runtime. It plans a weekly call across the weeks when only America has changed its clocks.

import { BuddhistChronology, DateTime, DateTimeFormat, DateTimeZone, Interval, PeriodFormat } from "zonetime";
import { tzFormat } from "zonetime/simple";

const first = DateTimeFormat.forPattern("d MMMM yyyy h:mm a")
  .withZone("America/New_York")
  .parseDateTime("2 march 2027 9:00 AM");
const series = new Interval(first, { weeks: 5 });
const stored = JSON.stringify([...series.stepBy({ weeks: 2 })]);

export const result = {
  hostZone: DateTimeZone.getDefault().getID(),
  inParis: JSON.parse(stored).map((text) =>
    DateTime.parse(text).withZone("Europe/Paris").toString("EEEE d MMMM HH:mm z", "fr"),
  ),
  length: PeriodFormat.wordBased("de").print(series.toPeriod()),
  hours: series.toDuration().getStandardHours(),
  vancouver: tzFormat("America/Vancouver", first),
  localized: first.withZone("America/Vancouver").toLocaleString("en-GB", { timeStyle: "short" }),
  buddhistYear: DateTime.parse(first.withChronology(BuddhistChronology.getInstanceUTC()).toJSON()).getYear(),
};
