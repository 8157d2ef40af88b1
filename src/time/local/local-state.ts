// How the five local classes read their constructor arguments and hold their state.

import type { Calendar, PackedDate } from "../../calendar/calendar.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import type { TemporalPlain } from "../../calendar/temporal.js";
import { calendarOf } from "../../chrono/chronology.js";
import { hasField, KIND, missingField, type FieldSet } from "../../chrono/field-state.js";
import { MONTH_DAY_FIELDS, readLocalValue, requireLocalValue, type PartialLike } from "../../chrono/local-fields.js";
import { describe, noOverload } from "../../support/checks.js";
import { UnsupportedOperationError } from "../../support/errors.js";
import { checkLocal, toMillis } from "../../support/instants.js";
import { compare, epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import type { Refusal } from "../../support/refusal.js";
import { singleton, TRUSTED, type Unfrozen } from "../../support/value.js";
import type { IsoShape } from "../../text/iso/parse.js";
import { UTC } from "../../zone/date-time-zone.js";
import { OFFSET_AT } from "../../zone/members.js";
import { clockZoneOf, readInstant, readPresent, type ZonedMillis } from "../arguments/read-instant.js";
import { orThrowForText } from "../arguments/read-iso-text.js";
import { isZoneObject, readCalendar, readZone } from "../arguments/read-zone.js";
import type { ValueKind } from "../fields/value-kind.js";
import type { ValueWithFields } from "../fields/value-with-fields.js";
import type { DateTime } from "../instants/date-time.js";
import { readLocalText, type LocalInCalendar } from "./local-text.js";

/**
 * What a local value can be made from without a zone: ISO text, another local value, a `DateTime`, a
 * `Temporal.ZonedDateTime`, or a `Date`, which is read in the default zone.
 */
export type LocalSource =
  | string
  | PartialLike
  | DateTime
  | Date
  | {
      /** The milliseconds from 1970-01-01T00:00Z. */
      readonly epochMilliseconds: number;
      /** The ID of the zone. */
      readonly timeZoneId: string;
    };

/** Describes what is specific to each local class. Every local value is stored as a local time in milliseconds. */
export interface LocalKind extends ValueKind {
  readonly shape: IsoShape;
  /** The names of the fields that the constructor requires, for error messages. */
  readonly fieldNames: string;
  /** The minimum and maximum number of fields that the constructor takes. */
  readonly counts: readonly [number, number];
  fromFields(calendar: Calendar, fields: readonly unknown[]): number;
  /** Reads a form of text that only this class has. */
  fromText?(calendar: Calendar, text: string): number | Refusal | undefined;
  /** Creates a value of this class from a local time. */
  of(localMillis: number, calendar: Calendar): ValueWithFields;
  /** Removes the fields that this class does not have from a local time. */
  reduce(calendar: Calendar, localMillis: number): number;
}

export function localKind(fields: FieldSet, rest: Omit<LocalKind, keyof FieldSet>): LocalKind {
  return singleton({ ...fields, ...rest });
}

/** Sets the state of a new value, which the caller has computed, and freezes it. */
export function fillLocal(
  value: Unfrozen<ValueWithFields>,
  kind: LocalKind,
  millis: number,
  calendar: Calendar,
  date: PackedDate,
  time: number,
): void {
  // This is an own property so that deep equality checks can tell the classes apart.
  value[KIND] = kind;
  value.millis = millis;
  value.zone = UTC;
  value.calendar = calendar;
  value.offsetMillis = 0;
  value.DATE = date;
  value.timeMillis = time;
  Object.freeze(value);
}

export function fillLocalAt(
  value: Unfrozen<ValueWithFields>,
  kind: LocalKind,
  local: number,
  calendar: Calendar,
): void {
  const millis = checkLocal(kind.reduce(calendar, kind.shape === "time" ? local : checkLocal(local)));
  const epochDay = epochDayOf(millis);
  const time = (millis - epochDay * MILLIS_PER_DAY) | 0;
  fillLocal(value, kind, millis, calendar, calendar.toDate(epochDay), time);
}

function onWallClock({ millis, zone, calendar }: ZonedMillis): LocalInCalendar {
  return { millis: millis + zone[OFFSET_AT](millis), calendar };
}

/** The date and time of an instant. A number and an `Instant` have those only in a zone, so they need `zoneArgument`. */
export function readWallClock({ name }: FieldSet, instant: unknown, zoneArgument?: unknown): LocalInCalendar {
  if (zoneArgument === undefined && !clockZoneOf(instant)) {
    // If it is not an instant at all, that is the better error.
    toMillis(instant);
    throw new TypeError(
      `A ${name} from ${describe(instant)} needs a zone: new ${name}(instant, zone). For fields, pass each as a number.`,
    );
  }
  return onWallClock(readInstant(instant, zoneArgument));
}

/** The shared code of `now` in the local classes. */
export function localNow<T>(kind: LocalKind, zoneArgument: unknown): T {
  const { millis, calendar } = onWallClock(readPresent(zoneArgument));
  return kind.of(millis, calendar) as T;
}

function fillFromSource(value: ValueWithFields, kind: LocalKind, source: unknown, zoneArgument: unknown): void {
  // Text and local values do not use the zone, but an invalid zone must still throw.
  if (zoneArgument !== undefined) readZone(zoneArgument);
  if (typeof source === "string") {
    const { millis, calendar } = orThrowForText(
      readLocalText(kind, source, zoneArgument),
      source,
      zoneArgument,
      kind.name,
    );
    return fillLocalAt(value, kind, millis, calendar);
  }
  const local = readLocalValue(source);
  if (local) {
    const lacking = kind.rules.find((rule) => !hasField(local[KIND], rule));
    if (lacking) throw missingField(local, lacking.name);
    const calendar = readCalendar(zoneArgument, local.calendar);
    if (local[KIND].rules === MONTH_DAY_FIELDS.rules && calendar.id !== local.calendar.id) {
      throw new UnsupportedOperationError(
        "A MonthDay has no year, so it has no day in another calendar. Use toLocalDate(year) first, or withChronologyRetainFields.",
      );
    }
    return fillLocalAt(value, kind, local.millis, calendar);
  }
  const { millis, calendar } = readWallClock(kind, source, zoneArgument);
  fillLocalAt(value, kind, millis, calendar);
}

/** Reads a constructor's arguments. If the first is `TRUSTED`, the next two are a local time and a calendar. */
export function fillFromArguments(value: ValueWithFields, kind: LocalKind, args: ArrayLike<unknown>): void {
  const { 0: first, 1: second, length } = args;
  if (first === TRUSTED) return fillLocalAt(value, kind, second as number, args[2] as Calendar);
  const { 0: least, 1: most } = kind.counts;
  // In `new YearMonth(2024, undefined)`, what is missing is a field and not a zone.
  if (length === least && typeof first === "number" && (second === undefined || second === null))
    throw noOverload(kind.name, length, `${kind.fieldNames} as numbers`);
  if (typeof second === "number" || length > 2) {
    if (length < least || length > most + 1) throw noOverload(kind.name, length, `${kind.fieldNames}, or an instant`);
    const calendar = args[most] === undefined ? ISO_CALENDAR : calendarOf(args[most]);
    return fillLocalAt(value, kind, kind.fromFields(calendar, args as unknown[]), calendar);
  }
  if (length === 0 || (length === 1 && isZoneObject(first)))
    fillFromSource(value, kind, localNow(kind, first), undefined);
  else fillFromSource(value, kind, first, second);
}

export function compareLocal(kind: LocalKind, a: unknown, b: unknown): number {
  return compare(requireLocalValue(a, kind, "A value").millis, requireLocalValue(b, kind, "A value").millis);
}

/** Converts any value that is accepted for a local class, such as Temporal's equivalent, to that class. */
export function toLocal<T>(kind: LocalKind, value: T | TemporalPlain): T {
  const state = requireLocalValue(value, kind, "A value");
  return (state === value ? value : kind.at(state, state.millis, 0, state.DATE, state.timeMillis)) as T;
}
