import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import {
  BuddhistChronology,
  CopticChronology,
  DateTimeFormat,
  DateTimeFormatterBuilder,
  DateTimeZone,
  GregorianChronology,
  IllegalFieldValueError,
  IslamicChronology,
  LocalDate,
  LocalDateTime,
} from "zonetime";
import { outcomeOf } from "../../helpers/outcomes.js";

const { forPattern } = DateTimeFormat;
beforeAll(() => DateTimeZone.setDefault("UTC"));

/** The date and time of a text, with 2000 for a missing year. If it has no date, only the time. */
function read(pattern, text, locale = null) {
  const format = forPattern(pattern).withLocale(locale).withDefaultYear(2000);
  const value = /[yYxMdD]/.test(pattern) ? format.parseLocalDateTime(text) : format.parseLocalTime(text);
  return String(value).replace(/(T00:00)?:00\.000$/, "");
}

describe("years", () => {
  test.each([
    ["MM/dd/yyyy", "06/19/20", "position 6: expected the year in full (for two digits, the pattern is yy)"],
    ["d.M.y", "1.1.20", "position 4: expected the year in full"],
    ["yMMdd", "200105", "the year in full"],
    ["Y", "5", "the yearOfEra in full"],
    ["yyy", "5", "the year in full"],
    ["YYYY", "20", "the yearOfEra in full"],
    ["xxxx-ww", "20-01", "the pattern is xx"],
    ["ddMMyyyy", "010224", "the year in full"],
    ["yyMM", "5", "two digits for year"],
    ["yy", "-", "position 0: expected two digits for year"],
    ["YYYY", "-2020", "position 0"],
  ])("%s refuses %s", (pattern, text, reason) => {
    expect(() => read(pattern, text)).toThrow(reason);
  });

  test.each([
    ["yyyy", "0020", "0020"],
    ["yyyy", "987", "0987"],
    ["yyyy", "-0020", "-0020"],
    ["yyyy", "+12345", "12345"],
    ["yyyy", "-0000", "0000"],
    ["y", "020", "0020"],
    ["yy", "1920", "1920"],
    ["YY", "20", "2020"],
    ["G yyyy", "AD 2020", "2020"],
    ["G YYYY", "bce 0044", "-0043"],
    ["G YYYY", "CE 0044", "0044"],
    ["C", "+19", "1900"],
    ["CCCC", "0000", "0000"],
    ["CCyy", "0000", "0000"],
    ["CCyy", "1924", "1924"],
    ["CCyy", "2150", "2150"],
  ])("%s reads %s", (pattern, text, year) => {
    expect(forPattern(pattern).parseLocalDate(text).toString("yyyy")).toBe(year);
  });

  test.each([
    ["S-", "en-GB", "19/06/20", "2020-06-19"],
    ["S-", "en-GB", "19/06/5", "2005-06-19"],
    ["S-", null, "6/19/5", "2005-06-19"],
    ["S-", null, "6/19/1920", "1920-06-19"],
    ["M-", null, "Jun 19, 87", "1987-06-19"],
    ["M-", null, "Jun 19, 0087", "0087-06-19"],
  ])("style %s in %s reads %s", (style, locale, text, expected) => {
    expect(String(DateTimeFormat.forStyle(style).withLocale(locale).parseLocalDate(text))).toBe(expected);
  });

  test.each([
    [BuddhistChronology, 2489],
    [CopticChronology, 1662],
    [IslamicChronology, 1367],
  ])("the pivot is in 1996 in every calendar: %#", (Type, earliest) => {
    const format = forPattern("yy").withChronology(Type.getInstanceUTC());
    const yearOf = (year) => format.parseLocalDate(String(year % 100)).getYear();
    expect([yearOf(earliest), yearOf(earliest + 99)]).toEqual([earliest, earliest + 99]);
    expect(format.withPivotYear(1500).parseLocalDate("20").getYear()).toBe(1520);
  });
});

