import { beforeAll, describe, expect, test } from "vitest";
import {
  BuddhistChronology,
  DateTime,
  DateTimeFieldType,
  DateTimeFormat,
  DateTimeFormatterBuilder,
  DateTimeZone,
  IllegalInstantError,
  ISOChronology,
  LocalDate,
  Period,
  PeriodFormat,
  PeriodFormatterBuilder,
  PeriodType,
} from "zonetime";

const { forPattern } = DateTimeFormat;
const builder = () => new DateTimeFormatterBuilder();
const periodBuilder = () => new PeriodFormatterBuilder();
const value = new DateTime(2024, 1, 5, 13, 7, 9, "Europe/Paris");
const abilities = (format) => [format.isPrinter(), format.isParser()];
beforeAll(() => DateTimeZone.setDefault("America/New_York"));

test.each([
  ["shortDate", "1/5/24"],
  ["mediumDate", "Jan 5, 2024"],
  ["longDate", "January 5, 2024"],
  ["fullDate", "Friday, January 5, 2024"],
  ["shortTime", "1:07 PM"],
  ["mediumTime", "1:07:09 PM"],
  ["longTime", "1:07:09 PM CET"],
  ["fullTime", "1:07:09 PM Central European Standard Time"],
  ["shortDateTime", "1/5/24, 1:07 PM"],
  ["mediumDateTime", "Jan 5, 2024, 1:07:09 PM"],
  ["longDateTime", "January 5, 2024 at 1:07:09 PM CET"],
  ["fullDateTime", "Friday, January 5, 2024 at 1:07:09 PM Central European Standard Time"],
])("%s is %s", (name, text) => {
  expect(DateTimeFormat[name]().print(value)).toBe(text);
  expect(DateTimeFormat[name]().isParser()).toBe(!text.endsWith("Time"));
});

test.each([
  ["SS", undefined, "M/d/yy, h:mm a"],
  ["FF", "de", "EEEE, d. MMMM y 'um' HH:mm:ss zzzz"],
  ["ML", "en-AU", "d MMM y, h:mm:ss a z"],
  ["L-", "es", "d 'de' MMMM 'de' y"],
  ["SS", "fr", "dd/MM/y HH:mm"],
  ["L-", "th", "d MMMM G y"],
])("style %s in %s has CLDR's pattern", (style, locale, pattern) => {
  expect(DateTimeFormat.patternForStyle(style, locale)).toBe(pattern);
});

test.each(["--", "S", "SSS", "sS"])("%j is no style", (style) => {
  expect(() => DateTimeFormat.forStyle(style)).toThrow("A style must be two of the characters S, M, L, F and -");
});

