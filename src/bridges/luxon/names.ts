// Zone names for Luxon. They are Intl's wherever the host has the right offset, so that a program's text stays the same
// when it changes to our zone. Where the host is wrong, its name would stand for the wrong offset.

import type { DateTimeZone } from "../../index.js";
import { offsetText } from "./offset-text.js";

type NameStyle = NonNullable<Intl.DateTimeFormatOptions["timeZoneName"]>;

interface NameOptions {
  readonly format?: NameStyle | undefined;
  readonly locale?: string | undefined;
}

const CLOCK = { day: "numeric", hour: "numeric", minute: "numeric", second: "numeric" } as const;

/** Some locales choose the form of a name by the fields beside it. These are the ones that Luxon asks for. */
const BESIDE_NAME = { year: "numeric", month: "2-digit", day: "2-digit", hour: "2-digit", minute: "2-digit" } as const;

let utcClock: Intl.DateTimeFormat | undefined;

/** `null` if the host does not know the zone. */
function hostClockOf(zone: DateTimeZone): Intl.DateTimeFormat | null {
  try {
    return zone.isOlson() ? new Intl.DateTimeFormat("en", { ...CLOCK, timeZone: zone.getID() }) : null;
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

/** IANA's abbreviation for the short style. Otherwise it is the offset, as Intl writes it in English. */
function ownName(zone: DateTimeZone, millis: number, style: NameStyle, locale: string): string {
  const abbreviation = zone.getShortName(millis, locale);
  if (style === "short" && !/^[-+]/.test(abbreviation)) return abbreviation;
  return `GMT${offsetText(zone.getOffset(millis) / 60_000, style.startsWith("short") ? "narrow" : "short")}`;
}

/**
 * For a zone that is not its own, Luxon's `toLocaleString` passes the wall-clock time in place of the instant, which
 * would give the wrong name for some hours around each change of the clocks. That call is the only one whose options
 * start with `locale`, and nothing else tells it apart.
 */
function instantMeant(zone: DateTimeZone, millis: number, options: NameOptions): number {
  const [first, second] = Object.keys(options);
  return first === "locale" && second === "format" ? zone.convertLocalToUTC(millis, false) : millis;
}

/** Makes the method `offsetName` of a zone. */
export function zoneNamer(zone: DateTimeZone): (millis: number, options?: NameOptions) => string {
  let hostClock: Intl.DateTimeFormat | null | undefined;
  let last: { style: NameStyle; locale: string; format: Intl.DateTimeFormat } | undefined;

  function hostAgrees(millis: number): boolean {
    if (hostClock === undefined) hostClock = hostClockOf(zone);
    utcClock ??= new Intl.DateTimeFormat("en", { ...CLOCK, timeZone: "UTC" });
    return hostClock?.format(millis) === utcClock.format(zone.convertUTCToLocal(millis));
  }

  function hostName(millis: number, style: NameStyle, locale: string): string | undefined {
    if (last?.style !== style || last.locale !== locale) {
      const options = { ...BESIDE_NAME, hourCycle: "h23", timeZoneName: style, timeZone: zone.getID() } as const;
      last = { style, locale, format: new Intl.DateTimeFormat(locale, options) };
    }
    return last.format.formatToParts(millis).find(({ type }) => type === "timeZoneName")?.value;
  }

  return (given, options = {}) => {
    const { format: style = "short", locale = "en" } = options;
    const millis = instantMeant(zone, given, options);
    return (hostAgrees(millis) && hostName(millis, style, locale)) || ownName(zone, millis, style, locale);
  };
}
