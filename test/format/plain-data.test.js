// Formatters and builders must stand what other libraries do to objects.

import { describe, expect, test } from "vitest";
import { DateTime, DateTimeFormat, DateTimeFormatterBuilder, PeriodFormat, PeriodFormatterBuilder } from "zonetime";

const value = new DateTime(2024, 1, 5, 0, 0, "Asia/Tokyo");
const isOrdinary = (object) => /Object|Array/.test(Object.prototype.toString.call(object));
const dates = (letters) =>
  new DateTimeFormatterBuilder().appendPattern(`do ${letters} yyyy `).appendTimeZoneShortName({ JST: "Asia/Tokyo" });
const periods = (suffix) => new PeriodFormatterBuilder().appendDays().appendSuffix(["1", ".*"], [suffix, `${suffix}s`]);

function copyDeeply(object, change = (copy) => copy) {
  if (!isOrdinary(object)) return change(object);
  const copy = Array.isArray(object) ? [] : Object.create(Object.getPrototypeOf(object));
  for (const key of Reflect.ownKeys(object)) copy[key] = copyDeeply(object[key], change);
  return change(copy);
}

function freezeDeeply(object) {
  if (isOrdinary(object)) Object.values(Object.freeze(object)).forEach(freezeDeeply);
  return object;
}

describe.each([
  ["date", dates, ["MMM", "MMMM"], value, "5th Jan 2024 JST", "parseDateTime"],
  ["period", periods, ["d", "D"], { days: 2 }, "2ds", "parsePeriod"],
])("a %s format", (_, make, [one, other], sample, text, parse) => {
  const use = (format) => format.print(format[parse](format.print(sample)));

  test("equals one made alike, used or not, and no other", () => {
    const used = make(one).toFormatter();
    use(used);
    expect([make(one), used]).toStrictEqual([make(one), make(one).toFormatter()]);
    expect(make(one)).not.toEqual(make(other));
    expect(used).not.toEqual(make(other).toFormatter());
    expect(used).not.toEqual(used.withLocale("de"));
    expect(Object.isFrozen(used)).toBe(true);
  });

  test.each([copyDeeply, freezeDeeply, (object) => new Proxy(object, {})])("works after %#", (pass) => {
    expect(use(pass(make(one).toFormatter()))).toBe(text);
  });

  test("a builder works through a proxy, and its copy goes its own way", () => {
    const original = make(one);
    const copy = new Proxy(copyDeeply(original), {}).appendLiteral("!");
    expect([use(original.toFormatter()), use(copy.toFormatter())]).toEqual([text, `${text}!`]);
  });
});

test("a builder takes only this copy's formatters", () => {
  const lookalike = (format) => ({ ...format, print: () => "" });
  expect(() => new DateTimeFormatterBuilder().append(lookalike(DateTimeFormat.http()))).toThrow("from this copy");
  expect(() => new PeriodFormatterBuilder().append(lookalike(PeriodFormat.getDefault()))).toThrow("from this copy");
});
