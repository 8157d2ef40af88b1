import { ChronoUnit, DateTimeFormatter, Period, ZonedDateTime, ZoneId } from "@js-joda/core";
import "@js-joda/timezone";
import { mix } from "../inputs.js";

const period = Period.of(0, 1, 1);
const pattern = DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm:ss");

export default {
  zone: (id) => ZoneId.of(id),
  read: (d) => mix(d.year(), d.monthValue(), d.dayOfMonth(), d.hour(), d.minute(), d.second(), d.nano() / 1e6),
  millis: (d) => d.toInstant().toEpochMilli(),
  construct: (f, zone) => ZonedDateTime.of8(f[0], f[1], f[2], f[3], f[4], f[5], f[6] * 1e6, zone),
  withZone: (d, zone) => d.withZoneSameInstant(zone),
  retainFields: (d, zone) => d.withZoneSameLocal(zone),
  plus: (d) => d.plus(period).plusHours(1),
  startOfDay: (d) => d.toLocalDate().atStartOfDay(d.zone()),
  daysBetween: (a, b) => a.until(b, ChronoUnit.DAYS),
  printISO: (d) => d.toString(),
  parseISO: (text, zone) => ZonedDateTime.parse(text).withZoneSameInstant(zone),
  printPattern: (d) => d.format(pattern),
};
