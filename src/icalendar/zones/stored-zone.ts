// Decides how a schedule stores its zone. A `DateTime` falls back on its offset, but a schedule that did so would be
// wrong for a part of each year. So it stores the zone's rules, unless the ID brings them back.

import { OFFSET_LIMIT } from "../../support/instants.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import { isoYearAt } from "../../tzdb/zone-rules.js";
import { fixedZone, type DateTimeZone } from "../../zone/date-time-zone.js";
import { haveSameOffsets } from "../../zone/history.js";
import { OFFSET_AT } from "../../zone/members.js";
import { storedName } from "../../zone/names/stored-name.js";
import { LAST_TIME, startOfYear } from "../times.js";
import { SAMPLE_YEARS, settledYearOf } from "./list-onsets.js";
import { blockLines } from "./write-block.js";

/** A stored block covers the years from this one on, or more if the schedule is older. Outlook's blocks start in it too. */
const FIRST_STORED_YEAR = 1601;

interface StoreOptions {
  /** Whether a fixed zone with a name of its own is stored as a block, which keeps the name, or as its offset. */
  readonly keepsName: boolean;
  /** The schedule's earliest time, if it has one. */
  readonly earliest?: number;
}

/** The ID that brings a zone back, or else the lines of its `VTIMEZONE` block, which are not folded. */
export function idOrBlock(zone: DateTimeZone, { keepsName, earliest = 0 }: StoreOptions): string | string[] {
  const id = zone.getID();
  if (zone.isFloating() || storedName(zone) !== "") return id;
  const offset = zone[OFFSET_AT](0);
  const offsetID = zone.isFixed() && Math.abs(offset) < MILLIS_PER_DAY && fixedZone(offset).getID();
  if (offsetID && (offsetID === id || !keepsName)) return offsetID;
  return blockLines(zone, Math.max(1, Math.min(FIRST_STORED_YEAR, isoYearAt(earliest))));
}

/** Whether two zones give a schedule the same times. A zone that comes back from a block is not `equal` to its source. */
export function keepSameTime(a: DateTimeZone, b: DateTimeZone): boolean {
  if (a.equals(b)) return true;
  // Once both zones repeat every year, one sample of years decides all the rest.
  const [ours, theirs] = [settledYearOf(a), settledYearOf(b)];
  if (ours === undefined || theirs === undefined) return haveSameOffsets(a, b);
  const sampleEnd = startOfYear(Math.max(ours, theirs, 1700) + SAMPLE_YEARS);
  // A block cannot list a change that the clocks show after the year 9999.
  return haveSameOffsets(a, b, Math.min(sampleEnd, LAST_TIME - OFFSET_LIMIT));
}
