import { DateTime, FixedOffsetZone, Interval, Settings } from "luxon";
import { countBy, times } from "./lists.js";

Settings.defaultLocale = "en-US";

const inUTC = { zone: FixedOffsetZone.utcInstance };
const CLOCK = "dd/MM HH:mm";
const timestamp = DateTime.buildFormatParser("dd/MM/yyyy HH:mm:ss");
const [iso, european, american] = ["yyyy-MM-dd", "dd/MM/yyyy", "MMM d, yyyy"].map((each) =>
  DateTime.buildFormatParser(each),
);

const of = (year, month, day, hour, minute, zone) => DateTime.fromObject({ year, month, day, hour, minute }, { zone });
const ifValid = (value) => (value.isValid ? value : undefined);

export default {
  name: "luxon",
  coldJobs: ["firstResult", "allOffsets", "allNames"],
  jobs: {
    groupByDay: ({ events, zoneID: zone }) =>
      countBy(events, (millis) => DateTime.fromMillis(millis, { zone }).toISODate()),
    invoices({ year, month, zoneID }) {
      const start = of(year, month, 1, 9, 0, zoneID);
      const first = start.set({ day: start.daysInMonth });
      const lines = [];
      for (let months = 0; months < 12; months++) {
        const issued = first.plus({ months });
        lines.push(issued.toMillis(), issued.plus({ days: 30 }).toISODate());
      }
      return lines;
    },
    nightShift({ year, month, day, zoneID }) {
      const start = of(year, month, day, 22, 0, zoneID);
      return [start.plus({ days: 1 }).set({ hour: 6 }).diff(start).as("minutes")];
    },
    monthGrid({ year, month }) {
      const first = DateTime.utc(year, month, 1).startOf("week");
      return times(42, (days) => first.plus({ days }).toISODate());
    },
    workingDays({ now, zoneID: zone }) {
      let value = DateTime.fromMillis(now, { zone }).set({ hour: 12 });
      for (let left = 10; left > 0;) if ((value = value.plus({ days: 1 })).weekday < 6) left--;
      return [value.toMillis()];
    },
    worldClocks: ({ now, clockIDs }) => clockIDs.map((zone) => DateTime.fromMillis(now, { zone }).toFormat(CLOCK)),
    weeklyMeeting({ year, month, day, zoneID, otherZoneID }) {
      const first = of(year, month, day, 15, 30, zoneID);
      return times(26, (weeks) => first.plus({ weeks }).setZone(otherZoneID).toFormat(CLOCK));
    },
    freeSlots({ year, month, day, zoneID, busyMinutes }) {
      const open = of(year, month, day, 9, 0, zoneID);
      const span = (from, to) => Interval.fromDateTimes(open.plus({ minutes: from }), open.plus({ minutes: to }));
      const busy = busyMinutes.map((minutes) => span(minutes - 540, minutes - 495));
      const slots = times(16, (i) => span(30 * i, 30 * i + 30));
      return slots
        .filter((slot) => !busy.some((each) => each.overlaps(slot)))
        .map((slot) => slot.start.toFormat("HH:mm"));
    },
    ages({ year, month, day, birthdays }) {
      const today = DateTime.utc(year, month, Math.min(day, 27));
      return birthdays.map((text) => today.diff(DateTime.fromISO(text, inUTC), ["years", "milliseconds"]).years);
    },
    weeklyReport: ({ sales, zoneID: zone }) =>
      countBy(sales, (millis) => {
        const sale = DateTime.fromMillis(millis, { zone });
        return sale.weekYear * 100 + sale.weekNumber;
      }),
    reportLabels: ({ sales, zoneID: zone }) =>
      sales.map((millis) => DateTime.fromMillis(millis, { zone }).toFormat("EEE, MMM d, yyyy h:mm a")),
    storeAndLoad({ sales, zoneID: zone }) {
      const stored = JSON.stringify(
        sales.map((millis) => DateTime.fromMillis(millis, { zone }).toISO({ extendedZone: true })),
      );
      return JSON.parse(stored).map((text) => DateTime.fromISO(text, { setZone: true }).hour);
    },
    readFeed: ({ mailDates }) => mailDates.map((text) => DateTime.fromRFC2822(text, { setZone: true }).toMillis()),
    sortFeed: ({ isoTexts, zoneID: zone }) =>
      isoTexts
        .map((text) => DateTime.fromISO(text, { zone }))
        .sort((a, b) => a.toMillis() - b.toMillis())
        .map((value) => value.toFormat(CLOCK)),
    importTimestamps: ({ timestamps, zoneID: zone }) =>
      timestamps.map((text) => DateTime.fromFormatParser(text, timestamp, { zone }).toMillis()),
    importDoubtfulRows: ({ doubtfulRows }) =>
      doubtfulRows.map(([text, zone]) => ifValid(DateTime.fromFormatParser(text, timestamp, { zone }))?.toMillis()),
    tryColumn: ({ doubtfulDates }) => doubtfulDates.map((text) => ifValid(DateTime.fromISO(text, inUTC))?.day),
    tryPatterns({ mixedDates }) {
      const read = (text, format) => ifValid(DateTime.fromFormatParser(text, format, inUTC));
      return mixedDates.map((text) => (read(text, iso) ?? read(text, european) ?? read(text, american))?.day);
    },
  },
};