describe("a formatter's settings", () => {
  const plain = forPattern("yyyy-MM-dd HH:mm");
  const withOffset = forPattern("yyyy-MM-dd HH:mm Z");
  const settingsOf = (format) => [
    format.getLocale(),
    format.getZone(),
    format.getChronology(),
    format.getPivotYear(),
    format.getDefaultYear(),
    format.isOffsetParsed(),
  ];

  test("each is set, and removed by null", () => {
    const chronology = BuddhistChronology.getInstanceUTC();
    const set = plain
      .withLocale("de")
      .withZoneUTC()
      .withChronology(chronology)
      .withPivotYear(1900)
      .withDefaultYear(1999);
    expect(settingsOf(set)).toEqual(["de", DateTimeZone.UTC, chronology, 1900, 1999, false]);
    expect(
      settingsOf(set.withLocale(null).withZone(null).withChronology(null).withPivotYear(null).withDefaultYear(2000)),
    ).toEqual([null, null, null, null, 2000, false]);
    expect(settingsOf(plain.withZoneUTC().withOffsetParsed())).toEqual([null, null, null, null, 2000, true]);
    expect(plain.withOffsetParsed().withZoneUTC().isOffsetParsed()).toBe(false);
  });

  test.each([
    ["withLocale", "locale"],
    ["withZone", "zone"],
    ["withChronology", "chronology"],
    ["withPivotYear", "pivotYear"],
    ["withDefaultYear", "defaultYear"],
  ])("%s needs its argument", (method, name) => {
    expect(() => plain[method]()).toThrow(`${name} must be`);
  });

  test("a zone comes before a chronology's, and that before the value's", () => {
    const inTokyo = plain.withChronology(BuddhistChronology.getInstance("Asia/Tokyo"));
    expect([plain, inTokyo, inTokyo.withZoneUTC(), plain.withZoneUTC()].map((format) => format.print(value))).toEqual([
      "2024-01-05 13:07",
      "2567-01-05 21:07",
      "2567-01-05 12:07",
      "2024-01-05 12:07",
    ]);
    expect(plain.print(value.toDate())).toBe("2024-01-05 07:07");
    expect(inTokyo.print(value.toLocalDateTime())).toBe("2567-01-05 13:07");
  });

  test("a result's zone", () => {
    const formats = [
      withOffset,
      withOffset.withOffsetParsed(),
      withOffset.withZoneUTC(),
      withOffset.withChronology(ISOChronology.getInstance("Asia/Tokyo")),
    ];
    expect(formats.map((format) => format.parseDateTime("2024-01-05 13:07 +0100").toString("HH ZZZ"))).toEqual([
      "07 America/New_York",
      "13 +01:00",
      "12 UTC",
      "21 Asia/Tokyo",
    ]);
    expect(plain.withOffsetParsed().parseDateTime("2024-01-05 13:07").toString("HH ZZZ")).toBe("13 America/New_York");
    expect(forPattern("yyyy HH ZZZ").withZoneUTC().parseDateTime("2024 13 Asia/Tokyo").toString("HH ZZZ")).toBe(
      "04 UTC",
    );
  });

  test("a gap throws unless a side is chosen, and a day starts when it can", () => {
    const gap = "2024-03-10 02:30";
    expect(() => plain.parseDateTime(gap)).toThrow("Pass a disambiguation");
    expect(() => plain.parseMillis(gap)).toThrow(IllegalInstantError);
    expect(plain.parseDateTime(gap, { disambiguation: "earlier" }).getHourOfDay()).toBe(1);
    expect(forPattern("yyyy-MM-dd").withZone("Asia/Tehran").parseDateTime("2015-03-22").getHourOfDay()).toBe(1);
    expect(() => forPattern("HH yyyy-MM-dd").withZone("Asia/Tehran").parseDateTime("00 2015-03-22")).toThrow(
      IllegalInstantError,
    );
  });
});

describe("printers and parsers", () => {
  const year = forPattern("yyyy");

  test("a builder takes only the half that it is given", () => {
    const halves = [
      year,
      year.getPrinter(),
      year.getParser(),
      builder().append(year).toPrinter(),
      builder().append(year).toParser(),
    ];
    expect(halves.map((half) => abilities(builder().append(half).toFormatter()))).toEqual([
      [true, true],
      [true, false],
      [false, true],
      [true, false],
      [false, true],
    ]);
    expect(builder().append(year.getPrinter()).toFormatter().print(value)).toBe("2024");
    expect(builder().append(year.getParser()).appendPattern("MM").toFormatter().parseLocalDate("202402")).toEqual(
      new LocalDate(2024, 2, 1),
    );
    expect(abilities(builder().append(year.getPrinter(), year.getParser()).toFormatter())).toEqual([true, true]);
  });

  test("what a format cannot do is refused", () => {
    const parsing = builder().append(null, [year, null]);
    const printing = builder().appendTimeZoneName();
    const canBuild = (each) => [each.canBuildFormatter(), each.canBuildPrinter(), each.canBuildParser()];
    expect([parsing, printing, builder()].map(canBuild)).toEqual([
      [true, false, true],
      [true, true, false],
      [false, false, false],
    ]);
    expect([parsing.toFormatter().getPrinter(), printing.toFormatter().getParser()]).toEqual([null, null]);
    expect(() => parsing.toPrinter()).toThrow("cannot print");
    expect(() => printing.toParser()).toThrow("cannot parse");
    expect(() => parsing.toFormatter().print(value)).toThrow("can only parse");
    expect(() => printing.toFormatter().parseDateTime("x")).toThrow("can only print");
    expect(() => builder().append(parsing.toFormatter(), [year, printing.toFormatter()]).toFormatter()).toThrow(
      "can neither print nor parse",
    );
  });

  test("zone names print in two widths", () => {
    expect(builder().appendTimeZoneShortName().appendLiteral(" ").appendTimeZoneName().toFormatter().print(value)).toBe(
      "CET Central European Standard Time",
    );
  });

  test("a way that loses leaves nothing behind, and of equal ways the first wins", () => {
    const read = (text, ...patterns) =>
      builder()
        .appendPattern("yyyy ")
        .append(null, patterns.map(forPattern))
        .toFormatter()
        .parseDateTime(text)
        .toString("yyyy-MM-dd HH ZZZ");
    expect(read("2024 3 4", "H", "M d", "d H")).toBe("2024-03-04 00 America/New_York");
    expect(read("2024 UTC 4", "ZZZ", "z", "'UTC' H")).toBe("2024-01-01 04 America/New_York");
    expect(read("2024 +01 4", "Z", "'+01' H")).toBe("2024-01-01 04 America/New_York");
    expect(read("2024 Asia/Tokyo", "ZZZ", "H")).toBe("2024-01-01 00 Asia/Tokyo");
    expect(() => read("2024 x", "H", "M", "H:mm")).toThrow(
      "position 5: expected a number for hourOfDay or a number for monthOfYear.",
    );
  });

  test("an informal name leaves its last letter to an optional part", () => {
    const format = builder().appendPattern("MMM").appendOptional(forPattern("'T'HH")).toFormatter();
    expect(format.parseLocalTime("SepT10").getHourOfDay()).toBe(10);
  });
});

