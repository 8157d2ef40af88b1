import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import { dateTimeAt, type DateTime } from "../../time/instants/date-time.js";
import { localDateAt, type LocalDate } from "../../time/local/local-date.js";
import { Interval } from "../../time/spans/interval.js";
import { LocalDateRange } from "../../time/spans/local-date-range.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import type { Match } from "./query.js";

/** One time that an event of a calendar happens. It is frozen. */
export interface Occurrence {
  /** When it happens, in the event's zone. An all-day or floating event is in the zone of the interval that you asked about. */
  readonly interval: Interval;
  /** The dates of an all-day event, or `null` for an event with a time. */
  readonly dates: LocalDateRange | null;
  /** Its start before it was moved. With `uid`, this names the occurrence in its series. */
  readonly originalStart: DateTime | LocalDate;
  /** Whether it blocks time. It is `false` for `TRANSP:TRANSPARENT`, which programs show as "free". */
  readonly isBusy: boolean;
  /** The event's `UID`, which all occurrences of a series share. */
  readonly uid: string | null;
  /** The event's title. */
  readonly summary: string | null;
  /** The event's description. */
  readonly description: string | null;
  /** The event's place. */
  readonly location: string | null;
  /** The event's `STATUS` in upper case, such as `CONFIRMED` or `TENTATIVE`. */
  readonly status: string | null;
  /**
   * The text of each property that the option `properties` named, or `null` if the event lacks it. A property that
   * occurs several times has one line for each.
   */
  readonly properties: Readonly<Record<string, string | null>>;
}

export function intervalOf(start: number, end: number, zone: DateTimeZone): Interval {
  return new Interval(dateTimeAt(start, zone, ISO_CALENDAR), dateTimeAt(end, zone, ISO_CALENDAR));
}

function datesOf(midnight: number, days: number): LocalDateRange {
  return new LocalDateRange(
    localDateAt(midnight, ISO_CALENDAR),
    localDateAt(midnight + days * MILLIS_PER_DAY, ISO_CALENDAR),
  );
}

/** An all-day event is shown in `zoneOfDates`. */
export function toOccurrence(match: Match, zoneOfDates: DateTimeZone): Occurrence {
  const { event, start, original } = match;
  const { isBusy, uid, summary, description, location, status, properties } = event.text;
  const interval = intervalOf(match.startMillis, match.endMillis, start.zone ?? zoneOfDates);
  const dates = start.zone ? null : datesOf(start.millis, match.days);
  let originalStart = (dates ?? interval).start;
  if (original !== start) {
    const { millis, zone } = original;
    originalStart = zone ? dateTimeAt(millis, zone, ISO_CALENDAR) : localDateAt(millis, ISO_CALENDAR);
  }
  return Object.freeze({
    interval,
    dates,
    originalStart,
    isBusy,
    uid,
    summary,
    description,
    location,
    status,
    properties,
  });
}
