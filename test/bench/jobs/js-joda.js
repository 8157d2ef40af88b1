import {
  ChronoUnit,
  DateTimeFormatter,
  DayOfWeek,
  Instant,
  LocalDate,
  LocalDateTime,
  ResolverStyle,
  ZonedDateTime,
} from "@js-joda/core";
import "@js-joda/locale_en-us";
import { Locale } from "@js-joda/locale";
import { zoneCache } from "../libraries.js";
import basics from "../zone-math/js-joda.js";
import { countBy, times } from "./lists.js";

const zoneFor = zoneCache(basics);
const strict = (pattern) =>
  DateTimeFormatter.ofPattern(pattern).withLocale(Locale.US).withResolverStyle(ResolverStyle.STRICT);
const clock = DateTimeFormatter.ofPattern("dd/MM HH:mm");
const [label, mail] = ["EEE, MMM d, uuuu h:mm a", "EEE, dd MMM uuuu HH:mm:ss xx"].map(strict);
const time = DateTimeFormatter.ofPattern("HH:mm");
const timestamp = strict("dd/MM/uuuu HH:mm:ss");
const [iso, european, american] = ["uuuu-MM-dd", "dd/MM/uuuu", "MMM d, uuuu"].map(strict);

const at = (millis, zone) => ZonedDateTime.ofInstant(Instant.ofEpochMilli(millis), zone);
const of = (year, month, day, hour, minute, id) => LocalDateTime.of(year, month, day, hour, minute).atZone(zoneFor(id));
const millisOf = (value) => value.toEpochSecond() * 1000 + value.nano() / 1e6;

function attempt(parse) {
  try {
    return parse();
  } catch {
    return undefined;
  }
}

export default {
  name: "js-joda",
  coldJobs: ["firstResult", "allOffsets"],
  jobs: {
    groupByDay({ events, zoneID }) {
      const zone = zoneFor(zoneID);
      return countBy(events, (millis) => at(millis, zone).toLocalDate().toString());
    },
    invoices({ year, month, zoneID }) {
      const start = of(year, month, 1, 9, 0, zoneID);
      const first = start.withDayOfMonth(start.toLocalDate().lengthOfMonth());
      const lines = [];
      for (let i = 0; i < 12; i++) {
        const issued = first.plusMonths(i);
        lines.push(millisOf(issued), issued.toLocalDate().plusDays(30).toString());
      }
      return lines;
    },
    nightShift({ year, month, day, zoneID }) {
      const start = of(year, month, day, 22, 0, zoneID);
      return [start.until(start.plusDays(1).withHour(6), ChronoUnit.MINUTES)];
    },
    monthGrid({ year, month }) {
      const first = LocalDate.of(year, month, 1).with(DayOfWeek.MONDAY);
      return times(42, (i) => first.plusDays(i).toString());
    },
    workingDays({ now, zoneID }) {
      let value = at(now, zoneFor(zoneID)).withHour(12);
      for (let left = 10; left > 0;) if ((value = value.plusDays(1)).dayOfWeek().value() < 6) left--;
      return [millisOf(value)];
    },
    worldClocks({ now, clockIDs }) {
      return clockIDs.map((id) => at(now, zoneFor(id)).format(clock));
    },
    weeklyMeeting({ year, month, day, zoneID, otherZoneID }) {
      const [first, other] = [of(year, month, day, 15, 30, zoneID), zoneFor(otherZoneID)];
      return times(26, (i) => first.plusWeeks(i).withZoneSameInstant(other).format(clock));
    },
    freeSlots({ year, month, day, zoneID, busyMinutes }) {
      const open = of(year, month, day, 9, 0, zoneID);
      const busy = busyMinutes.map((minutes) => [open.plusMinutes(minutes - 540), open.plusMinutes(minutes - 495)]);
      const slots = times(16, (i) => [open.plusMinutes(30 * i), open.plusMinutes(30 * i + 30)]);
      return slots
        .filter((slot) => !busy.some((each) => each[0].isBefore(slot[1]) && slot[0].isBefore(each[1])))
        .map((slot) => slot[0].format(time));
    },
    ages({ year, month, day, birthdays }) {
      const today = LocalDate.of(year, month, Math.min(day, 27));
      return birthdays.map((text) => LocalDate.parse(text).until(today, ChronoUnit.YEARS));
    },
    weeklyReport({ sales, zoneID }) {
      const zone = zoneFor(zoneID);
      return countBy(sales, (millis) => {
        const date = at(millis, zone).toLocalDate();
        return date.isoWeekyear() * 100 + date.isoWeekOfWeekyear();
      });
    },
    reportLabels({ sales, zoneID }) {
      const zone = zoneFor(zoneID);
      return sales.map((millis) => at(millis, zone).format(label));
    },
    storeAndLoad({ sales, zoneID }) {
      const zone = zoneFor(zoneID);
      const stored = JSON.stringify(sales.map((millis) => at(millis, zone)));
      return JSON.parse(stored).map((text) => ZonedDateTime.parse(text).hour());
    },
    readFeed({ mailDates }) {
      return mailDates.map((text) => millisOf(ZonedDateTime.parse(text, mail)));
    },
    sortFeed({ isoTexts, zoneID }) {
      const zone = zoneFor(zoneID);
      return isoTexts
        .map((text) => ZonedDateTime.parse(text).withZoneSameInstant(zone))
        .sort((a, b) => a.compareTo(b))
        .map((value) => value.format(clock));
    },
    importTimestamps({ timestamps, zoneID }) {
      const zone = zoneFor(zoneID);
      return timestamps.map((text) => millisOf(LocalDateTime.parse(text, timestamp).atZone(zone)));
    },
    importDoubtfulRows({ doubtfulRows }) {
      return doubtfulRows.map(([text, id]) =>
        attempt(() => millisOf(LocalDateTime.parse(text, timestamp).atZone(zoneFor(id)))),
      );
    },
    tryColumn({ doubtfulDates }) {
      return doubtfulDates.map((text) => attempt(() => LocalDate.parse(text))?.dayOfMonth());
    },
    tryPatterns({ mixedDates }) {
      const read = (text, format) => attempt(() => LocalDate.parse(text, format));
      return mixedDates.map((text) => (read(text, iso) ?? read(text, european) ?? read(text, american))?.dayOfMonth());
    },
  },
};
