import { DateTime, DateTimeFormat, DateTimeZone, Days, Period } from "../../helpers/built-package.js";
import { mix } from "../inputs.js";

const period = Period.parse("P1M1DT1H");
const pattern = DateTimeFormat.forPattern("dd/MM/yyyy HH:mm:ss");

export default {
  zone: (id) => DateTimeZone.forID(id),
  read: (d) =>
    mix(
      d.getYear(),
      d.getMonthOfYear(),
      d.getDayOfMonth(),
      d.getHourOfDay(),
      d.getMinuteOfHour(),
      d.getSecondOfMinute(),
      d.getMillisOfSecond(),
    ),
  millis: (d) => d.getMillis(),
  construct: (f, zone) => new DateTime(f[0], f[1], f[2], f[3], f[4], f[5], f[6], zone),
  withZone: (d, zone) => d.withZone(zone),
  retainFields: (d, zone) => d.withZoneRetainFields(zone),
  plus: (d) => d.plus(period),
  startOfDay: (d) => d.withTimeAtStartOfDay(),
  daysBetween: (a, b) => Days.daysBetween(a, b).getDays(),
  printISO: (d) => d.toString(),
  parseISO: (text, zone) => new DateTime(text, zone),
  printPattern: (d) => pattern.print(d),
};
