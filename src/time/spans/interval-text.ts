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

export function parseEnds(text: string, fallback: FallbackZone, zoneArgument?: ZoneOrChronology): Ends | Refusal {
  const range = splitRange(text);
  if (range instanceof Refusal) return range;
  if (range.bounds !== "[)")
    return parseRefusal(text, 0, "an Interval includes its start and not its end, as in [start,end)");

  const read = (iso: IsoText): DateTime | Refusal => {
    const zoned = iso.refusal ?? zonedMillisOrRefusal(iso, zoneArgument, fallback);
    return zoned instanceof Refusal ? zoned : dateTimeAt(zoned.millis, zoned.zone, zoned.calendar);
  };
  const join = (a: unknown, b: unknown): Ends | Refusal =>
    a instanceof Refusal ? a : b instanceof Refusal ? b : joinEnds(a, b);

  const { first, second } = range;
  if (isPeriodText(first)) return join(Period.parse(first), read(new IsoText(second, "instant")));
  const startText = new IsoText(first, "instant");
  const start = read(startText);
  if (start instanceof Refusal) return start;
  if (isPeriodText(second)) return join(start, Period.parse(second));

  // If the end has no zone or offset, it uses the start's zone, or the start's offset if that has no zone.
  const endText = new IsoText(second, "instant");
  if (endText.offset === undefined && endText.zoneID === undefined) {
    if (startText.zoneID === undefined) endText.offset = startText.offset;
    else endText.zoneID = startText.zoneID;
  }
  return join(start, read(endText));
}
