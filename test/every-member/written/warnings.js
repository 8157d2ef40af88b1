import { expect } from "vitest";
import { DateTimeUtils, LocalTime } from "zonetime";
import { expectation } from "./expectation.js";

export default [
  expectation("DateTimeUtils", ".setWarningHandler", () => {
    DateTimeUtils.setWarningHandler((message) => {
      throw new SyntaxError(message);
    });
    expect(() => new LocalTime(9, 30).toString("HH:mm:SS")).toThrow(SyntaxError);
    DateTimeUtils.setWarningHandler(null);
  }),
];
