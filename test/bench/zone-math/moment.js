import moment from "moment-timezone";
import { mix } from "../inputs.js";

const period = moment.duration("P1M1DT1H");

export default {
  zone: (id) => id,
  read: (d) => mix(d.year(), d.month() + 1, d.date(), d.hour(), d.minute(), d.second(), d.millisecond()),
  millis: (d) => d.valueOf(),
  construct: (f, zone) => moment.tz([f[0], f[1] - 1, f[2], f[3], f[4], f[5], f[6]], zone),
  withZone: (d, zone) => d.clone().tz(zone),
  retainFields: (d, zone) => d.clone().tz(zone, true),
  plus: (d) => d.clone().add(period),
  startOfDay: (d) => d.clone().startOf("day"),
  daysBetween: (a, b) => b.diff(a, "days"),
  printISO: (d) => d.toISOString(true),
  parseISO: (text, zone) => moment.tz(text, zone),
  printPattern: (d) => d.format("DD/MM/YYYY HH:mm:ss"),
};
