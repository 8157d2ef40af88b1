// Names of zones. `Intl` supplies long names, but never decides an offset: the host's rules may be older than ours.

import { BoundedCache } from "../../support/bounded-cache.js";
import { hasMethods, typeError } from "../../support/checks.js";
import { formatOffset } from "../../support/digits.js";
import { UnsupportedOperationError } from "../../support/errors.js";
import { hasIntl, intlDateFormat, partOf, plainDigits, toLocale } from "../../support/locales.js";
import { epochDayOf, MILLIS_PER_HOUR, MILLIS_PER_MINUTE } from "../../support/math.js";
import type { DateTimeZone } from "../date-time-zone.js";
import { OFFSET_AT } from "../members.js";
import { offsetInLocale } from "./offset-in-locale.js";

/**
 * A source of zone names, for `DateTimeZone.setNameProvider`. If a method returns `null`, the zone uses its offset as
 * its name.
 * @category Zone data
 */
export interface NameProvider {
  /** The short name of a phase, such as `CEST`. */
  getShortName(locale: string, id: string, nameKey: string, millis: number, offset: number): string | null;
  /** The long name of a phase, such as `Central European Summer Time`. */
  getName(locale: string, id: string, nameKey: string, millis: number, offset: number): string | null;
  /**
   * The name that is the same in summer and winter, such as `Central European Time`. If you leave this method out, the
   * name comes from `Intl`.
   */
  getGenericName?(locale: string, id: string, nameKey: string, millis: number, offset: number): string | null;
}

export type NameStyle = "long" | "longGeneric" | "shortGeneric";

/**
 * The options for a format that shows the local time and the zone's name. One call then gives both the host's name for
 * the zone and the host's offset.
 *
 * Showing the day makes the format take 1.5 times as long. So the day is included only if the host's offset, which is
 * under 16 hours, could differ from ours by a whole day.
 */
function nameWithClock(timeZoneName: NameStyle, offset: number): Intl.DateTimeFormatOptions {
  const day = Math.abs(offset) > 8 * MILLIS_PER_HOUR ? "numeric" : undefined;
  return { day, hour: "numeric", minute: "numeric", second: "numeric", timeZoneName };
}

function showSameClock(a: Intl.DateTimeFormatPart[], b: Intl.DateTimeFormatPart[]): boolean {
  return a.every(({ type, value }) => type === "literal" || type === "timeZoneName" || partOf(b, type) === value);
}

function askIntl(locale: string, id: string, timeZoneName: NameStyle, millis: number, offset: number): string | null {
  try {
    const options = nameWithClock(timeZoneName, offset);
    const parts = intlDateFormat(locale, { ...options, timeZone: id }).formatToParts(millis);
    const ours = intlDateFormat(locale, { ...options, timeZone: "UTC" }).formatToParts(millis + offset);
    // With a 24-hour clock, Greek shows the long generic name instead of the short one. So ask for the name alone.
    const alone = timeZoneName === "shortGeneric" && intlDateFormat(locale, { timeZone: id, timeZoneName });
    const name = partOf(alone ? alone.formatToParts(millis) : parts, "timeZoneName");
    // When Intl has no name for the zone, it writes the offset.
    const isOffset = offset === 0 ? name === offsetInLocale(locale, "longOffset", 0) : /\d/.test(plainDigits(name));
    return showSameClock(ours, parts) && !isOffset ? name : null;
  } catch (error) {
    // Intl does not know the ID, or the style.
    if (error instanceof RangeError) return null;
    throw error;
  }
}

const knownNames = /* @__PURE__ */ new BoundedCache<string, string | null>(2048);

/** What the host calls a zone, if it has a name for it and agrees on the offset. */
export function intlName(
  style: NameStyle,
  ...[locale, id, nameKey, millis, offset]: Parameters<NameProvider["getName"]>
): string | null {
  if (!hasIntl()) return null;
  // A name is cached for one day only. Within one phase, the name can change, and the host's rules can start to differ
  // from ours.
  const key = `${locale} ${style} ${epochDayOf(millis)} ${offset} ${nameKey} ${id}`;
  const known = knownNames.get(key);
  return known === undefined ? knownNames.keep(key, askIntl(locale, id, style, millis, offset)) : known;
}

const DEFAULT_NAMES: Required<NameProvider> = {
  getShortName: (_locale, _id, nameKey) => nameKey,
  getName: (...args) => intlName("long", ...args),
  getGenericName: (...args) => intlName("longGeneric", ...args),
};

let names: NameProvider = DEFAULT_NAMES;

export function currentNameProvider(): NameProvider {
  return names;
}

export function useNameProvider(provider: NameProvider | null): void {
  if (provider !== null && !hasMethods(provider, "getName", "getShortName")) {
    throw typeError("A name provider", "an object with getName and getShortName", provider);
  }
  names = provider ?? DEFAULT_NAMES;
}

/** The name from the name provider, or `null` if the zone has no abbreviation or the provider has no name. */
export function providedName(zone: DateTimeZone, kind: keyof NameProvider, millis: number, tag: string): string | null {
  const nameKey = zone.getNameKey(millis);
  const provider = (names[kind] ? names : DEFAULT_NAMES) as Required<NameProvider>;
  return nameKey === null ? null : provider[kind](tag, zone.getID(), nameKey, millis, zone[OFFSET_AT](millis));
}

export function zoneName(zone: DateTimeZone, kind: keyof NameProvider, millis: number, locale: unknown): string {
  const name = providedName(zone, kind, millis, toLocale(locale));
  return name ?? (zone.getNameKey(millis) === null ? zone.getID() : formatOffset(zone[OFFSET_AT](millis)));
}

export function toIntlTimeZone(zone: DateTimeZone): string {
  if (zone.isOlson() || zone.isUTC()) return zone.getID();
  const offset = zone[OFFSET_AT](0);
  if (!zone.isFixed() || zone.isFloating() || offset % MILLIS_PER_MINUTE !== 0) {
    throw new UnsupportedOperationError(`Intl has no name for the zone ${zone.getID()}.`);
  }
  // Older hosts do not accept an offset as a zone, but all hosts know the Etc zones, whose sign is inverted.
  const hours = offset / MILLIS_PER_HOUR;
  const hasEtcZone = Number.isInteger(hours) && hours >= -12 && hours <= 14;
  if (hasEtcZone) return `Etc/GMT${hours > 0 ? "-" : "+"}${Math.abs(hours)}`;
  return formatOffset(offset);
}
