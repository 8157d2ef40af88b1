// A quoted Z, UTC or GMT after a time means UTC. The texts are those of Date's toISOString and toUTCString.

import { expect, test } from "vitest";
import { CopticChronology, DateTime, DateTimeFormat, DateTimeFormatterBuilder, Instant } from "zonetime";

const { forPattern } = DateTimeFormat;
const date = new Date("2024-12-31T23:41:07.000Z");
const paris = new DateTime(date, "Europe/Paris");

test.each([
  ["yyyy-MM-dd'T'HH:mm:ss.SSS'Z'", date.toISOString()],
  ["yyyy-MM-dd'T'HH:mm:ss'.000Z'", date.toISOString()],
  ["yyyy-MM-dd HH:mm:ss+00:00", "2024-12-31 23:41:07+00:00"],
  ["yyyyMMdd'T'HHmmss'Z'", "20241231T234107Z"],
  ["EEE, dd MMM yyyy HH:mm:ss 'GMT'", date.toUTCString()],
  ["yyyy-MM-dd HH:mm:ss '(UTC)'", "2024-12-31 23:41:07 (UTC)"],
  ["h:mm:ss a 'UTC', yyyy-DDD", "11:41:07 PM UTC, 2024-366"],
])("%s prints and reads UTC, whatever the zone", (pattern, text) => {
  const tokyo = forPattern(pattern).withZone("Asia/Tokyo");
  expect([paris.toString(pattern), tokyo.print(paris), forPattern(pattern).print(date)]).toEqual([text, text, text]);
  expect(tokyo.parseDateTime(text)).toEqual(paris.withZone("Asia/Tokyo"));
  expect(DateTime.parse(text, forPattern(pattern))).toEqual(paris.withZone("UTC"));
  expect(Instant.parse(text, forPattern(pattern)).getMillis()).toBe(+date);
});

test("the date moves in the value's own calendar", () => {
  // 1 January 2025 is 23 Kiahk 1741.
  const coptic = paris.withChronology(CopticChronology.getInstance("Europe/Paris"));
  expect([coptic.toString("MM-dd HH"), coptic.toString("MM-dd HH'Z'")]).toEqual(["04-23 00", "04-22 23Z"]);
});

test.each([
  ["HH:mm'Z' ZZ", "00:41Z +01:00"],
  ["z HH:mm'Z'", "CET 00:41Z"],
  ["HH:mm 'GMT'Z", "00:41 GMT+0100"],
  ["HH:mm 'GMT+1'", "00:41 GMT+1"],
  ["HH:mm 'Zulu'", "00:41 Zulu"],
  ["'Z' HH:mm", "Z 00:41"],
  ["HH:mm dd'Z'", "00:41 01Z"],
])("in %s it is only text", (pattern, text) => {
  expect(paris.toString(pattern)).toBe(text);
  const format = forPattern(`yyyy-DDD ${pattern}`).withZone("Europe/Paris");
  expect(format.parseDateTime(`2025-001 ${text}`)).toEqual(paris.withSecondOfMinute(0));
});

test("a zone in the text wins", () => {
  const format = forPattern("yyyy-MM-dd HH:mm:ss'Z' ZZZ");
  expect(format.parseDateTime("2025-01-01 00:41:07Z Europe/Paris")).toEqual(paris);
});

test("for a local value it is only text", () => {
  const format = forPattern("yyyy-MM-dd HH:mm:ss'Z'").withZone("Asia/Tokyo");
  expect(format.print(paris.toLocalDateTime())).toBe("2025-01-01 00:41:07Z");
  expect(format.parseLocalDateTime("2025-01-01 00:41:07Z")).toEqual(paris.toLocalDateTime());
});

test("in a builder, it counts across the parts, and only in the alternative that was read", () => {
  const start = () => new DateTimeFormatterBuilder().appendPattern("yyyy-MM-dd HH:mm").appendPattern(":ss");
  expect(start().appendPattern("'Z'").toFormatter().print(paris)).toBe("2024-12-31 23:41:07Z");
  expect(start().appendLiteral("Z").toFormatter().print(paris)).toBe("2025-01-01 00:41:07Z");
  const format = start()
    .append(null, [forPattern("'Z'"), null])
    .toFormatter()
    .withZone("Europe/Paris");
  const texts = ["2024-12-31 23:41:07Z", "2025-01-01 00:41:07"];
  expect(texts.map((text) => format.parseDateTime(text))).toEqual([paris, paris]);
});

test("a date style in the same format is printed in UTC too", () => {
  const format = new DateTimeFormatterBuilder()
    .append(DateTimeFormat.longDate())
    .appendPattern(" HH:mm:ss'Z'")
    .toFormatter();
  expect(format.print(paris)).toBe("December 31, 2024 23:41:07Z");
  expect(format.parseMillis("December 31, 2024 23:41:07Z")).toBe(date.getTime());
});
