// Seeded questions that are valid both as JavaScript and for Joda.java. The topics in joda-default-questions.js, and the last
// five here, aim at the documented departures.

import { seededRandom } from "../helpers/random.js";
import { ZONES } from "./joda-setting.js";

const words = (text) => text.split(" ");
const capital = (name) => name[0].toUpperCase() + name.slice(1);
const DAY = 86_400_000;

const DATE_FIELDS = words(
  "era centuryOfEra yearOfEra yearOfCentury year weekyear monthOfYear weekOfWeekyear dayOfYear dayOfMonth dayOfWeek",
);
const TIME_FIELDS = words("hourOfDay minuteOfHour secondOfMinute millisOfSecond millisOfDay");
const OTHER_FIELDS = words("halfdayOfDay hourOfHalfday clockhourOfHalfday clockhourOfDay minuteOfDay secondOfDay");
const UNITS = words("years months weeks days hours minutes seconds millis");
const PERIOD_TYPES = [
  ...UNITS,
  ...words("standard yearMonthDayTime yearMonthDay yearWeekDayTime yearWeekDay yearDayTime yearDay dayTime time"),
];
const CALENDARS = words("Gregorian Julian GJ Buddhist Coptic Ethiopic Islamic");
const ROUNDINGS = words(
  "roundFloorCopy roundCeilingCopy roundHalfFloorCopy roundHalfCeilingCopy roundHalfEvenCopy remainder toInterval",
);
const READINGS = words(
  "get getAsText getAsShortText getMinimumValue getMaximumValue getMaximumValueOverall isLeap getLeapAmount",
);
const LIMITS = words("getMinimumValue getMaximumValue getDurationField getRangeDurationField getLeapDurationField");
const PATTERNS = [
  "yyyy-MM-dd HH:mm:ss.SSS Z",
  "EEEE, MMMM d, y h:mm a",
  "EEE, dd MMM yyyy HH:mm:ss ZZ",
  "xxxx-'W'ww-e kk:mm",
  "G YYYY-DDD K:mm a",
  "yyyyMMddHHmmss",
  "dd/MM/yyyy HH:mm ZZZ",
  "d.M.yy H:m:s.S",
  "MMM d",
  "HH:mm",
  "yyyy-MM",
  "xxxx ww",
  "yyyy",
  "EEE",
  "yyyy EEE",
  "yyyy-MM HH",
  "ww e",
  "xxxx e",
  "d",
];
const ISO_PRINTERS = words(
  "date time tTime tTimeNoMillis dateTime dateTimeNoMillis ordinalDateTime weekDateTime basicDate basicTime basicTTime basicDateTime basicOrdinalDateTimeNoMillis basicWeekDateTime year yearMonth weekyear weekyearWeek hour hourMinuteSecondMillis dateHourMinuteSecondFraction",
);
const ISO_PARSERS = words(
  "dateParser localDateParser dateElementParser timeParser localTimeParser timeElementParser dateTimeParser dateOptionalTimeParser localDateOptionalTimeParser",
);

/** The first local time that the zone's last gap before 2020 skipped, in the UTC fields of a `Date`. */
function lastSkipped(states) {
  const index = states.findLastIndex(
    ({ millis, offset }, i) => i > 0 && millis < Date.UTC(2020, 0) && offset > states[i - 1].offset,
  );
  return index < 0 ? undefined : new Date(states[index].millis + states[index - 1].offset);
}

/** Periods back from two weeks after a gap: one passes through the skipped time, and one ends just before it. */
function periodsOverGap(id, states) {
  const skipped = lastSkipped(states)?.getTime();
  if (skipped === undefined) return [];
  const at = (local) => `new LocalDateTime(${local}, DateTimeZone.UTC).toDateTime(DateTimeZone.forID("${id}"))`;
  return [skipped - 2 * DAY, skipped - 60_000].map((end) => `new Period(${at(skipped + 14 * DAY)}, ${at(end)})`);
}

/** Set one by one, the month of these dates leads into a gap, and the day leads out again. */
function gapOnTheWay(id, states) {
  const skipped = lastSkipped(states);
  if (!skipped) return [];
  const [year, month, day] = [skipped.getUTCFullYear(), skipped.getUTCMonth() + 1, skipped.getUTCDate()];
  const base = `new DateTime(${year}, 7, ${day}, ${skipped.getUTCHours()}, ${skipped.getUTCMinutes()}, DateTimeZone.forID("${id}"))`;
  const date = `new LocalDate(${year}, ${month}, ${day === 15 ? 16 : 15})`;
  return [`${base}.withFields(${date})`, `${date}.toDateTime(${base})`];
}

