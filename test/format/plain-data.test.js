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

describe("another copy's formatter", () => {
  /** The same data, with a class and fields that are not this copy's. */
  function foreign(format, changes) {
    const data = copyDeeply({ ...format }, (each) => (each?.bounds ? { name: each.name } : each));
    const methods = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(format));
    return Object.assign(Object.create(Object.create(Object.prototype, methods)), data, changes);
  }
  const append = (format) => new DateTimeFormatterBuilder().append(format);
  const appendPeriod = (format) => new PeriodFormatterBuilder().append(format);

  test("is taken like our own", () => {
    const format = dates("MMM yy S Z z ZZZ")
      .append(DateTimeFormat.http(), DateTimeFormat.shortDate())
      .appendOptional(DateTimeFormat.forPattern("H"))
      .toFormatter();
    expect(append(foreign(format))).toEqual(append(format));
    const words = appendPeriod(PeriodFormat.getDefault()).appendLiteral("!").appendHours().toFormatter();
    expect(appendPeriod(foreign(words))).toEqual(appendPeriod(words));
  });

  test("is refused if its version's data differs", () => {
    const [date, period] = [DateTimeFormat.http(), PeriodFormat.getDefault()];
    const unknown = [{ kind: "literal", text: "" }, { kind: "new" }];
    for (const changes of [{ elements: undefined }, { settings: {} }, { elements: unknown }]) {
      expect(() => append(foreign(date, changes))).toThrow("another copy of zonetime");
    }
    for (const elements of [
      undefined,
      unknown,
      [{ kind: "group", elements: unknown }],
      [{ kind: "words", english: unknown }],
      [{ kind: "field", suffix: { forms: [] } }],
    ]) {
      expect(() => appendPeriod(foreign(period, { elements }))).toThrow("another copy of zonetime");
    }
  });
});
