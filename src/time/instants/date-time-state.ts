// Making a DateTime from checked state. Engines often fail to inline the constructors of its four base classes,
// which then take a quarter of the time of withZone. A plain function with the same prototype has no such chain.

import type { PackedDate } from "../../calendar/calendar.js";
import type { Chronology } from "../../chrono/chronology.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";

type State = [millis: number, zone: DateTimeZone, base: Chronology, offset: number, date: PackedDate, time: number];

export function stateConstructor<T>(owner: { readonly prototype: T }): new (...state: State) => T {
  // Debuggers and heap snapshots show this function's name.
  function DateTime(
    this: Record<"millis" | "zone" | "base" | "offset" | "date" | "time", unknown>,
    millis: number,
    zone: DateTimeZone,
    base: Chronology,
    offset: number,
    date: PackedDate,
    time: number,
  ): void {
    this.millis = millis;
    this.zone = zone;
    this.base = base;
    this.offset = offset;
    this.date = date;
    this.time = time;
    Object.freeze(this);
  }
  DateTime.prototype = owner.prototype;
  return DateTime as unknown as new (...state: State) => T;
}
