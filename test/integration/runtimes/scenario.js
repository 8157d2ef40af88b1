// Runs in every runtime. It plans a weekly call across the weeks when only America has changed its clocks.

import { BuddhistChronology, DateTime, DateTimeFormat, DateTimeZone, Interval, LocalDate } from "zonetime";
import { Period, PeriodFormat } from "zonetime";
import { ICalendar } from "zonetime/icalendar";
import { tzFormat } from "zonetime/simple";

const first = DateTimeFormat.forPattern("d MMMM yyyy h:mm a")
  .withZone("America/New_York")
  .parseDateTime("2 march 2027 9:00 AM");
const series = new Interval(first, { weeks: 5 });
const stored = JSON.stringify([...series.stepBy({ weeks: 2 })]);

// Adlam's letters and emoji are above U+FFFF, and engines differ in how they normalise half of such a character.
const adlam = PeriodFormat.wordBased("ff-Adlm");
const sunrise = DateTimeFormat.forPattern("'🌅' yyyy");

const invitation = ICalendar.print([{ uid: "1", start: first, length: { hours: 1 } }]);

export const result = {
  busy: String(...ICalendar.parse(invitation).busyTime(series)),
  hostZone: DateTimeZone.getDefault().getID(),
  inParis: JSON.parse(stored).map((text) =>
    DateTime.parse(text).withZone("Europe/Paris").toString("EEEE d MMMM HH:mm z", "fr"),
  ),
  length: PeriodFormat.wordBased("de").print(series.toPeriod()),
  hours: series.toDuration().getStandardHours(),
  vancouver: tzFormat("America/Vancouver", first),
  localized: first.withZone("America/Vancouver").toLocaleString("en-GB", { timeStyle: "short" }),
  buddhistYear: DateTime.parse(first.withChronology(BuddhistChronology.getInstanceUTC()).toJSON()).getYear(),
  readInAdlam: adlam.parsePeriod(adlam.print(Period.hours(1))).toString(),
  readWithEmoji: ["🌅 2027", "🌙 2027"].map((text) => String(LocalDate.tryParse(text, sunrise))),
};
