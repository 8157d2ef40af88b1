// Expected values follow RFC 5322, sections 3.3 and 4.3, and RFC 9110, section 5.6.7.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BuddhistChronology, DateTime, DateTimeFormat, DateTimeFormatterBuilder, LocalDateTime } from "zonetime";
import { nearTransition } from "../../helpers/arbitraries.js";

const [mail, http] = [DateTimeFormat.rfc2822(), DateTimeFormat.http()];
const value = new DateTime(2016, 11, 1, 14, 23, 12, 999, "Europe/Paris");
const read = (format, text) => format.parseDateTime(text).toString("yyyy-MM-dd HH:mm:ssXXX");
const inYear = (year) => new DateTime(year, 1, 1, 0, 0, "UTC");

describe("mail", () => {
  test.each([
    [value, "Tue, 01 Nov 2016 14:23:12 +0100"],
    [value.withZone("America/St_Johns"), "Tue, 01 Nov 2016 10:53:12 -0230"],
    [value.withZone("-00:25:21"), "Tue, 01 Nov 2016 12:58:12 -0025"],
    [inYear(0), "Sat, 01 Jan 0000 00:00:00 +0000"],
    [inYear(10_000), "Sat, 01 Jan 10000 00:00:00 +0000"],
  ])("%s prints as %s", (each, text) => {
    expect(mail.print(each)).toBe(text);
    expect(mail.parseMillis(text)).toBe(each.getEpochSecond() * 1000);
  });

  test.each([
    ["Tue, 1 Nov 2016 14:23:12 +0100 (CET)", "2016-11-01 14:23:12+01:00"],
    ["1 nov 2016 9:05 -2359", "2016-11-01 09:05:00-23:59"],
    [" Tue ,\r\n\t1\r\n Nov\r\n 2016\r\n 14 : 23 : 12\r\n -0000 ", "2016-11-01 14:23:12Z"],
    ["(a)Tue(b),1(c (nested) \\) d) (e) Nov 2016 14(f):23 GMT(g)", "2016-11-01 14:23:00Z"],
    ["31 Dec 2016 23:59:60 UT", "2016-12-31 23:59:59Z"],
    ["1 Jul 49 08:23 EST", "2049-07-01 08:23:00-05:00"],
    ["1 Jan 50 08:23 PDT", "1950-01-01 08:23:00-07:00"],
    ["1 Jan 116 08:23 CET", "2016-01-01 08:23:00+01:00"],
    ["1 Jan 2016 08:23 A", "2016-01-01 08:23:00Z"],
    ["1 Jan 2016 08:23 z", "2016-01-01 08:23:00Z"],
  ])("%j is read", (text, expected) => {
    expect(read(mail, text)).toBe(expected);
  });

  test.each([
    ["Mon, 1 Nov 2016 14:23 GMT", "dayOfWeek 1 contradicts"],
    ["1 Nov 2016 2:23 +0100 PM", "the end of the text"],
    ["1 Nov 2016 14:23 CET+1", "the end of the text"],
    ["Tue Nov  1 14:23:12 2016", "an offset such as"],
    ["Die, 1 Nov 2016 14:23 GMT", "an English name for dayOfWeek"],
    ["1 Novx 2016 14:23 GMT", "an English name for monthOfYear"],
    ["001 Nov 2016 14:23 GMT", "two digits for dayOfMonth"],
    ["31 Nov 2016 14:23 GMT", "dayOfMonth must be"],
    ["1 Nov 6 14:23 GMT", "four digits for year"],
    ["1 Nov 2016 14 GMT", 'expected ":"'],
    ["1 Nov 2016 14:2 GMT", "two digits for minuteOfHour"],
    ["1 Nov 2016 14:60 GMT", "minuteOfHour must be"],
    ["1 Nov 2016 14:23:1 GMT", "two digits for secondOfMinute"],
    ["1 Nov 2016 14:23:61 GMT", "secondOfMinute must be"],
    ["1 Nov 2016 14:23:12", "an offset such as +0530, or a zone name"],

    ["1 Nov 2016 14:23 +2400", "an offset such as"],
    ["1 Nov 2016 14:23 +0060", "an offset such as"],
    ["1 Nov 2016 14:23 00100", "an offset such as"],
    ["1 Nov 2016 14:23 +01000", "the end of the text"],
    ["1 Nov 2016 14:23 J", "an offset such as"],
    ["1 Nov 2016 14:23 IST", "position 17: IST can mean"],
    ["1 Nov 2016 14:23 GMT (open", "position 21: expected the end"],
    ["١ Nov 2016 14:23 GMT", "position 0"],
  ])("%j is refused", (text, reason) => {
    expect(() => mail.parseDateTime(text)).toThrow(reason);
  });
});