test.each([
  [() => builder().appendYear(-1, 4), "minDigits must be from 0 to 1024"],
  [() => builder().appendYear(0, 0), "maxDigits must be from 1"],
  [() => builder().appendFixedDecimal(DateTimeFieldType.year(), 0), "digits must be from 1"],
  [() => builder().appendFraction(DateTimeFieldType.year(), 1, 2), "a day or shorter, not years"],
  [() => builder().appendFraction(DateTimeFieldType.weekOfWeekyear(), 1, 2), "not weeks"],
  [() => builder().appendTwoDigitYear(1.5), "pivot must be"],
  [() => builder().appendTwoDigitYear(2000, 1), "isLenient must be"],
  [() => builder().appendTimeZoneOffset("Z", true, 0, 2), "minParts must be from 1 to 4"],
  [() => builder().appendTimeZoneOffset("Z", true, 3, 2), "maxParts must be from 3 to 4"],
  [() => builder().appendTimeZoneOffset(0, true, 2, 2), "The text for zero must be"],
  [() => builder().appendTimeZoneOffset("Z", ":", 2, 2), "showSeparators must be"],
  [() => builder().appendTimeZoneName([]), "lookup must be"],
  [() => builder().append("yyyy"), "formatter must be a DateTimeFormatter"],
  [() => builder().append(null, [null]), "at least one parser"],
  [() => periodBuilder().append(forPattern("yyyy")), "formatter must be a PeriodFormatter"],
  [() => periodBuilder().appendPrefix("a").appendLiteral("b"), "A prefix must be followed by a field"],
  [() => periodBuilder().appendPrefix("a").toFormatter(), "A prefix must be followed by a field"],
  [() => periodBuilder().appendSuffix("a"), "A suffix must follow a field"],
  [() => periodBuilder().appendDays().appendPrefix("a").appendSuffix("b"), "A suffix must follow a field"],
  [() => periodBuilder().appendDays().appendSuffix(["1"], ["a", "b"]), "one text for each"],
  [() => periodBuilder().appendDays().appendSuffix([], []), "at least one"],
  [() => periodBuilder().appendDays().appendSuffix(["1"], "a"), "one text for each"],
  [() => periodBuilder().appendDays().appendSeparator(",").appendSeparator(","), "cannot be adjacent"],
  [() => periodBuilder().appendSeparator(",", ",", ";"), "variants must be an array"],
  [() => periodBuilder().minimumPrintedDigits(-2), "digits must be from -1"],
  [() => periodBuilder().maximumParsedDigits(0), "digits must be from 1"],
  [() => periodBuilder().rejectSignedValues(), "rejects must be"],
  [() => PeriodFormat.getDefault().print(null), "not null"],
  [() => PeriodFormat.getDefault().withLocale(), "locale must be a string"],
  [() => PeriodFormat.getDefault().parsePeriod("2147483648 days"), "days do not fit"],
  [() => PeriodFormat.getDefault().parsePeriod("1 days x"), "position 7: expected an amount."],
  [() => PeriodFormat.getDefault().parsePeriod("x"), "that this format has here, or the end"],
  [() => periodBuilder().printZeroAlways().appendDays().toFormatter().parsePeriod(""), "expected the days"],
  [
    () => periodBuilder().appendSeparatorIfFieldsAfter("T").appendDays().toFormatter().parsePeriod("1"),
    'position 0: expected "T"',
  ],
])("%s is refused", (call, message) => {
  expect(call).toThrow(message);
});