describe("a number leaves room for the fixed-width ones after it", () => {
  test.each([
    ["Hmm", "930", "09:30"],
    ["Hmm", "1230", "12:30"],
    ["HHmm", "930", "09:30"],
    ["hmma", "123PM", "13:23"],
    ["Hmmss", "12345", "01:23:45.000"],
    ["sSSS", "1250", "00:00:01.250"],
    ["ssSSS", "1250", "00:00:12.500"],
    ["Mddyy", "10224", "2024-01-02"],
    ["dMMyyyy", "1112024", "2024-11-01"],
    ["yyyyMdd", "2024111", "2024-01-11"],
    ["yMMdd", "20240105", "2024-01-05"],
    ["yyyyMMdd", "2024115", "2024-11-05"],
    ["xxxxwe", "202415", "2024-01-05"],
    ["Md", "112", "2000-11-02"],
    ["yyyyMd", "0005112", "0005-11-02"],
  ])("%s reads %s", (pattern, text, expected) => {
    expect(read(pattern, text)).toBe(expected);
  });

  test("text that was cut short is not spread over the fields", () => {
    expect(() => read("yyyyMMddHHmmss", "202411111030")).toThrow("secondOfMinute");
    expect(() => read("HHmmss", "1230")).toThrow("secondOfMinute");
  });

  test("so does an offset", () => {
    expect(forPattern("Zyyyy").parseMillis("-01301970")).toBe(5_400_000);
    expect(forPattern("ZZyyyy").parseMillis("+01:301970")).toBe(-5_400_000);
    expect(forPattern("Zyyyy").parseMillis("+0130191970")).toBe(-5_419_000);
    expect(forPattern("Xyyyy").parseMillis("-011970")).toBe(3_600_000);
    expect(forPattern("Z yyyy").parseMillis("+013019 1970")).toBe(-5_419_000);
  });
});

test.each([
  ["hh:mm", "12:30", 12],
  ["hh:mm", "01:30", 1],
  ["hh:mm a", "12:30 AM", 0],
  ["hh:mm a", "12:30 PM", 12],
  ["K a", "11 PM", 23],
  ["h H", "12 0", 0],
  ["h H", "1 13", 13],
  ["H a", "13 PM", 13],
  ["k", "24", 0],
  ["a", "PM", 12],
])("%s reads %j as hour %i, in any calendar", (pattern, text, hour) => {
  for (const chronology of [null, CopticChronology.getInstanceUTC()]) {
    expect(forPattern(pattern).withChronology(chronology).parseLocalTime(text).getHourOfDay()).toBe(hour);
  }
});

