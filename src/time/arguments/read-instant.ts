// Reading the arguments that several constructors share.

import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import { chronologyForID } from "../../chrono/chronologies.js";
import { Chronology, ISO_UTC } from "../../chrono/chronology.js";
import { hasMethods, typeError } from "../../support/checks.js";
import { toMillis } from "../../support/instants.js";
import { instantOfText, type ParseOptions } from "../../text/iso-instant.js";
import { IsoText } from "../../text/iso-parse.js";
import { DateTimeZone, fixedZone, type ZoneLike } from "../../zone/date-time-zone.js";
import { defaultZone, isKnownID, toZone, zoneForID } from "../../zone/registry.js";
import { localToInstant } from "../../zone/resolver.js";

/** A zone or its ID, for the ISO calendar in it, or a chronology. `null` is the default zone. */
export type ZoneOrChronology = ZoneLike | Chronology;

/** An instant with its zone, and its chronology in UTC. */
export interface Placed {
  readonly millis: number;
  readonly zone: DateTimeZone;
  readonly base: Chronology;
}

export function zoneOf(place: unknown): DateTimeZone {
  return typeof place !== "string" && place instanceof Chronology ? place.zone : toZone(place ?? null);
}

export function baseOf(place: unknown, otherwise: Chronology = ISO_UTC): Chronology {
  return typeof place !== "string" && place instanceof Chronology ? place.withUTC() : otherwise;
}

/** Whether a lone argument names a zone, and is not an instant or date text. */
export function isPlace(value: unknown): boolean {
  if (typeof value !== "string") return value instanceof DateTimeZone || value instanceof Chronology;
  // Date text starts with a digit, a sign or T and a digit. An unknown ID with a slash is still meant as one.
  if (/^[-+]\d\d?(?::|$)/.test(value)) return true;
  return /^(?!t\d)[a-z]/i.test(value) && (/^\w+\//.test(value) || isKnownID(value));
}

function isPlaced(value: unknown): value is Placed {
  return typeof value === "object" && (value as Partial<Placed> | null)?.base instanceof Chronology;
}

/** Reads an instant, with the zone and calendar that it brings unless `place` gives others. */
export function placeInstant(instant: unknown, place?: unknown): Placed {
  const millis = toMillis(instant);
  if (!isPlaced(instant)) {
    const ownZone = (instant as { timeZoneId?: string } | null)?.timeZoneId;
    return { millis, zone: zoneOf(place === undefined ? ownZone : place), base: baseOf(place) };
  }
  if (place === undefined) return instant;
  const zone = zoneOf(place);
  const keepsFields = zone.isFloating() !== instant.zone.isFloating();
  return {
    millis: keepsFields ? localToInstant(zone, instant.zone.convertUTCToLocal(millis), "compatible") : millis,
    zone,
    base: baseOf(place, instant.base),
  };
}

/** The calendar of a text's fields, and of the value made from them. Annotated text always has ISO fields. */
export function calendarsOfText(text: IsoText, place: unknown): [fields: Chronology, value: Chronology] {
  const named = text.calendarID === undefined ? ISO_UTC : chronologyForID(text.calendarID);
  const base = baseOf(place, named);
  return [text.calendarID === undefined && text.zoneID === undefined ? base : ISO_UTC, base];
}

/**
 * Reads ISO text. The result is in `place` if that is given, or else in the zone that the text names.
 * Failing that it is in the text's offset when `keepsOffset`, and otherwise in the default zone.
 */
export function readInstantText(value: unknown, place: unknown, keepsOffset: boolean, options?: ParseOptions): Placed {
  const text = new IsoText(value, "instant");
  // The commonest call gives the same result below, and takes a sixth longer.
  if (place instanceof DateTimeZone && text.zoneID === undefined && text.calendarID === undefined) {
    return { millis: instantOfText(text, ISO_CALENDAR, place, options), zone: place, base: ISO_UTC };
  }
  const [fields, base] = calendarsOfText(text, place);
  if (text.zoneID !== undefined) {
    const zone = zoneForID(text.zoneID);
    const placed = { millis: instantOfText(text, fields.calendar, zone, options), zone, base };
    return place === undefined ? placed : placeInstant({ ...placed, epochMilliseconds: placed.millis }, place);
  }
  const zone =
    place !== undefined
      ? zoneOf(place)
      : keepsOffset && text.offset !== undefined
        ? fixedZone(text.offset)
        : defaultZone();
  return { millis: instantOfText(text, fields.calendar, zone, options), zone, base };
}

export function useFormatter<T>(formatter: unknown, method: string, ...args: unknown[]): T {
  if (!hasMethods(formatter, method)) throw typeError("formatter", `a formatter with ${method}`, formatter);
  return (formatter as Record<string, (...args: unknown[]) => T>)[method](...args);
}

export function noOverload(name: string, count: number, forms: string): TypeError {
  return new TypeError(`No ${name} constructor takes these ${count} arguments. Give ${forms}.`);
}
