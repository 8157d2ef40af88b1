// Reading ISO text as an instant with a zone and a calendar.

import { calendarForID } from "../../calendar/calendar-ids.js";
import type { Calendar } from "../../calendar/calendar.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import { instantOfText, type ReadingOptions } from "../../text/iso-instant.js";
import { IsoText } from "../../text/iso-parse.js";
import { fixedZone } from "../../zone/date-time-zone.js";
import { instantInZone } from "../../zone/floating.js";
import { defaultZone, zoneForID } from "../../zone/registry.js";
import type { ZonedMillis } from "./read-instant.js";
import { readCalendar, readZone } from "./read-zone.js";

/** The calendar of the value that is made from a text. */
export function calendarOfText(text: IsoText, zoneArgument: unknown): Calendar {
  return readCalendar(zoneArgument, text.calendarID === undefined ? ISO_CALENDAR : calendarForID(text.calendarID));
}

/** The calendar in which a text's own fields are. Annotated text always has ISO fields. */
export function calendarOfFields(text: IsoText, valueCalendar: Calendar): Calendar {
  return text.calendarID === undefined && text.zoneID === undefined ? valueCalendar : ISO_CALENDAR;
}

/**
 * The result is in the zone of `zoneArgument` if that is given, or else in the zone that the text names.
 * Failing that it is in the text's offset when `keepsOffset`, and otherwise in the default zone.
 */
export function zonedMillisOf(
  text: IsoText,
  zoneArgument: unknown,
  keepsOffset: boolean,
  options?: ReadingOptions,
): ZonedMillis {
  const calendar = calendarOfText(text, zoneArgument);
  const named = text.zoneID === undefined ? undefined : zoneForID(text.zoneID);
  const zone =
    zoneArgument !== undefined
      ? readZone(zoneArgument)
      : (named ?? (keepsOffset && text.offset !== undefined ? fixedZone(text.offset) : defaultZone()));
  const millis = instantOfText(text, calendarOfFields(text, calendar), named ?? zone, options);
  return { millis: named && named !== zone ? instantInZone(millis, named, zone) : millis, zone, calendar };
}

export function readInstantText(
  value: unknown,
  zoneArgument: unknown,
  keepsOffset: boolean,
  options?: ReadingOptions,
): ZonedMillis {
  return zonedMillisOf(new IsoText(value, "instant"), zoneArgument, keepsOffset, options);
}
