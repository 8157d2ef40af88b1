import {
  DateTime,
  DateTimeFormat,
  DateTimeZone,
  Interval,
  LocalDate,
  LocalDateTime,
  Minutes,
  Years,
} from "../../helpers/built-package.js";
import { countBy, times } from "./lists.js";

const clock = DateTimeFormat.forPattern("dd/MM HH:mm");
const label = DateTimeFormat.forPattern("EEE, MMM d, yyyy h:mm a");
const time = DateTimeFormat.forPattern("HH:mm");
const timestamp = DateTimeFormat.forPattern("dd/MM/yyyy HH:mm:ss");
const [iso, european, american] = ["yyyy-MM-dd", "dd/MM/yyyy", "MMM d, yyyy"].map((each) =>
  DateTimeFormat.forPattern(each),
);

export default {
  name: "zonetime",
  coldJobs: ["firstResult", "allOffsets", "allNames"],
  jobs: {
    groupByDay({ events, zoneID }) {
      const zone = DateTimeZone.forID(zoneID);
      return countBy(events, (millis) => new DateTime(millis, zone).toLocalDate().toString());
    },
    invoices({ year, month, zoneID }) {
      const first = new DateTime(year, month, 1, 9, 0, zoneID).dayOfMonth().withMaximumValue();
      const lines = [];
      for (let i = 0; i < 12; i++) {
        const issued = first.plusMonths(i);
        lines.push(issued.getMillis(), issued.toLocalDate().plusDays(30).toString());
      }
      return lines;
    },
    nightShift({ year, month, day, zoneID }) {
      const start = new DateTime(year, month, day, 22, 0, zoneID);
      return [Minutes.minutesBetween(start, start.plusDays(1).withHourOfDay(6)).getMinutes()];
    },
    monthGrid({ year, month }) {
      const first = new LocalDate(year, month, 1).withDayOfWeek(1);
      return times(42, (i) => first.plusDays(i).toString());
    },
    workingDays({ now, zoneID }) {
      let value = new DateTime(now, zoneID).withHourOfDay(12);
      for (let left = 10; left > 0;) if ((value = value.plusDays(1)).getDayOfWeek() < 6) left--;
      return [value.getMillis()];
    },
    worldClocks({ now, clockIDs }) {
      return clockIDs.map((id) => clock.print(new DateTime(now, id)));
    },
    weeklyMeeting({ year, month, day, zoneID, otherZoneID }) {
      const [first, other] = [new DateTime(year, month, day, 15, 30, zoneID), DateTimeZone.forID(otherZoneID)];
      return times(26, (i) => clock.print(first.plusWeeks(i).withZone(other)));
    },
    freeSlots({ year, month, day, zoneID, busyMinutes }) {
      const open = new DateTime(year, month, day, 9, 0, zoneID);
      const busy = busyMinutes.map(
        (minutes) => new Interval(open.plusMinutes(minutes - 540), open.plusMinutes(minutes - 495)),
      );
      const slots = Array.from(
        { length: 16 },
        (_, i) => new Interval(open.plusMinutes(30 * i), open.plusMinutes(30 * i + 30)),
      );
      return slots
        .filter((slot) => !busy.some((each) => each.overlaps(slot)))
        .map((slot) => time.print(slot.getStart()));
    },
    ages({ year, month, day, birthdays }) {
      const today = new LocalDate(year, month, Math.min(day, 27));
      return birthdays.map((text) => Years.yearsBetween(LocalDate.parse(text), today).getYears());
    },
    weeklyReport({ sales, zoneID }) {
      const zone = DateTimeZone.forID(zoneID);
      return countBy(sales, (millis) => {
        const sale = new DateTime(millis, zone);
        return sale.getWeekyear() * 100 + sale.getWeekOfWeekyear();
      });
    },
    reportLabels({ sales, zoneID }) {
      const zone = DateTimeZone.forID(zoneID);
      return sales.map((millis) => label.print(new DateTime(millis, zone)));
    },
    storeAndLoad({ sales, zoneID }) {
      const zone = DateTimeZone.forID(zoneID);
      const stored = JSON.stringify(sales.map((millis) => new DateTime(millis, zone)));
      return JSON.parse(stored).map((text) => DateTime.parse(text).getHourOfDay());
    },
    readFeed({ mailDates }) {
      return mailDates.map((text) => DateTimeFormat.rfc2822().parseMillis(text));
    },
    sortFeed({ isoTexts, zoneID }) {
      const zone = DateTimeZone.forID(zoneID);
      return isoTexts
        .map((text) => new DateTime(text, zone))
        .sort(DateTime.compare)
        .map((value) => clock.print(value));
    },
    importTimestamps({ timestamps, zoneID }) {
      const format = timestamp.withZone(zoneID);
      return timestamps.map((text) => format.parseDateTime(text).getMillis());
    },
    importDoubtfulRows({ doubtfulRows }) {
      return doubtfulRows.map(([text, id]) =>
        DateTimeZone.isValidID(id) ? LocalDateTime.tryParse(text, timestamp)?.toDateTime(id).getMillis() : undefined,
      );
    },
    tryColumn({ doubtfulDates }) {
      return doubtfulDates.map((text) => LocalDate.tryParse(text)?.getDayOfMonth());
    },
    tryPatterns({ mixedDates }) {
      return mixedDates.map((text) =>
        (
          LocalDate.tryParse(text, iso) ??
          LocalDate.tryParse(text, european) ??
          LocalDate.tryParse(text, american)
        )?.getDayOfMonth(),
      );
    },
  },
};
