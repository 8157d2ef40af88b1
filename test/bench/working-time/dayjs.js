// Day.js with dayjs-business-time.

import dayjs from "dayjs";
import businessTime from "dayjs-business-time";
import { digitsOf, HOLIDAYS, PERIODS, WEEKDAYS } from "./inputs.js";

dayjs.extend(businessTime.default ?? businessTime);
dayjs.setHolidays(HOLIDAYS);
const periods = PERIODS.map(([start, end]) => ({ start, end }));
dayjs.setBusinessTime({ saturday: null, sunday: null, ...Object.fromEntries(WEEKDAYS.map((day) => [day, periods])) });

const digits = (date) => digitsOf(date.year(), date.month(), date.date());

export default {
  input: (millis) => dayjs(millis),
  operations: {
    addDays: (time, n) => digits(time.addBusinessDays(n)),
    isOpen: (time) => +time.isBusinessTime(),
    nextOpen: (time) => time.nextBusinessTime().valueOf(),
    addHours: (time, n) => time.addBusinessHours(n).valueOf(),
    timeWithin: (time, n) => time.businessMinutesDiff(time.add(n, "day")),
  },
};
