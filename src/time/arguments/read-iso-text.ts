// Reads ISO text as an instant with a zone and a calendar.

import { calendarForID } from "../../calendar/calendar-ids.js";
import type { Calendar } from "../../calendar/calendar.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import { describe, parseError, parseRefusal } from "../../support/checks.js";
import { epochDayOf } from "../../support/math.js";
import { orThrow, Refusal, refusalIfThrown } from "../../support/refusal.js";
import { instantOfText, type ReadingOptions } from "../../text/iso/instant.js";
import { isoTextOrRefusal, type IsoText } from "../../text/iso/parse.js";
import { defaultZone, fixedZone, isKnownID, UTC, zoneOrRefusal, type DateTimeZone } from "../../zone/date-time-zone.js";
import { instantInZone } from "../../zone/floating.js";
import { OFFSET_AT } from "../../zone/members.js";
import { aliases } from "../../zone/providers/registry.js";
import type { ZonedMillis } from "./read-instant.js";
import { readCalendar, readZone } from "./read-zone.js";

/** The calendar of the parsed value: that of `zoneArgument` if it is a chronology, otherwise the text's, or ISO. */
export function calendarOfText(text: IsoText, zoneArgument: unknown): Calendar {
  return readCalendar(zoneArgument, text.calendarID === undefined ? ISO_CALENDAR : calendarForID(text.calendarID));
}

/** The calendar that the text's fields are written in. Text with a `[zone]` or `[u-ca=...]` suffix always uses ISO. */
export function calendarOfFields(text: IsoText, valueCalendar: Calendar): Calendar {
  return text.calendarID === undefined && text.zoneID === undefined ? valueCalendar : ISO_CALENDAR;
}

/**
 * The zone that a text names. Text must mean the same on every host, so `[local]` is rejected unless it is an alias,
 * and `[UTC]` is UTC whatever aliases are defined.
 */
function namedZoneOf(text: IsoText, id: string): DateTimeZone | Refusal {
  if (id === "UTC") return UTC;
  if (id.length === 5 && id.toLowerCase() === "local" && !aliases.has("local")) {
    return parseRefusal(text.text, text.text.indexOf("["), "[local] differs from host to host. Use the zone's ID");
  }
  return zoneOrRefusal(id);
}

/**
 * Which zone to use when neither the caller nor the text names one. `offset` uses the text's offset if it has one, as
 * `DateTime.parse` does. `default-zone` always uses the default zone, as the constructors do.
 */
export type FallbackZone = "offset" | "default-zone";

/** The result is in the zone of `zoneArgument` if that is given, or else in the zone that the text names. */
export function zonedMillisOrRefusal(
  text: IsoText,
  zoneArgument: unknown,
  fallback: FallbackZone,
  options?: ReadingOptions,
): ZonedMillis | Refusal {
  return (text.calendarID === undefined ? readZoned : readZonedInCalendar)(text, zoneArgument, fallback, options);
}

/** Catches the error for an unknown calendar, or for a date before the calendar starts, and returns a `Refusal`. */
function readZonedInCalendar(...args: Parameters<typeof readZoned>): ZonedMillis | Refusal {
  return refusalIfThrown(() => {
    const zoned = orThrow(readZoned(...args));
    zoned.calendar.toDate(epochDayOf(zoned.millis + zoned.zone[OFFSET_AT](zoned.millis)));
    return zoned;
  });
}

function readZoned(
  text: IsoText,
  zoneArgument: unknown,
  fallback: FallbackZone,
  options?: ReadingOptions,
): ZonedMillis | Refusal {
  const calendar = calendarOfText(text, zoneArgument);
  const named = text.zoneID === undefined ? undefined : namedZoneOf(text, text.zoneID);
  if (named instanceof Refusal) return named;
  const zone =
    zoneArgument !== undefined
      ? readZone(zoneArgument)
      : (named ?? (fallback === "offset" && text.offset !== undefined ? fixedZone(text.offset) : defaultZone()));
  const millis = instantOfText(text, calendarOfFields(text, calendar), named ?? zone, options);
  if (typeof millis !== "number") return millis;
  const from = named ?? (text.offset !== undefined && zone.isFloating() ? fixedZone(text.offset) : zone);
  return { millis: from === zone ? millis : instantInZone(millis, from, zone), zone, calendar };
}

export function instantTextOrRefusal(
  value: unknown,
  zoneArgument: unknown,
  fallback: FallbackZone,
  options?: ReadingOptions,
): ZonedMillis | Refusal {
  const text = isoTextOrRefusal(value, "instant");
  return text instanceof Refusal ? text : zonedMillisOrRefusal(text, zoneArgument, fallback, options);
}

export function readInstantText(
  value: unknown,
  zoneArgument: unknown,
  fallback: FallbackZone,
  options?: ReadingOptions,
): ZonedMillis {
  return orThrow(instantTextOrRefusal(value, zoneArgument, fallback, options));
}

/** An offset that a real zone could have. As date text, it would be a year. */
const BASIC_OFFSET = /^[-+](?:0\d|1[0-4])[0-5]\d$/;

/** Returns what a constructor read from its text, or throws. If a zone ID is all it got, the error points to `now`. */
export function orThrowForText<T>(result: T | Refusal, text: string, zoneArgument: unknown, className: string): T {
  const mayBeZone = result instanceof Refusal ? /^\D/.test(text) : text.length === 5 && BASIC_OFFSET.test(text);
  if (!mayBeZone || zoneArgument !== undefined || !isKnownID(text)) return orThrow(result);
  throw parseError(text, 0, `this is a zone ID. For the present there, use ${className}.now(${describe(text)})`);
}

function refuseLocalTime({ text }: IsoText): Refusal {
  const advice = "To read it in a zone, use DateTime.parse(text, { zone })";
  return parseRefusal(text, text.length, `an Instant needs an offset, such as Z, or a zone. ${advice}`);
}

/** Reads only the instant from text. That needs no calendar, and no zone if the text has an offset. */
export function millisOfText(value: unknown): number | Refusal {
  const text = isoTextOrRefusal(value, "instant");
  if (text instanceof Refusal) return text;
  const { zoneID, offset, isZoneCritical } = text;
  if (offset !== undefined && zoneID !== undefined && !isZoneCritical && !isKnownID(zoneID)) text.zoneID = undefined;
  if (text.zoneID === undefined)
    return offset === undefined ? refuseLocalTime(text) : instantOfText(text, ISO_CALENDAR, UTC);
  const named = namedZoneOf(text, text.zoneID);
  if (named instanceof Refusal) return named;
  return named.isFloating() ? refuseLocalTime(text) : instantOfText(text, ISO_CALENDAR, named);
}