/** A topic is a list of questions, or a function that makes one. `history` has each zone's states, so that instants can be chosen near transitions. */
export function makeTopics(history) {
  const { between, pick } = seededRandom(1582);
  const oneOf = (...makers) => pick(makers)();
  const amount = () =>
    oneOf(
      () => between(-3, 3),
      () => between(-40, 40),
      () => between(-400, 400),
    );
  const smallAmount = () => pick([0, 0, between(-15, 15)]);
  const edgeDay = () => Date.UTC(between(1900, 2080), pick([0, 2, 2, between(0, 11)])) / DAY + between(-3, 2);
  const modernMillis = () =>
    oneOf(() => between(-25_000, 40_000), edgeDay) * DAY + pick([0, DAY / 2, between(0, DAY - 1)]);
  const nearTransition = (id) => {
    const { millis } = pick(history.get(id).slice(1, 260));
    return (
      millis +
      pick([0, 0, 1, -1, 7, -7, 30, -31, 365]) * DAY +
      pick([0, -1, between(-8, 8) * 900_000, between(-DAY, DAY)])
    );
  };
  const zoneOf = (id) => `DateTimeZone.forID("${id}")`;
  const fixedZone = () => `DateTimeZone.forOffsetMillis(${between(-48, 56) * 900_000})`;
  const dateTimeIn = (id) => `new DateTime(${pick([nearTransition, nearTransition, modernMillis])(id)}, ${zoneOf(id)})`;
  const dateTime = () => dateTimeIn(pick(ZONES));
  const twoDateTimes = (id = pick(ZONES)) => `${dateTimeIn(id)}, ${dateTimeIn(pick([id, id, pick(ZONES)]))}`;
  const fixedDateTime = () => `new DateTime(${modernMillis()}, ${fixedZone()})`;
  const ancientDateTime = () =>
    `new DateTime(${between(-1_500_000, -600_000) * DAY + between(0, DAY)}, DateTimeZone.UTC)`;
  const period = () => `new Period(${UNITS.map(smallAmount).join(", ")})`;
  const clockPeriod = () =>
    `new Period(0, 0, ${UNITS.slice(2)
      .map(() => pick([0, amount() * 7]))
      .join(", ")})`;
  const periodType = () => `PeriodType.${pick(PERIOD_TYPES)}()`;
  const unitType = () => `DurationFieldType.${pick([...UNITS, "halfdays", "weekyears"])}()`;
  const dayAtEdge = () => pick([1, 28, 29, 30, 31, between(1, 28)]);
  const localDate = () =>
    `new LocalDate(${pick([between(1890, 2110), between(-3000, 3000)])}, ${between(1, 12)}, ${dayAtEdge()})`;
  const localTime = () => `new LocalTime(${between(0, 23)}, ${between(0, 59)}, ${between(0, 59)}, ${between(0, 999)})`;
  const localDateTime = () => `${localDate()}.toLocalDateTime(${localTime()})`;
  const yearMonth = () => `new YearMonth(${between(-50, 2100)}, ${between(1, 12)})`;
  const monthDay = () => `new MonthDay(${between(1, 12)}, ${dayAtEdge()})`;
  const valueFor = (field) =>
    /^(year|weekyear|yearOfEra)$/.test(field)
      ? between(1890, 2100)
      : field === "era"
        ? between(0, 2)
        : field === "centuryOfEra"
          ? between(18, 20)
          : pick([between(0, 13), between(0, 32), between(0, 61), between(50, 367)]);
  const change = (fields) => {
    const field = pick(fields);
    return `.with${capital(field)}(${valueFor(field)})`;
  };
  const shift = (units) => {
    const unit = pick(units);
    return `.${pick(["plus", "minus"])}${capital(unit)}(${unit === "years" ? between(-20, 20) : amount()})`;
  };
  const calendar = () =>
    oneOf(
      () => `${pick(CALENDARS)}Chronology.getInstanceUTC()`,
      () =>
        `IslamicChronology.getInstance(DateTimeZone.UTC, IslamicChronology.LEAP_YEAR_${pick(["15_BASED", "INDIAN", "HABASH_AL_HASIB"])})`,
      () => `${pick(["Gregorian", "Julian", "Coptic"])}Chronology.getInstance(DateTimeZone.UTC, ${between(1, 7)})`,
    );
  // Joda-Time prints every Islamic date in the default leap pattern, whatever its own, so those are read as instants.
  const inCalendar = (value, other, show = value.includes("LEAP_YEAR") ? ".getMillis()" : "") =>
    oneOf(
      () => `${value}.get${capital(pick(DATE_FIELDS))}()`,
      () => value + change(words("monthOfYear dayOfMonth dayOfYear dayOfWeek")) + show,
      () => value + shift(UNITS.slice(0, 4)) + show,
      () => `${value}.${pick(words("monthOfYear dayOfMonth dayOfYear"))}().${pick(READINGS.slice(3))}()`,
      () => `${value}.year().isLeap()`,
      () => `${value}.${pick(words("year monthOfYear dayOfMonth"))}().${pick(ROUNDINGS.slice(0, 2))}()${show}`,
      () => `new Period(${value}, ${other})`,
    );
  const interval = (start = between(0, 6)) => `new Interval(${start}, ${start + between(0, 4)}, DateTimeZone.UTC)`;
  const isoText = () =>
    pick(["", "2024", "2024-3", "2024-03-09", "2024-W10", "2024-W10-6", "2024-069", "-0005-01-02"]) +
    pick(["", "T", "T10", "10:20", "T10:20:30", "T10.5", "T10:20,25", "T10:20:30.123456"]) +
    pick(["", "", "Z", "+01", "-0530", "+05:45:30"]);
  const periodFormat = () =>
    oneOf(
      () => `ISOPeriodFormat.${pick(["standard", "alternateExtended", "alternateExtendedWithWeeks"])}()`,
      () => "PeriodFormat.getDefault()",
      () =>
        `new PeriodFormatterBuilder().printZero${pick(words("Always IfSupported Never RarelyFirst RarelyLast"))}().minimumPrintedDigits(${between(1, 3)}).appendDays().appendSuffix("d").appendSeparator(" ", " & ").appendMinutes().appendSuffix("m").appendSeparatorIfFieldsBefore(";").appendPrefix("=").appendSecondsWithMillis().toFormatter()`,
      () =>
        'new PeriodFormatterBuilder().appendHours().appendSuffix("h").appendMinutes().appendSuffix("m").appendMillis().appendSuffix("ms").toFormatter()',
    );

  const allFields = [...DATE_FIELDS, ...TIME_FIELDS, ...OTHER_FIELDS];
  const allUnits = [...UNITS, ...words("halfdays weekyears centuries")];
  const everyCalendar = (ask) => ["ISO", ...CALENDARS].flatMap((name) => ask(`${name}Chronology.getInstanceUTC()`));

  return {
    limits: everyCalendar((chronology) => [
      ...allFields.flatMap((field) => LIMITS.map((method) => `${chronology}.${field}().${method}()`)),
      ...allUnits.map((unit) => `${chronology}.${unit}().getUnitMillis()`),
    ]),
    ties: (field = pick(["dayOfMonth", "weekOfWeekyear", ...TIME_FIELDS.slice(0, 3)])) => {
      const half =
        { dayOfMonth: DAY, weekOfWeekyear: 7 * DAY, hourOfDay: 3_600_000, minuteOfHour: 60_000 }[field] ?? 1000;
      // The weeks are counted from Monday, 1970-01-05.
      const millis = 4 * DAY + (between(-2000, 2000) + pick([0.5, 0.5, 0])) * half + pick([0, 0, 1, -1]);
      const rounding = pick(ROUNDINGS.slice(0, 5));
      return oneOf(
        () => `new DateTime(${millis}, DateTimeZone.UTC).${field}().${rounding}()`,
        () => `ISOChronology.getInstanceUTC().${field}().${rounding.replace("Copy", "")}(${millis})`,
      );
    },
    edgeYears: (chronology = `${pick(["ISO", "Gregorian", "Julian"])}Chronology.getInstanceUTC()`) => {
      const year = pick([0, 0, -100, 100, 1000, 10_000, -10_000]) + between(-2, 2);
      const field = pick(words("centuryOfEra yearOfCentury yearOfEra"));
      return (
        `new LocalDate(${year}, ${pick([1, 6, 12])}, ${pick([1, 15, 30])}, ${chronology})` +
        pick([
          "",
          `.get${capital(pick(DATE_FIELDS))}()`,
          `.with${capital(field)}(${pick([0, 1, 2, 99, 100, 101])})`,
          shift(UNITS.slice(0, 4)),
        ])
      );
    },
    fields: () =>
      `${oneOf(dateTime, ancientDateTime)}.get(DateTimeFieldType.${pick([...DATE_FIELDS, ...TIME_FIELDS, ...OTHER_FIELDS])}())`,
    zones: (id = pick(ZONES)) =>
      oneOf(
        () => `${dateTime()}.${pick(["withZone", "withZoneRetainFields"])}(${zoneOf(id)})`,
        () => `${dateTimeIn(id)}.with${pick(["Earlier", "Later"])}OffsetAtOverlap()`,
        () =>
          `${zoneOf(id)}.${pick(words("getOffset getNameKey nextTransition previousTransition getOffsetFromLocal convertUTCToLocal"))}(${nearTransition(id)})`,
        () =>
          `new LocalDateTime(${nearTransition(id) + pick(history.get(id)).offset}, DateTimeZone.UTC).toDateTime(${zoneOf(id)})`,
      ),
    setting: () =>
      oneOf(
        () => dateTime() + change([...DATE_FIELDS.slice(1), ...TIME_FIELDS]),
        () => ancientDateTime() + change(DATE_FIELDS),
        () => `${dateTime()}.withField(DateTimeFieldType.${pick(OTHER_FIELDS)}(), ${between(0, 25)})`,
        () => `${dateTime()}.withTime(${between(0, 3)}, ${between(0, 59)}, 0, 0)`,
        () => `${dateTime()}.withFields(${oneOf(localTime, monthDay)})`,
      ),
    arithmetic: () =>
      dateTime() +
      oneOf(
        () => shift(UNITS),
        () => `.plus(${period()})`,
        () => `.withPeriodAdded(${period()}, ${between(-2, 2)})`,
        () => `.withFieldAdded(${unitType()}, ${between(-20, 20)})`,
      ),
    properties: (field = pick([...DATE_FIELDS.slice(2), ...TIME_FIELDS])) =>
      oneOf(
        () => `${oneOf(dateTime, ancientDateTime)}.${field}().${pick(READINGS)}()`,
        () => `${fixedDateTime()}.${field}().${pick(ROUNDINGS)}()`,
        () => `${dateTime()}.${field}().${pick(["addToCopy", "addWrapFieldToCopy"])}(${between(-20, 20)})`,
        () =>
          `${dateTime()}.${pick([...DATE_FIELDS.slice(6), ...TIME_FIELDS])}().with${pick(["Min", "Max"])}imumValue()`,
        () => `${dateTime()}.${pick(DATE_FIELDS.slice(1))}().getDifference(${dateTime()})`,
      ),
    differences: (unit = pick(UNITS.slice(0, 7))) =>
      oneOf(
        () => `new Period(${twoDateTimes()}, ${periodType()})`,
        () => `${capital(unit)}.${unit}Between(${twoDateTimes()})`,
        () => `new Period(${localDate()}, ${localDate()}, ${periodType()})`,
        () => `${capital(unit)}.${unit}Between(${localDateTime()}, ${localDateTime()})`,
        () => `${period()}.toDuration${pick(["From", "To"])}(${dateTime()})`,
        () => `new Duration(${amount() * 7_654_321}).toPeriod${pick(["From", "To"])}(${dateTime()})`,
      ),
    periods: (unit = pick(UNITS.slice(2, 7))) =>
      oneOf(
        () => `${oneOf(period, clockPeriod)}.normalizedStandard(${periodType()}).getValues()`,
        () => `${oneOf(period, clockPeriod, clockPeriod)}.toStandard${capital(unit)}()`,
        () => `${capital(unit)}.standard${capital(unit)}In(${clockPeriod()})`,
        () =>
          `${period()}.${pick(["plus", "minus", "withFields"])}(${oneOf(period, () => `Days.days(${amount()})`)}).getValues()`,
        () => `Period.parse(${clockPeriod()}.plusYears(1).toString()).getValues()`,
        () => `new Period(${amount() * 7_654_321}, ${periodType()}, ISOChronology.getInstanceUTC())`,
        () => `${periodType()}.getName()`,
      ),
    intervals: () =>
      `${interval()}.${oneOf(
        () => `${pick(words("contains overlaps abuts gap overlap isAfter isBefore isEqual equals"))}(${interval()})`,
        () => `${pick(words("contains isAfter isBefore withStartMillis withEndMillis"))}(${between(0, 10)})`,
      )}`,
    locals: () =>
      oneOf(
        () =>
          localDate() +
          oneOf(
            () => change(DATE_FIELDS),
            () => shift(UNITS.slice(0, 4)),
            () => `.plus(${period()})`,
          ),
        () =>
          localTime() +
          oneOf(
            () => change(TIME_FIELDS),
            () => shift(UNITS.slice(4)),
            () => `.minus(${period()})`,
          ),
        () =>
          localDateTime() +
          oneOf(
            () => change([...DATE_FIELDS, ...TIME_FIELDS]),
            () => shift(UNITS),
            () => `.plus(${period()})`,
          ),
        () =>
          yearMonth() +
          oneOf(
            () => shift(["years", "months"]),
            () => `.plus(${period()})`,
            () => `.toLocalDate(${dayAtEdge()})`,
          ),
        () =>
          monthDay() +
          oneOf(
            () => shift(["months", "days"]),
            () => `.plus(${period()})`,
            () => change(["monthOfYear", "dayOfMonth"]),
          ),
      ),
    calendars: (
      chronology = calendar(),
      millis = pick([modernMillis(), between(2, 9) * 1461 * DAY + between(-20, 20) * DAY + 252 * DAY]),
    ) => inCalendar(`new DateTime(${millis}, ${chronology})`, `new DateTime(${modernMillis()}, ${chronology})`),
    cutover: (chronology = pick(["GJChronology.getInstanceUTC()", "BuddhistChronology.getInstanceUTC()"])) => {
      const near = () =>
        `new DateTime(${
          (-141_427 +
            oneOf(
              () => between(-45, 45),
              () => between(-800, 800),
            )) *
            DAY +
          pick([0, 5000])
        }, ${chronology})`;
      return inCalendar(near(), near());
    },
    patterns: (pattern = pick(PATTERNS), value = dateTime()) =>
      oneOf(
        () => `${value}.toString("${pattern}")`,
        () =>
          `${oneOf(dateTime, ancientDateTime)}.toString("${pick([..."GCYxweEyDMdaKhHkmsSZ"]).repeat(between(1, 5))}")`,
        () => `DateTimeFormat.forPattern("${pattern}").parseLocalDateTime(${value}.toString("${pattern}"))`,
        () =>
          `DateTimeFormat.forPattern("${pattern}").withOffsetParsed().withChronology(ISOChronology.getInstanceUTC()).parseDateTime(${value}.toString("${pattern}"))`,
      ),
    iso: (format = `ISODateTimeFormat.${pick(ISO_PRINTERS)}()`) =>
      oneOf(
        () => `${format}.print(${oneOf(dateTime, ancientDateTime)})`,
        () => `${format}.withZoneUTC().parseDateTime(${format}.print(${dateTime()}))`,
        () => `ISODateTimeFormat.${pick(ISO_PARSERS)}().parseDateTime("${isoText()}")`,
      ),
    periodText: (format = periodFormat(), value = oneOf(period, () => `new Period(0, ${periodType()})`)) =>
      // Joda-Time cannot read back a separator that ends the text.
      format.includes("IfFieldsBefore") || between(0, 1)
        ? `${format}.print(${value})`
        : `${format}.parsePeriod(${format}.print(${value})).getValues()`,
    gapsOnTheWay: ZONES.flatMap((id) => gapOnTheWay(id, history.get(id))),
    periodsOverGaps: ZONES.flatMap((id) => periodsOverGap(id, history.get(id))),
    periodsBackOverJumps: [
      [2_027_028_600_000, 2_014_246_800_000, zoneOf("Antarctica/Troll")],
      [-12_211_603_195_000, -12_219_465_595_000, "GJChronology.getInstanceUTC()"],
    ].map(([start, end, place]) => `new Period(new DateTime(${start}, ${place}), new DateTime(${end}, ${place}))`),
    twoDigitYears: [43, 44, 45, 46].map((year) => `DateTimeFormat.forPattern("d/M/yy").parseLocalDate("9/3/${year}")`),
    printingInOtherCalendars: CALENDARS.flatMap((name) =>
      ["LocalDate(2024, 12, 31)", "LocalDateTime(1900, 3, 1, 23, 30)"].map(
        (value) =>
          `DateTimeFormat.forPattern("yyyy-MM-dd").withChronology(${name}Chronology.getInstanceUTC()).print(new ${value})`,
      ),
    ),
  };
}
