// Every way in which today's package may differ from a release, with its reason. docs/upgrading.md tells users of those
// that they would notice. Anything else that differs is a break.
//
// A kind `fits` a difference `{ call, was, now }`, where an error is `!` and its class. `calls` says how many of each
// release's recorded calls it covers. The first kind that fits counts.

const isError = (answer) => answer.startsWith("!");
const asks = (pattern) => (difference) => pattern.test(difference.call);
const refuses = (pattern) => (difference) => isError(difference.now) && pattern.test(difference.call);

const LINKS = /Iceland|Asmera|Timbuktu|Coral_Harbour|Virgin|South_Pole|Jan_Mayen|Ponape|Truk|Yap/;
const OTHER_CALENDAR = /(?:Julian|GJ|Buddhist|Coptic|Ethiopic|Islamic)Chronology/;

const ADDITIONS = [
  {
    reason: "Input that was refused is now read, or a member or command that was missing is there",
    fits: ({ call, was, now }) =>
      (isError(was) && !isError(now)) || was === "!TypeError" || (/^command/.test(call) && was.startsWith("[2")),
    calls: { "0.1.0": 252, "0.2.0": 163 },
  },
  {
    reason: "The default name provider has a further method, getGenericName",
    fits: asks(/^DateTimeZone\.getNameProvider\(\)$/),
    calls: { "0.1.0": 1, "0.2.0": 1 },
  },
];

const CORRECTIONS = [
  {
    reason:
      "A pattern that no caller can have meant, such as YYYY-MM-DD or HH:MM, printed the wrong field and is refused",
    fits: ({ call, now }) => now === "!IllegalArgumentError" && /(?:Pattern|toString)\("[^"]*(?:D|HH:|mm)/.test(call),
    calls: { "0.1.0": 145, "0.2.0": 64 },
  },
  {
    reason: "ZZZ read `local` as the reader's zone, which the writer cannot have meant",
    fits: refuses(/ZZZ.* local"/),
    calls: { "0.1.0": 1, "0.2.0": 1 },
  },
  {
    reason: "Ten old links led out of their country, and so did forWindowsID through them",
    fits: ({ call, now }) =>
      !isError(now) && (LINKS.test(call) || /getLinks|forWindowsID.*"ER"/.test(call)) && !call.startsWith("Interval"),
    calls: { "0.1.0": 15, "0.2.0": 16 },
  },
  {
    reason: "Mountain Standard Time in Canada gave a zone that has left it",
    fits: asks(/forWindowsID\("Mountain Standard Time", "CA"/),
    calls: { "0.1.0": 0, "0.2.0": 1 },
  },
  {
    reason: "toLocaleString ignored the generic and offset forms of a zone's name, and showed what a value lacks",
    fits: asks(
      /\.toLocaleString\(.*(?:Generic|Offset)"|(?:LocalTime|LocalDateTime|YearMonth|MonthDay)\(.*\.toLocaleString\(/,
    ),
    calls: { "0.1.0": 23, "0.2.0": 21 },
  },
  {
    reason: "A style took the wrong width of a name",
    fits: asks(/forStyle.*withLocale\("cy"\)\.print/),
    calls: { "0.1.0": 2, "0.2.0": 2 },
  },
  {
    reason: "A local value gave its numbers, and not its day, to another calendar or to PostgreSQL",
    fits: ({ call }) => OTHER_CALENDAR.test(call) && /\.(?:toDateTime|withFields|toPostgres)\(/.test(call),
    calls: { "0.1.0": 2, "0.2.0": 4 },
  },
  {
    reason: "A month without a day had the form that follows a day, such as the Russian genitive",
    fits: asks(/MMM.*withLocale\("(?!en)[^"]*"\)\.print/),
    calls: { "0.1.0": 13 },
  },
  {
    reason: "Without AM or PM, h read 12 as midnight, and Hmm read 059 as 05:09",
    fits: asks(/forPattern\("(?:[HKk](?:mm|ss)\w*|[^"a]*h[^"a]*)"\)\.parse/),
    calls: { "0.1.0": 6 },
  },
  {
    reason: "MonthDay.parse read 0927 as a year, and gave 1 January",
    fits: asks(/^MonthDay\.parse\("\d{4}"\)/),
    calls: { "0.1.0": 13 },
  },
  {
    reason: "08.25 was read as 08:15, and 122011-02 as a year of six digits. Both are refused as likely slips",
    fits: ({ call, was, now }) =>
      !isError(was) && now === "!ParseError" && /[" /]08\.25|["/]\d{4}(?:0\d|1[0-2])-\d\d/.test(call),
    calls: { "0.1.0": 8 },
  },
];

/** Here no answer suits the programs of every release. */
const CHOICES = [
  {
    reason: "Text with two faults is read past the first, which is no longer one, and gets the error of the second",
    fits: ({ call, was, now }) =>
      isError(was) && isError(now) && /^(?:new )?(?:\w*Date\w*|Instant|Interval|MonthDay)(?:\.parse)?\("/.test(call),
    calls: { "0.1.0": 20, "0.2.0": 5 },
  },
  {
    reason: "An interval's end takes what it leaves out from its start, as ISO 8601 says and programs of 0.2.0 expect",
    fits: ({ call, now }) => !isError(now) && /^(?:new Interval|Interval\.parse)\("/.test(call),
    calls: { "0.1.0": 13 },
  },
  {
    reason:
      "The class RuleBasedZone is named ZoneInfoDateTimeZone, as programs of 0.2.0 expect. The type has both names",
    fits: ({ was, now }) => was.replace("RuleBasedZone", "ZoneInfoDateTimeZone") === now,
    calls: { "0.1.0": 6 },
  },
];

export const ACCEPTED = [...ADDITIONS, ...CORRECTIONS, ...CHOICES];

/** The lines of a release's program that need not compile, each with what takes its place. */
export const ACCEPTED_IN_TYPES = [
  {
    reason:
      "ReadablePeriod has getFieldTypes and getValues, which programs of 0.2.0 call. In 0.1.0, an object of a user's own " +
      "that had only the other members compiled, and was refused when it ran",
    version: "0.1.0",
    line: /^interface ReadablePeriod .*/m,
    replacement: "type ReadablePeriod = zonetime.ReadablePeriod;",
  },
  {
    reason:
      "PeriodFields has no key toDuration, which could hold nothing. Programs of 0.1.0 take each of its keys for a unit",
    version: "0.2.0",
    line: /^.*PeriodFields\["toDuration"\].*/m,
    replacement: "",
  },
];
