// What can be wrong with the text of one locale: it differs from that of `Intl`, or does not read back.

import { createRequire } from "node:module";
import {
  DateTime,
  DateTimeFormat,
  DurationFormat,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Period,
  PeriodFormat,
} from "zonetime";

const { availableLocales } = createRequire(import.meta.url)("cldr-core/availableLocales.json");

/** Every locale of CLDR that the host has. */
export const HOST_LOCALES = Intl.DateTimeFormat.supportedLocalesOf(
  availableLocales.full.filter((tag) => tag !== "und"),
);

/** Every host has the same rules for these. They are whole and part hours, ahead of UTC, behind it and on it. */
const ZONED = [
  new DateTime(2021, 1, 15, 13, 5, "America/New_York"),
  new DateTime(2021, 7, 15, 9, 5, "Asia/Kathmandu"),
  new DateTime(2021, 1, 15, 21, 5, "America/St_Johns"),
  new DateTime(2021, 1, 15, 0, 5, "Pacific/Auckland"),
  new DateTime(2021, 1, 15, 13, 5, "Europe/London"),
  new DateTime(1960, 1, 15, 13, 5, "Africa/Monrovia"),
];

/** Between them, these have every month and every weekday. */
const DATES = Array.from({ length: 12 }, (_, i) => new LocalDate(2027, 1, 4).plusDays(i * 31));
const TIMES = [0, 4, 9, 12, 15, 21].map((hour) => new LocalTime(hour, 7, 9));
const PERIODS = ["P1D", "P3DT4H", "P1Y2M", "P2Y11M3W2DT21H2M", "PT-2H-1M", "PT0S"].map((text) => Period.parse(text));
const STYLES = { S: "short", M: "medium", L: "long", F: "full" };

/** Hosts differ in which of their methods write a narrow space. */
const plain = (text) => text.replace(/\u202f/g, " ");

function* zoneNames(locale) {
  for (const timeZoneName of ["longGeneric", "shortGeneric", "shortOffset", "longOffset"]) {
    const options = { hour: "numeric", minute: "numeric", timeZoneName };
    for (const value of ZONED) {
      const theirs = value
        .toDate()
        .toLocaleString(locale, { ...options, calendar: "gregory", timeZone: value.getZone().getID() });
      yield [`${timeZoneName} of ${value}`, value.toLocaleString(locale, options), theirs];
    }
  }
}

function* rangeLabels(locale) {
  const [start] = ZONED;
  // In a range, Intl shortens a long zone name, and we keep it.
  const choices = [{ dateStyle: "medium" }, { hour: "numeric", minute: "numeric", timeZoneName: "shortGeneric" }];
  for (const options of choices) {
    const format = new Intl.DateTimeFormat(locale, { ...options, calendar: "gregory", timeZone: "America/New_York" });
    for (const end of [start.plusHours(2), start.plusDays(2)]) {
      const theirs = format.formatRange(start.toDate(), end.toDate());
      yield [`range to ${end}`, new Interval(start, end).toLocaleString(locale, options), theirs];
    }
  }
}

/** The text of a time without a zone has every part of `Intl`'s but the zone, and nothing left over from that. */
function* timesWithoutZone(locale) {
  for (const timeStyle of ["long", "full"]) {
    const ours = plain(TIMES[4].toLocaleString(locale, { timeStyle }));
    const parts = new Intl.DateTimeFormat(locale, { timeStyle, timeZone: "UTC" }).formatToParts(
      TIMES[4].getMillisOfDay(),
    );
    const isWrong = ({ type, value }) =>
      type !== "literal" && ours.includes(plain(value)) === (type === "timeZoneName");
    const hasDebris = /[([]\s*[)\]]|^[\s,،]|[\s,،([]$|\s\s/.test(ours);
    yield [`${timeStyle} time without a zone, ${ours}`, hasDebris || parts.some(isWrong), false];
  }
}

function* styles(locale) {
  const settings = { timeZone: "UTC", calendar: "gregory", numberingSystem: "latn" };
  for (const [letter, dateStyle] of Object.entries(STYLES)) {
    const format = DateTimeFormat.forStyle(`${letter}-`).withLocale(locale);
    const intl = new Intl.DateTimeFormat(locale, { ...settings, dateStyle });
    for (const date of DATES) {
      yield [`${dateStyle} date`, format.print(date), intl.format(date.toDateTimeAtStartOfDay("UTC").toDate())];
      yield [`${dateStyle} date, read back`, format.parseLocalDate(format.print(date)), date];
    }
  }
  for (const letter of ["S", "M"]) {
    const format = DateTimeFormat.forStyle(`-${letter}`).withLocale(locale);
    const intl = new Intl.DateTimeFormat(locale, { ...settings, timeStyle: STYLES[letter] });
    // A style has only AM and PM, where a few locales divide the day further.
    const periods = TIMES.map((time) =>
      intl.formatToParts(time.getMillisOfDay()).find(({ type }) => type === "dayPeriod"),
    );
    const hasMorePeriods = new Set(periods.map((part) => part?.value)).size > 2;
    for (const time of TIMES) {
      if (!hasMorePeriods) yield [`${STYLES[letter]} time`, format.print(time), intl.format(time.getMillisOfDay())];
      yield [
        "time, read back",
        format.parseLocalTime(format.print(time)),
        letter === "S" ? time.withSecondOfMinute(0) : time,
      ];
    }
  }
}

function* patterns(locale) {
  for (const pattern of ["EEEE d MMMM yyyy h:mm a", "EEE, d MMM yyyy K:mm a", "G yyyy LLLL d HH:mm"]) {
    const format = DateTimeFormat.forPattern(pattern).withLocale(locale);
    for (const [i, date] of DATES.entries()) {
      const value = new LocalDateTime(date.toLocalDateTime(TIMES[i % TIMES.length].withSecondOfMinute(0)));
      yield [`${pattern}, read back`, format.parseLocalDateTime(format.print(value)), value];
    }
  }
}

function* periods(locale) {
  const format = PeriodFormat.wordBased(locale);
  for (const period of PERIODS)
    yield [`${format.print(period)}, read back`, format.parsePeriod(format.print(period)), period];
}

function* lengths(locale) {
  if (!Intl.DurationFormat) return;
  for (const style of ["long", "short", "narrow"]) {
    const intl = new Intl.DurationFormat(locale, { style });
    for (const length of [
      { days: 1234, hours: 2, minutes: 1, milliseconds: 21 },
      { minutes: -5, seconds: -1 },
      { hours: 3 },
    ]) {
      yield [`${style} length`, DurationFormat.wordBased(locale, style).print(length), intl.format(length)];
    }
  }
}

/** One line for each kind of text that is wrong in a locale. */
export function faultsIn(locale) {
  return [zoneNames, rangeLabels, timesWithoutZone, styles, patterns, periods, lengths].flatMap((check) => {
    try {
      const wrong = [...check(locale)].find(([, ours, right]) => plain(String(ours)) !== plain(String(right)));
      return wrong ? `${locale}, ${wrong[0]}: "${wrong[1]}" should be "${wrong[2]}"` : [];
    } catch (error) {
      return `${locale}, ${check.name}: ${error}`;
    }
  });
}
