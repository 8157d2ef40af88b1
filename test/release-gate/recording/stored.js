// What a user could have stored with a release: JSON text, and compiled zone data.

import { seededRandom } from "../../helpers/random.js";
import { ZONES } from "../../recorders/joda-setting.js";

const CALENDARS = ["ISO", "ISO", "ISO", "Gregorian", "Julian", "GJ", "Buddhist", "Coptic", "Ethiopic", "Islamic"];
const OTHER_ZONES = [
  "UTC",
  "+05:45",
  "-00:44:30",
  "floating",
  "Iceland",
  "Africa/Asmera",
  "Pacific/Truk",
  "CET",
  "EST5EDT",
];

const RULES = ["FREQ=DAILY;COUNT=9", "FREQ=MONTHLY;BYDAY=-1FR", "FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,TH;WKST=SU"];

/** Expressions for values of every class that has JSON. Those that a release lacks are passed over when it is asked. */
export function valuesToStore() {
  const { between, pick } = seededRandom(3);
  const millis = () => pick([between(-4e12, 4e12), between(-4e12, 4e12), between(-8e15, 8e15)]);
  const place = () => `${pick(CALENDARS)}Chronology.getInstance("${pick(pick([ZONES, OTHER_ZONES]))}")`;
  const amount = () => pick([0, between(-2000, 2000)]);
  const day = () => `new LocalDate(${between(0, 4e12)}, "UTC")`;
  const interval = (start = millis()) => `new Interval(${start}, ${start + between(0, 1e10)}, ${place()})`;
  const makers = [
    ...["DateTime", "DateTime", "LocalDate", "LocalTime", "LocalDateTime", "YearMonth", "MonthDay"].map(
      (type) => () => `new ${type}(${millis()}, ${place()})`,
    ),
    ...["Years", "Months", "Weeks", "Days", "Hours", "Minutes", "Seconds"].map(
      (type) => () => `${type}.${type.toLowerCase()}(${amount()})`,
    ),
    () => `new Instant(${millis()})`,
    () => `new Duration(${millis()})`,
    () => `new Period(${Array.from({ length: 8 }, amount).join(", ")})`,
    () => `new Period({ days: ${amount()} }, PeriodType.${pick(["days", "dayTime", "yearMonthDay"])}())`,
    interval,
    () => `IntervalSet.of([${interval()}, ${interval()}])`,
    () => `new LocalDateRange(new LocalDate(${millis()}, ${place()}), { days: ${between(0, 999)} })`,
    () => `new LocalDate(${between(-4e12, 4e12)}, PersianChronology.getInstanceUTC())`,
    () => `Recurrence.of(new DateTime(${between(0, 4e12)}, "${pick(ZONES)}"), "${pick(RULES)}").excluding(${day()})`,
    () => `Recurrence.of(${day()}, "${pick(RULES)}").including(${day()})`,
    () => `WorkingDays.of({ weekend: [${between(1, 7)}], holidays: [${day()}, ${day()}] })`,
    () => `WorkingHours.of("${pick(ZONES)}", { friday: ["22:00/02:00"] }).withHoursOn(${day()}, ["09:00/12:00"])`,
  ];
  return makers.flatMap((make) => Array.from({ length: 100 }, () => make()));
}

const lines = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("");

/** Sources at the edge of what a compiler takes. A limit on new source must not lock out what they compiled to. */
export const UNUSUAL_SOURCES = {
  "long abbreviation": `Zone Site/Long 1 - ${"A".repeat(200)}\n`,
  "long ID": `Zone Site/${"L".repeat(900)} 1 - A\n`,
  "many zones under rules from the year 1":
    "Rule X 1 max - Mar lastSun 1u 1 S\nRule X 1 max - Oct lastSun 1u 0 -\n" +
    lines(60, (i) => `Zone Site/${i} 1 X CE%sT`),
  "rules to the year 9999": "Rule X 1 9999 - Apr 1 2 1 D\nRule X 1 9999 - Oct 1 2 0 S\nZone Site/Far -5 X E%sT\n",
  "many links": `Zone Site/A 1 - A\n${lines(3000, (i) => `Link Site/A Site/L${i}`)}`,
};
