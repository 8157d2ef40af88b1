// Which instant ISO text stands for, when it may give an offset, a zone, both or neither.

import type { Calendar } from "../../calendar/calendar.js";
import { describe, optionalChoice, requireRecord } from "../../support/checks.js";
import { formatOffset } from "../../support/digits.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { checkInstant, checkLocal } from "../../support/instants.js";
import { MILLIS_PER_DAY, MILLIS_PER_MINUTE } from "../../support/math.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { STEADY_OFFSET } from "../../zone/members.js";
import {
  firstInstantFrom,
  localToInstant,
  toDisambiguation,
  validOffsets,
  type DisambiguationOptions,
  type Policy,
} from "../../zone/resolver.js";
import type { IsoText } from "./parse.js";

/** Options for `DateTime.parse`. */
export interface ParseOptions extends DisambiguationOptions {
  /**
   * What to do when the text's offset does not fit its zone, as in Temporal. `use`, the default, keeps the instant.
   * `ignore` keeps the local time. `prefer` does too, but lets the offset choose a side of an overlap. `reject` throws.
   */
  readonly offset?: "use" | "ignore" | "prefer" | "reject" | undefined;
}

/** Checked options. */
export interface ReadingOptions {
  readonly disambiguation?: Policy | undefined;
  readonly offset?: ParseOptions["offset"];
}

export function readParseOptions(options: unknown): ReadingOptions {
  const { disambiguation, offset } = requireRecord(options, "options", ["disambiguation", "offset"]);
  return {
    disambiguation: toDisambiguation(disambiguation),
    offset: optionalChoice(offset, "offset", ["use", "ignore", "prefer", "reject"]),
  };
}

/**
 * `zone` is the one that the text names, or else the one in which to read text without an offset.
 * A caller that takes no options leaves them out, so that no message advises one.
 */
export function instantOfText(text: IsoText, calendar: Calendar, zone: DateTimeZone, options?: ReadingOptions): number {
  const local = checkLocal(text.epochDay(calendar) * MILLIS_PER_DAY + (text.millisOfDay ?? 0));
  const offset = text.zoneID === undefined || text.isUtc ? text.offset : reconcile(text, local, zone, options);
  // 24:00 is where the next day starts, even if its midnight was skipped.
  const hasTime = text.millisOfDay !== undefined && text.millisOfDay < MILLIS_PER_DAY;
  return instantOfLocal(zone, local, offset, hasTime, options ? (options.disambiguation ?? "strict") : "always-strict");
}

/** A parsed offset decides the instant. Without one, text that has no time of day means the start of the day. */
export function instantOfLocal(
  zone: DateTimeZone,
  local: number,
  offset: number | undefined,
  hasTime: boolean,
  policy: Policy,
): number {
  if (offset !== undefined) return checkInstant(local - offset);
  return hasTime ? localToInstant(zone, local, policy) : firstInstantFrom(zone, local);
}

/** The offset to use, or `undefined` to read the local time in the zone. */
function reconcile(
  text: IsoText,
  local: number,
  zone: DateTimeZone,
  options: ReadingOptions | undefined,
): number | undefined {
  const { offset } = text;
  const choice = options?.offset;
  if (offset === undefined || choice === "ignore") return undefined;
  if (zone[STEADY_OFFSET](local) === offset) return offset;

  const valid = validOffsets(zone, local);
  if (valid.includes(offset)) return offset;
  // Temporal rounds an offset that has seconds to the minute when it writes one.
  const roundsToIt = (exact: number): boolean =>
    Math.sign(exact) * Math.round(Math.abs(exact) / MILLIS_PER_MINUTE) * MILLIS_PER_MINUTE === offset;
  const exact = text.offsetHasSeconds ? undefined : valid.find(roundsToIt);
  if (exact !== undefined || choice === "prefer") return exact;
  if (choice === "use" || (choice === undefined && !text.isZoneCritical)) return offset;

  const actual = valid.length > 0 ? `is at ${valid.map((each) => formatOffset(each)).join(" or ")}` : "skips";
  throw new IllegalArgumentError(
    `The offset ${formatOffset(offset)} in ${describe(text.text)} does not fit ${zone.getID()}, which ${actual} ` +
      `${valid.length > 0 ? "then" : "that time"}. Pass ${options ? "" : "DateTime.parse "}{ offset: "use" } to keep the instant, or "ignore" for the local time.`,
  );
}
