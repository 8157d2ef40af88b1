import { afterEach, expect, test } from "vitest";
import { DateTimeUtils, Duration, ISOChronology, Period, PeriodType } from "zonetime";

const DAY = 86_400_000;

afterEach(() => DateTimeUtils.setCurrentMillisSystem());

test("a duration has an order, and has days only in a zone without changes", () => {
  expect([new Duration(9) < new Duration(10), +new Duration(9)]).toEqual([true, 9]);
  const periodIn = (zone) => String(new Duration(DAY).toPeriod(ISOChronology.getInstance(zone)));
  expect(["UTC", "Europe/Paris"].map(periodIn)).toEqual(["P1D", "PT24H"]);
});

test("a period may have undefined amounts, or no units at all", () => {
  expect(String(new Period({ days: undefined, hours: 1 }))).toBe("PT1H");
  expect(String(new Period({}, PeriodType.days().withDaysRemoved()))).toBe("PT0S");
});
