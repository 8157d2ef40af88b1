/**
 * One of each kind of object that `library` makes, by name. Each function makes a new one where the class allows,
 * and `n` of 1 and 2 give two that differ in one respect only.
 */
export function samplesOf(library) {
  const { DateTime, DateTimeZone, Period, LocalDate, Interval } = library;
  const paris = (n) => new DateTime(2024, 3, 29 + n, 12, 30, "Europe/Paris");
  const zoneID = (n) => (n === 1 ? "America/New_York" : "America/Toronto");
  const posixZone = (n) => library.ZoneInfoDateTimeZone.fromPosix(`EST5EDT,M3.${n}.0,M11.1.0`);
  const builder = (n) =>
    new library.DateTimeFormatterBuilder().appendYear(4, 4).appendLiteral("/").appendMonthOfYear(n);
  const periodBuilder = (n) => new library.PeriodFormatterBuilder().appendDays().appendSuffix("d".repeat(n));

  return {
    dateTime: paris,
    "dateTime, by zone": (n) => new DateTime(0, zoneID(n)),
    "dateTime, by recipe": (n) => new DateTime(0, posixZone(n)),
    "dateTime, Coptic": (n) => paris(n).withChronology(library.CopticChronology.getInstance("Africa/Cairo")),
    instant: (n) => new library.Instant(n),
    localDate: (n) => new LocalDate(2024, 2, n),
    "localDate, Buddhist": (n) => new LocalDate(2567, 2, n, library.BuddhistChronology.getInstanceUTC()),
    localTime: (n) => new library.LocalTime(9, n),
    localDateTime: (n) => new library.LocalDateTime(2024, 3, 31, 2, n),
    yearMonth: (n) => new library.YearMonth(2024, n),
    monthDay: (n) => new library.MonthDay(2, n),
    duration: (n) => new library.Duration(1500 * n),
    period: (n) => Period.days(n).withMillis(1500),
    "period, by type": (n) => Period.days(1).withPeriodType(library.PeriodType[n === 1 ? "dayTime" : "days"]()),
    days: (n) => library.Days.days(10 + n),
    hours: (n) => library.Hours.hours(10 + n),
    interval: (n) => new Interval(paris(1), { days: n }),
    intervalSet: (n) =>
      library.IntervalSet.of([new Interval(paris(1), { hours: n }), new Interval(paris(2), { days: 1 })]),
    recurrence: (n) => library.Recurrence.of(paris(1), `FREQ=WEEKLY;COUNT=${n + 1}`),
    workingDays: (n) => library.WorkingDays.of({ holidays: [new LocalDate(2024, 2, n)] }),
    workingHours: (n) => library.WorkingHours.of(zoneID(n), { monday: ["09:00/17:00"] }),
    weekRule: (n) => library.WeekRule.of(n, 4),
    comparator: (n) => library.DateTimeComparator[n === 1 ? "getDateOnlyInstance" : "getTimeOnlyInstance"](),
    transition: (n) => DateTimeZone.forID("Europe/Paris").getTransitions(1.7e12, 1.8e12)[n],
    property: (n) => paris(n).dayOfMonth(),
    periodType: (n) => library.PeriodType[n === 1 ? "dayTime" : "yearMonthDay"](),
    fieldType: (n) => library.DateTimeFieldType[n === 1 ? "year" : "dayOfWeek"](),
    unitType: (n) => library.DurationFieldType[n === 1 ? "days" : "months"](),
    field: (n) => library.ISOChronology.getInstance(zoneID(n)).hourOfDay(),
    unit: (n) => library.ISOChronology.getInstance(zoneID(n)).days(),

    zone: (n) => DateTimeZone.forID(zoneID(n)),
    "zone, fixed": (n) => DateTimeZone.forOffsetHoursMinutes(n, 30),
    "zone, by recipe": posixZone,
    "zone, from source": (n) => library.TzdbProvider.fromSource(`Zone Own ${n} - A 1980\n3 - B`).getZone("Own"),
    chronology: (n) => library.ISOChronology.getInstance(zoneID(n)),
    "chronology, by calendar": (n) => library[n === 1 ? "JulianChronology" : "IslamicChronology"].getInstanceUTC(),

    formatter: (n) => library.DateTimeFormat.forPattern("d MMM yyyy HH:mm ZZZ").withZone(zoneID(n)),
    "formatter, built": (n) => builder(n).toFormatter(),
    "formatter, ISO": (n) => library.ISODateTimeFormat[n === 1 ? "dateTime" : "weekDate"](),
    "formatter, for mail": (n) => library.DateTimeFormat[n === 1 ? "rfc2822" : "http"](),
    relativeFormat: (n) => library.RelativeTimeFormat.getInstance(n === 1 ? "en" : "en-GB"),
    periodFormatter: (n) => periodBuilder(n).toFormatter(),
    "periodFormatter, in words": (n) => library.PeriodFormat.wordBased(n === 1 ? "en" : "de"),
    builder,
    periodBuilder,
  };
}
