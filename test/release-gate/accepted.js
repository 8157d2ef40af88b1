// Every way in which today's package may differ from a release, with its reason. Anything else that differs is a break.
//
// A difference is `{ call, was, now }`, where an error is `!` and its class. It is of the first kind whose `call`, `was`
// and `now` patterns all match, and whose `also` test passes. Unless a kind says otherwise, both answers must be values,
// so an error where there was an answer is never excused by accident.
//
// `counts` has two numbers for each release: how many recorded calls of this kind do not ask Intl, and how many do.
// `row` is a part of the row in docs/upgrading.md that tells users of the change.

const VALUE = /^[^!]/;
const BAD_INPUT = /^!(?:IllegalArgument|IllegalFieldValue|IllegalInstant|UnknownZone|Parse|Arithmetic)Error$/;
const PARSE_ERROR = /^!ParseError$/;

const OLD_LINKS = "Iceland|Asmera|Timbuktu|Coral_Harbour|Virgin|South_Pole|Jan_Mayen|Ponape|Truk|Yap";
const OTHER_CALENDAR = "(?:Julian|GJ|Buddhist|Coptic|Ethiopic|Islamic)Chronology";

const CORRECTIONS = [
  {
    reason: "A gap on the way moved the time in withFields, which also ignored its disambiguation",
    call: /^(?:new DateTime\("2024.*\.withFields\(new Local|new LocalDate\(2024, 3, 15\)\.toDateTime\()/,
    row: "`withFields(localDate)`",
    counts: { "0.1.0": [3, 0], "0.2.0": [3, 0], "0.3.0": [3, 0] },
  },
  {
    reason: "A formatter with a chronology printed a local date's own numbers, which it read back as another day",
    call: /withChronology\(Buddhist.*\.print\(new (?:LocalDate|YearMonth)\(/,
    row: "formatter with a chronology",
    counts: { "0.1.0": [2, 0], "0.2.0": [2, 0], "0.3.0": [2, 0] },
  },
  {
    reason: "parse ignored options that followed an undefined formatter",
    call: /^DateTime\.parse\(.*, undefined, \{/,
    row: "`DateTime.parse(text, undefined, options)`",
    counts: { "0.1.0": [1, 0], "0.2.0": [1, 0], "0.3.0": [1, 0] },
  },
  {
    reason: "withEnd took a floating time as UTC, where the constructor reads it in the interval's zone",
    call: /\.withEnd\(.*"floating"/,
    row: "`withEnd`",
    counts: { "0.1.0": [1, 0], "0.2.0": [1, 0], "0.3.0": [1, 0] },
  },
  {
    reason: "tryParse threw for a date before a calendar's first day, which is a fault of the text",
    call: /^DateTime\.tryParse\("0001.*Coptic/,
    was: /^!IllegalArgumentError$/,
    now: /^null$/,
    row: "before its calendar's first day",
    counts: { "0.3.0": [1, 0] },
  },
  {
    reason: "A period's suffix threw the engine's own error for a regular expression that is not valid",
    call: /appendSuffix\(\["\["\]/,
    was: /^!SyntaxError$/,
    now: /^!IllegalArgumentError$/,
    row: "regular expression",
    counts: { "0.1.0": [1, 0], "0.2.0": [1, 0], "0.3.0": [1, 0] },
  },
  {
    reason: "A pattern that no caller can have meant, such as YYYY-MM-DD or HH:MM, printed the wrong field",
    call: /(?:Pattern|toString)\("[^"]*(?:D|HH:|mm)/,
    was: /^(?:[^!]|!ParseError|!IllegalFieldValueError)/,
    now: /^!IllegalArgumentError$/,
    row: "`HH:MM`",
    counts: { "0.1.0": [128, 17], "0.2.0": [54, 10] },
  },
  {
    reason: "ZZZ read `local` as the reader's zone, which the writer cannot have meant",
    call: /ZZZ.* local"/,
    now: PARSE_ERROR,
    row: "`[local]`",
    counts: { "0.1.0": [1, 0], "0.2.0": [1, 0] },
  },
  {
    reason: "Ten old links led out of their country, and so did forWindowsID through them",
    call: new RegExp(`(?:forID|parseDateTime)\\("[^"]*(?:${OLD_LINKS})"\\)$|getLinks\\(\\)$|forWindowsID.*"ER"`),
    row: '`forID("Iceland")`',
    counts: { "0.1.0": [6, 0], "0.2.0": [7, 0] },
  },
  {
    reason: "Mountain Standard Time in Canada gave a zone that has left it",
    call: /forWindowsID\("Mountain Standard Time", "CA"/,
    row: "Mountain Standard Time",
    counts: { "0.2.0": [1, 0] },
  },
  {
    reason: "toLocaleString ignored the generic and offset forms of a zone's name, and showed what a value lacks",
    call: /\.toLocaleString\(.*(?:Generic|Offset)"|(?:LocalTime|LocalDateTime|YearMonth|MonthDay)\(.*\.toLocaleString\(/,
    row: "`toLocaleString`",
    counts: { "0.1.0": [0, 23], "0.2.0": [0, 21] },
  },
  {
    reason: "A style took the wrong width of a name",
    call: /forStyle.*withLocale\("cy"\)\.print/,
    row: "Welsh",
    counts: { "0.1.0": [0, 2], "0.2.0": [0, 2] },
  },
  {
    reason: "A local value gave its numbers, and not its day, to another calendar",
    call: new RegExp(`${OTHER_CALENDAR}.*\\.(?:toDateTime|withFields)\\(|\\.withFields\\(.*${OTHER_CALENDAR}`),
    row: "of another calendar",
    counts: { "0.1.0": [2, 0], "0.2.0": [2, 0] },
  },
  {
    reason: "A YearMonth or MonthDay of another calendar gave PostgreSQL numbers that read as an ISO value",
    call: new RegExp(`^new (?:YearMonth|MonthDay)\\(.*${OTHER_CALENDAR}.*\\.toPostgres\\(\\)$`),
    now: /\[u-ca=/,
    row: "`toPostgres()`",
    counts: { "0.2.0": [4, 0] },
  },
  {
    reason: "A month without a day had the form that follows a day, such as the Russian genitive",
    call: /MMM.*withLocale\("(?!en)[^"]*"\)\.print|toString\("MMM yyyy", "ru"\)/,
    row: "`MMM` or `MMMM`",
    counts: { "0.1.0": [0, 14] },
  },
  {
    reason: "Without AM or PM, h read 12 as midnight",
    call: /forPattern\("[^"a]*h[^"a]*"\)\.parse\w+\("[^"]*12/,
    row: "`h` without `a`",
    counts: { "0.1.0": [3, 0] },
  },
  {
    reason: "Hmm read 059 as 05:09",
    call: /forPattern\("[HKk](?:mm|ss)\w*"\)\.parse/,
    row: "`Hmm`",
    counts: { "0.1.0": [3, 0] },
  },
  {
    reason: "A fraction kept trailing zeros past minDigits where it was cut at maxDigits",
    call: /appendFractionOfMinute/,
    also: ({ was, now }) => was.replace(/0+"$/, '"') === now,
    row: "`appendFractionOfMinute`",
    counts: { "0.1.0": [1, 0] },
  },
  {
    reason: "MonthDay.parse read 0927 as a year, and gave 1 January",
    call: /^MonthDay\.parse\("\d{4}"\)/,
    was: /--01-01/,
    now: /^(?:MonthDay|!IllegalFieldValueError|!ParseError)/,
    row: '`MonthDay.parse("0927")`',
    counts: { "0.1.0": [13, 0] },
  },
  {
    reason: "MonthDay.parse made up a day for a year and a month",
    call: /^MonthDay\.parse\("\d{4}-\d\d"\)/,
    now: PARSE_ERROR,
    row: '`MonthDay.parse("2069-11")`',
    counts: { "0.1.0": [1, 0] },
  },
  {
    reason: "08.25 was read as 08:15",
    call: /[" /]08\.25/,
    now: PARSE_ERROR,
    row: '"08.25"',
    counts: { "0.1.0": [7, 0] },
  },
  {
    reason: "202401-05 was read as May of the year 202401. YearMonth prints such text, and so still reads it",
    call: /^(?!YearMonth).*["/]\d{4}(?:0\d|1[0-2])-\d\d/,
    now: PARSE_ERROR,
    row: "`202401-05`",
    counts: { "0.1.0": [2, 0] },
  },
];

/** Here no answer suits the programs of every release. */
const CHOICES = [
  {
    reason: "Text with two faults is read past the first, which is no longer one, and gets the error of the second",
    call: /^(?:new )?(?:\w*Date\w*|Instant|Interval|MonthDay)(?:\.parse)?\("/,
    was: BAD_INPUT,
    now: BAD_INPUT,
    row: "two faults",
    counts: { "0.1.0": [20, 0], "0.2.0": [5, 0] },
  },
  {
    reason: "An interval's end takes what it leaves out from its start, as ISO 8601 says and programs of 0.2.0 expect",
    call: /^(?:new Interval|Interval\.parse)\("/,
    // The start is as it was.
    also: ({ was, now }) => was.split("/")[0] === now.split("/")[0],
    row: "`Interval.parse`",
    counts: { "0.1.0": [13, 0] },
  },
  {
    reason:
      "The class RuleBasedZone is named ZoneInfoDateTimeZone, as programs of 0.2.0 expect. The type has both names",
    also: ({ was, now }) => was.replace("RuleBasedZone", "ZoneInfoDateTimeZone") === now,
    row: "`RuleBasedZone`",
    counts: { "0.1.0": [6, 0] },
  },
];

const ADDITIONS = [
  {
    reason: "Input that was refused is now read",
    was: BAD_INPUT,
    counts: { "0.1.0": [148, 22], "0.2.0": [129, 36], "0.3.0": [1, 0] },
  },
  {
    reason: "Text that tryParse refused is now read",
    call: /^\w+\.tryParse\(/,
    was: /^null$/,
    row: "`tryParse`",
    counts: { "0.2.0": [3, 0], "0.3.0": [3, 0] },
  },
  {
    reason: "A member or a type of argument that was missing is there",
    was: /^!TypeError$/,
    counts: { "0.1.0": [73, 0] },
  },
  {
    reason: "The formats for mail and HTTP were missing, and now refuse bad text",
    call: /^DateTimeFormat\.(?:rfc2822|http)\(\)\.parseDateTime/,
    was: /^!TypeError$/,
    now: BAD_INPUT,
    counts: { "0.1.0": [14, 0] },
  },
  {
    reason: "A command that was missing is there",
    call: /^command\(/,
    was: /^\[2,/,
    now: /^\[0,/,
    counts: { "0.1.0": [2, 0] },
  },
  {
    reason: "The default name provider has a further method, getGenericName",
    call: /^DateTimeZone\.getNameProvider\(\)$/,
    also: ({ was, now }) => now.replace('["getGenericName", a function], ', "") === was,
    counts: { "0.1.0": [0, 1], "0.2.0": [0, 1] },
  },
];

export const ACCEPTED = [...CORRECTIONS, ...CHOICES, ...ADDITIONS];

/** The first kind that a difference from a release is of. */
export function kindOf(difference, version) {
  const fits = ({ call = /^/, was = VALUE, now = VALUE, also = () => true }) =>
    call.test(difference.call) && was.test(difference.was) && now.test(difference.now) && also(difference);
  return ACCEPTED.find((kind) => version in kind.counts && fits(kind));
}

/** The IDs in a release's compiled data that now open as another zone, since they led out of their country. */
export const CHANGED_IN_DATA = { "0.1.0": new RegExp(`(?:${OLD_LINKS})$`), "0.2.0": new RegExp(`(?:${OLD_LINKS})$`) };

/** The lines of a release's program that need not compile, each with what takes its place. */
export const ACCEPTED_IN_TYPES = [
  {
    reason:
      "ReadablePeriod has getFieldTypes and getValues, which programs of 0.2.0 call. In 0.1.0, an object of a user's own " +
      "that had only the other members compiled, and was refused when it ran",
    version: "0.1.0",
    line: /^interface ReadablePeriod .*/m,
    replacement: "type ReadablePeriod = zonetime.ReadablePeriod;",
    row: "`ReadablePeriod`",
  },
  {
    reason:
      "PeriodFields has no key toDuration, which could hold nothing. Programs of 0.1.0 take each of its keys for a unit",
    version: "0.2.0",
    line: /^.*PeriodFields\["toDuration"\].*/m,
    replacement: "",
    row: "`PeriodFields`",
  },
];

/** Rows of docs/upgrading.md for changes that no recorded call can show, since they depend on the host or on identity. */
export const NOT_RECORDED = [
  "likely slip",
  "`getID()` of the default zone",
  "The default zone, where",
  "`printDate`",
  "`Days.days(100)",
  "`LMT`",
  "`yy` in another calendar",
  "`toTimeZone()`",
];
