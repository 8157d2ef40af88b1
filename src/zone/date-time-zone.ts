// The base class of zones, and what its static methods need: the two subclasses that they create, and the lookup of an
// ID. These are in one file to avoid circular imports.

import { describeLocal } from "../calendar/gregorian.js";
import { BoundedCache, remember } from "../support/bounded-cache.js";
import {
  describe,
  hasMethods,
  MAX_TEXT_LENGTH,
  requireBetween,
  requireBoolean,
  requireString,
  typeError,
} from "../support/checks.js";
import { formatOffset } from "../support/digits.js";
import { IllegalArgumentError, UnknownZoneError } from "../support/errors.js";
import { currentMillis, OFFSET_LIMIT, toMillis, type InstantLike } from "../support/instants.js";
import { hashString, MILLIS_PER_DAY, MILLIS_PER_HOUR, MILLIS_PER_MINUTE } from "../support/math.js";
import { ownCopy } from "../support/own-copy.js";
import { orThrow, type Refusal } from "../support/refusal.js";
import { Value } from "../support/value.js";
import { makePhase, type LeapSecond, type ZonePhase } from "../tzdb/zone-rules.js";
import { equalsForeignZone, haveSameRules, isForeignZone, type ZoneSource } from "./foreign-zone.js";
import { listPhases, listTransitions, transitionAt, type ZoneTransition } from "./history.js";
import { DATE_OFFSETS, steadyOffsetOfDate } from "./host/date-offsets.js";
import { hostLookup, nameOfHostZone } from "./host/host-lookup.js";
import { FLOATS, ID, OFFSET_AT, SOURCE, STEADY_OFFSET } from "./members.js";
import { currentNameProvider, toIntlTimeZone, useNameProvider, zoneName, type NameProvider } from "./names/names.js";
import { offsetOfID } from "./providers/offset-ids.js";
import {
  aliases,
  availableIDs,
  cachedPerSettings,
  currentProvider,
  providedZone,
  useProvider,
  zonesByID,
  type Provider,
} from "./providers/registry.js";
import { refuseID } from "./providers/unknown-zone.js";
import {
  isLocalTime,
  localToInstant,
  localToInstantNear,
  readDisambiguation,
  toLocalMillis,
  validOffsets,
  type DisambiguationOptions,
  type LocalTimeLike,
} from "./resolver.js";

/**
 * A zone, or its ID.
 * @category Zones
 */
export type ZoneLike = DateTimeZone | string;

/** Like `toMillis`. A floating value is not an exact instant, but the floating zone itself can answer for it. */
function millisFor(zone: DateTimeZone, instant: InstantLike): number {
  return zone.isFloating() && hasMethods(instant, "getZone") ? 0 : toMillis(instant);
}

/**
 * A time zone: the rules that give a place's offset from UTC at each instant. The rules come from the IANA data in this
 * package, not from the host. Offsets are in milliseconds. Every method that takes a zone also takes its ID.
 *
 * A subclass only needs to implement the abstract methods. The library passes instants to them as milliseconds.
 * @example
 * ```ts
 * const paris = DateTimeZone.forID("Europe/Paris");
 * const july = new Instant("2024-07-01T12:00Z");
 * [paris.getOffset(july), paris.getShortName(july)]; // => 7200000,CEST
 * ```
 * @category Zones
 */
export abstract class DateTimeZone extends Value {
  /** @internal */
  declare readonly [ID]: string;

  protected constructor(id: string) {
    super();
    this[ID] = ownCopy(requireString(id, "A zone ID"));
  }

  /** Coordinated Universal Time. */
  static get UTC(): DateTimeZone {
    return UTC;
  }

  /**
   * Finds a zone by its ID. The ID may be an IANA ID (case-insensitive), an offset such as `+05:30`, an alias,
   * `floating` or `local`. For an old name it returns the zone that the name links to.
   * @throws {@link UnknownZoneError} if no zone has the ID. The error suggests a similar ID if there is one.
   * @example
   * ```ts
   * DateTimeZone.forID("asia/calcutta"); // => Asia/Kolkata
   * DateTimeZone.forID("Europe/Londn"); // throws UnknownZoneError
   * ```
   */
  static forID(id: string): DateTimeZone {
    return zoneForID(requireString(id, "A zone ID"));
  }

