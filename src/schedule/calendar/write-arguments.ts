// Checks what callers pass to `ICalendar.print`.

import { DATE_FIELDS, readLocalValue } from "../../chrono/local-fields.js";
import { KIND } from "../../chrono/field-state.js";
import { elapsedMillis, type PeriodLike } from "../../chrono/period-amounts.js";
import { toAmounts } from "../../chrono/read-period.js";
import { startOfSecond, type CalendarDuration } from "../../icalendar/times.js";
import { describe, optionalChoice, requireRecord, requireString, typeError } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import { isForeign, RECURRENCE_MARK } from "../../support/other-copies.js";
import type { Duration } from "../../time/amounts/duration.js";
import { isDurationObject, toDurationMillis } from "../../time/arguments/read-duration.js";
import { readInstant, zoneOf } from "../../time/arguments/read-instant.js";
import type { DateTime } from "../../time/instants/date-time.js";
import type { LocalDate } from "../../time/local/local-date.js";
import { isLength } from "../../time/spans/interval-sources.js";
import { Recurrence } from "../recurrence.js";
import type { Definition } from "../recurrence/definition.js";
import type { Start } from "./event.js";

/** The organizer of an event, or one of its attendees. */
export interface Person {
  /** An address such as `ada@example.com`. */
  readonly email: string;
  /** The name to show. */
  readonly name?: string | undefined;
}

/** An event for {@link ICalendar.print}. */
export interface EventToPrint {
  /** Names the event for ever, as in `booking-42@example.com`. To change or cancel the event, send the same `uid`. */
  readonly uid: string;
  /** A `DateTime` for an event with a time, a `LocalDate` for an all-day event, or a `Recurrence` of either. */
  readonly start: DateTime | LocalDate | Recurrence;
  /** How long it lasts, such as `{ minutes: 30 }`. An all-day event needs whole days. */
  readonly length: PeriodLike | Duration;
  /** The title. */
  readonly summary?: string | undefined;
  /** Plain text, which may have line breaks. */
  readonly description?: string | undefined;
  /** The place. */
  readonly location?: string | undefined;
  /** With the method `CANCEL`, the default is `CANCELLED`. */
  readonly status?: "TENTATIVE" | "CONFIRMED" | "CANCELLED" | undefined;
  /** The number of the revision, from 0. Raise it each time that you move or cancel the event. */
  readonly sequence?: number | undefined;
  /** Makes this event replace one occurrence of the series with the same `uid`: the one that the rule starts then. */
  readonly originalStart?: DateTime | LocalDate | undefined;
  /** Who sends the invitation, and gets the replies. */
  readonly organizer?: Person | undefined;
  /** Who is invited. */
  readonly attendees?: readonly Person[] | undefined;
}

/** Options for {@link ICalendar.print}. */
export interface ICalendarPrintOptions {
  /** `REQUEST` for an invitation or a change to one, and `CANCEL` to withdraw it. A file or a feed needs none. */
  readonly method?: "PUBLISH" | "REQUEST" | "CANCEL" | undefined;
}

export const EVENT_KEYS = [
  "uid",
  "start",
  "length",
  "summary",
  "description",
  "location",
  "status",
  "sequence",
  "originalStart",
  "organizer",
  "attendees",
] as const;

/** One of a few words, which may be given in any letter case. */
export function readWord(value: unknown, name: string, words: readonly string[]): string | undefined {
  return optionalChoice(typeof value === "string" ? value.toUpperCase() : value, name, words);
}

export function readUID(value: unknown): string {
  const uid = requireString(value, "uid");
  if (uid.trim() !== "") return uid;
  throw new IllegalArgumentError('uid is empty. Give each event its own, such as "booking-42@example.com".');
}

/** The series of a `Recurrence`, or `undefined` for any other value. */
export function seriesOf(value: unknown): Definition | undefined {
  if (value instanceof Recurrence) return value.definition;
  return isForeign<Recurrence>(value, RECURRENCE_MARK) ? Recurrence.parse(value.toJSON()).definition : undefined;
}

/** A date, or a time with a zone. iCalendar has no milliseconds, so they are dropped. */
export function readStart(value: unknown, name: string, expected: string): Start {
  const local = readLocalValue(value);
  if (local?.[KIND].rules === DATE_FIELDS.rules) return { millis: local.millis, zone: undefined };
  if (local || !zoneOf(value)) throw typeError(name, expected, value);
  const { millis, zone } = readInstant(value);
  return { millis: startOfSecond(millis), zone };
}

/** `daysInMonths` gives the days in some months from the start. A series has no one answer to that. */
export function readLength(
  value: unknown,
  isDates: boolean,
  daysInMonths?: (years: number, months: number) => number,
): CalendarDuration {
  if (!isLength(value)) throw typeError("length", "a Duration or a period such as { minutes: 30 }", value);
  let days = 0;
  let millis: number;
  if (isDurationObject(value)) {
    millis = toDurationMillis(value);
  } else {
    const amounts = toAmounts(value);
    const { years, months, weeks } = amounts;
    if ((years || months) && !daysInMonths) {
      throw new IllegalArgumentError("The length of a repeating event cannot have months or years. Give days.");
    }
    days = (daysInMonths?.(years, months) ?? 0) + 7 * weeks + amounts.days;
    millis = elapsedMillis(amounts);
  }
  if (days < 0 || millis < 0) throw new IllegalArgumentError("length must not be negative, or have a negative part.");
  if (!isDates) return { days, millis: startOfSecond(millis) };
  if (millis % MILLIS_PER_DAY === 0 && days + millis > 0) return { days: days + millis / MILLIS_PER_DAY, millis: 0 };
  throw new IllegalArgumentError(
    "An all-day event needs a length in whole days, such as { days: 1 }. For an event with a time, start it with a DateTime.",
  );
}

export function readPerson(value: unknown, name: string): Person {
  const person = requireRecord(value, name, ["email", "name"]);
  const email = requireString(person.email, `The email of ${name}`);
  // An address has no escapes, so one with a character that means something in a line cannot be written.
  if (!/^[^@]+@[^@]+$/.test(email) || /[^!-~\u00a1-\u2027\u2030-\uffff]|[",:;<>\\]/.test(email)) {
    throw new IllegalArgumentError(
      `The email of ${name} must be one address such as ada@example.com, not ${describe(email)}.`,
    );
  }
  return { email, name: person.name === undefined ? undefined : requireString(person.name, `The name of ${name}`) };
}