describe("names, spaces and digits", () => {
  test.each([
    ["MMM d", "Sept 1", null, "2000-09-01"],
    ["MMM d", "sep. 1", null, "2000-09-01"],
    ["MMM d", "Sept. 1", "en-US", "2000-09-01"],
    ["MMM d", "Sep 1", "en-GB", "2000-09-01"],
    ["d MMM", "1 Sept", null, "2000-09-01"],
    ["d MMM", "1 sep", "es", "2000-09-01"],
    ["d MMM", "1 fev", "fr", "2000-02-01"],
    ["h a", "2 PM", "ja", "14:00"],
    ["MMM.d", "Sep.1", null, "2000-09-01"],
    ["MMM... d", "Sep... 1", null, "2000-09-01"],
    ["MMM. d", "janv.. 1", "fr", "2000-01-01"],
    ["MMM'T'HH", "SepT10", null, "2000-09-01T10:00"],
    ["MMMEEE d", "SepTue 5", null, "2000-09-05"],
    ["E yyyy-MM-dd", "Tues 2024-01-02", null, "2024-01-02"],
    ["E yyyy-MM-dd", "Weds 2024-01-03", null, "2024-01-03"],
    ["E yyyy-MM-dd", "Thur 2024-01-04", null, "2024-01-04"],
    ["E yyyy-MM-dd", "Thurs. 2024-01-04", null, "2024-01-04"],
    ["d MMMM", "12 aout", "fr", "2000-08-12"],
    ["d MMMM", "12 aou\u0302t", "fr", "2000-08-12"],
    ["d MMMM", "12 ΑΥΓΟΥΣΤΟΥ", "el", "2000-08-12"],
    ["d MMMM", "12 MAYIS", "tr", "2000-05-12"],
    ["d MMMM", "2 январь", "ru", "2000-01-02"],
    ["EEEE d", "poniedzialek 3", "pl", "2000-01-03"],
    ["d MMMM", "١٢ اغسطس", "ar-EG", "2000-08-12"],
    ["d.M", "२९.０２", null, "2000-02-29"],
    ["d.M", "\u{1d7d9}\u{1d7e1}.\u{1e953}", null, "2000-03-19"],
    ["h a", "2 p.m.", null, "14:00"],
    ["h a", "2 pm", "es-ES", "14:00"],
    ["h a", "2 p.  m.", "es-ES", "14:00"],
    ["MMM d", "Apr  2", null, "2000-04-02"],
    ["MMM  d", "Apr\t2", null, "2000-04-02"],
    ["MMM d", "Apr\r\n\u00a02", null, "2000-04-02"],
    ["d/M", " 2/4", null, "2000-04-02"],
    ["d 'à' H", "2 A 9", null, "2000-01-02T09:00"],
    ["d 'à' H", "2 a\u0300 9", null, "2000-01-02T09:00"],
    ["d'é'", "2e\u0301", null, "2000-01-02"],
    ["d 'Straße'", "2 STRASSE", null, "2000-01-02"],
  ])("%s reads %j", (pattern, text, locale, expected) => {
    expect(read(pattern, text, locale)).toBe(expected);
  });

  test.each([
    ["MMM d", "Apr2", 'position 3: expected " "'],
    ["MMM d", "Apr\b2", "position 3"],
    ["MMM d", "Apr\u000e2", "position 3"],
    ["MMM", "Ma r", "position 0"],
    ["MMM", ".Mar", "position 0"],
    ["d/M", "2/ 4", "position 2"],
    ["yyyy", "x2024", "position 0"],
    ["d'th'", "4t", 'expected "th"'],
    ["d.M", "2 4", 'expected "."'],
    ["d.M", "٢.x", 'Cannot parse "٢.x" at position 2'],
    ["d.M", "é", "position 0"],
    ["d", ":", "a number"],
    ["d", "/", "a number"],
    ["ss.S", "10.x", "the digits of a fraction"],
    ["Z", "0530", "an offset such as"],
  ])("%s refuses %j", (pattern, text, reason) => {
    expect(() => read(pattern, text)).toThrow(reason);
  });

  test("a shorthand is not the start of a longer word", () => {
    expect(() => read("d MMM", "1 sepa", "es")).toThrow("position 2");
    expect(() => read("h a", "1 PMT", "ja")).toThrow("position 2");
  });

  test("three letters that could be either of two months are refused", () => {
    expect(() => read("d MMM", "1 jui", "fr")).toThrow("a name for monthOfYear in locale fr");
  });

  test("one formatter reads each calendar's names", () => {
    const format = forPattern("G yyyy MMM");
    expect(
      format.withChronology(BuddhistChronology.getInstanceUTC()).parseLocalDate("BE 2567 Sept").getMonthOfYear(),
    ).toBe(9);
    expect(
      format.withChronology(CopticChronology.getInstanceUTC()).parseLocalDate("AM 1740 Nasie").getMonthOfYear(),
    ).toBe(13);
    expect(() => format.withChronology(BuddhistChronology.getInstanceUTC()).parseLocalDate("CE 2567 Sep")).toThrow(
      "a name for era",
    );
  });

  test("setCopy is as forgiving", () => {
    const month = new LocalDate(2024, 1, 1).monthOfYear();
    const texts = [["sept."], ["AOUT", "fr"], ["stycznia", "pl"], ["١٢"], ["+3"], ["May", "en-GB"]];
    expect(texts.map((args) => month.setCopy(...args).getMonthOfYear())).toEqual([9, 8, 1, 12, 3, 5]);
    expect(new LocalDate(2024, 1, 2).dayOfWeek().setCopy("poniedzialek", "pl").getDayOfWeek()).toBe(1);
    for (const text of ["Se", "1x", "x1"])
      expect(() => month.setCopy(text)).toThrow(`"${text}" is not a monthOfYear in locale en`);
  });
});