  /** Whether `forID` finds a zone for this ID. */
  static isValidID(id: string): boolean {
    return isKnownID(requireString(id, "A zone ID"));
  }

  /** The zone with a fixed offset of -23 to 23 hours. */
  static forOffsetHours(hours: number): DateTimeZone {
    return DateTimeZone.forOffsetHoursMinutes(hours, 0);
  }

  /** The zone with a fixed offset. The arguments (-2, 30) and (-2, -30) both give -02:30, and (0, -30) gives -00:30. */
  static forOffsetHoursMinutes(hours: number, minutes: number): DateTimeZone {
    const whole = requireBetween(hours, "hours", -23, 23) * MILLIS_PER_HOUR;
    const part = requireBetween(minutes, "minutes", hours > 0 ? 0 : -59, 59) * MILLIS_PER_MINUTE;
    return fixedZone(whole + (hours < 0 ? -Math.abs(part) : part));
  }

  /** The zone with a fixed offset of less than a day. */
  static forOffsetMillis(offsetMillis: number): DateTimeZone {
    return fixedZone(requireBetween(offsetMillis, "offsetMillis", 1 - MILLIS_PER_DAY, MILLIS_PER_DAY - 1));
  }

  /** The zone of an `Intl.DateTimeFormat`. You can also pass its resolved options, or its `timeZone` string. */
  static forTimeZone(timeZone: string | Intl.DateTimeFormat | { readonly timeZone: string }): DateTimeZone {
    if (typeof timeZone !== "object" || timeZone === null) return DateTimeZone.forID(timeZone);
    return DateTimeZone.forID(("resolvedOptions" in timeZone ? timeZone.resolvedOptions() : timeZone).timeZone);
  }

  /** The IDs of the provider's zones and links, sorted. */
  static getAvailableIDs(): Set<string> {
    return new Set(availableIDs());
  }

  /** The default zone, which is used when no zone is given. It is the host's zone unless you called `setDefault`. */
  static getDefault(): DateTimeZone {
    return defaultZone();
  }

  /**
   * Sets the default zone, which is used when no zone is given. Existing values keep their zone. Each worker, and each
   * installed copy of the package, has its own default.
   * @example
   * ```ts
   * DateTimeZone.setDefault("Asia/Tokyo");
   * new DateTime(0); // => 1970-01-01T09:00:00.000+09:00
   * ```
   */
  static setDefault(zone: ZoneLike): void {
    chosenDefault = toZone(zone);
  }

  /** The provider in which `forID` looks up zones. */
  static getProvider(): Provider {
    return currentProvider();
  }

  /** Replaces the provider of zones. `null` restores the default provider. Existing values keep their rules. */
  static setProvider(provider: Provider | null): void {
    useProvider(provider);
  }

  /** The provider of zone names, which `getName` and `getShortName` use. */
  static getNameProvider(): NameProvider {
    return currentNameProvider();
  }

  /** Replaces the provider of zone names. `null` restores the default provider. */
  static setNameProvider(nameProvider: NameProvider | null): void {
    useNameProvider(nameProvider);
  }

  /**
   * The milliseconds to add to UTC to get local time at an instant. It is positive east of UTC, which is the opposite
   * of `Date`'s `getTimezoneOffset`.
   * @example
   * ```ts
   * DateTimeZone.forID("America/New_York").getOffset(new Instant("2024-07-01T12:00Z")) / 3_600_000; // => -4
   * ```
   */
  abstract getOffset(instant: InstantLike): number;

  /** The offset at an instant without daylight saving time, in milliseconds. */
  abstract getStandardOffset(instant: InstantLike): number;

  /** The abbreviation in the zone's data, such as `CEST`, or `null` when it has none. */
  abstract getNameKey(instant: InstantLike): string | null;

