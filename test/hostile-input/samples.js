// What the search starts from: valid text of every kind, and a value of every type that a reader's call may need.

import { readFileSync } from "node:fs";
import * as zonetime from "zonetime";
import { AdapterZonetime } from "zonetime/mui";
import { SystemZoneProvider } from "zonetime/node";
import { fixturePath } from "../helpers/fixtures.js";

const { DateTime, DateTimeFormat, DateTimeZone, DurationFormat, ISODateTimeFormat, PeriodFormat } = zonetime;

/** Every reader must accept at least one of these. For a new kind of text, add a sample. */
export const VALID_TEXTS = [
  "2024-03-31T02:30:00.123+01:00[Europe/London][u-ca=coptic][x=y]",
  "2024-01-05 10:20:30 +0100 CET m=+0.5",
  "2024-01-05 10:20:30 Asia/Shanghai",
  "+002024W013T0800Z",
  "2024-01-05T10:20:30",
  "2024-01-05",
  "2024-01",
  "--02-29",
  "10:20:30.400",
  "-P1Y2M3W4DT5H6M7.890S",
  "PT1.500S[units=seconds-millis][millis=1500]",
  ...["P1Y", "P1M", "P1W", "P1D", "PT1H", "PT1M", "PT90S", "P0001-02-03T04:05:06"],
  "2024-01-05T10:20+01:00[Europe/Paris]/02-06T11:00",
  "2024-01-05/P1D",
  '["2027-01-15 09:00:00+01","2027-01-15 10:30:00+01")',
  "[2027-01-15,2027-01-16)",
  '{["2027-01-15 08:00+00","2027-01-15 09:00+00"),["2027-01-16 08:00+00","2027-01-16 10:00+00")}',
  '["2024-01-05T10:20Z/PT1H","2024-01-06T10:20Z/PT1H"]',
  "Friday, 5th January 2024 AD at 10:20:30.400 PM CEST Europe/Paris",
  "Fri, 05 Jan 2024 10:20:30 +0100 (CET (nested))",
  "Friday, 05-Jan-24 10:20:30 GMT",
  "1 year, 2 months and 5 days",
  "1 Jahr, 2 Monate und 5 Tage",
  "-37:30:15.250",
  "EEE, do MMM yyyy 'at' h:mm:ss.SSS a ZZ",
  "d'd' HH:mm:ss.SSS",
  ...["SM", "March", "PM", "7", "x", "+05:30", "053000", "US", "Europe", "new york", "India Standard Time"],
  ...["America/Argentina/Buenos_Aires", "UTC+05:30", "paris-fat", "de-Latn-CH-1996-u-ca-gregory-fw-sun-x-own"],
  "<-02>2<-01>,M3.5.0/1:30:15,J300/2",
  '# version 1a\nRule X 1990 max - Mar lastSun 1u 1 D\nRule X 1990 max - Oct Sun>=25 1u 0 S\nZone "A/B" -3:10 - LMT 1980\n-3 X X%sT # c\nLink A/B C\n',
  "FREQ=YEARLY;INTERVAL=2;COUNT=9;UNTIL=20300101T000000Z;BYMONTH=3,4;BYDAY=-1SU,MO;BYSETPOS=1;WKST=SU",
  'BEGIN:VCALENDAR\r\nBEGIN:VTIMEZONE\r\nTZID:A\\,B\r\nBEGIN:DAYLIGHT\r\nDTSTART:20000326T020000\r\nTZOFFSETFROM:+0100\r\nTZOFFSETTO:+0200\r\nRRULE:FREQ=YEARLY;BYMONTH=3;\r\n BYDAY=-1SU\r\nRDATE:20010101T000000/PT1H\r\nEND:DAYLIGHT\r\nEND:VTIMEZONE\r\nBEGIN:VEVENT\r\nDTSTART;TZID="A,B":20270104T090000\r\nRRULE:FREQ=DAILY\r\nEXDATE:20270105T070000Z,20270106\r\nEND:VEVENT\r\nEND:VCALENDAR\r\n',
  "22:00/02:30",
  '{"weekend":[6,7],"holidays":["2027-01-01","2027-12-25"],"workingDates":["2027-01-09"]}',
  '{"zone":"Europe/Paris","week":{"monday":["09:00/12:00","13:00/17:00"]},"holidays":["2027-01-01"],"hoursOn":{"2027-12-24":["09:00/12:00"]}}',
];

