import { expect } from "vitest";
import * as zonetime from "zonetime";
import { expectation, forEachClass } from "./expectation.js";

const { IllegalArgumentError } = zonetime;

const PARENTS = { IllegalArgumentError: RangeError, ArithmeticError: RangeError, UnsupportedOperationError: Error };

/** In the order of the constructor's parameters. */
const FIELDS = {
  IllegalFieldValueError: { fieldName: "dayOfMonth", value: 32, lowerBound: 1, upperBound: 31 },
  IllegalInstantError: { localDateTime: "2024-03-31T01:30", zoneID: "Z", kind: "gap", offsetBefore: 0, offsetAfter: 1 },
  UnknownZoneError: { zoneID: "Paris", suggestion: "Europe/Paris" },
  ParseError: { text: "2024-x", position: 5, reason: "expected a month", line: 3 },
};

export default [
  ...forEachClass(PARENTS, "#name", (parent, name) => {
    expect(String(new zonetime[name]("Why."))).toBe(`${name}: Why.`);
    expect(Object.getPrototypeOf(zonetime[name])).toBe(parent);
  }),
  ...Object.entries(FIELDS).map(([name, fields]) =>
    expectation(name, ["new #name", ...Object.keys(fields)].join(" #"), () => {
      const error = new zonetime[name]("Why.", ...Object.values(fields));
      expect(error).toMatchObject({ name, message: "Why.", ...fields });
      expect(error).toBeInstanceOf(IllegalArgumentError);
    }),
  ),
];