describe("HTTP", () => {
  test.each([
    ["Sun, 06 Nov 1994 08:49:37 GMT", 1994],
    ["Sunday, 06-Nov-94 08:49:37 GMT", 1994],
    ["Sun Nov  6 08:49:37 1994", 1994],
    ["Sun, 06-Nov-1994 08:49:37 gmt ", 1994],
    ["Friday, 06-Nov-70 08:49:37 GMT", 1970],
    ["Wednesday, 06-Nov-69 08:49:37 GMT", 2069],
  ])("%j is read", (text, year) => {
    expect(http.parseDateTime(text)).toEqual(new DateTime(year, 11, 6, 8, 49, 37, "UTC"));
  });

  test.each([
    ["Sun, Nov 1994 08:49:37 GMT", "dayOfMonth"],
    ["Sun, 06 11 1994 08:49:37 GMT", "monthOfYear"],

    ["Sun, 06 Nov 094 08:49:37 GMT", "four digits"],
    ["Sun, 06 Nov 1994 08:49:37", "position 25: expected an offset"],
    ["Sun, 06 Nov 1994 08:49:37 GM", "position 26: expected an offset"],
    ["Sun, 31 Nov 1994 08:49:37 GMT", "dayOfMonth must be"],
    ["Sun Nov  6 08:49:37", "four digits"],
  ])("%j is refused", (text, reason) => {
    expect(() => http.parseDateTime(text)).toThrow(reason);
  });
});

test.each([
  "Tue, 18 Sep 2018 12:53:56 UTC",
  "Tue, 18 Sep 2018 12:53:56 +0000",
  "Tue, 18 Sep 2018 12:53:56 Z",
  "Tue, 18 Sep 2018 15:53:56 +03:00",
  "Tue, 18 Sep 2018 15:53:56 +03",
  "Tue, 18 Sep 2018 15:53:56+0300",
  "Tue, 18 Sep 2018 15:53:56 GMT+0300",
  "Tue, 18 Sep 2018 15:53:56 GMT +0300",
  "Tue, 18 Sep 2018 15:53:56 UTC+3",
  "Tue, 18 Sep 2018 15:53:56 +0300 MSK",
  "Tue, 18 Sep 2018 18:23:56 +0530 IST",
  "Tue, 18 Sep 2018 15:53:56 +0300 (MSK)",
  "Tue, 18 Sep 2018 08:53:56 EDT",
  "Tue, 18 Sep 2018 12:53:56.000 GMT",
  "Tue 18 Sep 2018 12:53:56 GMT",
  "Tue., 18 Sept. 2018, 12:53:56 GMT",
  "Tuesday, 18 September 2018 12:53:56 GMT",
  "18-Sep-2018 12:53:56 GMT",
  "Tue Sep 18 2018 15:53:56 GMT+0300 (Moscow Standard Time)",
  "Tue, Sep 18, 2018 12:53:56 GMT",
  "Tue Sep 18 12:53:56 UTC 2018",
  "Tue Sep 18 15:53:56 +0300 2018",
  "Tue Sep 18 15:53:56 2018 +0300",
])("both read the slip %j", (text) => {
  expect([mail.parseMillis(text), http.parseMillis(text)]).toEqual(Array(2).fill(Date.UTC(2018, 8, 18, 12, 53, 56)));
});

test("HTTP passes over a wrong weekday, and needs no seconds", () => {
  expect(http.parseMillis("Mon, 26 Jul 1997 05:00 GMT")).toBe(Date.UTC(1997, 6, 26, 5));
});

test("both are English and Gregorian, and HTTP is GMT, whatever the settings", () => {
  const set = (format) =>
    format.withLocale("de").withChronology(BuddhistChronology.getInstanceUTC()).withZone("Asia/Tokyo");
  const texts = ["Tue, 01 Nov 2016 22:23:12 +0900", "Tue, 01 Nov 2016 13:23:12 GMT"];
  expect([set(mail).print(value), set(http).print(value)]).toEqual(texts);
  expect([read(set(mail), texts[0]), read(set(http), texts[1])]).toEqual(Array(2).fill("2559-11-01 22:23:12+09:00"));
  expect(mail.withPivotYear(1900).parseDateTime("1 Jan 16 08:23 GMT").getYear()).toBe(1916);
});

test("what the forms cannot hold is refused", () => {
  expect(() => mail.print(new LocalDateTime(2016, 1, 1, 0, 0))).toThrow("mail needs an instant, not a LocalDateTime");
  expect(() => mail.print(inYear(-1))).toThrow("mail cannot hold the year -1");
  expect(() => http.print(inYear(10_000))).toThrow("HTTP cannot hold the year 10000");
  expect(http.print(inYear(9999))).toBe("Fri, 01 Jan 9999 00:00:00 GMT");
});

test("a builder takes them", () => {
  const header = new DateTimeFormatterBuilder().appendLiteral("Date: ").append(mail).appendLiteral(" ;").toFormatter();
  expect(header.print(value)).toBe("Date: Tue, 01 Nov 2016 14:23:12 +0100 ;");
  expect(header.parseMillis(header.print(value))).toBe(value.getMillis() - 999);
});

test("both read back what they print, and so does Date", () => {
  fc.assert(
    fc.property(nearTransition, (each) => {
      const millis = each.getEpochSecond() * 1000;
      const text = mail.print(each);
      expect([mail.parseMillis(text), Date.parse(text), http.parseMillis(http.print(each))]).toEqual([
        millis,
        millis,
        millis,
      ]);
      expect([mail.print(mail.parseDateTime(text)), http.print(each)]).toEqual([text, each.toDate().toUTCString()]);
    }),
    { numRuns: 500 },
  );
});
