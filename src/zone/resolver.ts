// The one rule from local time to instant. Everything that turns fields into an instant comes here.

import { describeLocal } from "../calendar/gregorian.js";
import { localMillisOfPlain, type TemporalPlain } from "../calendar/temporal.js";
import { withAdvice } from "../support/advice.js";
import { optionalChoice, requireInteger, requireRecord, typeError } from "../support/checks.js";
import { IllegalInstantError } from "../support/errors.js";
import { checkInstant, checkLocal, clampInstant, instantOrRefusal, OFFSET_LIMIT } from "../support/instants.js";
import { temporalClass } from "../support/other-libraries.js";
import { orThrow, Refusal } from "../support/refusal.js";
import type { DateTimeZone } from "./date-time-zone.js";
import { OFFSET_AT, STEADY_OFFSET } from "./members.js";

/**
 * What to do with a local time that the clocks skipped (a gap) or repeated (an overlap). The names are Temporal's.
 *
 * - `earlier` moves a time in a gap back by the gap's length, and takes the first of a repeated time.
 * - `later` moves a time in a gap forward by the gap's length, and takes the second of a repeated time.
 * - `compatible` is `later` in a gap and `earlier` in an overlap, as `Date` is.
 * - `reject` throws {@link IllegalInstantError} in both.
 * @example
 * ```ts
 * const skipped = new LocalDateTime(2024, 3, 31, 1, 30);
 * skipped.toDateTime("Europe/London", { disambiguation: "earlier" }); // => 2024-03-31T00:30:00.000Z
 * skipped.toDateTime("Europe/London", { disambiguation: "later" }); // => 2024-03-31T02:30:00.000+01:00
 * ```
 * @category Zones
 */
export type Disambiguation = "compatible" | "earlier" | "later" | "reject";

/** Options for turning a local time into an instant. */
export interface DisambiguationOptions {
  /** Which side of a gap or an overlap to take. */
  readonly disambiguation?: Disambiguation | undefined;
}

/** A `LocalDateTime` or a `Temporal.PlainDateTime`, or its milliseconds from 1970-01-01T00:00. */
export type LocalTimeLike =
  | number
  | TemporalPlain<"PlainDateTime">
  | {
      /** The milliseconds from 1970-01-01T00:00 on the wall clock. */
      getLocalMillis(): number;
    };

/**
 * `strict` is what Joda-Time's constructors do: refuse a gap, and take the earlier side of an overlap.
 * A method that takes no disambiguation is `always-strict`, and its error names those that do.
 * `first` and `last` are `earlier` and `later` in an overlap. In a gap they give the instants at its very edges.
 */
export type Policy = Disambiguation | "strict" | "always-strict" | "first" | "last";

/** A transition that skipped or repeated some local times. */
export interface Shift {
  readonly millis: number;
  readonly before: number;
  readonly after: number;
}

export function toDisambiguation(value: unknown): Disambiguation | undefined {
  return optionalChoice(value, "disambiguation", ["compatible", "earlier", "later", "reject"]);
}

export function readDisambiguation(options: unknown): Disambiguation | undefined {
  if (options === undefined) return undefined;
  return toDisambiguation(requireRecord(options, "options", ["disambiguation"]).disambiguation);
}

export function isLocalTime(value: unknown): value is Exclude<LocalTimeLike, number> {
  return (
    typeof value === "object" &&
    value !== null &&
    ("getLocalMillis" in value || temporalClass(value) === "PlainDateTime")
  );
}

export function toLocalMillis(local: unknown): number {
  if (isLocalTime(local)) return "getLocalMillis" in local ? local.getLocalMillis() : localMillisOfPlain(local);
  if (typeof local !== "number") throw typeError("A local time", "a LocalDateTime or a number", local);
  return checkLocal(requireInteger(local, "A local time"));
}

