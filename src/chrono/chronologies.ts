// The chronologies other than ISO, and the mapping from each calendar to its chronology class.

import { calendarForID, cutoverName, isoDateOf, withFirstWeek } from "../calendar/calendar-ids.js";
import type { Calendar, CalendarFamily } from "../calendar/calendar.js";
import { LEAP_PHASES } from "../calendar/counted.js";
import { DEFAULT_CUTOVER_DAY, type CutoverCalendar } from "../calendar/julian.js";
import { optionalChoice, requireBetween } from "../support/checks.js";
import type { InstantLike } from "../support/instants.js";
import { epochDayOf, MILLIS_PER_DAY } from "../support/math.js";
import { toZone, UTC, zoneOrDefault, type DateTimeZone, type ZoneLike } from "../zone/date-time-zone.js";
import {
  calendarOf,
  Chronology,
  DETAILS,
  ISOChronology,
  LABEL,
  requireChronology,
  sharedChronology,
  type ChronologyClass,
} from "./chronology.js";

function instanceOf(name: string, zone: ZoneLike | undefined, minDays = 4): Chronology {
  const id = withFirstWeek(name, requireBetween(minDays, "minDaysInFirstWeek", 1, 7));
  return chronologyOf(calendarForID(id), zoneOrDefault(zone));
}

/** A chronology that can define the first week of the year differently from ISO 8601. */
export abstract class BasicChronology extends Chronology {
  /** The minimum number of days of week 1 that must fall in the new year. In ISO 8601 it is 4. */
  getMinimumDaysInFirstWeek(): number {
    return this.calendar.minDaysInFirstWeek;
  }
}

/**
 * The proleptic Gregorian calendar, which applies the Gregorian rules to all dates. Unlike ISO, it numbers centuries
 * from 1.
 * @example
 * ```ts
 * new LocalDate(2024, 7, 1, GregorianChronology.getInstanceUTC()).getCenturyOfEra(); // => 21
 * ```
 * @category Calendars
 */
export class GregorianChronology extends BasicChronology {
  /** The chronology in a zone, or in the default zone. */
  static getInstance(zone?: ZoneLike, minDaysInFirstWeek = 4): GregorianChronology {
    return instanceOf("gregory", zone, minDaysInFirstWeek) as GregorianChronology;
  }

  /** The chronology in UTC. */
  static getInstanceUTC(): GregorianChronology {
    return GregorianChronology.getInstance(UTC);
  }

  /** @internal */
  [LABEL](): string {
    return "Gregorian";
  }
}

/**
 * The proleptic Julian calendar, which applies the Julian rules to all dates. It has no year 0.
 * @example
 * ```ts
 * new LocalDate(1900, 2, 28, JulianChronology.getInstanceUTC()).plusDays(1); // => 1900-02-29
 * ```
 * @category Calendars
 */
export class JulianChronology extends BasicChronology {
  /** The chronology in a zone, or in the default zone. */
  static getInstance(zone?: ZoneLike, minDaysInFirstWeek = 4): JulianChronology {
    return instanceOf("julian", zone, minDaysInFirstWeek) as JulianChronology;
  }

  /** The chronology in UTC. */
  static getInstanceUTC(): JulianChronology {
    return JulianChronology.getInstance(UTC);
  }

  /** @internal */
  [LABEL](): string {
    return "Julian";
  }
}

/**
 * The historical calendar: Julian before a cutover date, and Gregorian from that date on. It has no year 0.
 * @example
 * ```ts
 * new LocalDate(1582, 10, 4, GJChronology.getInstanceUTC()).plusDays(1); // => 1582-10-15
 * ```
 * @category Calendars
 */
