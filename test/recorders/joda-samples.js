// Expressions for the receivers and arguments of one question. They all lie around one moment in one zone, so that
// comparisons meet equal values and near misses, and intervals touch.

import { NOW, ZONES } from "./joda-setting.js";

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const USUAL_CUTOVER = Date.UTC(1582, 9, 15);
const words = (text) => text.split(" ");

const DATE_FIELDS = words(
  "era centuryOfEra yearOfEra yearOfCentury year weekyear monthOfYear weekOfWeekyear dayOfYear dayOfMonth dayOfWeek",
);
const TIME_FIELDS = words("hourOfDay minuteOfHour secondOfMinute millisOfSecond millisOfDay");
const FIELDS = [
  ...DATE_FIELDS,
  ...TIME_FIELDS,
  ...words("weekyearOfCentury halfdayOfDay hourOfHalfday clockhourOfHalfday clockhourOfDay minuteOfDay secondOfDay"),
];
const PERIOD_UNITS = words("years months weeks days hours minutes seconds millis");
const UNITS = [...PERIOD_UNITS, ...words("eras centuries weekyears halfdays")];
const PERIOD_TYPES = [
  ...PERIOD_UNITS,
  ...words("standard yearMonthDayTime yearMonthDay yearWeekDayTime yearWeekDay yearDayTime yearDay dayTime time"),
];
const SINGLE_UNITS = words("Years Months Weeks Days Hours Minutes Seconds");
const CALENDARS = words("ISO Gregorian Julian GJ Buddhist Coptic Ethiopic Islamic");

/** The least and greatest legal value of a number with this name. Questions go one past each. */
const RANGES = {
  era: [0, 1],
  centuryOfEra: [17, 21],
  yearOfCentury: [0, 99],
  monthOfYear: [1, 12],
  weekOfWeekyear: [1, 53],
  dayOfYear: [1, 366],
  dayOfMonth: [1, 31],
  dayOfWeek: [1, 7],
  hourOfDay: [0, 23],
  hour: [0, 23],
  minuteOfHour: [0, 59],
  minute: [0, 59],
  secondOfMinute: [0, 59],
  second: [0, 59],
  millisOfSecond: [0, 999],
  millisOfDay: [0, DAY - 1],
  minDaysInFirstWeek: [1, 7],
  index: [0, 3],
};

