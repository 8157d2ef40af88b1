import { mix } from "../inputs.js";

const two = (number) => String(number).padStart(2, "0");

export function operationsOf(Temporal) {
  const period = Temporal.Duration.from("P1M1DT1H");
  return {
    zone: (id) => id,
    read: (d) => mix(d.year, d.month, d.day, d.hour, d.minute, d.second, d.millisecond),
    millis: (d) => d.epochMilliseconds,
    construct: (f, zone) => new Temporal.PlainDateTime(f[0], f[1], f[2], f[3], f[4], f[5], f[6]).toZonedDateTime(zone),
    withZone: (d, zone) => d.withTimeZone(zone),
    retainFields: (d, zone) => d.toPlainDateTime().toZonedDateTime(zone),
    plus: (d) => d.add(period),
    startOfDay: (d) => d.startOfDay(),
    daysBetween: (a, b) => a.until(b, { largestUnit: "days" }).days,
    printISO: (d) => d.toString(),
    parseISO: (text, zone) => Temporal.Instant.from(text).toZonedDateTimeISO(zone),
    // Temporal has no patterns, so this is what its users write.
    printPattern: (d) => `${two(d.day)}/${two(d.month)}/${d.year} ${two(d.hour)}:${two(d.minute)}:${two(d.second)}`,
  };
}
