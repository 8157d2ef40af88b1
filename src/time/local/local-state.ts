// How the five local classes read their constructor arguments and hold their state.

import { dayOf, monthOf, yearOf, type Calendar } from "../../calendar/calendar.js";
import { gregorianDate, gregorianEpochDay } from "../../calendar/gregorian.js";
import { ISO_UTC, readTime, toChronology, type Chronology } from "../../chrono/chronology.js";
import type { FieldRule } from "../../chrono/field-rules.js";
import { requireText, typeError } from "../../support/checks.js";
import { checkInstant, checkLocal, isDate, toMillis } from "../../support/instants.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { TRUSTED } from "../../support/value.js";
import { IsoText, type IsoShape } from "../../text/iso-parse.js";
import { UTC } from "../../zone/date-time-zone.js";
import { baseOf, calendarsOfText, isPlace, noOverload, placeInstant, zoneOf } from "../arguments/read-instant.js";
import { isPartial, type FieldValue } from "../fields/value-with-fields.js";

/** What tells one local class from another. Each holds a local time, in milliseconds. */
export interface LocalKind {
  readonly shape: IsoShape;
  /** The fields that its constructor needs, for messages. */
  readonly fields: string;
  /** The least and most fields that its constructor takes. */
  readonly counts: readonly [number, number];
  /** What another local value must have to be converted to this kind. */
  readonly needs: readonly FieldRule[];
  fromFields(calendar: Calendar, fields: readonly unknown[]): number;
  /** Reads a form of text that only this kind has. */
  fromText?(calendar: Calendar, text: string): number | undefined;
  /** Drops the fields that this kind lacks. */
  reduce(calendar: Calendar, localMillis: number): number;
}

type LocalState = [localMillis: number, base: Chronology];

export function parseLocal(value: unknown, kind: LocalKind, place?: unknown): LocalState {
  const special = kind.fromText?.(baseOf(place).calendar, requireText(value));
  if (special !== undefined) return [special, baseOf(place)];
  const text = new IsoText(value, kind.shape);
  const [fields, base] = calendarsOfText(text, place);
  return [
    (kind.shape === "time" ? 0 : text.epochDay(fields.calendar)) * MILLIS_PER_DAY + (text.millisOfDay ?? 0),
    base,
  ];
}

function readArguments(name: string, args: readonly unknown[], kind: LocalKind): LocalState {
  const [source, place] = args;
  const [least, most] = kind.counts;
  if (typeof place === "number" || args.length > 2) {
    if (args.length < least || args.length > most + 1)
      throw noOverload(name, args.length, `${kind.fields}, or an instant`);
    const base = toChronology(args[most] ?? ISO_UTC).withUTC();
    return [kind.fromFields(base.calendar, args), base];
  }
  if (args.length === 0 || (args.length === 1 && isPlace(source))) return readArguments(name, [null, source], kind);

  // Text and local values need no zone, but a wrong one is still an error.
  if (place !== undefined) zoneOf(place);
  if (typeof source === "string") return parseLocal(source, kind, place);
  if (isPartial(source)) {
    for (const rule of kind.needs) if (!source.hasField(rule)) source.refuse(rule.name);
    return [source.millis, baseOf(place, source.base)];
  }
  const { millis, zone, base } = placeInstant(source, place);
  return [millis + zone.offsetAt(millis), base];
}

/** Gives a new local value its state, and freezes it. */
export function initLocal(value: FieldValue, args: readonly unknown[], kind: LocalKind): void {
  const isTrusted = args[0] === TRUSTED;
  const [local, base] = isTrusted
    ? [args[1] as number, args[2] as Chronology]
    : readArguments(value.constructor.name, args, kind);
  const millis = checkLocal(kind.reduce(base.calendar, kind.shape === "time" ? local : checkLocal(local)));
  const epochDay = epochDayOf(millis);
  const state = value as { -readonly [K in keyof FieldValue]: FieldValue[K] };
  state.millis = millis;
  state.zone = UTC;
  state.base = base;
  state.offset = 0;
  state.date = base.calendar.toDate(epochDay);
  state.time = (millis - epochDay * MILLIS_PER_DAY) | 0;
  Object.freeze(value);
}

export function localMillisOfDate(date: unknown): number {
  if (!isDate(date)) throw typeError("date", "a Date", date);
  toMillis(date);
  const epochDay = gregorianEpochDay(date.getFullYear(), date.getMonth() + 1, date.getDate());
  return (
    epochDay * MILLIS_PER_DAY + readTime(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds())
  );
}

export function dateWithFields(localMillis: number): Date {
  const epochDay = epochDayOf(localMillis);
  const date = gregorianDate(epochDay);
  // The constructor would read years 0 to 99 as 1900 to 1999. Noon keeps the first step clear of gaps.
  const result = new Date(2000, 0, 1, 12);
  result.setFullYear(yearOf(date), monthOf(date) - 1, dayOf(date));
  result.setHours(0, 0, 0, localMillis - epochDay * MILLIS_PER_DAY);
  checkInstant(result.getTime());
  return result;
}
