import fc from "fast-check";
import {
  BuddhistChronology,
  CopticChronology,
  DateTime,
  DateTimeZone,
  EthiopicChronology,
  GJChronology,
  GregorianChronology,
  IslamicChronology,
  ISOChronology,
  JulianChronology,
} from "zonetime";

fc.configureGlobal({ seed: 20_260_328, numRuns: 2000 });

const DAY = 86_400_000;
export const zone = fc.noBias(fc.constantFrom(...DateTimeZone.getAvailableIDs())).map(DateTimeZone.forID);
const modernMillis = fc.noBias(fc.integer({ min: Date.UTC(1850, 0), max: Date.UTC(2100, 0) }));
const nudge = fc.oneof(
  fc.constantFrom(-1, 0),
  fc.noBias(fc.integer({ min: -DAY / 12, max: DAY / 12 })),
  fc.noBias(fc.integer({ min: -2 * DAY, max: 2 * DAY })),
);

/** Faults gather around transitions, so these values do too. */
export const nearTransition = fc
  .tuple(zone, modernMillis, nudge)
  .map(([where, millis, shift]) => new DateTime(where.nextTransition(millis) + shift, where));
export const anyTime = fc
  .tuple(zone, fc.noBias(fc.integer({ min: -4e15, max: 4e15 })))
  .map(([where, millis]) => new DateTime(millis, where));
export const dateTime = fc.oneof(nearTransition, nearTransition, anyTime);

export const CHRONOLOGIES = [
  ...[
    ISOChronology,
    GregorianChronology,
    JulianChronology,
    GJChronology,
    BuddhistChronology,
    CopticChronology,
    EthiopicChronology,
  ].map((type) => type.getInstanceUTC()),
  ...["civil", "base15", "indian", "habash"].map((pattern) => IslamicChronology.getInstance("UTC", pattern)),
  GJChronology.getInstance("UTC", Date.UTC(1918, 1, 14), 1),
];
