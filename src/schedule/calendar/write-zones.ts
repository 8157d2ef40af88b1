// The zones that a printed calendar uses, and their blocks.

import { keepSameTime } from "../../icalendar/zones/stored-zone.js";
import { blockLines } from "../../icalendar/zones/write-block.js";
import { describe } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { isoYearAt } from "../../tzdb/zone-rules.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { storedName } from "../../zone/names/stored-name.js";
import { withOwnRules } from "../recurrence/write-text.js";

export class UsedZones {
  readonly #byID = new Map<string, { readonly zone: DateTimeZone; firstYear: number }>();

  /** Notes that a wall-clock time is written with a zone's `TZID`. */
  use(zone: DateTimeZone, local: number): void {
    const firstYear = Math.max(1, isoYearAt(local));
    const known = this.#byID.get(zone.getID());
    if (!known) this.#byID.set(zone.getID(), { zone, firstYear });
    else if (keepSameTime(known.zone, zone)) known.firstYear = Math.min(known.firstYear, firstYear);
    else
      throw new IllegalArgumentError(
        `Two different zones have the ID ${describe(zone.getID())}. Use withZone to put their events in one of them.`,
      );
  }

  /** Each block starts as late as it can, because Outlook may take a past year's daylight saving time for a yearly one. */
  blockLines(): string[] {
    return Array.from(this.#byID.values()).flatMap(({ zone, firstYear }) => {
      const lines = blockLines(zone, firstYear);
      return storedName(zone) === "" ? withOwnRules(lines) : lines;
    });
  }
}
