// Reads an interval from text.

import { parseRefusal } from "../../support/checks.js";
import { Refusal } from "../../support/refusal.js";
import { IsoText } from "../../text/iso/parse.js";
import { Period } from "../amounts/period.js";
import { zonedMillisOrRefusal, type FallbackZone } from "../arguments/read-iso-text.js";
import type { ZoneOrChronology } from "../arguments/read-zone.js";
import { dateTimeAt, type DateTime } from "../instants/date-time.js";
import { joinEnds, type Ends } from "./interval-sources.js";
import { isPeriodText, splitRange } from "./range-text.js";

/** An end that has neither a zone nor an offset takes the other end's zone, or else its offset. */
function inheritZone(text: IsoText, other: IsoText): void {
  if (text.offset !== undefined || text.zoneID !== undefined) return;
  if (other.zoneID === undefined) text.offset = other.offset;
  else text.zoneID = other.zoneID;
}

function readEnd(text: IsoText, zoneArgument: unknown, fallback: FallbackZone): DateTime | Refusal {
  const zoned = text.refusal ?? zonedMillisOrRefusal(text, zoneArgument, fallback);
  return zoned instanceof Refusal ? zoned : dateTimeAt(zoned.millis, zoned.zone, zoned.calendar);
}

export function parseEnds(text: string, fallback: FallbackZone, zoneArgument?: ZoneOrChronology): Ends | Refusal {
  const range = splitRange(text);
  if (range instanceof Refusal) return range;
  const { first, second, bounds } = range;
  if (bounds !== "[)")
    return parseRefusal(text, 0, "an Interval includes its start and not its end, as in [start,end)");

  const isLengthFirst = isPeriodText(first);
  if (isLengthFirst || isPeriodText(second)) {
    const length = Period.parse(isLengthFirst ? first : second);
    const knownText = new IsoText(isLengthFirst ? second : first, "instant");
    // The period is added at the text's offset. In the default zone, its length would differ from host to host.
    const known = readEnd(knownText, zoneArgument, "offset");
    if (known instanceof Refusal) return known;
    const [start, end] = isLengthFirst ? joinEnds(length, known) : joinEnds(known, length);
    const { zone } = readEnd(knownText, zoneArgument, fallback) as DateTime;
    return joinEnds(start, end, zone);
  }

  const [startText, endText] = [new IsoText(first, "instant"), new IsoText(second, "instant")];
  inheritZone(endText, startText);
  inheritZone(startText, endText);
  const [start, end] = [readEnd(startText, zoneArgument, fallback), readEnd(endText, zoneArgument, fallback)];
  if (start instanceof Refusal) return start;
  if (end instanceof Refusal) return end;
  const isZoneAtEnd = startText.zoneID === undefined && endText.zoneID !== undefined;
  return joinEnds(start, end, isZoneAtEnd ? end.zone : undefined);
}