describe("period formats", () => {
  test("settings", () => {
    const words = PeriodFormat.getDefault();
    const set = words.withParseType(PeriodType.days()).withLocale("de");
    expect([...abilities(words), words.getLocale(), words.getParseType(), words.withLocale(null).getLocale()]).toEqual([
      true,
      true,
      "en",
      null,
      null,
    ]);
    expect([set.getLocale(), set.getParseType(), set.withParseType(null).getParseType()]).toEqual([
      "de",
      PeriodType.days(),
      null,
    ]);
    expect(set.parsePeriod("2 Tage").getPeriodType()).toBe(PeriodType.days());
  });

  test("case tells two units apart, and otherwise plays no part", () => {
    const [months, minutes] = [
      periodBuilder().appendMonths().appendSuffix("M"),
      periodBuilder().appendMinutes().appendSuffix("m"),
    ];
    const joined = periodBuilder().append(months.toFormatter()).append(minutes.toFormatter());
    for (const format of [joined, months.appendMinutes().appendSuffix("m")].map((each) => each.toFormatter())) {
      expect(["30m", "30M", "1M30m"].map((text) => String(format.parsePeriod(text)))).toEqual([
        "PT30M",
        "P30M",
        "P1MT30M",
      ]);
    }
    expect(String(minutes.toFormatter().parsePeriod("30M"))).toBe("PT30M");
  });

  test.each([
    [undefined, "1 week 2 days,3 hours,and 4 minutes, and 5 SECONDS", "P1W2DT3H4M5S"],
    ["es", "2 ANOS, 3 dias", "P2Y3D"],
    ["de", "1 Tag 2 Stunden", "P1DT2H"],
    ["ar", "٥ أيام", "P5D"],
  ])("%s reads %j", (locale, text, expected) => {
    expect(String(PeriodFormat.wordBased(locale).parsePeriod(text))).toBe(expected);
  });

  test("a separator with a field on one side reads back, though in Joda-Time it does not", () => {
    const around = (method) => periodBuilder().appendDays().appendSuffix("d")[method](";").appendHours().toFormatter();
    expect(around("appendSeparatorIfFieldsAfter").parsePeriod(";2")).toEqual(Period.hours(2));
    expect(around("appendSeparatorIfFieldsBefore").parsePeriod("1d;")).toEqual(Period.days(1));
  });

  test("zero is in the type's smallest unit, and units come largest first", () => {
    const german = PeriodFormat.wordBased("de");
    expect(german.print(new Period(0, PeriodType.yearMonthDay()))).toBe("0 Tage");
    expect(() => german.parsePeriod("2 Stunden, 1 Tag")).toThrow("position 9");
  });

  test("a prefix is that of the first expression that matches the whole amount, or else the last", () => {
    const format = periodBuilder()
      .appendPrefix(["2|3", "1", "9"], ["few ", "one ", "many "])
      .appendDays()
      .toFormatter();
    expect([1, 3, 23].map((days) => format.print({ days }))).toEqual(["one 1", "few 3", "many 23"]);
  });
});

test("clear empties a builder, and does not reach its formatters", () => {
  const [dates, periods] = [builder().appendPattern("yyyy"), periodBuilder().minimumPrintedDigits(2).appendDays()];
  const formats = [dates.toFormatter(), periods.toFormatter()];
  dates.clear();
  periods.appendPrefix("x").clear();
  expect([dates, periods]).toEqual([builder(), periodBuilder()]);
  expect([formats[0].print(value), formats[1].print({ days: 1 })]).toEqual(["2024", "01"]);
});
