// Reading an interval from ISO text.

import { parseError, requireText } from "../../support/checks.js";
import { IsoText } from "../../text/iso/parse.js";
import { Period } from "../amounts/period.js";
import { zonedMillisOf } from "../arguments/read-iso-text.js";
import type { ZoneOrChronology } from "../arguments/read-zone.js";
import { dateTimeAt, type DateTime } from "../instants/date-time.js";
import { joinEnds, type Ends } from "./interval-sources.js";

/** ISO 8601 lets an end leave out the first parts that it shares with the start, as in `2018-01-15/02-20`. */
function completeEnd(start: string, end: string): string {
  const [, date, startTime] = /^([-+]?[-\dW]*)([T ]\d)?/i.exec(start)!;
  const isBasic = /^\d{8}$/.test(date);
  const time = isBasic ? /^T?\d{4}(?:\d\d)?(?![\dTW]|-\d\d-)/i : /^(?:T\d|\d\d?:)/i;
  if (startTime && time.test(end)) return `${date}T${end.replace(/^T/i, "")}`;

  const [, tail = "", endTime] =
    (isBasic ? /^(\d\d|\d{4})(?![-\dW])([T ]\d)?/i : /^(W?\d{1,3}(?:-\d\d?)?)(?![-\d])([T ]\d)?/i).exec(end) ?? [];
  const shared = date.slice(0, Math.max(0, date.length - tail.length));
  // After a time, a lone number could be an hour, a minute or a day.
  const isClear = !startTime || endTime !== undefined || tail.includes("-");
  return tail && isClear && (isBasic || /\d-$/.test(shared)) ? shared + end : end;
}

function isPeriodText(part: string): boolean {
  return /^[-+]?P/i.test(part);
}

export function parseEnds(value: unknown, keepsOffset: boolean, zoneArgument?: ZoneOrChronology): Ends {
  const text = requireText(value);
  // A zone in brackets has a slash of its own.
  const parts = text.split(/\/(?![^[]*\])/).map((part) => part.trim());
  if (parts.length !== 2 || parts.every(isPeriodText))
    throw parseError(text, 0, "expected start/end, start/period or period/end");

  const read = (iso: IsoText, where: unknown): DateTime => {
    const { millis, zone, calendar } = zonedMillisOf(iso, where, keepsOffset);
    return dateTimeAt(millis, zone, calendar);
  };
  const [first, second] = parts;
  if (isPeriodText(first)) return joinEnds(Period.parse(first), read(new IsoText(second, "instant"), zoneArgument));
  const startText = new IsoText(first, "instant");
  const start = read(startText, zoneArgument);
  if (isPeriodText(second)) return joinEnds(start, Period.parse(second));

  // An end that says nothing of its zone is in the start's zone or, failing that, at the start's offset.
  const endText = new IsoText(completeEnd(first, second), "instant");
  if (endText.offset === undefined && endText.zoneID === undefined) {
    if (startText.zoneID === undefined) endText.offset = startText.offset;
    else endText.zoneID = startText.zoneID;
  }
  return joinEnds(start, read(endText, zoneArgument));
}
