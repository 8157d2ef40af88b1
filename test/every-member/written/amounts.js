import { expect } from "vitest";
import * as zonetime from "zonetime";
import { expectation, forEachClass } from "./expectation.js";

const { Duration, DurationFieldType, Period } = zonetime;

const TEXT_OF_SEVEN = {
  Years: "P7Y",
  Months: "P7M",
  Weeks: "P7W",
  Days: "P7D",
  Hours: "PT7H",
  Minutes: "PT7M",
  Seconds: "PT7S",
};

export default [
  ...Object.keys(TEXT_OF_SEVEN).map((name) =>
    expectation(name, `#${name.toLowerCase()}`, () => {
      expect(zonetime[name].THREE[name.toLowerCase()]).toBe(3);
    }),
  ),
  expectation("Period", "#years #months #weeks #days #hours #minutes #seconds #milliseconds", () => {
    const { years, months, weeks, days, hours, minutes, seconds, milliseconds } = new Period(1, 2, 3, 4, 5, 6, 7, 8);
    expect([years, months, weeks, days, hours, minutes, seconds, milliseconds]).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  }),
  expectation("Duration", "#milliseconds", () => expect(Duration.standardSeconds(-2).milliseconds).toBe(-2000)),
  ...forEachClass(TEXT_OF_SEVEN, ".tryParse #toISOString", (text, name) => {
    expect(zonetime[name].tryParse(text).negated().toISOString()).toBe(`-${text}`);
    expect(zonetime[name].tryParse("P1Y1D")).toBeNull();
  }),
  ...forEachClass(TEXT_OF_SEVEN, ".parse #toJSON #getValues #getFieldTypes #indexOf", (text, name) => {
    const unit = DurationFieldType[name.toLowerCase()]();
    const seven = zonetime[name].parse(text);
    expect(seven).toBeInstanceOf(zonetime[name]);
    expect([seven.toJSON(), seven.getValues(), seven.getFieldTypes()]).toEqual([text, [7], [unit]]);
    expect([unit, DurationFieldType.millis()].map((type) => seven.indexOf(type))).toEqual([0, -1]);
    expect(zonetime[name].parse("PT0S").getValues()).toEqual([0]);
  }),
];
