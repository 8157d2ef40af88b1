// What a user could have stored with a release: JSON text, and compiled zone data.

import { seededRandom } from "../helpers/random.js";
import { ZONES } from "../recorders/joda-setting.js";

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

const RULES = [
  ...["FREQ=DAILY", "FREQ=MONTHLY", "FREQ=YEARLY", "FREQ=HOURLY;INTERVAL=7", "FREQ=MONTHLY;BYDAY=-1FR"],
  ...["FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,TH;WKST=SU", "FREQ=MONTHLY;BYDAY=MO,TU;BYSETPOS=-2", "FREQ=DAILY;BYHOUR=1,2"],
  ...["FREQ=YEARLY;BYMONTHDAY=31", "FREQ=YEARLY;BYWEEKNO=20", "RSCALE=GREGORIAN;FREQ=MONTHLY;SKIP=FORWARD"],
];
const RULE_ENDS = ["", ";COUNT=9", ";UNTIL=20270406", ";UNTIL=20270406T090000", ";COUNT=20;UNTIL=20270406T090000Z"];

/** Expressions for the zones that a schedule cannot store by a name from IANA. */
const ZONES_WITHOUT_NAME = [
  ...['"UTC"', '"+05:45"', '"-04:00"', '"floating"', 'new FixedDateTimeZone("Office", "A", 36e5, 36e5)'],
  ...["CET-1CEST,M3.5.0,M10.5.0/3", "AAA3BBB,J60/25,300/-1", "<-02>2<-01>,M3.5.0/-1,M10.5.0/0"].map(
    (text) => `ZoneInfoDateTimeZone.fromPosix("${text}")`,
  ),
  ...["Africa/Casablanca", "Asia/Gaza", "Europe/Berlin", "America/Santiago"].map(
    (id) => `VTimeZone.parse(VTimeZone.print("${id}", { fromYear: 1800 }))`,
  ),
];

/** Expressions for values of every class that has JSON. Those that a release lacks are passed over when it is asked. */
export function valuesToStore() {
  const { between, pick } = seededRandom(3);
  const millis = () => pick([between(-4e12, 4e12), between(-4e12, 4e12), between(-8e15, 8e15)]);
  const place = () => `${pick(CALENDARS)}Chronology.getInstance("${pick(pick([ZONES, OTHER_ZONES]))}")`;
  const amount = () => pick([0, between(-2000, 2000)]);
  const day = () => `new LocalDate(2027, ${between(1, 4)}, ${between(1, 28)})`;
  const zone = () => pick([`"${pick(ZONES)}"`, pick(ZONES_WITHOUT_NAME)]);
  const time = (where) => `new DateTime(${Date.UTC(2027, 0, between(20, 90), between(0, 23))}, ${where})`;
  const rule = () => pick(RULES) + pick(RULE_ENDS);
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
    (where = zone()) => `Recurrence.of(${time(where)}, "${rule()}").including(${time(where)}).excluding(${day()})`,
    () => `Recurrence.of(${day()}, "${rule()}").including(${day()}).excluding(${day()})`,
    () => `Recurrence.parse("DTSTART;TZID=${pick(ZONES)}:20270131T023000\\nRRULE:${rule()}")`,
    () => `WorkingDays.of({ weekend: [${between(1, 7)}], holidays: [${day()}, ${day()}] })`,
    () => `WorkingDays.of({}).withWorkingDates([${day()}, ${day()}])`,
    () =>
      `WorkingHours.of(${zone()}, { friday: ["22:00/02:00"], sunday: ["01:30/02:30", "20:00/24:00"] })` +
      `.withHoursOn(${day()}, ["09:00/12:00"]).withHolidays([${day()}])`,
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