/** Walks the transitions close enough to matter. `shift` is the first that skips or repeats the time. */
function survey(zone: DateTimeZone, local: number): { offsets: number[]; shift: Shift | undefined } {
  const offsets: number[] = [];
  let shift: Shift | undefined;
  let cursor = clampInstant(local - OFFSET_LIMIT);
  let start = -Infinity;
  for (let offset = zone[OFFSET_AT](cursor); ;) {
    const next = zone.nextTransition(cursor);
    const end = next > cursor && next <= local + OFFSET_LIMIT ? next : Infinity;
    if (local - offset >= start && local - offset < end) offsets.push(offset);
    if (end === Infinity) return { offsets, shift };

    const after = zone[OFFSET_AT](end);
    if (local >= end + offset !== local >= end + after) shift ??= { millis: end, before: offset, after };
    start = cursor = end;
    offset = after;
  }
}

/** Earliest instant first. */
export function validOffsets(zone: DateTimeZone, local: number): number[] {
  return survey(zone, local).offsets;
}

/** The transition that skipped a local time, if one did. */
export function gapAround(zone: DateTimeZone, local: number): Shift | undefined {
  const { offsets, shift } = survey(zone, local);
  return offsets.length === 0 ? shift : undefined;
}

export function localToInstant(zone: DateTimeZone, local: number, policy: Policy): number {
  return checkInstant(local - (zone[STEADY_OFFSET](local) ?? orThrow(chooseOffset(zone, checkLocal(local), policy))));
}

/** `localToInstant` for readers of text, who have checked that the local time is in range. */
export function localToInstantOrRefusal(zone: DateTimeZone, local: number, policy: Policy): number | Refusal {
  const offset = zone[STEADY_OFFSET](local) ?? chooseOffset(zone, local, policy);
  return offset instanceof Refusal ? offset : instantOrRefusal(local - offset);
}

/** What to subtract from a local time near a transition, to get its instant. */
function chooseOffset(zone: DateTimeZone, local: number, policy: Policy): number | Refusal {
  const { offsets, shift } = survey(zone, local);
  if (offsets.length === 1 || !shift) return offsets[0];

  const isGap = offsets.length === 0;
  if (policy === "reject" || (isGap && policy.endsWith("strict"))) return refusal(zone, local, shift, isGap, policy);
  if (!isGap) return offsets[policy === "later" || policy === "last" ? offsets.length - 1 : 0];
  if (policy === "first") return local - shift.millis;
  if (policy === "last") return local - (shift.millis - 1);
  // Subtracting the offset from before a gap lands after it, further on by the gap's length.
  return policy === "earlier" ? shift.after : shift.before;
}

/** Keeps the offset that a value already has, when the new local time exists under it. */
export function localToInstantNear(zone: DateTimeZone, local: number, offset: number, policy: Policy): number {
  const millis = local - offset;
  return zone[OFFSET_AT](clampInstant(millis)) === offset ? checkInstant(millis) : localToInstant(zone, local, policy);
}

/** The first instant at which the clocks show a local time or, if they skip it, a later one. */
export function firstInstantFrom(zone: DateTimeZone, local: number): number {
  return localToInstant(zone, local, "first");
}

/** The last instant at which the clocks show a local time or, if they skip it, an earlier one. */
export function lastInstantUpTo(zone: DateTimeZone, local: number): number {
  return localToInstant(zone, local, "last");
}

/** Says what the clocks did, such as `in Europe/London: clocks went from 01:00 to 02:00`. */
export function describeShift(zone: DateTimeZone, { millis, before, after }: Shift): string {
  let [from, to] = [describeLocal(millis + before), describeLocal(millis + after)];
  if (from.split("T")[0] === to.split("T")[0]) [from, to] = [from.split("T")[1], to.split("T")[1]];
  return `in ${zone.getID()}: clocks went from ${from} to ${to}`;
}

function refusal(zone: DateTimeZone, local: number, shift: Shift, isGap: boolean, policy: Policy): Refusal {
  return new Refusal(() => {
    const text = describeLocal(local);
    const cause = `${text} ${isGap ? "does not exist" : "occurs twice"} ${describeShift(zone, shift)}.`;
    const advice =
      policy === "always-strict"
        ? "To choose a side, use DateTime.of or DateTime.parse, which take a disambiguation."
        : "Pass a disambiguation to choose a side.";
    const kind = isGap ? "gap" : "overlap";
    const error = new IllegalInstantError(`${cause} ${advice}`, text, zone.getID(), kind, shift.before, shift.after);
    return withAdvice(error, "disambiguation", cause);
  });
}
