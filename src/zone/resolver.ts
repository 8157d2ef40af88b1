// Converts a local time to an instant. All code that turns fields into an instant uses this one rule.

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
 * What to do with a local time that the clocks skipped (a gap) or repeated (an overlap). The names are the same as in
 * Temporal.
 *
 * - `earlier` moves a time in a gap back by the gap's length. In an overlap it takes the first occurrence.
 * - `later` moves a time in a gap forward by the gap's length. In an overlap it takes the second occurrence.
 * - `compatible` works like `later` in a gap and like `earlier` in an overlap. `Date` does the same.
 * - `reject` throws {@link IllegalInstantError} in a gap and in an overlap.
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
  /** What to do with a local time that the clocks skipped (a gap) or repeated (an overlap). */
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
 * A `Disambiguation`, or one of these internal rules:
 *
 * - `strict` throws in a gap and takes the earlier instant in an overlap, as Joda-Time's constructors do.
 * - `always-strict` is the same, for methods that have no disambiguation option. Its error names methods that do.
 * - `first` takes the earlier instant in an overlap, and the first instant after a gap.
 * - `last` takes the later instant in an overlap, and the last instant before a gap.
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

/**
 * Finds the valid offsets of a local time from the transitions near it. `shift` is the first transition that skips or
 * repeats the time.
 */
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

/** The valid offsets of a local time. The offset of the earliest instant comes first. */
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

/** Like `localToInstant`, but returns a `Refusal` instead of throwing. The local time must be in range. */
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
  // In a gap, the offset from before the gap moves the time forward by the gap's length. The other moves it back.
  return policy === "earlier" ? shift.after : shift.before;
}

/** Like `localToInstant`, but keeps the value's current `offset` if that is valid for the new local time. */
export function localToInstantNear(zone: DateTimeZone, local: number, offset: number, policy: Policy): number {
  const millis = local - offset;
  return zone[OFFSET_AT](clampInstant(millis)) === offset ? checkInstant(millis) : localToInstant(zone, local, policy);
}

/** The first instant that has this local time. In a gap, it is the first instant after the gap. */
export function firstInstantFrom(zone: DateTimeZone, local: number): number {
  return localToInstant(zone, local, "first");
}

/** The last instant that has this local time. In a gap, it is the last instant before the gap. */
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
