import { requireBetween, requireRecord } from "../support/checks.js";
import { nullIfRefused } from "../support/refusal.js";
import { toZone, type DateTimeZone, type ZoneLike } from "../zone/date-time-zone.js";
import type { ZoneInfoDateTimeZone } from "../zone/zone-info-date-time-zone.js";
import { readCalendar } from "./components.js";
import { LAST_YEAR } from "./times.js";
import { CalendarZones } from "./zones/calendar-zones.js";
import { parseBlock } from "./zones/read-block.js";
import { blockLines, blockText } from "./zones/write-block.js";

/** Options for {@link VTimeZone.print}. */
export interface VTimeZoneOptions {
  /** The first year that the block covers, from 1 to 9999. The default is 1970. A later year gives a smaller block. */
  readonly fromYear?: number | undefined;
}

/**
 * Writes and reads the `VTIMEZONE` blocks that carry a zone's rules in an iCalendar (`.ics`) file or an invitation.
 * @example
 * ```ts
 * const block = VTimeZone.print("Europe/Berlin", { fromYear: 2027 });
 * block.includes("RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=-1SU"); // => true
 * new DateTime(2027, 7, 1, 9, 0, VTimeZone.parse(block)); // => 2027-07-01T09:00:00.000+02:00
 * ```
 * @category Zone data
 */
export class VTimeZone {
  private constructor() {}

  /**
   * A zone's `VTIMEZONE` block, which is exact from the start of `fromYear` on. Long lines are folded, and every line
   * ends with CRLF.
   * @throws {@link IllegalArgumentError} for a zone that iCalendar cannot describe, such as the floating zone, or that
   * changes its clocks more than 24 times in a year.
   */
  static print(zone: ZoneLike, options: VTimeZoneOptions = {}): string {
    const { fromYear = 1970 } = requireRecord(options, "options", ["fromYear"]);
    return blockText(blockLines(toZone(zone), requireBetween(fromYear, "fromYear", 1, LAST_YEAR)));
  }

  /**
   * The zone with exactly the rules of one block, even if its `TZID` names a zone that we have newer rules for. The text
   * may be the block alone, or a calendar with one block. To read an invitation, use {@link VTimeZone.zonesIn}.
   * @throws {@link ParseError} for a block that is damaged or holds far more than real ones do, with the number of the
   * line, and for text with no block or several.
   */
  static parse(text: string): ZoneInfoDateTimeZone {
    return parseBlock(text);
  }

  /** Reads one block, or returns `null` for text that `parse` would refuse. */
  static tryParse(text: string): ZoneInfoDateTimeZone | null {
    return nullIfRefused(() => VTimeZone.parse(text));
  }

  /**
   * The zone to use for each `TZID` that has a block in a calendar. An IANA ID with a slash, also after a vendor's
   * prefix, or a Windows name gives our own zone, since the block's rules may be old. Any other ID gives the rules of
   * its block.
   * @throws {@link ParseError} for a damaged block, unless its ID gives our own zone, and for text that is not iCalendar.
   * @example
   * ```ts
   * const calendar = VTimeZone.print("Europe/Paris").replace("Europe/Paris", "Romance Standard Time");
   * VTimeZone.zonesIn(calendar).get("Romance Standard Time"); // => Europe/Paris
   * ```
   */
  static zonesIn(calendarText: string): Map<string, DateTimeZone> {
    const { outside, zones, events } = readCalendar(calendarText);
    // Text in which nothing was found may be an error page, or a file in another encoding.
    if (zones.length + events.length === 0) outside.requireUndamaged();
    return new CalendarZones(zones).all();
  }
}