/** Short pieces whose long runs are tried in every place. The pieces of the valid texts are tried too. */
export const PIECES = [
  ..." \t\n09aTZ-+:/,.;'\"\\[](){}<>=%#_\0",
  "\r\n ",
  "\u0301",
  "\u0663",
  "\u{1e950}",
  "\ud800",
  "a ",
  "1 ",
];

const WEEK = { monday: ["09:00/17:00"] };
const TZIF = readFileSync(fixturePath("tzif/paris-slim"));
const SYSTEM_PROVIDER = new SystemZoneProvider(fixturePath("tzif"));

const paris = () => DateTimeZone.forID("Europe/Paris");
const dateTime = () => new DateTime(1e12, paris());
const single = (name) => [name, () => zonetime[name][name.toLowerCase()](1)];
const local = (name) => [name, () => new zonetime[name](dateTime())];
const property = (name, field) => [`${name}Property`, () => new zonetime[name](dateTime())[field]()];
const chronology = (name) => [name, () => zonetime[name].getInstanceUTC()];

/** A maker of a value for each type, or for a parameter's name. A class with several kinds of reader has a list, and every one is searched. */
export const MAKERS = {
  number: [() => 2, () => 1],
  boolean: () => true,
  Uint8Array: () => TZIF,
  DateTime: dateTime,
  Instant: () => dateTime().toInstant(),
  ...Object.fromEntries([
    ...["LocalDate", "LocalTime", "LocalDateTime", "YearMonth", "MonthDay"].map(local),
    ...["Years", "Months", "Weeks", "Days", "Hours", "Minutes", "Seconds"].map(single),
    ...["DateTime", "LocalDate", "LocalDateTime", "YearMonth", "MonthDay"].map((name) => property(name, "monthOfYear")),
    property("LocalTime", "hourOfDay"),
    ...Object.keys(zonetime)
      .filter((name) => /.Chronology$/.test(name))
      .map(chronology),
  ]),
  DateTimeFields: () => ({ year: 2024 }),
  Chronology: () => zonetime.ISOChronology.getInstanceUTC(),
  Period: () => zonetime.Period.days(1),
  Duration: () => zonetime.Duration.standardHours(1),
  Interval: () => dateTime().toLocalDate().toInterval("UTC"),
  LocalDateRange: () => zonetime.LocalDateRange.parse("2024-01-05/P1D"),
  DateTimeZone: paris,
  CachedDateTimeZone: paris,
  ZoneInfoDateTimeZone: () => paris().getUncachedZone(),
  FixedDateTimeZone: () => DateTimeZone.forOffsetHours(1),
  DateTimeField: () => zonetime.ISOChronology.getInstanceUTC().monthOfYear(),
  DateTimeComparator: () => zonetime.DateTimeComparator.getInstance(),
  ZoneDataProvider: () => DateTimeZone.getProvider(),
  TzdbProvider: () => zonetime.TzdbProvider.fromSource("Zone Europe 1 - CET"),
  SystemZoneProvider: () => SYSTEM_PROVIDER,
  RelativeTimeFormat: () => zonetime.RelativeTimeFormat.getInstance(),
  DateTimeFormatterBuilder: () => new zonetime.DateTimeFormatterBuilder(),
  PeriodFormatterBuilder: () => new zonetime.PeriodFormatterBuilder().appendDays(),
  DateTimeFormatter: [
    () => DateTimeFormat.forPattern("EEEE, do MMMM yyyy G 'at' h:mm:ss.SSS a z ZZZ"),
    () => ISODateTimeFormat.dateTimeParser(),
    () => DateTimeFormat.rfc2822(),
    () => DateTimeFormat.http(),
  ],
  PeriodFormatter: [
    () => PeriodFormat.getDefault(),
    () => PeriodFormat.wordBased("de"),
    () => zonetime.ISOPeriodFormat.standard(),
    () => zonetime.ISOPeriodFormat.alternateExtended(),
  ],
  Recurrence: () => zonetime.Recurrence.of(dateTime(), "FREQ=DAILY"),
  week: () => WEEK,
  WorkingHours: () => zonetime.WorkingHours.of("UTC", WEEK),
  AdapterZonetime: () => new AdapterZonetime(),
  DurationFormat: () => DurationFormat.forPattern("H:mm:ss.SSS"),
  "readonly number[]": () => [2001, 9, 9],
  ReadablePartial: () => dateTime().toLocalDate(),
};
