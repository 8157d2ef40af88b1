import { DateTime, Duration, IANAZone } from "luxon";
import { mix } from "../inputs.js";

const period = Duration.fromISO("P1M1DT1H");

export default {
  zone: (id) => IANAZone.create(id),
  read: (d) => mix(d.year, d.month, d.day, d.hour, d.minute, d.second, d.millisecond),
  millis: (d) => d.toMillis(),
  construct: (f, zone) => DateTime.local(f[0], f[1], f[2], f[3], f[4], f[5], f[6], { zone }),
  withZone: (d, zone) => d.setZone(zone),
  retainFields: (d, zone) => d.setZone(zone, { keepLocalTime: true }),
  plus: (d) => d.plus(period),
  startOfDay: (d) => d.startOf("day"),
  daysBetween: (a, b) => Math.trunc(b.diff(a, ["days", "milliseconds"]).days),
  printISO: (d) => d.toISO(),
  parseISO: (text, zone) => DateTime.fromISO(text, { zone }),
  printPattern: (d) => d.toFormat("dd/MM/yyyy HH:mm:ss"),
};
