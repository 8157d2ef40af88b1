// Questions on which Joda-Time is wrong without an error. The other topics meet most of them too seldom.

import { seededRandom } from "../helpers/random.js";
import { NOW, ZONES } from "./joda-setting.js";

const DAY = 86_400_000;
const zoneOf = (id) => `DateTimeZone.forID("${id}")`;
const PARIS_TIME = `new DateTime(${NOW}, DateTimeZone.forOffsetHours(1))`;
const LOCAL_CLASSES = ["LocalDate", "LocalTime", "LocalDateTime", "YearMonth", "MonthDay"];
const DATE_UNITS = ["Days", "Weeks", "Months", "Years"];

/** Topics in the form of those in joda-questions.js. */
export function makeDefaultTopics(history) {
  const { between, pick } = seededRandom(1752);
  const nearChange = (change) => change + pick([0, -1, between(-8, 8) * 900_000]);

  /** An end near a transition, and a start whose local time is about a whole number of units earlier. */
  function span(unit) {
    const id = pick(ZONES);
    const { millis } = pick(history.get(id).slice(1, 260));
    const local = `new LocalDateTime(${nearChange(millis)}, ${zoneOf(id)}).minus${unit}(${between(1, 3)})`;
    const start = `${zoneOf(id)}.convertLocalToUTC(${local}.minusMinutes(${pick([0, 0, 30, 60])}).toDateTime(DateTimeZone.UTC).getMillis(), false)`;
    return { id, start, end: nearChange(millis) };
  }

  return {
    countsNearTransitions(unit = pick(DATE_UNITS), { id, start, end } = span(unit)) {
      const [from, to] = [start, end].map((millis) => `new DateTime(${millis}, ${zoneOf(id)})`);
      const units = unit.toLowerCase();
      const field = { Days: "dayOfYear", Weeks: "weekOfWeekyear", Months: "monthOfYear", Years: "year" }[unit];
      return pick([
        `${unit}.${units}Between(${from}, ${to})`,
        `${unit}.${units}Between(${to}, ${from})`,
        `${unit}.${units}In(new Interval(${from}, ${to}))`,
        `${to}.${field}().getDifference(${from})`,
        `new Period(${from}, ${to}, PeriodType.${pick([units, "standard", "dayTime", "yearMonthDay"])}())`,
      ]);
    },
    yearsFromLeapDays: [
      ["Coptic", "1739, 13, 6"],
      ["Ethiopic", "2015, 13, 6"],
      ["Islamic", "1445, 12, 30"],
      ["Julian", "2024, 2, 29"],
    ].flatMap(([name, date]) => {
      const start = `new DateTime(${date}, 0, 0, ${name}Chronology.getInstanceUTC())`;
      return [-1, 0, 1].map((days) => `Years.yearsBetween(${start}, ${start}.plusYears(1).plusDays(${days}))`);
    }),
    startsWithoutZone: ["America/New_York", "Europe/London"].flatMap((id) => {
      const ends = `new Instant(${Date.UTC(2024, 2, 1, 2)}), new DateTime(${Date.UTC(2024, 3, 1, 1, 30)}, ${zoneOf(id)})`;
      return ["new Period", "new Interval", "Days.daysBetween", "Months.monthsBetween"].map(
        (call) => `${call}(${ends})`,
      );
    }),
    unitsOverTransitions: ["days", "weeks"].flatMap((unit) => {
      const field = `ISOChronology.getInstance(${zoneOf("Europe/London")}).${unit}()`;
      const [beforeGap, secondPass] = [Date.UTC(2024, 2, 30, 12), Date.UTC(2024, 9, 27, 1, 30)];
      const shortUnit = (unit === "days" ? DAY : 7 * DAY) - 3_600_000;
      return [`getMillis(1, ${beforeGap})`, `getValue(${shortUnit}, ${beforeGap})`, `add(${secondPass}, 0)`].map(
        (call) => `${field}.${call}`,
      );
    }),
    lengthsByType: [DAY + 3_600_000, -30 * DAY, 31 * DAY, 366 * DAY].flatMap((millis) =>
      ["days", "weeks", "months", "years", "dayTime"].flatMap((type) => [
        `new Duration(${millis}).toPeriod(PeriodType.${type}())`,
        `new Period(${millis}, PeriodType.${type}(), ISOChronology.getInstance())`,
      ]),
    ),
    nulls: [
      ...["DateTime", "Instant", "Duration", "Period", "Interval", "LocalDate"].map((type) => `new ${type}(null)`),
      ...["isBefore", "withZone", "withChronology", "plus"].map((method) => `${PARIS_TIME}.${method}(null)`),
      `new DateTime(${NOW}, null)`,
      `new Duration(${PARIS_TIME}, null)`,
      `${PARIS_TIME}.toString("MMMM", null)`,
      `${PARIS_TIME}.toString(null)`,
      "Days.ONE.plus(null)",
      "new Interval(0, 1).overlaps(null)",
      "Period.days(1).withPeriodType(null)",
    ],
    mistakenPatterns: [
      ...["YYYY-MM-DD", "dddd, d MMMM", "dd.mm.yyyy", "yyyy-mm-dd HH:mm", "HH:MM", "HH:mm:ssxxx", "HH:mm:SS"],
      ...["HH:mm:ss.sss", "%H:%m", "yyyy-'W'ww", "yyyy-MM-dd hh:mm"],
    ].map((pattern) => `${PARIS_TIME}.toString("${pattern}")`),
    missingZones: [
      ...LOCAL_CLASSES.flatMap((type) => [`new ${type}(${NOW})`, `new ${type}(new Instant(${NOW}))`]),
      ...["2024-03-09", "2024-03-09T10:20", "2024-03-09T10:20Z"].flatMap((text) => [
        `new Instant("${text}")`,
        `Instant.parse("${text}")`,
      ]),
      ...["Z", "ZZ", "z"].map((letters) => `new LocalTime(10, 20).toString("HH:mm ${letters}")`),
      'new LocalDate(2024, 3, 9).toString("SSS")',
    ],
    offsetsInText: [
      `${PARIS_TIME}.toString("yyyy-MM-dd'T'HH:mm:ss'Z'")`,
      `DateTimeFormat.forPattern("yyyy-MM-dd HH:mm:ss'Z'").withZone(${zoneOf("Asia/Tehran")}).print(${PARIS_TIME})`,
      `DateTimeFormat.forPattern("yyyy-MM-dd HH:mm:ss'Z'").parseDateTime("2024-03-09 10:20:30Z")`,
      'DateTime.parse("2024-03-09 10:20 +0530", DateTimeFormat.forPattern("yyyy-MM-dd HH:mm Z"))',
      ...["2024-03-01T00:00Z/P1M", "P1M/2024-04-01T00:00+01:00", "2024-03-01T09:00/2024-03-01T17:00-05:00"].map(
        (text) => `Interval.parse("${text}")`,
      ),
      'Interval.parse("2024-03-01T09:00+05:30/2024-03-01T17:00")',
    ],
    stylesInEarlyYears: ["medium", "long", "full"].map(
      (style) => `DateTimeFormat.${style}Date().print(new DateTime(${Date.parse("0089-05-29")}, DateTimeZone.UTC))`,
    ),
    shortYears: ["y", "yyyy"].flatMap((letters) =>
      [7, 24, 124].map((year) => `DateTimeFormat.forPattern("d/M/${letters}").parseLocalDate("9/3/${year}")`),
    ),
  };
}
