import { expect } from "vitest";
import {
  DateTime,
  DateTimeFormat,
  DateTimeFormatterBuilder,
  ISODateTimeFormat,
  Period,
  PeriodFormatterBuilder,
  RelativeTimeFormat,
} from "zonetime";
import { expectation } from "./expectation.js";

const value = new DateTime(2024, 3, 9, 14, 5, "UTC");
const builderOf = (pattern) => new DateTimeFormatterBuilder().appendPattern(pattern);

export default [
  expectation("DateTimeFormat", ".forStyle .patternForStyle", () => {
    expect(["S-", "M-", "F-"].map((style) => DateTimeFormat.forStyle(style).print(value))).toEqual([
      "3/9/24",
      "Mar 9, 2024",
      "Saturday, March 9, 2024",
    ]);
    expect(DateTimeFormat.patternForStyle("S-")).toBe("M/d/yy");
  }),
  expectation("DateTimeFormat", ".rfc2822 .http", () => {
    const inParis = value.withZone("Europe/Paris");
    expect(DateTimeFormat.rfc2822().print(inParis)).toBe("Sat, 09 Mar 2024 15:05:00 +0100");
    expect(DateTimeFormat.http().print(inParis)).toBe(value.toDate().toUTCString());
  }),
  expectation("RelativeTimeFormat", ".getInstance #print #printDate", () => {
    const [english, earlier] = [RelativeTimeFormat.getInstance(), value.minusHours(15)];
    expect([english.print(earlier, value), english.printDate(earlier, value)]).toEqual(["15 hours ago", "yesterday"]);
    expect(RelativeTimeFormat.getInstance("de").print(value, earlier)).toBe("in 15 Stunden");
  }),
  expectation("DateTimeFormatter", "#getParser #getPrinter #isParser #getLocale #withLocale", () => {
    const [reads, prints] = [ISODateTimeFormat.dateParser(), DateTimeFormat.forPattern("MMMM zzzz")];
    expect([reads.getPrinter(), prints.getParser(), prints.isParser()]).toEqual([null, null, false]);
    expect(String(reads.getParser().parseLocalDate("2024-069"))).toBe("2024-03-09");
    expect(prints.getPrinter().print(value)).toMatch(/^March /);
    expect(prints.withLocale("de").getLocale()).toBe("de");
    expect(prints.withLocale("de").print(value)).toMatch(/^März /);
  }),
  expectation("DateTimeFormatterBuilder", "#appendOptional #toParser", () => {
    const parser = builderOf("HH").appendOptional(builderOf(":mm").toParser()).toFormatter();
    expect(["14", "14:05"].map((text) => String(parser.parseLocalTime(text)))).toEqual([
      "14:00:00.000",
      "14:05:00.000",
    ]);
  }),
  expectation("DateTimeFormatterBuilder", "#clear #toPrinter", () => {
    const builder = builderOf("yyyy");
    builder.clear();
    expect(builder.appendPattern("MM").toPrinter().print(value)).toBe("03");
  }),
  expectation("PeriodFormatterBuilder", "#clear", () => {
    const builder = new PeriodFormatterBuilder().minimumPrintedDigits(3).appendDays();
    builder.clear();
    expect(
      builder
        .appendHours()
        .toFormatter()
        .print(new Period({ hours: 2 })),
    ).toBe("2");
  }),
];
