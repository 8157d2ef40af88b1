// The IDs under which JSON stores calendars. If week 1 needs other than four days, the ID has a suffix such as
// `-week1`.

import { BoundedCache } from "../support/bounded-cache.js";
import { describe } from "../support/checks.js";
import { IllegalArgumentError } from "../support/errors.js";
import { MILLIS_PER_DAY } from "../support/math.js";
import { ownCopy } from "../support/own-copy.js";
import type { Calendar } from "./calendar.js";
import { AlexandrianCalendar, IslamicCalendar, LEAP_PHASES } from "./counted.js";
import { describeLocal, GregorianCalendar, gregorianEpochDay, ISO_CALENDAR } from "./gregorian.js";
import { BuddhistCalendar, CutoverCalendar, DEFAULT_CUTOVER_DAY, JulianCalendar } from "./julian.js";
import { PersianCalendar } from "./persian.js";

const calendars = new BoundedCache<string, Calendar>(256);

export function isoDateOf(epochDay: number): string {
  return describeLocal(epochDay * MILLIS_PER_DAY).split("T")[0];
}

export function cutoverName(day: number): string {
  // Before 200-03-01 the Gregorian date is behind the Julian, so a cutover would repeat dates.
  if (day < gregorianEpochDay(200, 3, 1) || day > gregorianEpochDay(9999, 12, 31)) {
    throw new IllegalArgumentError(`The cutover must be from 0200-03-01 to 9999-12-31, not ${isoDateOf(day)}.`);
  }
  return day === DEFAULT_CUTOVER_DAY ? "julian-gregory" : `julian-gregory-${isoDateOf(day).replace(/-/g, "")}`;
}

/** The ID of a calendar whose week 1 needs `minDays` days in the new year. */
export function withFirstWeek(name: string, minDays = 4): string {
  return minDays === 4 ? name : `${name}-week${minDays}`;
}

function makeCalendar(id: string): Calendar | undefined {
  const [name, weekDays = 4] = id.split(/-week(?=[1-35-7]$)/);
  const minDays = +weekDays;
  const [, year, month, day] = /^julian-gregory-(\d{4})(\d\d)(\d\d)$/.exec(name) ?? [];
  const cutover = year ? gregorianEpochDay(+year, +month, +day) : DEFAULT_CUTOVER_DAY;
  if (name === cutoverName(cutover)) return new CutoverCalendar(id, minDays, cutover);
  if (name === "gregory") return new GregorianCalendar(id, minDays, name);
  if (name === "julian") return new JulianCalendar(id, minDays);
  if (name === "coptic") return new AlexandrianCalendar(id, minDays, name, "AM", 292_272_708, -615_558);
  if (name === "ethiopic") return new AlexandrianCalendar(id, minDays, name, "EE", 292_272_984, -716_367);
  if (id === "buddhist") return new BuddhistCalendar(id, 4, DEFAULT_CUTOVER_DAY);
  if (id === "persian") return new PersianCalendar(id, 4);
  const pattern = Object.entries(LEAP_PHASES).find(([key]) => id === `islamic-${key}`);
  return pattern && new IslamicCalendar(id, pattern[1]);
}

/** The shared calendar instance for an ID. It throws if the ID is not supported. */
export function calendarForID(text: string): Calendar {
  const id = text.toLowerCase();
  const calendar = id === ISO_CALENDAR.id ? ISO_CALENDAR : (calendars.get(id) ?? makeCalendar(ownCopy(id)));
  if (calendar) return calendars.get(id) ?? calendars.keep(id, calendar);
  throw new IllegalArgumentError(`The calendar ${describe(text)} is not supported. Remove it to read the ISO date.`);
}
