// What a `VTIMEZONE` block may hold. docs/vtimezone.md lists the same figures.

import type { ZoneInfoDateTimeZone } from "../../zone/zone-info-date-time-zone.js";
import type { ContentLine } from "../lines.js";

// The limits of one zone. The reader and the writer check them with the same code, so each accepts the other's zones.

/** No IANA zone has more than 4. */
export const MAX_CHANGES_PER_YEAR = 24;
/** The different combinations of two offsets and a name. No IANA zone has more than 25. */
export const MAX_OBSERVANCES = 100;
/**
 * The changes before a zone starts to repeat every year. No IANA zone has more than 400, but a POSIX TZ string whose day
 * no rule can name has 20,000.
 */
export const MAX_LISTED_CHANGES = 50_000;

/** The limits of one text, which count only the blocks that are read. Each has the words for its error. */
const TEXT_LIMITS = {
  blocks: [300, "blocks with rules of their own"],
  // The largest real blocks have about 30 rules, and 400 dates or parts.
  parts: [5000, "STANDARD and DAYLIGHT parts"],
  rules: [400, "RRULE lines"],
  dates: [60_000, "dates"],
  // A step is one change of a rule, or one year without any. A block of Outlook's takes 150. One with a rule such as
  // "the fifth Sunday", which follows no yearly pattern, takes up to 20,000, and has up to 9,000 changes.
  steps: [25_000, "steps to work out their rules"],
  changes: [10_000, "changes that come from rules"],
} as const;

/** Counts what the blocks of one text hold, while they are read. */
export class ZoneBudget {
  /** The zones that are paid for, by the text of their blocks. Calendars that were joined repeat the same block. */
  readonly zonesByText = new Map<string, ZoneInfoDateTimeZone>();
  readonly #spent = { blocks: 0, parts: 0, rules: 0, dates: 0, steps: 0, changes: 0 };

  spend(kind: keyof typeof TEXT_LIMITS, amount: number, line: ContentLine): void {
    const limit = TEXT_LIMITS[kind];
    if ((this.#spent[kind] += amount) > limit[0]) line.fail(`the zones need more than ${limit[0]} ${limit[1]}`);
  }
}