  /** Whether the zone has no transitions, so that its offset never changes. */
  abstract isFixed(): boolean;

  /**
   * The first transition after an instant, in milliseconds, or the instant itself when there is none.
   * @example
   * ```ts
   * const next = DateTimeZone.forID("Europe/London").nextTransition(new Instant("2024-01-01T00:00Z"));
   * new Instant(next); // => 2024-03-31T01:00:00.000Z
   * ```
   */
  abstract nextTransition(instant: InstantLike): number;

  /**
   * The millisecond just *before* the most recent transition. A transition exactly at `instant` counts as the most
   * recent. If there is no such transition, it returns `instant` itself, in milliseconds.
   */
  abstract previousTransition(instant: InstantLike): number;

  /** Whether another zone has the same ID and rules. */
  abstract equals(other: unknown): boolean;

  /** @internal The offset at an instant that is already validated. It checks the result of a user's subclass. */
  [OFFSET_AT](millis: number): number {
    const offset = this.getOffset(millis);
    if (Number.isInteger(offset) && Math.abs(offset) < OFFSET_LIMIT) return offset | 0;
    const when = describeLocal(millis);
    throw new IllegalArgumentError(`${this[ID]} gave ${describe(offset)} at ${when}Z, which is no offset in ms.`);
  }

  /**
   * @internal A fast path for the resolver. It returns the offset of a local time if the zone can tell quickly that no
   * transition is near, and otherwise `undefined`. Searching the transitions every time makes zone math take up to
   * three times as long.
   */
  [STEADY_OFFSET](_localMillis: number): number | undefined {
    return undefined;
  }

  /** The ID, such as `Europe/Paris` or `+05:30`. */
  getID(): string {
    return this[ID];
  }

  /**
   * The long name at an instant, such as `Central European Summer Time`. `locale` is a BCP 47 tag, and the default is
   * English. The name comes from `Intl`. If the host has no name for the zone, or has a different offset for it at that
   * instant, this returns the offset as text.
   */
  getName(instant: InstantLike, locale?: string): string {
    return zoneName(this, "getName", millisFor(this, instant), locale);
  }

  /** The abbreviation, such as `CEST`, or the offset when there is none. */
  getShortName(instant: InstantLike, locale?: string): string {
    return zoneName(this, "getShortName", millisFor(this, instant), locale);
  }

  /**
   * The name that is the same in summer and winter, as a time zone picker shows it. The name comes from `Intl`. If the
   * host has no name for the zone, or has a different offset for it at that instant, this returns the offset as text.
   * @example
   * ```ts
   * const july = new DateTime("2024-07-01T12:00Z");
   * DateTimeZone.forID("America/New_York").getGenericName(july); // => Eastern Time
   * DateTimeZone.forID("Europe/Berlin").getGenericName(july, "de"); // => Mitteleuropäische Zeit
   * ```
   */
  getGenericName(instant: InstantLike, locale?: string): string {
    // UTC has no generic name, and needs none.
    return zoneName(this, this.isUTC() ? "getName" : "getGenericName", millisFor(this, instant), locale);
  }

  /** Whether the zone is on standard time at an instant, and not on daylight saving time. */
  isStandardOffset(instant: InstantLike): boolean {
    return !this.getPhase(instant).isDst;
  }

  /**
   * The offsets that are valid for a local time. Usually there is one. There is none in a gap (the clocks skipped the
   * time), and there are two in an overlap (the clocks repeated it). The offset of the earlier instant comes first.
   * @example
   * ```ts
   * const london = DateTimeZone.forID("Europe/London");
   * london.getValidOffsets(new LocalDateTime(2024, 3, 31, 1, 30)).length; // => 0
   * london.getValidOffsets(new LocalDateTime(2024, 10, 27, 1, 30)); // => 3600000,0
   * ```
   */
  getValidOffsets(local: LocalTimeLike): number[] {
    return validOffsets(this, toLocalMillis(local));
  }