/** `history` has each zone's states, so that the moment can be chosen near a transition. */
export function makeSamples({ between, pick }, history) {
  const oneOf = (...makers) => pick(makers)();
  // Mostly the same choice throughout a question, so that an argument suits its receiver and the other arguments.
  const leaning = between(0, 9999);
  const mostly = (items) => (between(0, 3) ? items[leaning % items.length] : pick(items));
  const id = pick(ZONES);
  const change = pick(history.get(id).slice(2, 260)) ?? history.get(id)[1];
  const moment = oneOf(
    () => NOW,
    () => change.millis + pick([0, -1, between(-6, 6) * 900_000]),
    () => between(-20_000, 40_000) * DAY + between(0, DAY - 1),
    () => between(-20_000, 40_000) * DAY + between(0, DAY - 1),
    () => Date.UTC(pick([1600, 1700, 1800, 1900, 2000, 2020, 2100]), pick([0, 2]), between(-3, 3), between(0, 23)),
    () => between(-900_000, -600_000) * DAY + between(0, DAY - 1),
  );
  const step = pick([1, HOUR, DAY, 31 * DAY + 1234, 400 * DAY + 7 * HOUR, 1000 * DAY, between(1, 90 * DAY)]);
  const millis = () => moment + pick([0, 0, 0, 1, -1, 2, -3]) * step;
  const usual = between(2, 40);
  const amount = () => pick([usual, usual, -usual, 0, 1, between(-9, 9), between(-400, 400)]);
  const length = () => pick([step * 3, step * 3, -step, amount() * 7_654_321]);

  const zoneOf = (name) => `DateTimeZone.forID("${name}")`;
  const fixedZone = () => `DateTimeZone.forOffsetMillis(${pick([0, 19_800_000, between(-48, 56) * 900_000])})`;
  const zone = () => oneOf(...Array(4).fill(() => zoneOf(id)), () => zoneOf(pick(ZONES)), fixedZone);
  const chronologyOf = (name, where = zone()) => `${name}Chronology.getInstance(${where})`;
  // Most calendars begin after the ancient moments.
  const calendar = pick(["ISO", "ISO", "ISO", pick(moment < -2e13 ? CALENDARS.slice(0, 4) : CALENDARS)]);
  const withWeekRule = (name) => {
    const days = /ISO|Buddhist|Islamic/.test(name) ? 0 : pick([0, between(1, 7)]);
    return chronologyOf(
      name,
      days ? `${zone()}, ${name === "GJ" ? `new Instant(${USUAL_CUTOVER}), ` : ""}${days}` : zone(),
    );
  };
  const place = () => (calendar === "ISO" ? zone() : chronologyOf(calendar));
  const dateTime = () => `new DateTime(${millis()}, ${place()})`;
  const local = (type) => () =>
    `new ${type}(${millis()}, ${type.startsWith("Local") ? place() : chronologyOf(calendar)})`;
  const single = (type) => () => `${type}.${type.toLowerCase()}(${amount() * pick([1, 1, 1, 61, 1441, 86_401])})`;
  const period = () =>
    oneOf(
      () => `new Period(${PERIOD_UNITS.map(() => between(1, 70) * pick([1, 1, 1, -1])).join(", ")})`,
      () => `new Period(0, 0, ${PERIOD_UNITS.slice(2).map(amount).join(", ")})`,
      () => `Period.days(${usual})`,
      () => `new Period(${between(1, 9)}, 0, 0, ${amount()}, 0, 0, 0, 0, PeriodType.yearDay())`,
    );
  const interval = (start = moment + between(-2, 1) * step) =>
    `new Interval(${start}, ${start + pick([0, 1, 1, 2, 3]) * step}, ${place()})`;
  const property = (value, fields) => () => `${value()}.${mostly(fields)}()`;
  const pattern = () =>
    pick(["yyyy-MM-dd HH:mm:ss.SSS", "EEEE, MMMM d, yyyy", "h:mm a", "xxxx-'W'ww-e", "yyyy MMM", "dd/MM"]);

  const types = {
    null: () => "null",
    unknown: () => oneOf(dateTime, period, () => "null"),
    boolean: () => pick(["true", "false"]),
    Date: () => `new Date(${millis()})`,
    DateTime: dateTime,
    Instant: () => `new Instant(${millis()})`,
    ...Object.fromEntries(words("LocalDate LocalTime LocalDateTime YearMonth MonthDay").map((t) => [t, local(t)])),
    ...Object.fromEntries(SINGLE_UNITS.map((type) => [type, single(type)])),
    Duration: () => `new Duration(${length()})`,
    Period: period,
    Interval: interval,
    PeriodType: () => `PeriodType.${pick(["standard", pick(PERIOD_TYPES), pick(PERIOD_TYPES.slice(8))])}()`,
    DateTimeFieldType: () =>
      `DateTimeFieldType.${pick([pick(FIELDS), pick(FIELDS), pick(["year", "monthOfYear", "dayOfMonth"])])}()`,
    DurationFieldType: () => `DurationFieldType.${pick(UNITS)}()`,
    "readonly DurationFieldType[]": () => `[${Array.from({ length: between(0, 4) }, types.DurationFieldType).join()}]`,
    DateTimeField: () => `${chronologyOf(calendar)}.${mostly(FIELDS)}()`,
    DurationField: () => `${chronologyOf(calendar)}.${pick(UNITS)}()`,
    DateTimeZone: zone,
    FixedDateTimeZone: () =>
      oneOf(fixedZone, () => `new FixedDateTimeZone("Own", "OWN", ${pick([2, 3]) * HOUR}, ${pick([1, 2]) * HOUR})`),
    CachedDateTimeZone: () => zoneOf(pick([id, id, id, pick(ZONES)])),
    ZoneInfoDateTimeZone: () => `${types.CachedDateTimeZone()}.getUncachedZone()`,
    Chronology: () => chronologyOf(pick([calendar, calendar, pick(CALENDARS)])),
    ...Object.fromEntries(CALENDARS.map((name) => [`${name}Chronology`, () => withWeekRule(name)])),
    DateTimeProperty: property(dateTime, [...DATE_FIELDS, ...TIME_FIELDS, "minuteOfDay", "secondOfDay"]),
    LocalDateProperty: property(local("LocalDate"), DATE_FIELDS),
    LocalDateTimeProperty: property(local("LocalDateTime"), [...DATE_FIELDS, ...TIME_FIELDS]),
    LocalTimeProperty: property(local("LocalTime"), TIME_FIELDS),
    YearMonthProperty: property(local("YearMonth"), ["year", "monthOfYear"]),
    MonthDayProperty: property(local("MonthDay"), ["monthOfYear", "dayOfMonth"]),
    DateTimeFormatter: () =>
      oneOf(
        () => `DateTimeFormat.forPattern("${pattern()}")`,
        () => `ISODateTimeFormat.${pick(["dateTime", "dateTimeParser", "date"])}()`,
        () => 'new DateTimeFormatterBuilder().appendPattern("yyyy-MM-dd HH:mm").toFormatter()',
      ) +
      oneOf(
        () => "",
        () => `.withZone(${zone()})`,
        () => `.withChronology(${chronologyOf("Julian")})`,
        () => `.withPivotYear(${between(1900, 2100)}).withDefaultYear(${between(1900, 2100)})`,
        () => ".withOffsetParsed()",
      ),
    DateTimeFormatterBuilder: () => 'new DateTimeFormatterBuilder().appendLiteral("at ")',
    PeriodFormatter: () =>
      pick(["PeriodFormat.getDefault()", "ISOPeriodFormat.standard()", "ISOPeriodFormat.alternateExtended()"]) +
      pick(["", `.withParseType(PeriodType.${pick(["standard", "dayTime"])}())`]),
    PeriodFormatterBuilder: () =>
      `new PeriodFormatterBuilder()${pick(["", '.appendYears().appendSuffix("y")', '.appendLiteral("<").appendDays()'])}`,
    DateTimeComparator: () =>
      `DateTimeComparator.${pick(["getInstance()", "getDateOnlyInstance()", "getTimeOnlyInstance()", `getInstance(${types.DateTimeFieldType()}, ${types.DateTimeFieldType()})`])}`,
    ReadableInstant: () => oneOf(dateTime, dateTime, types.Instant),
    ReadableDuration: () => types.Duration(),
    ReadablePeriod: () => oneOf(period, period, single(pick(SINGLE_UNITS))),
    ReadablePartial: () => local(mostly(words("LocalDate LocalTime LocalDateTime YearMonth MonthDay")))(),
    LocalNearChange: () =>
      `new LocalDateTime(${change.millis + change.offset + between(-6, 2) * 900_000}, DateTimeZone.UTC)`,
    DateTimePrinter: () => `DateTimeFormat.forPattern("${pattern()}")`,
  };

  /** A number, by the name of its parameter. */
  function number(name) {
    if (name in RANGES) {
      const [least, most] = RANGES[name];
      return between(0, 3) ? between(least, most) : pick([least - 1, least, most, most + 1]);
    }
    if (/^(year|weekyear|yearOfEra|pivot|pivotYear|defaultYear)$/.test(name)) return between(1700, 2100);
    if (name === "cutover") return between(-140_000, 0) * DAY;
    if (/^(instant|start|end|source|other|base|local|original|minuend|subtrahend|epochMilli)$/.test(name)) {
      return millis();
    }
    if (/^(duration|length)$/.test(name)) return length();
    if (/^(minDigits|digits|minParts)$/.test(name)) return between(1, 4);
    if (name === "maxDigits") return between(3, 7);
    if (name === "maxParts") return between(2, 4);
    if (name === "epochSecond") return Math.floor(millis() / 1000);
    if (name === "julianDay") return between(2_300_000, 2_500_000) + pick([0.25, 0.5, 0.75]);
    if (/^(offsetMillis|offset|standardOffset)$/.test(name)) return between(-96, 96) * 900_000 + pick([0, 0, 1500]);
    if (/^(scalar|divisor)$/.test(name)) return between(-3, 4);
    return amount();
  }

  return { types, number, pattern, millis, amount, mostly, zoneID: id };
}
