// How the five local classes read ISO text.

import type { Calendar } from "../../calendar/calendar.js";
import { textOrRefusal } from "../../support/checks.js";
import { localOrRefusal } from "../../support/instants.js";
import { orThrow, Refusal, refusalIfThrown } from "../../support/refusal.js";
import { localOfText } from "../../text/iso/instant.js";
import { IsoText } from "../../text/iso/parse.js";
import { calendarOfFields, calendarOfText } from "../arguments/read-iso-text.js";
import { readCalendar } from "../arguments/read-zone.js";
import type { LocalKind } from "./local-state.js";

export interface LocalInCalendar {
  readonly millis: number;
  readonly calendar: Calendar;
}

export function readLocalText(kind: LocalKind, value: unknown, zoneArgument?: unknown): LocalInCalendar | Refusal {
  const source = textOrRefusal(value);
  if (typeof source !== "string") return source;
  const special = kind.fromText?.(readCalendar(zoneArgument), source);
  if (special instanceof Refusal) return special;
  if (special !== undefined) return { millis: special, calendar: readCalendar(zoneArgument) };
  const text = new IsoText(source, kind.shape);
  return text.refusal ?? (text.calendarID === undefined ? readFields : readFieldsInCalendar)(kind, text, zoneArgument);
}

function readFields(kind: LocalKind, text: IsoText, zoneArgument: unknown): LocalInCalendar | Refusal {
  const calendar = calendarOfText(text, zoneArgument);
  const local = kind.shape === "time" ? text.millisOfDay! : localOfText(text, calendarOfFields(text, calendar));
  if (typeof local !== "number") return local;
  // Check the range again: the first day of a month may be out of range even though a later day is in range.
  const millis = localOrRefusal(kind.reduce(calendar, local));
  return typeof millis === "number" ? { millis, calendar } : millis;
}

/** Catches the error for an unknown calendar, or for a date before the calendar starts, and returns a `Refusal`. */
function readFieldsInCalendar(kind: LocalKind, text: IsoText, zoneArgument: unknown): LocalInCalendar | Refusal {
  return refusalIfThrown(() => {
    const local = orThrow(readFields(kind, text, zoneArgument));
    kind.of(local.millis, local.calendar);
    return local;
  });
}

/** The shared code of `parse` and `tryParse` in the local classes. */
export function parseLocal<T>(kind: LocalKind, text: unknown): T | Refusal {
  const local = readLocalText(kind, text);
  return local instanceof Refusal ? local : (kind.of(local.millis, local.calendar) as T);
}