  /**
   * The offset to subtract from a local time to get its instant. In a gap or an overlap, it returns the offset from
   * before the transition.
   */
  getOffsetFromLocal(local: LocalTimeLike): number {
    const localMillis = toLocalMillis(local);
    return localMillis - localToInstant(this, localMillis, "compatible");
  }

  /** Whether the clocks skipped a local time. */
  isLocalDateTimeGap(local: LocalTimeLike): boolean {
    return this.getValidOffsets(local).length === 0;
  }

  /** The local time of an instant, in milliseconds from 1970-01-01T00:00 on the zone's clocks. */
  convertUTCToLocal(instant: InstantLike): number {
    const millis = toMillis(instant);
    return millis + this[OFFSET_AT](millis);
  }

  /**
   * Converts a local time to an instant, in milliseconds.
   *
   * For a time in a gap, it throws if `strict` is true, and otherwise moves the time forward by the gap's length. For a
   * time in an overlap, it uses the offset that the zone has at `original`, if that offset is valid for the time.
   * Otherwise it returns the earlier instant.
   */
  convertLocalToUTC(local: LocalTimeLike, strict: boolean, original?: InstantLike): number {
    const policy = requireBoolean(strict, "strict") ? "always-strict" : "compatible";
    const localMillis = toLocalMillis(local);
    return original === undefined
      ? localToInstant(this, localMillis, policy)
      : localToInstantNear(this, localMillis, this[OFFSET_AT](toMillis(original)), policy);
  }

  /** The instant at which `newZone` has the same local time that this zone has at `instant`. */
  getMillisKeepLocal(newZone: ZoneLike, instant: InstantLike): number {
    const zone = toZone(newZone);
    return zone.equals(this) ? toMillis(instant) : localToInstant(zone, this.convertUTCToLocal(instant), "compatible");
  }

  /**
   * In an overlap, returns the later or the earlier of the two instants that have the same local time as `instant`.
   * Outside an overlap, it returns `instant` itself, in milliseconds.
   */
  adjustOffset(instant: InstantLike, later: boolean): number {
    return localToInstant(this, this.convertUTCToLocal(instant), requireBoolean(later, "later") ? "later" : "earlier");
  }

  /** The phase at an instant: the abbreviation, the offset and the standard offset. */
  getPhase(instant: InstantLike): ZonePhase {
    const millis = toMillis(instant);
    return makePhase(this.getNameKey(millis), this[OFFSET_AT](millis), this.getStandardOffset(millis));
  }

  /** Every distinct phase, in order of first use. */
  getPhases(): ZonePhase[] {
    return listPhases(this);
  }

  /** Every abbreviation, in order of first use. */
  getAbbreviations(): string[] {
    return Array.from(new Set(this.getPhases().flatMap((phase) => phase.nameKey ?? [])));
  }

  /** Every offset that the zone uses, in ascending order. */
  getOffsets(): number[] {
    return Array.from(new Set(this.getPhases().map((phase) => phase.offset))).sort((a, b) => a - b);
  }

  /**
   * The transitions from `start` up to but not including `end`. With `phase`, it returns only the transitions that
   * start that phase.
   * @example
   * ```ts
   * const paris = DateTimeZone.forID("Europe/Paris");
   * const changes = paris.getTransitions(new Instant("2024-01-01T00:00Z"), new Instant("2025-01-01T00:00Z"));
   * changes.map((change) => (change.isGap() ? "forward" : "back")); // => forward,back
   * ```
   */
  getTransitions(start: InstantLike, end: InstantLike, phase?: ZonePhase): ZoneTransition[] {
    return listTransitions(this, toMillis(start), toMillis(end), phase);
  }

  /** The last transition at or before an instant or a `LocalDateTime`, or `null` when there is none. */
  getTransitionAt(time: InstantLike | LocalTimeLike, options?: DisambiguationOptions): ZoneTransition | null {
    const policy = readDisambiguation(options) ?? "compatible";
    return transitionAt(this, isLocalTime(time) ? localToInstant(this, toLocalMillis(time), policy) : toMillis(time));
  }

  /** The leap seconds in the zone's data. Only TZif files from a `right/` folder have any. */
  getLeapSeconds(): LeapSecond[] {
    return [];
  }

