// The chronologies other than ISO, and the IDs under which JSON stores them.

import { AlexandrianCalendar, IslamicCalendar } from "../calendar/counted.js";
import { describeLocal, GregorianCalendar, gregorianEpochDay } from "../calendar/gregorian.js";
import { BuddhistCalendar, CutoverCalendar, DEFAULT_CUTOVER_DAY, JulianCalendar } from "../calendar/julian.js";
import { BoundedCache } from "../support/bounded-cache.js";
import { describe, optionalChoice, requireBetween } from "../support/checks.js";
import { IllegalArgumentError } from "../support/errors.js";
import { toMillis, type InstantLike } from "../support/instants.js";
import { epochDayOf, MILLIS_PER_DAY } from "../support/math.js";
import { UTC, type ZoneLike } from "../zone/date-time-zone.js";
import { Chronology, ISO_UTC } from "./chronology.js";

const chronologies = new BoundedCache<string, Chronology>(256);

/** One UTC chronology for each ID. A first week of other than four days is part of the ID. */
function shared<T extends Chronology>(name: string, minDays: number, create: (id: string) => T): T {
  const id = requireBetween(minDays, "minDaysInFirstWeek", 1, 7) === 4 ? name : `${name}-week${minDays}`;
  return (chronologies.get(id) ?? chronologies.keep(id, create(id))) as T;
}

/** A chronology whose first week of the year may be defined otherwise than ISO's. */
export abstract class BasicChronology extends Chronology {
  /** How many of its days week 1 must have in the new year. ISO has 4. */
  getMinimumDaysInFirstWeek(): number {
    return this.calendar.minDaysInFirstWeek;
  }
}

/** The Gregorian calendar for all time. It differs from ISO in numbering centuries from 1. */
export class GregorianChronology extends BasicChronology {
  /** The chronology in a zone, or in the default zone. */
  static getInstance(zone: ZoneLike = null, minDaysInFirstWeek = 4): GregorianChronology {
    const create = (id: string): GregorianChronology =>
      new GregorianChronology(new GregorianCalendar(id, minDaysInFirstWeek));
    return shared("gregory", minDaysInFirstWeek, create).withZone(zone);
  }

  /** The chronology in UTC. */
  static getInstanceUTC(): GregorianChronology {
    return GregorianChronology.getInstance(UTC);
  }

  /** @internal */
  label(): string {
    return "Gregorian";
  }
}

/** The Julian calendar for all time. It has no year 0. */
export class JulianChronology extends BasicChronology {
  /** The chronology in a zone, or in the default zone. */
  static getInstance(zone: ZoneLike = null, minDaysInFirstWeek = 4): JulianChronology {
    const create = (id: string): JulianChronology => new JulianChronology(new JulianCalendar(id, minDaysInFirstWeek));
    return shared("julian", minDaysInFirstWeek, create).withZone(zone);
  }

  /** The chronology in UTC. */
  static getInstanceUTC(): JulianChronology {
    return JulianChronology.getInstance(UTC);
  }

  /** @internal */
  label(): string {
    return "Julian";
  }
}

function isoDate(epochDay: number): string {
  return describeLocal(epochDay * MILLIS_PER_DAY).split("T")[0];
}

/** The historical calendar: Julian until a cutover, and Gregorian from it. It has no year 0. */
export class GJChronology extends BasicChronology {
  /**
   * The chronology in a zone, or in the default zone. The cutover's date is the first Gregorian day:
   * a `DateTime`'s in its own zone, and any other instant's in UTC. The default is 1582-10-15.
   */
  static getInstance(zone: ZoneLike = null, cutover: InstantLike = null, minDaysInFirstWeek = 4): GJChronology {
    const offset = (cutover as { offset?: unknown } | null)?.offset;
    const day =
      cutover === null
        ? DEFAULT_CUTOVER_DAY
        : epochDayOf(toMillis(cutover) + (typeof offset === "number" ? offset : 0));
    // Before 200-03-01 the Gregorian date is behind the Julian, so a cutover would repeat dates.
    if (day < gregorianEpochDay(200, 3, 1) || day > gregorianEpochDay(9999, 12, 31)) {
      throw new IllegalArgumentError(`The cutover must be from 0200-03-01 to 9999-12-31, not ${isoDate(day)}.`);
    }
    const name = day === DEFAULT_CUTOVER_DAY ? "julian-gregory" : `julian-gregory-${isoDate(day).replaceAll("-", "")}`;
    const create = (id: string): GJChronology => new GJChronology(new CutoverCalendar(id, minDaysInFirstWeek, day));
    return shared(name, minDaysInFirstWeek, create).withZone(zone);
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
  override details(): string {
    const day = (this.calendar as CutoverCalendar).cutoverDay;
    return day === DEFAULT_CUTOVER_DAY ? "" : `,cutover=${isoDate(day)}`;
  }

  /** @internal */
  label(): string {
    return "GJ";
  }
}

/** The Thai solar calendar: the historical calendar with years counted from 543 BC. */
export class BuddhistChronology extends Chronology {
  /** The only era. */
  static readonly BE = 1;

