import { TZDate } from "@date-fns/tz";
import { add, differenceInDays, format, startOfDay } from "date-fns";
import { mix } from "../inputs.js";

const period = { months: 1, days: 1, hours: 1 };

export default {
  zone: (id) => id,
  read: (d) =>
    mix(
      d.getFullYear(),
      d.getMonth() + 1,
      d.getDate(),
      d.getHours(),
      d.getMinutes(),
      d.getSeconds(),
      d.getMilliseconds(),
    ),
  millis: (d) => d.getTime(),
  construct: (f, zone) => new TZDate(f[0], f[1] - 1, f[2], f[3], f[4], f[5], f[6], zone),
  withZone: (d, zone) => d.withTimeZone(zone),
  retainFields: (d, zone) =>
    new TZDate(
      d.getFullYear(),
      d.getMonth(),
      d.getDate(),
      d.getHours(),
      d.getMinutes(),
      d.getSeconds(),
      d.getMilliseconds(),
      zone,
    ),
  plus: (d) => add(d, period),
  startOfDay: (d) => startOfDay(d),
  daysBetween: (a, b) => differenceInDays(b, a),
  printISO: (d) => d.toISOString(),
  parseISO: (text, zone) => new TZDate(text, zone),
  printPattern: (d) => format(d, "dd/MM/yyyy HH:mm:ss"),
};