  /** Whether the zone uses daylight saving time at any time, past or future. */
  hasDstChanges(): boolean {
    return !this.isFixed() && this.getPhases().some((phase) => phase.isDst);
  }

  /** Whether this zone is `UTC`, `Etc/UTC` or `Etc/GMT`. */
  isUTC(): boolean {
    return ["UTC", "Etc/UTC", "Etc/GMT"].includes(this[ID]) && this.isFixed() && this[OFFSET_AT](0) === 0;
  }

  /** Whether this is a named zone from IANA (Olson) data. It is false for an offset or a POSIX TZ string. */
  isOlson(): boolean {
    return false;
  }

  /** Whether this is the `floating` zone, which is for local times that belong to no place. */
  isFloating(): boolean {
    return FLOATS in this;
  }

  /** The part of an IANA ID before its first slash, such as `Europe`, or `null` if there is none. */
  getCategory(): string | null {
    return this.isOlson() && this[ID].indexOf("/") > 0 ? this[ID].split("/")[0] : null;
  }

  /** The name to pass as `Intl`'s `timeZone` option. `Intl` then uses the host's zone rules, which may be older. */
  toTimeZone(): string {
    return toIntlTimeZone(this);
  }

  /** A 32-bit hash code. Equal zones have the same hash code. */
  override hashCode(): number {
    return (57 + hashString(this[ID])) | 0;
  }

  /** The ID. */
  toString(): string {
    return this[ID];
  }

  /** The ID. */
  toJSON(): string {
    return this[ID];
  }
}

/**
 * A zone whose offset never changes, so it has no gaps or overlaps. For a real place, use its IANA ID instead, because
 * the offset of a place can change.
 * @example
 * ```ts
 * new DateTime(0, new FixedDateTimeZone("Ship", "SHIP", 7_200_000, 7_200_000)).toString("HH:mm z"); // => 02:00 SHIP
 * ```
 * @category Zones
 */
export class FixedDateTimeZone extends DateTimeZone {
  /** @internal */
  readonly phase: ZonePhase;

  /** Creates a fixed zone with your own ID and abbreviation. For a plain offset, use `DateTimeZone.forOffsetMillis`. */
  constructor(id: string, nameKey: string | null, offset: number, standardOffset: number);
  /** @internal */
  constructor(id: string, nameKey: string, offset: 0, standardOffset: 0, mark: typeof FLOATS);
  constructor(id: string, nameKey: string | null, offset: number, standardOffset: number, mark?: symbol) {
    super(id);
    if (mark === FLOATS) Object.assign(this, { [FLOATS]: true });
    if (nameKey !== null && typeof nameKey !== "string") throw typeError("nameKey", "a string or null", nameKey);
    this.phase = makePhase(
      nameKey && ownCopy(nameKey),
      requireBetween(offset, "offset", 1 - MILLIS_PER_DAY, MILLIS_PER_DAY - 1),
      requireBetween(standardOffset, "standardOffset", 1 - MILLIS_PER_DAY, MILLIS_PER_DAY - 1),
    );
    Object.freeze(this);
  }

  /** @internal */
  override [OFFSET_AT](): number {
    return this.phase.offset;
  }

  /** @internal */
  override [STEADY_OFFSET](): number {
    return this.phase.offset;
  }

  override getPhase(instant: InstantLike): ZonePhase {
    millisFor(this, instant);
    return this.phase;
  }

  getOffset(instant: InstantLike): number {
    return this.getPhase(instant).offset;
  }

  getStandardOffset(instant: InstantLike): number {
    return this.getPhase(instant).standardOffset;
  }

  getNameKey(instant: InstantLike): string | null {
    return this.getPhase(instant).nameKey;
  }

  isFixed(): boolean {
    return true;
  }

  nextTransition(instant: InstantLike): number {
    return toMillis(instant);
  }