  /** The chronology in a zone, or in the default zone. */
  static getInstance(zone: ZoneLike = null): BuddhistChronology {
    const create = (id: string): Chronology => new BuddhistChronology(new BuddhistCalendar(id, 4, DEFAULT_CUTOVER_DAY));
    return shared("buddhist", 4, create).withZone(zone);
  }

  /** The chronology in UTC. */
  static getInstanceUTC(): BuddhistChronology {
    return BuddhistChronology.getInstance(UTC);
  }

  /** @internal */
  label(): string {
    return "Buddhist";
  }
}

/** The Coptic calendar of thirteen months, from Julian 0284-08-29. */
export class CopticChronology extends BasicChronology {
  /** The only era. */
  static readonly AM = 1;

  /** The chronology in a zone, or in the default zone. */
  static getInstance(zone: ZoneLike = null, minDaysInFirstWeek = 4): CopticChronology {
    const create = (id: string): CopticChronology =>
      new CopticChronology(new AlexandrianCalendar(id, minDaysInFirstWeek, "AM", 292_272_708, -615_558));
    return shared("coptic", minDaysInFirstWeek, create).withZone(zone);
  }

  /** The chronology in UTC. */
  static getInstanceUTC(): CopticChronology {
    return CopticChronology.getInstance(UTC);
  }

  /** @internal */
  label(): string {
    return "Coptic";
  }
}

/** The Ethiopic calendar of thirteen months, from Julian 0008-08-29. */
export class EthiopicChronology extends BasicChronology {
  /** The only era. */
  static readonly EE = 1;

  /** The chronology in a zone, or in the default zone. */
  static getInstance(zone: ZoneLike = null, minDaysInFirstWeek = 4): EthiopicChronology {
    const create = (id: string): EthiopicChronology =>
      new EthiopicChronology(new AlexandrianCalendar(id, minDaysInFirstWeek, "EE", 292_272_984, -716_367));
    return shared("ethiopic", minDaysInFirstWeek, create).withZone(zone);
  }

  /** The chronology in UTC. */
  static getInstanceUTC(): EthiopicChronology {
    return EthiopicChronology.getInstance(UTC);
  }

  /** @internal */
  label(): string {
    return "Ethiopic";
  }
}

/** Which 11 years of the Islamic calendar's 30-year cycle are leap years. */
export type LeapYearPattern = "civil" | "base15" | "indian" | "habash";

const LEAP_PHASES: Record<LeapYearPattern, number> = { civil: 14, base15: 15, indian: 11, habash: 9 };

/** The tabular Islamic calendar, from Julian 0622-07-16. Its days start at midnight. */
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
  static getInstance(zone: ZoneLike = null, leapYears: LeapYearPattern = "civil"): IslamicChronology {
    optionalChoice(leapYears, "leapYears", Object.keys(LEAP_PHASES));
    const create = (id: string): IslamicChronology =>
      new IslamicChronology(new IslamicCalendar(id, LEAP_PHASES[leapYears]));
    return shared(`islamic-${leapYears}`, 4, create).withZone(zone);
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
  label(): string {
    return "Islamic";
  }
}

function findChronology(name: string, minDays: number): Chronology {
  const [, year, month, day] = /^julian-gregory-(\d{4})(\d\d)(\d\d)$/.exec(name) ?? [];
  if (year) return GJChronology.getInstance(UTC, gregorianEpochDay(+year, +month, +day) * MILLIS_PER_DAY, minDays);
  if (name === "julian-gregory") return GJChronology.getInstance(UTC, null, minDays);
  if (name === "gregory") return GregorianChronology.getInstance(UTC, minDays);
  if (name === "julian") return JulianChronology.getInstance(UTC, minDays);
  if (name === "buddhist") return BuddhistChronology.getInstance(UTC);
  if (name === "coptic") return CopticChronology.getInstance(UTC, minDays);
  if (name === "ethiopic") return EthiopicChronology.getInstance(UTC, minDays);
  const pattern = Object.keys(LEAP_PHASES).find((key) => name === `islamic-${key}`);
  return pattern ? IslamicChronology.getInstance(UTC, pattern as LeapYearPattern) : ISO_UTC;
}

/** The UTC chronology that a `u-ca` annotation names. */
export function chronologyForID(text: string): Chronology {
  const id = text.toLowerCase();
  const [name, minDays = 4] = id.split(/-week(?=\d$)/);
  const chronology = findChronology(name, +minDays);
  if (chronology.calendar.id === id) return chronology;
  throw new IllegalArgumentError(`The calendar ${describe(text)} is not supported. Remove it to read the ISO date.`);
}
