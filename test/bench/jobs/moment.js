import moment from "moment-timezone";
import { countBy, times } from "./lists.js";

const CLOCK = "DD/MM HH:mm";
const TIMESTAMP = "DD/MM/YYYY HH:mm:ss";

const of = (year, month, day, hour, minute, zone) => moment.tz([year, month - 1, day, hour, minute], zone);
const ifValid = (value) => (value.isValid() ? value : undefined);

export default {
  name: "moment",
  coldJobs: ["firstResult", "allOffsets"],
  jobs: {
    groupByDay: ({ events, zoneID }) => countBy(events, (millis) => moment.tz(millis, zoneID).format("YYYY-MM-DD")),
    invoices({ year, month, zoneID }) {
      const first = of(year, month, 1, 9, 0, zoneID);
      first.date(first.daysInMonth());
      const lines = [];
      for (let i = 0; i < 12; i++) {
        const issued = first.clone().add(i, "months");
        lines.push(issued.valueOf(), issued.add(30, "days").format("YYYY-MM-DD"));
      }
      return lines;
    },
    nightShift({ year, month, day, zoneID }) {
      const start = of(year, month, day, 22, 0, zoneID);
      return [start.clone().add(1, "day").hour(6).diff(start, "minutes")];
    },
    monthGrid({ year, month }) {
      const date = moment.utc([year, month - 1, 1]).isoWeekday(0);
      return times(42, () => date.add(1, "day").format("YYYY-MM-DD"));
    },
    workingDays({ now, zoneID }) {
      const value = moment.tz(now, zoneID).hour(12);
      for (let left = 10; left > 0;) if (value.add(1, "day").isoWeekday() < 6) left--;
      return [value.valueOf()];
    },
    worldClocks: ({ now, clockIDs }) => clockIDs.map((id) => moment.tz(now, id).format(CLOCK)),
    weeklyMeeting({ year, month, day, zoneID, otherZoneID }) {
      const first = of(year, month, day, 15, 30, zoneID);
      return times(26, (i) => first.clone().add(i, "weeks").tz(otherZoneID).format(CLOCK));
    },
    freeSlots({ year, month, day, zoneID, busyMinutes }) {
      const open = of(year, month, day, 9, 0, zoneID);
      const span = (...minutes) => minutes.map((each) => open.clone().add(each, "minutes"));
      const busy = busyMinutes.map((minutes) => span(minutes - 540, minutes - 495));
      const slots = times(16, (i) => span(30 * i, 30 * i + 30));
      return slots
        .filter((slot) => !busy.some((each) => each[0].isBefore(slot[1]) && slot[0].isBefore(each[1])))
        .map((slot) => slot[0].format("HH:mm"));
    },
    ages({ year, month, day, birthdays }) {
      const today = moment.utc([year, month - 1, Math.min(day, 27)]);
      return birthdays.map((text) => today.diff(moment.utc(text), "years"));
    },
    weeklyReport: ({ sales, zoneID }) =>
      countBy(sales, (millis) => {
        const sale = moment.tz(millis, zoneID);
        return sale.isoWeekYear() * 100 + sale.isoWeek();
      }),
    reportLabels: ({ sales, zoneID }) =>
      sales.map((millis) => moment.tz(millis, zoneID).format("ddd, MMM D, YYYY h:mm A")),
    storeAndLoad({ sales, zoneID }) {
      const stored = JSON.stringify(sales.map((millis) => [moment.tz(millis, zoneID), zoneID]));
      return JSON.parse(stored).map(([text, id]) => moment.tz(text, id).hour());
    },
    readFeed: ({ mailDates }) => mailDates.map((text) => moment.utc(text, moment.RFC_2822).valueOf()),
    sortFeed: ({ isoTexts, zoneID }) =>
      isoTexts
        .map((text) => moment.tz(text, zoneID))
        .sort((a, b) => a.valueOf() - b.valueOf())
        .map((value) => value.format(CLOCK)),
    importTimestamps: ({ timestamps, zoneID }) =>
      timestamps.map((text) => moment.tz(text, TIMESTAMP, zoneID).valueOf()),
    importDoubtfulRows: ({ doubtfulRows }) =>
      doubtfulRows.map(([text, id]) =>
        moment.tz.zone(id) ? ifValid(moment.tz(text, TIMESTAMP, true, id))?.valueOf() : undefined,
      ),
    tryColumn: ({ doubtfulDates }) =>
      doubtfulDates.map((text) => ifValid(moment.utc(text, "YYYY-MM-DD", true))?.date()),
    tryPatterns({ mixedDates }) {
      const read = (text, format) => ifValid(moment.utc(text, format, true));
      return mixedDates.map((text) =>
        (read(text, "YYYY-MM-DD") ?? read(text, "DD/MM/YYYY") ?? read(text, "MMM D, YYYY"))?.date(),
      );
    },
  },
};
