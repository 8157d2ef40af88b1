import { seededRandom } from "../../helpers/random.js";

const [HOUR, WEEK] = [3_600_000, 604_800_000];

/** Ten a year, from 2020 to 2079. */
export const HOLIDAYS = Array.from({ length: 600 }, (_, i) =>
  new Date(Date.UTC(2020 + Math.floor(i / 10), i % 10, 15)).toISOString().slice(0, 10),
);

export const WEEKDAYS = ["monday", "tuesday", "wednesday", "thursday", "friday"];

export const PERIODS = [
  ["09:00:00", "12:00:00"],
  ["13:00:00", "18:00:00"],
];

/**
 * Times on the wall clock, on working days in the 2020s. The libraries count differently from a day off, and some take a
 * closing time for open, so each time is at half past an hour.
 */
export function makeClockTimes(count) {
  const { between, pick } = seededRandom(1);
  const monday = Date.UTC(2020, 0, 6);
  const times = [];
  while (times.length < count) {
    const time = monday + between(0, 520) * WEEK + (between(0, 4) * 24 + pick([8, 9, 10, 11, 12, 13, 14]) + 0.5) * HOUR;
    if (new Date(time).getUTCDate() !== 15) times.push(time);
  }
  return times;
}

/** A date as a number such as 20270115, from a month that counts from 0. */
export const digitsOf = (year, month, day) => year * 10_000 + (month + 1) * 100 + day;
