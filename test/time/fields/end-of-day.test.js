// Expected values follow from the calendar, and from the transitions that zdump lists.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DateTime, LocalDateTime } from "zonetime";
import { nearTransition } from "../../helpers/arbitraries.js";

describe("withTimeAtEndOfDay", () => {
  test.each([
    ["America/Santiago", "2024-04-06T12:00", "2024-04-06T23:59:59.999-04:00"],
    ["America/St_Johns", "2010-11-06T12:00", "2010-11-06T23:59:59.999-03:30"],
    ["America/Nuuk", "2024-03-30T12:00", "2024-03-30T22:59:59.999-02:00"],
    ["Pacific/Apia", "2011-12-29T12:00", "2011-12-29T23:59:59.999-10:00"],
  ])("in %s", (zone, text, end) => expect(new DateTime(text, zone).withTimeAtEndOfDay().toString()).toBe(end));

  test("of a local value", () => {
    expect(new LocalDateTime(2024, 1, 5, 3, 4).withTimeAtEndOfDay().toString()).toBe("2024-01-05T23:59:59.999");
  });

  test("has the date, is not before the value, and is followed by another date", () => {
    fc.assert(
      fc.property(nearTransition, (value) => {
        const [end, date] = [value.withTimeAtEndOfDay(), value.toLocalDate()];
        return end >= value && end.toLocalDate().equals(date) && !end.plusMillis(1).toLocalDate().equals(date);
      }),
    );
  });
});