  previousTransition(instant: InstantLike): number {
    return toMillis(instant);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof FixedDateTimeZone)) return equalsForeignZone(this, other);
    return (
      other[ID] === this[ID] &&
      other.phase.offset === this.phase.offset &&
      other.phase.standardOffset === this.phase.standardOffset
    );
  }

  override hashCode(): number {
    return (hashString(this[ID]) + 37 * this.phase.standardOffset + 31 * this.phase.offset) | 0;
  }
}

/** A zone that forwards each call to a zone of another installed copy of the package, or to `Date`. */
class DelegatingZone extends DateTimeZone {
  declare readonly [SOURCE]: ZoneSource;

  constructor(id: string, source: ZoneSource) {
    super(id);
    this[SOURCE] = source;
    Object.freeze(this);
  }

  /** Finding a transition by sampling `Date` is slow, so the resolver needs this shortcut. */
  override [STEADY_OFFSET](localMillis: number): number | undefined {
    return this[SOURCE] === DATE_OFFSETS ? steadyOffsetOfDate(localMillis) : undefined;
  }

  getOffset(instant: InstantLike): number {
    return this[SOURCE].getOffset(toMillis(instant));
  }

  getStandardOffset(instant: InstantLike): number {
    return this[SOURCE].getStandardOffset(toMillis(instant));
  }

  getNameKey(instant: InstantLike): string | null {
    return this[SOURCE].getNameKey(toMillis(instant));
  }

  nextTransition(instant: InstantLike): number {
    return this[SOURCE].nextTransition(toMillis(instant));
  }

  previousTransition(instant: InstantLike): number {
    return this[SOURCE].previousTransition(toMillis(instant));
  }

  isFixed(): boolean {
    return this[SOURCE].isFixed();
  }

  override isOlson(): boolean {
    return this[SOURCE].isOlson?.() ?? false;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof DateTimeZone)) return equalsForeignZone(this, other);
    return ((other as DelegatingZone)[SOURCE] === this[SOURCE] && other[ID] === this[ID]) || haveSameRules(this, other);
  }

  override hashCode(): number {
    return this[SOURCE].hashCode?.() ?? super.hashCode();
  }

  override toTimeZone(): string {
    return this[SOURCE] === DATE_OFFSETS && this[ID] !== "local" ? this[ID] : super.toTimeZone();
  }

  /** Returns the current offset in place of the ID `local`, because another host would read `local` as its own zone. */
  override toJSON(): string {
    return this[ID] === "local" ? fixedZone(this.getOffset(currentMillis()))[ID] : this[ID];
  }
}

export const UTC: DateTimeZone = new FixedDateTimeZone("UTC", "UTC", 0, 0);
export const FLOATING: DateTimeZone = new FixedDateTimeZone("floating", "floating", 0, 0, FLOATS);

const fixedZones = new BoundedCache<number, DateTimeZone>(256);

/** The zone for an offset of less than a day. */
export function fixedZone(offset: number): DateTimeZone {
  if (offset === 0) return UTC;
  return (
    fixedZones.get(offset) ?? fixedZones.keep(offset, new FixedDateTimeZone(formatOffset(offset), null, offset, offset))
  );
}

/** Whether two zones are the same object or equal, as a deep copy is. A JavaScript subclass may lack `equals`. */
export function isSameZone(a: DateTimeZone | undefined, b: DateTimeZone): boolean {
  return a === b || (a?.[ID] === b[ID] && a.equals?.(b) === true);
}

let chosenDefault: DateTimeZone | undefined;

const hostDefault = cachedPerSettings(hostZone);

export function defaultZone(): DateTimeZone {
  return chosenDefault ?? hostDefault();
}

/** The host's zone. If nothing else works, it uses the offsets of `Date`, with the host's name for the zone if any. */
function hostZone(): DateTimeZone {
  const found = (hostLookup ?? zoneFromIntl)();
  if (found) return found;
  const isUTC = DATE_OFFSETS.getOffset(0) === 0 && DATE_OFFSETS.isFixed();
  return isUTC ? UTC : new DelegatingZone(nameOfHostZone() ?? "local", DATE_OFFSETS);
}

export function zoneFromIntl(): DateTimeZone | undefined {
  const id = nameOfHostZone();
  return id ? realZone(id) : undefined;
}

