import { expect } from "vitest";
import * as zonetime from "zonetime";
import { expectation, forEachClass } from "./expectation.js";

const { DateTime, GJChronology, IslamicChronology } = zonetime;

/** The last two digits of each calendar's year on 2024-06-15, far from the turn of any but the Islamic one (1445-12-08). */
const YEAR_OF_CENTURY = {
  ISOChronology: 24,
  GregorianChronology: 24,
  JulianChronology: 24,
  GJChronology: 24,
  BuddhistChronology: 67,
  CopticChronology: 40,
  EthiopicChronology: 16,
  IslamicChronology: 45,
  PersianChronology: 3,
};

const LEAP_YEARS = {
  LEAP_YEAR_15_BASED: [2, 5, 7, 10, 13, 15, 18, 21, 24, 26, 29],
  LEAP_YEAR_16_BASED: [2, 5, 7, 10, 13, 16, 18, 21, 24, 26, 29],
  LEAP_YEAR_INDIAN: [2, 5, 8, 10, 13, 16, 19, 21, 24, 27, 29],
  LEAP_YEAR_HABASH_AL_HASIB: [2, 5, 8, 11, 13, 16, 19, 21, 24, 27, 30],
};

export default [
  ...forEachClass(YEAR_OF_CENTURY, "#weekyearOfCentury", (year, name) => {
    expect(
      zonetime[name]
        .getInstanceUTC()
        .weekyearOfCentury()
        .get(Date.UTC(2024, 5, 15)),
    ).toBe(year);
  }),
  ...forEachClass(YEAR_OF_CENTURY, "#hashCode", (_, name) => {
    const hashIn = (zone) => zonetime[name].getInstance(zone).hashCode();
    expect(hashIn("Asia/Tokyo")).toBe(hashIn("Japan") | 0);
    expect(hashIn("Asia/Tokyo")).not.toBe(hashIn("Asia/Seoul"));
  }),
  ...forEachClass(YEAR_OF_CENTURY, "#[Symbol.toPrimitive] #toPostgres", (_, name) => {
    const chronology = zonetime[name].getInstance("Asia/Tokyo");
    expect([`${chronology}`, chronology.toPostgres()]).toEqual(Array(2).fill(`${name}[Asia/Tokyo]`));
    expect(() => +chronology).toThrow(`${name} ${name}[Asia/Tokyo] has no order and no numeric value.`);
  }),
  expectation("GJChronology", "#getGregorianCutover", () => {
    expect(GJChronology.getInstanceUTC().getGregorianCutover()).toBe(Date.UTC(1582, 9, 15));
    expect(GJChronology.getInstance("UTC", Date.UTC(1752, 8, 14)).getGregorianCutover()).toBe(Date.UTC(1752, 8, 14));
  }),
  ...Object.entries(LEAP_YEARS).map(([constant, years]) =>
    expectation("IslamicChronology", `.${constant} #getLeapYearPatternType`, () => {
      const chronology = IslamicChronology.getInstance("UTC", IslamicChronology[constant]);
      const cycle = Array.from({ length: 30 }, (_, i) => i + 1);
      expect(cycle.filter((year) => new DateTime(1410 + year, 1, 1, 0, 0, chronology).year().isLeap())).toEqual(years);
      expect(chronology.getLeapYearPatternType()).toBe(IslamicChronology[constant]);
    }),
  ),
];
