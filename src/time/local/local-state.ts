// How the five local classes read their constructor arguments and hold their state.

import type { Calendar, PackedDate } from "../../calendar/calendar.js";
import type { TemporalPlain } from "../../calendar/temporal.js";
import { calendarOf, ISO_UTC } from "../../chrono/chronology.js";
import { hasField, KIND, missingField, type FieldSet } from "../../chrono/field-state.js";
import { readLocalValue, requireLocalValue } from "../../chrono/local-fields.js";
import { noOverload } from "../../support/checks.js";
import { checkLocal } from "../../support/instants.js";
import { compare, epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { orThrow, type Refusal } from "../../support/refusal.js";
import { singleton, TRUSTED, type Unfrozen } from "../../support/value.js";
import type { IsoShape } from "../../text/iso/parse.js";
import { UTC } from "../../zone/date-time-zone.js";
import { OFFSET_AT } from "../../zone/members.js";
import { readInstant } from "../arguments/read-instant.js";
import { namesZone, readCalendar, readZone } from "../arguments/read-zone.js";
import type { ValueKind } from "../fields/value-kind.js";
import type { ValueWithFields } from "../fields/value-with-fields.js";
import { readLocalText } from "./local-text.js";

/** What tells one local class from another. Each holds a local time, in milliseconds. */
export interface LocalKind extends ValueKind {
  readonly shape: IsoShape;
  /** The fields that its constructor needs, for messages. */
  readonly fieldNames: string;
  /** The least and most fields that its constructor takes. */
  readonly counts: readonly [number, number];
  fromFields(calendar: Calendar, fields: readonly unknown[]): number;
  /** Reads a form of text that only this class has. */
  fromText?(calendar: Calendar, text: string): number | Refusal | undefined;
  /** The value that holds a local time. */
  of(localMillis: number, calendar: Calendar): ValueWithFields;
  /** Drops the fields that this class lacks. */
  reduce(calendar: Calendar, localMillis: number): number;
}

export function localKind(fields: FieldSet, rest: Omit<LocalKind, keyof FieldSet>): LocalKind {
  return singleton({ ...fields, ...rest });
}

/** Gives a new value its state, which the caller has worked out, and freezes it. */
export function fillLocal(
  value: Unfrozen<ValueWithFields>,
  kind: LocalKind,
  millis: number,
  calendar: Calendar,
  date: PackedDate,
  time: number,
): void {
  // Deep equality tells the classes apart by this.
  value[KIND] = kind;
  value.millis = millis;
  value.zone = UTC;
  value.calendar = calendar;
  value.offsetMillis = 0;
  value.packedDate = date;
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

function fillFromSource(value: ValueWithFields, kind: LocalKind, source: unknown, zoneArgument: unknown): void {
  // Text and local values need no zone, but a wrong one is still an error.
  if (zoneArgument !== undefined) readZone(zoneArgument);
  if (typeof source === "string") {
    const { millis, calendar } = orThrow(readLocalText(kind, source, zoneArgument));
    return fillLocalAt(value, kind, millis, calendar);
  }
  const local = readLocalValue(source);
  if (local) {
    const lacking = kind.rules.find((rule) => !hasField(local[KIND], rule));
    if (lacking) throw missingField(local, lacking.name);
    return fillLocalAt(value, kind, local.millis, readCalendar(zoneArgument, local.calendar));
  }
  const { millis, zone, calendar } = readInstant(source, zoneArgument);
  fillLocalAt(value, kind, millis + zone[OFFSET_AT](millis), calendar);
}

/** Reads a constructor's arguments. After `TRUSTED` come a local time and a calendar. */
export function fillFromArguments(value: ValueWithFields, kind: LocalKind, args: ArrayLike<unknown>): void {
  const { 0: first, 1: second, length } = args;
  if (first === TRUSTED) return fillLocalAt(value, kind, second as number, args[2] as Calendar);
  const { 0: least, 1: most } = kind.counts;
  // A second field that is undefined must not turn the first into an instant.
  if (length === least && typeof first === "number" && second === undefined)
    throw noOverload(kind.name, length, `${kind.fieldNames} as numbers`);
  if (typeof second === "number" || length > 2) {
    if (length < least || length > most + 1) throw noOverload(kind.name, length, `${kind.fieldNames}, or an instant`);
    const calendar = calendarOf(args[most] ?? ISO_UTC);
    return fillLocalAt(value, kind, kind.fromFields(calendar, args as unknown[]), calendar);
  }
  if (length === 0 || (length === 1 && namesZone(first))) fillFromSource(value, kind, null, first);
  else fillFromSource(value, kind, first, second);
}

export function compareLocal(kind: LocalKind, a: unknown, b: unknown): number {
  return compare(requireLocalValue(a, kind, "A value").millis, requireLocalValue(b, kind, "A value").millis);
}

/** Anything that stands for a value of a class, as one of that class. */
export function toLocal<T>(kind: LocalKind, value: T | TemporalPlain): T {
  const state = requireLocalValue(value, kind, "A value");
  return (state === value ? value : kind.at(state, state.millis, 0, state.packedDate, state.timeMillis)) as T;
}