describe("fields together", () => {
  test.each([
    ["yyyy-DDD", "2024-366", "2024-12-31"],
    ["yyyy-DDD", "2023-060", "2023-03-01"],
    ["xxxx-ww-e", "2020-53-7", "2021-01-03"],
    ["xxxx-ww", "2021-02", "2021-01-11"],
    ["xxxx", "2021", "2021-01-04"],
    ["xxxx-MM-dd", "2020-01-01", "2020-01-01"],
    ["xxxx-MM-dd", "2025-12-30", "2024-12-30"],
    ["yyyy yyyy", "2021 2021", "2021-01-01"],
  ])("%s reads %s", (pattern, text, expected) => {
    expect(read(pattern, text)).toBe(expected);
  });

  test.each([
    ["yyyy-MM-dd", "2023-02-29"],
    ["yyyy-MM-dd", "2023-04-31"],
    ["yyyy-MM-dd", "2023-13-01"],
    ["yyyy-MM-dd", "2023-00-01"],
    ["yyyy-MM-dd", "2023-01-00"],
    ["yyyy-DDD", "2023-366"],
    ["xxxx-ww", "2021-53"],
    ["xxxx-ww-e", "2021-01-8"],
    ["H", "24"],
    ["k", "0"],
    ["h", "13"],
    ["h", "0"],
    ["K", "12"],
    ["m", "60"],
    ["s", "60"],
    ["YYYY", "0000"],
  ])("%s has no %s", (pattern, text) => {
    expect(() => read(pattern, text)).toThrow(IllegalFieldValueError);
  });

  test.each([
    ["yyyy yyyy", "2021 2022"],
    ["H h", "13 2"],
    ["H a", "13 AM"],
    ["yyyy-MM-dd DDD", "2021-01-02 003"],
  ])("in %s, %j contradicts itself", (pattern, text) => {
    expect(() => read(pattern, text)).toThrow("contradicts the other fields");
  });

  test("a default year may be any", () => {
    const dateIn = (year) => String(forPattern("MM-dd").withDefaultYear(year).parseLocalDate("02-29"));
    expect([dateIn(0), dateIn(12_000)]).toEqual(["0000-02-29", "12000-02-29"]);
    expect(() => dateIn(1900)).toThrow(IllegalFieldValueError);
  });

  test("the ISO calendar's quick way agrees with the general one", () => {
    const letters = fc.subarray("G yyyy YYYY xxxx Q M w D d e a K h H k m s SSS".split(" "), {
      minLength: 1,
      maxLength: 5,
    });
    const time = fc.noBias(fc.integer({ min: 0, max: 4e12 })).map((millis) => new LocalDateTime(millis, "UTC"));
    fc.assert(
      fc.property(letters, time, time, fc.nat(12), (pieces, first, second, odd) => {
        const builder = new DateTimeFormatterBuilder();
        for (const piece of pieces) builder.append(forPattern(`${piece} `));
        const text = pieces.map((piece, i) => (i === odd ? second : first).toString(`${piece} `)).join("");
        const [iso, gregorian] = [null, GregorianChronology.getInstanceUTC()].map((chronology) =>
          outcomeOf(() => builder.toFormatter().withChronology(chronology).parseMillis(text)),
        );
        expect(iso).toBe(gregorian);
      }),
      { seed: 7, numRuns: 2000 },
    );
  });
});
