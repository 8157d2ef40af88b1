// Calls whose answers a release changed on purpose, and that the seeded calls may miss. When you correct a result, add
// a call here and record the earlier releases again, so that the gate lists the change.

const london = (text) => `new DateTime("${text}", "Europe/London")`;
const buddhist = (pattern) =>
  `DateTimeFormat.forPattern("${pattern}").withChronology(BuddhistChronology.getInstanceUTC())`;
const coptic = "CopticChronology.getInstanceUTC()";

export const CORRECTED_CALLS = [
  `${london("2024-01-31T01:30")}.withFields(new LocalDate(2024, 3, 15))`,
  `new LocalDate(2024, 3, 15).toDateTime(${london("2024-01-31T01:30")})`,
  `${london("2024-10-27T05:00")}.withFields(new LocalTime(1, 30), { disambiguation: "earlier" })`,
  `${buddhist("dd/MM/yyyy")}.print(new LocalDate(2028, 2, 29))`,
  `${buddhist("MM/yyyy")}.print(new YearMonth(2028, 2))`,
  `MonthDay.parse("02-29", ${buddhist("MM-dd")})`,
  `DateTime.tryParse("0001-01-01 00:00 +05:00", DateTimeFormat.forPattern("yyyy-MM-dd HH:mm ZZ").withChronology(${coptic}))`,
  'DateTime.parse("2024-10-27T01:30[Europe/London]", undefined, { disambiguation: "later" })',
  'new Interval(new DateTime("2024-07-01T01:00", "Asia/Tokyo"), { hours: 1 }).withEnd(new DateTime("2024-07-01T09:00", "floating"))',
  'new PeriodFormatterBuilder().appendDays().appendSuffix(["["], ["d"])',
  'DateTime.tryParse("2027-01-15 10:00:00 Asia/Shanghai")',
  'LocalDate.tryParse("2027-01-15Z")',
  'LocalDate.tryParse(" 2027-01-15 ", DateTimeFormat.forPattern("yyyy-MM-dd"))',
  `new YearMonth(1740, 1, ${coptic}).toPostgres()`,
  `new MonthDay(13, 1, ${coptic}).toPostgres()`,
  "new DateTimeFormatterBuilder().appendFractionOfMinute(1, 9).toFormatter().print(new LocalTime(9, 30, 30))",
  "new DateTimeFormatterBuilder().appendFractionOfMinute(4, 9).toFormatter().print(new LocalTime(9, 30, 0, 600))",
  "new DateTimeFormatterBuilder().appendFractionOfMinute(1, 3).toFormatter().print(new LocalTime(9, 30, 6, 1))",
  'MonthDay.parse("2069-11")',
  'YearMonth.parse("202401-05")',
  'LocalDate.parse("202401-05")',
  'new YearMonth(2024, 5).toString("MMM yyyy", "ru")',
];
