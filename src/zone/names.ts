// Names of zones. `Intl` supplies long names, but never decides an offset: the host's rules may be older than ours.

import { BoundedCache } from "../support/bounded-cache.js";
import { hasMethods, typeError } from "../support/checks.js";
import { formatOffset } from "../support/digits.js";
import { UnsupportedOperationError } from "../support/errors.js";
import { hasIntl, intlDateFormat, intlPart, toLocale } from "../support/locales.js";
import { epochDayOf, MILLIS_PER_HOUR, MILLIS_PER_MINUTE } from "../support/math.js";
import type { DateTimeZone } from "./date-time-zone.js";
import { OFFSET_AT } from "./members.js";

/** A source of zone names. For `null`, the zone shows its offset. */
export interface NameProvider {
  /** The short name of a phase, such as `CEST`. */
  getShortName(locale: string, id: string, nameKey: string, millis: number, offset: number): string | null;
  /** The long name of a phase, such as `Central European Summer Time`. */
  getName(locale: string, id: string, nameKey: string, millis: number, offset: number): string | null;
}

function askIntl(locale: string, id: string, millis: number, offset: number): string | null {
  const ask = (language: string, timeZoneName: "long" | "longOffset"): string =>
    intlPart(intlDateFormat(language, { timeZone: id, timeZoneName }), millis, "timeZoneName");
  try {
    if ((ask("en", "longOffset").slice(3) || "+00:00") !== formatOffset(offset)) return null;
    const name = ask(locale, "long");
    return name === ask(locale, "longOffset") ? null : name;
  } catch (error) {
    // Intl does not know the ID.
    if (error instanceof RangeError) return null;
    throw error;
  }
}

const longNames = /* @__PURE__ */ new BoundedCache<string, string | null>(2048);

const DEFAULT_NAMES: NameProvider = {
  getShortName: (_locale, _id, nameKey) => nameKey,

  getName(locale, id, nameKey, millis, offset) {
    if (!hasIntl()) return null;
    // A phase can outlast its name, and the host's rules can part from ours within it, so a name is kept for a day.
    const key = `${locale} ${epochDayOf(millis)} ${offset} ${nameKey} ${id}`;
    const known = longNames.get(key);
    return known === undefined ? longNames.keep(key, askIntl(locale, id, millis, offset)) : known;
  },
};

let names = DEFAULT_NAMES;

export function currentNameProvider(): NameProvider {
  return names;
}

export function useNameProvider(provider: NameProvider | null): void {
  if (provider !== null && !hasMethods(provider, "getName", "getShortName")) {
    throw typeError("A name provider", "an object with getName and getShortName", provider);
  }
  names = provider ?? DEFAULT_NAMES;
}

export function zoneName(zone: DateTimeZone, kind: keyof NameProvider, millis: number, locale: unknown): string {
  const tag = toLocale(locale);
  const nameKey = zone.getNameKey(millis);
  const offset = zone[OFFSET_AT](millis);
  return nameKey === null
    ? zone.getID()
    : (names[kind](tag, zone.getID(), nameKey, millis, offset) ?? formatOffset(offset));
}

/** Places that keep an offset all year. Their pasts differ from it, so they stand in only where nothing else can. */
const PLACES_AT_OFFSET: Readonly<Record<string, string>> = {
  "-09:30": "Pacific/Marquesas",
  "+03:30": "Asia/Tehran",
  "+04:30": "Asia/Kabul",
  "+05:30": "Asia/Kolkata",
  "+05:45": "Asia/Kathmandu",
  "+06:30": "Asia/Yangon",
  "+08:45": "Australia/Eucla",
  "+09:30": "Australia/Darwin",
};

export function toIntlTimeZone(zone: DateTimeZone): string {
  if (zone.isOlson() || zone.isUTC()) return zone.getID();
  const offset = zone[OFFSET_AT](0);
  if (!zone.isFixed() || zone.isFloating() || offset % MILLIS_PER_MINUTE !== 0) {
    throw new UnsupportedOperationError(`Intl has no name for the zone ${zone.getID()}.`);
  }
  // Older hosts take no offsets, but all know the Etc zones, whose sign is reversed.
  const hours = offset / MILLIS_PER_HOUR;
  const hasEtcZone = Number.isInteger(hours) && hours >= -12 && hours <= 14;
  if (hasEtcZone) return `Etc/GMT${hours > 0 ? "-" : "+"}${Math.abs(hours)}`;
  const text = formatOffset(offset);
  return text in PLACES_AT_OFFSET && !intlTakes(text) ? PLACES_AT_OFFSET[text] : text;
}

function intlTakes(timeZone: string): boolean {
  try {
    return !hasIntl() || Boolean(intlDateFormat("en", { timeZone }));
  } catch {
    return false;
  }
}
