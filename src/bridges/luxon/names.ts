// Zone names for Luxon. They are Intl's wherever the host has the right offset, so that a program's text stays the same
// when it changes to our zone. Where the host is wrong, its name would stand for the wrong offset.

import type { DateTimeZone } from "../../index.js";
import type { HostRules } from "./host.js";
import { offsetText } from "./offset-text.js";

type NameStyle = NonNullable<Intl.DateTimeFormatOptions["timeZoneName"]>;

interface NameOptions {
  readonly format?: NameStyle | undefined;
  readonly locale?: string | undefined;
}

/** Some locales choose the form of a name by the fields beside it. These are the ones that Luxon asks for. */
const BESIDE_NAME = { year: "numeric", month: "2-digit", day: "2-digit", hour: "2-digit", minute: "2-digit" } as const;

/** IANA's abbreviation for the short style. Otherwise it is the offset, as Intl writes it in English. */
function ownName(zone: DateTimeZone, millis: number, style: NameStyle, locale: string): string {
  const abbreviation = zone.getShortName(millis, locale);
  if (style === "short" && !/^[-+]/.test(abbreviation)) return abbreviation;
  return `GMT${offsetText(zone.getOffset(millis) / 60_000, style.startsWith("short") ? "narrow" : "short")}`;
}

/**
 * The instants that Luxon may mean. To show a `fixed` zone whose offset has minutes, `toLocaleString` passes the
 * wall-clock time in place of the instant, which would give the wrong name for some hours around each change of the
 * clocks. That call is the only one whose options start with `locale`, and nothing else tells it apart.
 */
function instantsMeant(zone: DateTimeZone, millis: number, options: NameOptions): number[] {
  const [first, second] = Object.keys(options);
  if (first !== "locale" || second !== "format") return [millis];
  // For any other whole number of hours, Luxon has Intl name the offset, and does not ask the zone.
  const offsets = zone.getValidOffsets(millis).filter((offset) => offset === 0 || !hasEtcZone(offset / 3_600_000));
  return offsets.length > 0 ? offsets.map((offset) => millis - offset) : [millis];
}

const hasEtcZone = (hours: number): boolean => Number.isInteger(hours) && hours >= -12 && hours <= 14;

/** Makes the method `offsetName` of a zone. */
export function zoneNamer(zone: DateTimeZone, host: HostRules): (millis: number, options?: NameOptions) => string {
  let last: { style: NameStyle; locale: string; format: Intl.DateTimeFormat } | undefined;

  function hostName(millis: number, style: NameStyle, locale: string): string | undefined {
    if (last?.style !== style || last.locale !== locale) {
      const options = { ...BESIDE_NAME, hourCycle: "h23", timeZoneName: style, timeZone: zone.getID() } as const;
      last = { style, locale, format: new Intl.DateTimeFormat(locale, options) };
    }
    return last.format.formatToParts(millis).find(({ type }) => type === "timeZoneName")?.value;
  }

  return (given, options = {}) => {
    const { format: style = "short", locale = "en" } = options;
    const [millis, ...others] = instantsMeant(zone, given, options);
    // Either of two names may be the wrong one, but the ID is right for both.
    if (others.length > 0) return zone.getID();
    return (host.agreesAt([millis]) && hostName(millis, style, locale)) || ownName(zone, millis, style, locale);
  };
}
