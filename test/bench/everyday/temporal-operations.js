import { mixDate } from "../inputs.js";
import { operationsOf as basicsOf } from "../zone-math/temporal-operations.js";

export function operationsOf(Temporal) {
  const { Duration, PlainDate, ZonedDateTime } = Temporal;
  const lastMillisecond = new Temporal.PlainTime(23, 59, 59, 999);
  const later = (a, b) => (a.epochMilliseconds > b.epochMilliseconds ? a : b);
  return {
    ...basicsOf(Temporal),
    readDate: (d) => mixDate(d.year, d.month, d.day),
    readPeriod: (p) => mixDate(p.years, p.months, p.days),
    store: (d) => d.toJSON(),
    operations: {
      fromMillis: ({ millis, zone }) => Temporal.Instant.fromEpochMilliseconds(millis).toZonedDateTimeISO(zone),
      plusDays: ({ value, count }) => value.add({ days: count }),
      plusHours: ({ value, count }) => value.add({ hours: count }),
      plusObject: ({ value, count, nth }) => value.add({ days: count, hours: nth }),
      withHour: ({ value, hour }) => value.with({ hour }),
      withDay: ({ value, day }) => value.with({ day }),
      withFields: ({ value, month, day, hour }) => value.with({ month, day, hour }),
      floorHour: ({ value }) => value.round({ smallestUnit: "hour", roundingMode: "floor" }),
      floorMonth: ({ value }) => value.with({ day: 1 }).startOfDay(),
      floorQuarterHour: ({ value }) =>
        value.round({ smallestUnit: "minute", roundingIncrement: 15, roundingMode: "floor" }),
      endOfDay: ({ value }) => value.withPlainTime(lastMillisecond),
      nextWeekday: ({ value, weekday }) => value.add({ days: ((weekday - value.dayOfWeek + 6) % 7) + 1 }),
      isoWeek: ({ value }) => value.weekOfYear,
      quarter: ({ value }) => Math.ceil(value.month / 3),
      monthsBetween: ({ start, end }) => start.until(end, { largestUnit: "months" }).months,
      minutesBetween: ({ start, end }) => start.until(end, { largestUnit: "minutes" }).minutes,
      lengthInDays: ({ start, end }) => start.until(end).total({ unit: "days", relativeTo: start }),
      isBefore: ({ value, near }) => ZonedDateTime.compare(value, near) < 0,
      max: ({ value, near, end }) => later(later(value, near), end),
      sort: ({ list }) => list.slice().sort(ZonedDateTime.compare),

      makeDate: ({ fields }) => new PlainDate(fields[0], fields[1], fields[2]),
      toDate: ({ value }) => value.toPlainDate(),
      datePlusDays: ({ date, count }) => date.add({ days: count }),
      datePlusMonths: ({ date, count }) => date.add({ months: count }),
      daysBetweenDates: ({ startDate, endDate }) => startDate.until(endDate).days,
      periodBetweenDates: ({ startDate, endDate }) => startDate.until(endDate, { largestUnit: "years" }),

      toJSON: ({ value }) => value.toJSON(),
      toISOString: ({ value }) => value.toInstant().toString(),
      printDate: ({ date }) => date.toString(),
      printGerman: ({ value }) => value.toLocaleString("de", { dateStyle: "full" }),
      printStyles: ({ value }) => value.toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" }),

      parseJSON: ({ json }) => ZonedDateTime.from(json),
      parseDate: ({ texts }) => PlainDate.from(texts.isoDate),
      tryParseDate({ texts }) {
        try {
          return PlainDate.from(texts.doubtfulDate);
        } catch {
          return null;
        }
      },
      parsePeriod: ({ texts }) => Duration.from(texts.period),
    },
  };
}