/** UTC, or the provider's zone, for a case-insensitive ID. */
export function namedZone(id: string): DateTimeZone | undefined {
  return /^utc$/i.test(id) ? UTC : providedZone(id);
}

/** The zone for an ID, ignoring aliases and the host. */
export function realZone(id: string): DateTimeZone | undefined {
  if (/^(?:z|ut)$/i.test(id)) return UTC;
  if (/^floating$/i.test(id)) return FLOATING;
  const named = /^[-+]/.test(id) ? undefined : namedZone(id);
  if (named) return named;
  const offset = offsetOfID(id);
  return offset === undefined ? offset : fixedZone(offset);
}

/** Looks up an ID in the aliases and the provider. It ignores the host's zone. */
export function registeredZone(id: string): DateTimeZone | undefined {
  if (id.length > MAX_TEXT_LENGTH) return undefined;
  const target = aliases.get(id.toLowerCase())?.target;
  if (!target && /^local$/i.test(id)) return undefined;
  const zone = typeof target === "object" ? target : realZone(target ?? id);
  return zone && zonesByID.keep(id, zone);
}

/** The host's zone, or `undefined` if the host's setting is invalid. */
const usableHostZone = cachedPerSettings(() => {
  try {
    return hostZone();
  } catch (error) {
    if (error instanceof UnknownZoneError) return undefined;
    throw error;
  }
});

/** Returns the host's zone if `id` is `local` or that zone's own name, even if the provider lacks the zone. */
function hostZoneCalled(id: string): DateTimeZone | undefined {
  // The host's setting may change, so it is read each time.
  if (/^local$/i.test(id)) return hostZone();
  // A POSIX TZ string or a file path does not count as a name.
  const zone = /^[a-z][-+\w/]*$/i.test(id) ? usableHostZone() : undefined;
  return zone?.[ID].toLowerCase() === id.toLowerCase() ? zone : undefined;
}

export function findZone(id: string): DateTimeZone | undefined {
  return zonesByID.get(id) ?? registeredZone(id) ?? hostZoneCalled(id);
}

export function isKnownID(id: string): boolean {
  try {
    return findZone(id) !== undefined;
  } catch (error) {
    if (error instanceof UnknownZoneError) return false;
    throw error;
  }
}

/**
 * The zone for an ID that was read from text, or a `Refusal` if the ID is unknown. It throws if the problem is in the
 * set-up: no zone data is loaded, the data is damaged, or the host's zone cannot be found.
 */
export function zoneOrRefusal(id: string): DateTimeZone | Refusal {
  return findZone(id) ?? refuseID(id);
}

export function zoneForID(id: string): DateTimeZone {
  return findZone(id) ?? orThrow<never>(refuseID(id));
}

const adopted = new WeakMap<DateTimeZone, DateTimeZone>();

/**
 * Converts a zone from another installed copy of the package. It returns our own zone if that has the same rules.
 * Otherwise it returns a zone that forwards to the foreign one, so that a value keeps its fields.
 */
function adoptZone(foreign: DateTimeZone): DateTimeZone {
  return remember(adopted, foreign, () => {
    const own = realZone(foreign.getID());
    return own && haveSameRules(own, foreign) ? own : new DelegatingZone(foreign.getID(), foreign);
  });
}

/** Converts a zone argument to a zone. It accepts an ID, or a zone from this or another installed copy. */
export function toZone(zone: unknown): DateTimeZone {
  if (typeof zone === "string") return zoneForID(zone);
  if (zone instanceof DateTimeZone) return zone;
  if (isForeignZone(zone)) return adoptZone(zone);
  throw typeError(
    "A zone",
    "a DateTimeZone or an ID",
    zone,
    "For the default zone, leave it out or pass DateTimeZone.getDefault().",
  );
}

/** Converts an optional zone argument to a zone. One that is left out means the default zone. */
export function zoneOrDefault(zone: unknown): DateTimeZone {
  return zone === undefined ? defaultZone() : toZone(zone);
}
