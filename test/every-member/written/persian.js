// Joda-Time has no Persian chronology. By ICU, Saturday 15 June 2024 is 26 Khordad 1403, day 88 of a leap year that
// began on a Wednesday.

import { expect } from "vitest";
import { ISOChronology, LocalDate, Period, PersianChronology } from "zonetime";
import { expectation } from "./expectation.js";

const MOMENT = Date.UTC(2024, 5, 15, 13, 7, 9, 250);
const DAY = 86_400_000;

const FIELDS = {
  era: 1,
  centuryOfEra: 15,
  yearOfCentury: 3,
  yearOfEra: 1403,
  year: 1403,
  weekyear: 1403,
  monthOfYear: 3,
  weekOfWeekyear: 13,
  dayOfYear: 88,
  dayOfMonth: 26,
  dayOfWeek: 6,
  halfdayOfDay: 1,
  hourOfHalfday: 1,
  clockhourOfHalfday: 1,
  clockhourOfDay: 13,
  hourOfDay: 13,
  minuteOfDay: 787,
  minuteOfHour: 7,
  secondOfDay: 47_229,
  secondOfMinute: 9,
  millisOfDay: 47_229_250,
  millisOfSecond: 250,
};

/** How far one of each unit leads from the moment. 1403 to 1502 has 25 leap years. */
const UNITS = {
  centuries: 36_525 * DAY,
  years: 366 * DAY,
  weekyears: 371 * DAY,
  months: 31 * DAY,
  weeks: 7 * DAY,
  days: DAY,
  halfdays: DAY / 2,
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
  millis: 1,
};

const utc = () => PersianChronology.getInstanceUTC();
const persian = (members, check) => expectation("PersianChronology", members, check);

export default [
  ...Object.entries(FIELDS).map(([name, value]) =>
    persian(`#${name}`, () => expect(utc()[name]().get(MOMENT)).toBe(value)),
  ),
  ...Object.entries(UNITS).map(([name, millis]) =>
    persian(`#${name}`, () => expect(utc()[name]().add(MOMENT, 1) - MOMENT).toBe(millis)),
  ),
  persian("#eras .AP", () => expect([utc().eras().isSupported(), PersianChronology.AP]).toEqual([false, 1])),
  persian("#add #getDateTimeMillis", () => {
    expect(utc().getDateTimeMillis(1403, 3, 26, 13, 7, 9, 250)).toBe(MOMENT);
    expect(utc().add(Period.months(4), MOMENT, 1) - MOMENT).toBe(124 * DAY);
  }),
  persian(".getInstance .getInstanceUTC #getZone #withUTC #withZone #equals #toString #toBSON", () => {
    const tehran = PersianChronology.getInstance("Asia/Tehran");
    expect([tehran.getZone().getID(), tehran.toString(), tehran.withUTC().toBSON()]).toEqual([
      "Asia/Tehran",
      "PersianChronology[Asia/Tehran]",
      "PersianChronology[UTC]",
    ]);
    expect(
      [utc().withZone("Asia/Tehran"), utc(), ISOChronology.getInstance("Asia/Tehran")].map((other) =>
        tehran.equals(other),
      ),
    ).toEqual([true, false, false]);
    expect(String(new LocalDate(MOMENT, tehran))).toBe("1403-03-26");
  }),
];
