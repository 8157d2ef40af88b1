// Moment with moment-business-days for days, and moment-business-time for hours.

import { createRequire } from "node:module";
import { digitsOf, HOLIDAYS, PERIODS } from "./inputs.js";

const require = createRequire(import.meta.url);

/** Both plug-ins define `isHoliday`, so each gets a Moment of its own. */
function momentWith(plugIn, settings) {
  delete require.cache[require.resolve("moment")];
  const moment = require(plugIn);
  moment.updateLocale("en", settings);
  return moment;
}

const day = PERIODS.flat();
const forDays = momentWith("moment-business-days", { holidays: HOLIDAYS, holidayFormat: "YYYY-MM-DD" });
const forHours = momentWith("moment-business-time", {
  holidays: HOLIDAYS,
  workinghours: { 0: null, 1: day, 2: day, 3: day, 4: day, 5: day, 6: null },
});

const digits = (date) => digitsOf(date.year(), date.month(), date.date());

export default {
  input: (millis) => ({ date: forDays(millis).startOf("day"), time: forHours(millis) }),
  // moment-business-time matches each day against every holiday as a glob, so a long span takes it seconds.
  largest: { addHours: 8 },
  // Its workingDiff is left out, because it is wrong on a day with a lunch break.
  operations: {
    addDays: ({ date }, n) => digits(date.businessAdd(n)),
    countDays: ({ date }, n) => date.clone().add(n, "days").businessDiff(date),
    isOpen: ({ time }) => +time.isWorkingTime(),
    nextOpen: ({ time }) => time.nextWorkingTime().valueOf(),
    addHours: ({ time }, n) => time.clone().addWorkingTime(n, "hours").valueOf(),
  },
};