export class GJChronology extends BasicChronology {
  /**
   * The chronology in a zone, or in the default zone. `cutover` gives the first Gregorian day, and the default is
   * 1582-10-15. The date of a `DateTime` is read in its own zone. The date of any other instant is read in UTC.
   */
  static getInstance(zone?: ZoneLike, cutover?: InstantLike, minDaysInFirstWeek = 4): GJChronology {
    const ownZone = (cutover as { getZone?(): DateTimeZone } | undefined)?.getZone?.() ?? UTC;
    const day = cutover === undefined ? DEFAULT_CUTOVER_DAY : epochDayOf(ownZone.convertUTCToLocal(cutover));
    return instanceOf(cutoverName(day), zone, minDaysInFirstWeek) as GJChronology;
  }

  /** The chronology in UTC, with the cutover of 1582. */
  static getInstanceUTC(): GJChronology {
    return GJChronology.getInstance(UTC);
  }

  /** Midnight UTC of the first Gregorian day, in milliseconds. */
  getGregorianCutover(): number {
    return (this.calendar as CutoverCalendar).cutoverDay * MILLIS_PER_DAY;
  }

  /** @internal */
  override [DETAILS](): string {
    const day = (this.calendar as CutoverCalendar).cutoverDay;
    return day === DEFAULT_CUTOVER_DAY ? "" : `,cutover=${isoDateOf(day)}`;
  }

  /** @internal */
  [LABEL](): string {
    return "GJ";
  }
}

/**
 * The Thai solar calendar. It has the months and days of {@link GJChronology}, with years counted from 543 BC.
 * @example
 * ```ts
 * new LocalDate(new LocalDate(2024, 7, 1), BuddhistChronology.getInstanceUTC()); // => 2567-07-01
 * ```
 * @category Calendars
 */
export class BuddhistChronology extends Chronology {
  /** The only era. */
  static readonly BE = 1;

  /** The chronology in a zone, or in the default zone. */
  static getInstance(zone?: ZoneLike): BuddhistChronology {
    return instanceOf("buddhist", zone);
  }

  /** The chronology in UTC. */
  static getInstanceUTC(): BuddhistChronology {
    return BuddhistChronology.getInstance(UTC);
  }

  /** @internal */
  [LABEL](): string {
    return "Buddhist";
  }
}

/**
 * The Coptic calendar, which has thirteen months. It starts on 0284-08-29 in the Julian calendar.
 * @example
 * ```ts
 * new LocalDate(new LocalDate(2024, 9, 11), CopticChronology.getInstanceUTC()); // => 1741-01-01
 * ```
 * @category Calendars
 */
export class CopticChronology extends BasicChronology {
  /** The only era. */
  static readonly AM = 1;

  /** The chronology in a zone, or in the default zone. */
  static getInstance(zone?: ZoneLike, minDaysInFirstWeek = 4): CopticChronology {
    return instanceOf("coptic", zone, minDaysInFirstWeek) as CopticChronology;
  }

  /** The chronology in UTC. */
  static getInstanceUTC(): CopticChronology {
    return CopticChronology.getInstance(UTC);
  }

  /** @internal */
  [LABEL](): string {
    return "Coptic";
  }
}

/**
 * The Ethiopic calendar, which has thirteen months. It starts on 0008-08-29 in the Julian calendar.
 * @example
 * ```ts
 * new LocalDate(new LocalDate(2024, 9, 11), EthiopicChronology.getInstanceUTC()); // => 2017-01-01
 * ```
 * @category Calendars
 */
export class EthiopicChronology extends BasicChronology {
  /** The only era. */
  static readonly EE = 1;

  /** The chronology in a zone, or in the default zone. */
  static getInstance(zone?: ZoneLike, minDaysInFirstWeek = 4): EthiopicChronology {
    return instanceOf("ethiopic", zone, minDaysInFirstWeek) as EthiopicChronology;
  }

  /** The chronology in UTC. */
  static getInstanceUTC(): EthiopicChronology {
    return EthiopicChronology.getInstance(UTC);
  }

  /** @internal */
  [LABEL](): string {
    return "Ethiopic";
  }
}

