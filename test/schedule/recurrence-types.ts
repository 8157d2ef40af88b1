// This is compiled, and never run. The types of a recurrence follow its start, with no cast.

import { DateTime, Instant, Interval, LocalDate, LocalDateRange, Recurrence } from "zonetime";

declare const date: LocalDate;
declare const time: DateTime;
declare const range: LocalDateRange;
declare const interval: Interval;

const dates = Recurrence.of(date, { freq: "daily" });
const times = Recurrence.of(time, "FREQ=DAILY");
const parsed = Recurrence.parse("");

export const foundDates: (LocalDate | null)[] = [
  dates.firstAfter(date),
  dates.getStart(),
  ...dates.excluding(range, [date]).getExcluded(),
  ...(dates.splitAt(date)[1] ?? []),
  ...dates.within(range),
  ...dates,
];
export const foundTimes: (DateTime | null)[] = [
  times.excluding(date, new Date()).including(new Instant(0)).lastBefore(5),
  ...times.within(interval),
  ...times.including([time, new Date()], times).excluding([date, time]).getIncluded(),
  ...times.withRule({ ...times.getRuleParts()!, count: 3 }),
  ...times.within(range),
  ...Recurrence.of({ epochMilliseconds: 0, timeZoneId: "UTC" }, { freq: "daily", until: date, skip: "forward" }),
  ...Recurrence.parse<DateTime>("", { zone: "UTC" }),
];
export const either: Recurrence[] = [dates, times, parsed.including(date, time), Recurrence.of(parsed.getStart(), "")];

// @ts-expect-error A series of dates takes no instant.
dates.firstAfter(time);
// @ts-expect-error Nor does it take an interval.
dates.within(interval);
// @ts-expect-error A date has no time to add.
times.including(date);
// @ts-expect-error `null` is not the present here.
times.firstAfter(null);
// @ts-expect-error A Date has no zone.
Recurrence.of(new Date(), "FREQ=DAILY");
// @ts-expect-error Nor has an Instant.
Recurrence.of(new Instant(0), "FREQ=DAILY");
// @ts-expect-error The key is byDay.
Recurrence.of(time, { freq: "weekly", byday: ["MO"] });
