// Seeded calls that read or write text, where a release can most easily come to refuse what an earlier one took.

import { seededRandom } from "../../helpers/random.js";
import { ZONES } from "../../recorders/joda-setting.js";
import { LOCALES, makeTexts, PATTERNS } from "./texts.js";

const words = (text) => text.split(" ");
const quoted = JSON.stringify;

const READERS = words(
  "DateTime Instant LocalDate LocalTime LocalDateTime YearMonth MonthDay Interval Period Duration Days Hours",
);
const DATE_PIECES = [
  ...words(
    "appendYear(4,9) appendMonthOfYear(2) appendDayOfMonth(2) appendDayOfYear(3) appendHourOfDay(2) appendMinuteOfHour(2)",
  ),
  ...words(
    "appendMonthOfYearText() appendDayOfWeekShortText() appendTwoDigitYear(2010) appendFractionOfSecond(1,3) appendTimeZoneId()",
  ),
  ...["dd mm:", "yyyy-MM", "DD", "HH:", "MM", "mm"].map((pattern) => `appendPattern("${pattern}")`),
];
const PERIOD_PIECES = [
  ...words("Years Weeks Days Hours Minutes SecondsWithOptionalMillis").map(
    (unit) => `append${unit}().appendSuffix("${unit[0]}")`,
  ),
  ...words(
    'appendDays() appendMinutes() appendSeparator(",") appendLiteral(":") printZeroAlways() minimumPrintedDigits(2)',
  ),
];
const OLD_NAMES = words(
  "Iceland Africa/Asmera Pacific/Truk US/Eastern Asia/Calcutta Europe/Kiev Eire GB Zulu EST CET Etc/GMT+5 AEST",
);
const LOCALE_OPTIONS = [
  ...['{ dateStyle: "full" }', '{ timeStyle: "full" }', '{ dateStyle: "medium", timeStyle: "long" }'],
  ...words("short long shortOffset longOffset longGeneric").map(
    (name) => `{ hour: "numeric", timeZoneName: "${name}" }`,
  ),
];

const COMMANDS = [
  ...["--help", "convert", "unknown", "transitions Mars/Olympus", "convert 1700000000 --to UTC", "compile missing.zi"],
  "convert 2024-03-09T08:15 --from Europe/London --to Asia/Tokyo --to +05:45",
  "convert 2024-03-09T08:15:42.9-03:30[America/St_Johns] --to us/eastern",
  "convert 2024-03-31T01:30 --from Europe/London --to UTC",
  ...words("earlier later reject").map(
    (side) => `convert 2024-10-27T01:30 --from Europe/London --to UTC --disambiguation ${side}`,
  ),
  "transitions Pacific/Apia --from 2010 --to 2012",
  "transitions Europe/Dublin --from 1916 --to 1917 --json",
  "transitions Europe/Paris --from 2025 --to 2024",
  "diff europe.zi europe-later.zi --from 2020 --to 2031",
  "diff europe.zi europe-later.zi --from 2029 --to 2030 --json",
];

/** `answerOf(call)` is the release's answer. Text that it printed goes into later calls, to be read back. */
export function textCalls(answerOf) {
  const random = seededRandom(2);
  const { between, pick } = random;
  const texts = makeTexts(random);
  const many = (count, make) => Array.from({ length: count }, make).flat();
  const chain = (pieces) => many(between(1, 4), () => `.${pick(pieces)}`).join("");
  const dateTime = () => `new DateTime(${between(-20_000, 40_000) * 86_400_007}, "${pick(ZONES)}")`;
  const period = () => `new Period(${many(8, () => pick([0, 0, between(1, 59), between(-9, 9)])).join(", ")})`;

  function printAndRead(format, value, read) {
    const print = `${format}.print(${value})`;
    const printed = answerOf(print);
    return printed.startsWith("!") ? print : [print, `${format}.${read}(${printed})`];
  }
  const datesIn = (format) => printAndRead(format, dateTime(), pick(["parseDateTime", "parseLocalDateTime"]));
  const inLocale = (format) => datesIn(`${format}.withLocale("${pick(LOCALES)}")`);

  return [
    ...READERS.flatMap((owner) => many(150, () => `${owner}.parse(${quoted(texts.iso(owner))})`)),
    ...PATTERNS.flatMap((pattern) => datesIn(`DateTimeFormat.forPattern(${quoted(pattern)})`)),
    ...many(500, () => datesIn(`DateTimeFormat.forPattern(${quoted(texts.pattern())})`)),
    ...many(150, () =>
      inLocale(`DateTimeFormat.forPattern(${quoted(pick(PATTERNS.filter((each) => /MMM|E|a/.test(each))))})`),
    ),
    ...many(100, () => inLocale(`DateTimeFormat.forStyle("${pick([..."SMLF"])}${pick([..."SM-"])}")`)),
    ...many(200, () => datesIn(`new DateTimeFormatterBuilder()${chain(DATE_PIECES)}.toFormatter()`)),
    ...many(200, () =>
      printAndRead(`new PeriodFormatterBuilder()${chain(PERIOD_PIECES)}.toFormatter()`, period(), "parsePeriod"),
    ),
    ...many(60, () => printAndRead(`PeriodFormat.wordBased("${pick(["en", ...LOCALES])}")`, period(), "parsePeriod")),
    ...many(100, () => `DateTimeFormat.${pick(["http", "rfc2822"])}().parseDateTime(${quoted(texts.mailDate())})`),
    ...many(
      100,
      () =>
        `${dateTime()}${pick(["", "", ".toLocalDateTime()"])}.toLocaleString("${pick(["en", ...LOCALES])}", ${pick(LOCALE_OPTIONS)})`,
    ),
    ...OLD_NAMES.map((id) => `DateTimeZone.forID("${id}")`),
    ...words("local floating UTC Iceland").map(
      (id) => `DateTimeFormat.forPattern("yyyy ZZZ").parseDateTime("2024 ${id}")`,
    ),
    ...[6, 60, 300].map(
      (length) => `TzdbProvider.fromSource("Zone A/B 1 - " + "A".repeat(${length})).getZone("A/B").getOffset(0)`,
    ),
    ...COMMANDS.map((line) => `command(${quoted(line)})`),
  ];
}