/** Which 11 years of the Islamic calendar's 30-year cycle are leap years. */
export type LeapYearPattern = "civil" | "base15" | "indian" | "habash";

/**
 * The tabular Islamic (Hijri) calendar. It starts on 0622-07-16 in the Julian calendar, and its days start at midnight.
 * Its dates may differ by a day or two from a calendar that is based on sighting the moon.
 * @example
 * ```ts
 * new LocalDate(new LocalDate(2024, 3, 11), IslamicChronology.getInstanceUTC()); // => 1445-09-01
 * ```
 * @category Calendars
 */
export class IslamicChronology extends BasicChronology {
  /** The only era. */
  static readonly AH = 1;
  /** Leap years 2, 5, 7, 10, 13, 15, 18, 21, 24, 26 and 29. */
  static readonly LEAP_YEAR_15_BASED = "base15";
  /** Leap years 2, 5, 7, 10, 13, 16, 18, 21, 24, 26 and 29. This is the default. */
  static readonly LEAP_YEAR_16_BASED = "civil";
  /** Leap years 2, 5, 8, 10, 13, 16, 19, 21, 24, 27 and 29. */
  static readonly LEAP_YEAR_INDIAN = "indian";
  /** Leap years 2, 5, 8, 11, 13, 16, 19, 21, 24, 27 and 30. */
  static readonly LEAP_YEAR_HABASH_AL_HASIB = "habash";

  /** The chronology in a zone, or in the default zone. */
  static getInstance(zone?: ZoneLike, leapYears: LeapYearPattern = "civil"): IslamicChronology {
    optionalChoice(leapYears, "leapYears", Object.keys(LEAP_PHASES));
    return instanceOf(`islamic-${leapYears}`, zone) as IslamicChronology;
  }

  /** The chronology in UTC. */
  static getInstanceUTC(): IslamicChronology {
    return IslamicChronology.getInstance(UTC);
  }

  /** The pattern of leap years. */
  getLeapYearPatternType(): LeapYearPattern {
    return this.calendar.id.split("-")[1] as LeapYearPattern;
  }

  /** @internal */
  [LABEL](): string {
    return "Islamic";
  }
}

/**
 * The Persian (Solar Hijri or Jalali) calendar of Iran, from AD 622. A year is a leap year if `(25 * year + 11) % 33`
 * is under 8. This gives the same dates as Temporal from year 1 to 1501, which ends in AD 2123.
 * @example
 * ```ts
 * new LocalDate(new LocalDate(2026, 3, 21), PersianChronology.getInstanceUTC()); // => 1405-01-01
 * ```
 * @category Calendars
 */
export class PersianChronology extends Chronology {
  /** The only era. */
  static readonly AP = 1;

  /** The chronology in a zone, or in the default zone. */
  static getInstance(zone?: ZoneLike): PersianChronology {
    return instanceOf("persian", zone);
  }

  /** The chronology in UTC. */
  static getInstanceUTC(): PersianChronology {
    return PersianChronology.getInstance(UTC);
  }

  /** @internal */
  [LABEL](): string {
    return "Persian";
  }
}

const CLASSES: Record<CalendarFamily, ChronologyClass> = {
  iso: ISOChronology,
  gregory: GregorianChronology,
  gj: GJChronology,
  julian: JulianChronology,
  buddhist: BuddhistChronology,
  coptic: CopticChronology,
  ethiopic: EthiopicChronology,
  islamic: IslamicChronology,
  persian: PersianChronology,
};

export function chronologyOf(calendar: Calendar, zone: DateTimeZone): Chronology {
  return sharedChronology(CLASSES[calendar.family], calendar, zone);
}

/** Converts a chronology argument to a chronology of this copy of the package. */
export function toChronology(chronology: unknown): Chronology {
  const given = requireChronology(chronology);
  return chronology instanceof Chronology ? chronology : chronologyOf(calendarOf(given), toZone(given.getZone()));
}
