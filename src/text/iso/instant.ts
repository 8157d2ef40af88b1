// Finds the instant of ISO text, which may have an offset, a zone, both or neither.

import type { Calendar } from "../../calendar/calendar.js";
import { withAdvice } from "../../support/advice.js";
import { describe, optionalChoice, requireRecord } from "../../support/checks.js";
import { formatOffset } from "../../support/digits.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { instantOrRefusal, localOrRefusal } from "../../support/instants.js";
import { MILLIS_PER_DAY, MILLIS_PER_MINUTE } from "../../support/math.js";
import { Refusal } from "../../support/refusal.js";
import { toZone, type DateTimeZone, type ZoneLike } from "../../zone/date-time-zone.js";
import { STEADY_OFFSET } from "../../zone/members.js";
import {
  localToInstantOrRefusal,
  toDisambiguation,
  validOffsets,
  type DisambiguationOptions,
  type Policy,
} from "../../zone/resolver.js";
import type { IsoText } from "./parse.js";

/** Options for `DateTime.parse`. */
export interface ParseOptions extends DisambiguationOptions {
  /**
   * What to do when the offset in the text is not valid for the zone in the text. The names are Temporal's.
   *
   * - `use`, the default, uses the offset, and so keeps the instant.
   * - `ignore` ignores the offset, and so keeps the local time.
   * - `prefer` also keeps the local time, but uses a valid offset to choose between the two instants of an overlap.
   * - `reject` throws.
   */
  readonly offset?: "use" | "ignore" | "prefer" | "reject" | undefined;
  /** The zone of the result. Text that has no offset or zone of its own is read in this zone. */
  readonly zone?: ZoneLike | undefined;
}

/** Checked options. */
export interface ReadingOptions {
  readonly disambiguation?: Policy | undefined;
  readonly offset?: ParseOptions["offset"];
  readonly zone?: DateTimeZone | undefined;
}

export function readParseOptions(options: unknown): ReadingOptions {
  const { disambiguation, offset, zone } = requireRecord(options, "options", ["disambiguation", "offset", "zone"]);
  return {
    disambiguation: toDisambiguation(disambiguation),
    offset: optionalChoice(offset, "offset", ["use", "ignore", "prefer", "reject"]),
    zone: zone === undefined ? zone : toZone(zone),
  };
}

/**
 * The instant of parsed ISO text. `zone` is the zone that the text names, or else the zone in which to read text that
 * has no offset. A method that has no options must omit `options`, so that no error message suggests passing one.
 */
export function instantOfText(
  text: IsoText,
  calendar: Calendar,
  zone: DateTimeZone,
  options?: ReadingOptions,
): number | Refusal {
  const local = localOfText(text, calendar);
  if (typeof local !== "number") return local;
  const offset = text.zoneID === undefined || text.isUtc ? text.offset : reconcile(text, local, zone, options);
  if (offset instanceof Refusal) return offset;
  // 24:00 means the start of the next day, even if the clocks skipped that midnight.
  const hasTime = text.millisOfDay !== undefined && text.millisOfDay < MILLIS_PER_DAY;
  const policy = options ? (options.disambiguation ?? "strict") : "always-strict";
  return instantOfLocal(zone, local, offset, hasTime, policy);
}

/** The date and time that a text shows, with its fields read in a calendar. */
export function localOfText(text: IsoText, calendar: Calendar): number | Refusal {
  const epochDay = text.epochDay(calendar);
  return typeof epochDay === "number" ? localOrRefusal(epochDay * MILLIS_PER_DAY + (text.millisOfDay ?? 0)) : epochDay;
}

/** A parsed offset decides the instant. Without one, text that has no time of day means the start of the day. */
export function instantOfLocal(
  zone: DateTimeZone,
  local: number,
  offset: number | undefined,
  hasTime: boolean,
  policy: Policy,
): number | Refusal {
  if (offset !== undefined) return instantOrRefusal(local - offset);
  return localToInstantOrRefusal(zone, local, hasTime ? policy : "first");
}

/** The offset to use, or `undefined` to read the local time in the zone. */
function reconcile(
  text: IsoText,
  local: number,
  zone: DateTimeZone,
  options: ReadingOptions | undefined,
): number | undefined | Refusal {
  const { offset } = text;
  if (offset === undefined || options?.offset === "ignore") return undefined;
  // In stored text, the offset is nearly always the only valid one. Checking that first avoids listing the valid
  // offsets.
  return zone[STEADY_OFFSET](local) === offset
    ? offset
    : reconcileWith(validOffsets(zone, local), text, offset, zone, options);
}

/** `valid` lists the zone's valid offsets for the text's local time. */
function reconcileWith(
  valid: number[],
  { text, offsetHasSeconds, isZoneCritical }: IsoText,
  offset: number,
  zone: DateTimeZone,
  options: ReadingOptions | undefined,
): number | undefined | Refusal {
  if (valid.includes(offset)) return offset;
  // Temporal rounds an offset that has seconds to the minute when it writes one.
  const roundsToIt = (exact: number): boolean =>
    Math.sign(exact) * Math.round(Math.abs(exact) / MILLIS_PER_MINUTE) * MILLIS_PER_MINUTE === offset;
  const exact = offsetHasSeconds ? undefined : valid.find(roundsToIt);
  const choice = options?.offset;
  if (exact !== undefined || choice === "prefer") return exact;
  if (choice === "use" || (choice === undefined && !isZoneCritical)) return offset;

  return new Refusal(() => {
    const actual =
      valid.length > 0 ? `is at ${valid.map((each) => formatOffset(each)).join(" or ")} then` : "skips that time";
    const cause = `The offset ${formatOffset(offset)} in ${describe(text)} does not fit ${zone.getID()}, which ${actual}.`;
    const advice = `Pass ${options ? "" : "DateTime.parse "}{ offset: "use" } to keep the instant, or "ignore" for the local time.`;
    return withAdvice(new IllegalArgumentError(`${cause} ${advice}`), "offset-option", cause);
  });
}
