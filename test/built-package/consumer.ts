// check.js compiles this as a user's program. Each marked line must be a type error.

import {
  DateTime,
  DateTimeFormat,
  DateTimeFormatter,
  DateTimeZone,
  Days,
  Duration,
  Hours,
  Instant,
  Interval,
  ISOChronology,
  LocalDate,
  LocalTime,
  Period,
  PeriodFormat,
  ZoneInfoDateTimeZone,
  type Provider,
} from "zonetime";
import { chartAdapter } from "zonetime/chartjs";
import { DateTime as CoreDateTime } from "zonetime/core";
import { ICalendar } from "zonetime/icalendar";
import { luxonZone } from "zonetime/luxon";
import { AdapterZonetime } from "zonetime/mui";
import { SystemZoneProvider } from "zonetime/node";
import { tzOffset } from "zonetime/simple";

const meeting: CoreDateTime = new DateTime(2026, 3, 28, 9, 0, "Europe/London");
const formatter = DateTimeFormat.forPattern("yyyy-MM-dd");
const month: DateTime.Property = meeting.monthOfYear();

export const values: DateTime[] = [
  meeting.withZone(ZoneInfoDateTimeZone.fromPosix("MUT-4")).plusDays(1).withTime(new LocalTime(9, 30)),
  meeting.plus({ days: 1 }).plus(Period.hours(1)).plus(Days.ONE).minus(Duration.ZERO).plus(5),
  meeting.withZoneRetainFields("UTC", { disambiguation: "later" }),
  month.roundFloorCopy(),
  new DateTime(new Date(), ISOChronology.getInstanceUTC()),
  DateTime.parse(meeting.toString(formatter), formatter),
  ...new Interval(meeting, { weeks: 1 }).stepBy({ days: 1 }),
];
export const date: LocalDate = LocalDate.parse("2026-03-28", formatter).plusWeeks(1).dayOfMonth().withMaximumValue();
export const numbers: number[] = [Days.daysBetween(date, date).plus(1).getDays(), tzOffset("Asia/Tokyo", meeting)];
DateTimeZone.setProvider(new SystemZoneProvider());

export class NoonZone extends DateTimeZone {
  constructor() {
    super("Noon");
  }
  getOffset = (): number => 0;
  getStandardOffset = (): number => 0;
  getNameKey = (): string => "NOON";
  isFixed = (): boolean => true;
  nextTransition = (millis: number): number => millis;
  previousTransition = (millis: number): number => millis;
  equals = (other: unknown): boolean => other instanceof NoonZone;
}

export class NoonProvider implements Provider {
  getZone = (id: string) => (id === "Noon" ? new NoonZone() : null);
  getAvailableIDs = () => new Set(["Noon"]);
}

const invitation = ICalendar.print([{ uid: "1", start: meeting, length: { hours: 1 } }]);
export const events: Interval[] = ICalendar.parse(invitation)
  .within(new Interval(meeting, { days: 1 }))
  .map(({ interval }) => interval);

// @ts-expect-error A date alone is a LocalDate.
new DateTime(2026, 3, 28);
// @ts-expect-error The zone comes last.
new DateTime(2026, 3, 28, 9, 0, "UTC", 0);
// @ts-expect-error A period has three amounts in no form.
new Period(1, 2, 3);
// @ts-expect-error The key is days.
meeting.plus({ day: 1 });
// @ts-expect-error Text is not a period.
meeting.plus("P1D");
// @ts-expect-error A zone is required.
meeting.withZone();
// @ts-expect-error There is no such disambiguation.
meeting.withZoneRetainFields("UTC", { disambiguation: "latest" });
// @ts-expect-error A date has no hours.
date.plusHours(1);
// @ts-expect-error A date takes no duration.
date.plus(Duration.ZERO);
// @ts-expect-error A date is not an instant.
meeting.isBefore(date);
// @ts-expect-error The units differ.
Days.ONE.plus(Hours.ONE);
// @ts-expect-error State is not part of the API.
void meeting.millis;
// @ts-expect-error Formatters come from factories.
new DateTimeFormatter();
// @ts-expect-error A period's formatter does not print a date.
meeting.toString(PeriodFormat.getDefault());
// @ts-expect-error Nor a local one.
date.toString(PeriodFormat.getDefault());
// @ts-expect-error A date's formatter does not print a period.
Period.ZERO.toString(formatter);
// @ts-expect-error Moment's name for plus is not a method here.
meeting.add(1, 2);
// @ts-expect-error null is not an instant.
meeting.isBefore(null);
// @ts-expect-error Nor a zone.
DateTime.now(null);
// @ts-expect-error Nor an amount.
meeting.plus(null);
// @ts-expect-error Nor a locale.
meeting.toString("MMMM", null);
// @ts-expect-error A number has a time of day only in a zone.
new LocalTime(9);
// @ts-expect-error So has an Instant.
new LocalDate(Instant.EPOCH);
export const dates = [new LocalDate(meeting), new LocalDate(new Date()), new LocalDate(Instant.EPOCH, "UTC")];

// The bridges' types need none of their tools.
export const minutes: number = luxonZone(DateTimeZone.UTC).offset(0);
export const tick: number | null = chartAdapter.parse("2027-01-15");
export const picked: DateTime = new AdapterZonetime({ locale: "de" }).date("2027-01-15");
// @ts-expect-error A unit is singular.
chartAdapter.add(0, 1, "days");
