// Expected values are Joda-Time's, with Los Angeles for the default zone. A text without a date gives a time
// of day and no instant, a short year is refused, and an offset keeps its seconds.

import { beforeAll, expect, test } from "vitest";
import { DateTime, DateTimeZone, ISODateTimeFormat, ISOPeriodFormat, Period } from "zonetime";
import { outcomeOf, REFUSED } from "../helpers/outcomes.js";

beforeAll(() => DateTimeZone.setDefault("America/Los_Angeles"));
const value = new DateTime(1987, 11, 29, 23, 48, 36, 789, "Asia/Kolkata");

function read(name, text) {
  const format = ISODateTimeFormat[name]();
  const instant = outcomeOf(() => format.parseDateTime(text));
  return instant === REFUSED ? outcomeOf(() => format.parseLocalTime(text)) : instant;
}

test.each([
  ["date", "1987-11-29", "1987-11-29T00:00:00.000-08:00"],
  ["dateTime", "1987-11-29T23:48:36.789+05:30", "1987-11-29T10:18:36.789-08:00"],
  ["dateTimeNoMillis", "1987-11-29T23:48:36+05:30", "1987-11-29T10:18:36.000-08:00"],
  ["basicDate", "19871129", "1987-11-29T00:00:00.000-08:00"],
  ["basicDateTime", "19871129T234836.789+0530", "1987-11-29T10:18:36.789-08:00"],
  ["basicDateTimeNoMillis", "19871129T234836+0530", "1987-11-29T10:18:36.000-08:00"],
  ["ordinalDate", "1987-333", "1987-11-29T00:00:00.000-08:00"],
  ["ordinalDateTime", "1987-333T23:48:36.789+05:30", "1987-11-29T10:18:36.789-08:00"],
  ["ordinalDateTimeNoMillis", "1987-333T23:48:36+05:30", "1987-11-29T10:18:36.000-08:00"],
  ["basicOrdinalDate", "1987333", "1987-11-29T00:00:00.000-08:00"],
  ["basicOrdinalDateTime", "1987333T234836.789+0530", "1987-11-29T10:18:36.789-08:00"],
  ["basicOrdinalDateTimeNoMillis", "1987333T234836+0530", "1987-11-29T10:18:36.000-08:00"],
  ["weekDate", "1987-W48-7", "1987-11-29T00:00:00.000-08:00"],
  ["weekDateTime", "1987-W48-7T23:48:36.789+05:30", "1987-11-29T10:18:36.789-08:00"],
  ["weekDateTimeNoMillis", "1987-W48-7T23:48:36+05:30", "1987-11-29T10:18:36.000-08:00"],
  ["basicWeekDate", "1987W487", "1987-11-29T00:00:00.000-08:00"],
  ["basicWeekDateTime", "1987W487T234836.789+0530", "1987-11-29T10:18:36.789-08:00"],
  ["basicWeekDateTimeNoMillis", "1987W487T234836+0530", "1987-11-29T10:18:36.000-08:00"],
  ["time", "23:48:36.789+05:30", "23:48:36.789"],
  ["timeNoMillis", "23:48:36+05:30", "23:48:36.000"],
  ["tTime", "T23:48:36.789+05:30", "23:48:36.789"],
  ["tTimeNoMillis", "T23:48:36+05:30", "23:48:36.000"],
  ["basicTime", "234836.789+0530", "23:48:36.789"],
  ["basicTimeNoMillis", "234836+0530", "23:48:36.000"],
  ["basicTTime", "T234836.789+0530", "23:48:36.789"],
  ["basicTTimeNoMillis", "T234836+0530", "23:48:36.000"],
  ["year", "1987", "1987-01-01T00:00:00.000-08:00"],
  ["yearMonth", "1987-11", "1987-11-01T00:00:00.000-08:00"],
  ["yearMonthDay", "1987-11-29", "1987-11-29T00:00:00.000-08:00"],
  ["weekyear", "1987", "1986-12-29T00:00:00.000-08:00"],
  ["weekyearWeek", "1987-W48", "1987-11-23T00:00:00.000-08:00"],
  ["weekyearWeekDay", "1987-W48-7", "1987-11-29T00:00:00.000-08:00"],
  ["hour", "23", "23:00:00.000"],
  ["dateHour", "1987-11-29T23", "1987-11-29T23:00:00.000-08:00"],
  ["hourMinute", "23:48", "23:48:00.000"],
  ["dateHourMinute", "1987-11-29T23:48", "1987-11-29T23:48:00.000-08:00"],
  ["hourMinuteSecond", "23:48:36", "23:48:36.000"],
  ["dateHourMinuteSecond", "1987-11-29T23:48:36", "1987-11-29T23:48:36.000-08:00"],
  ["hourMinuteSecondMillis", "23:48:36.789", "23:48:36.789"],
  ["dateHourMinuteSecondMillis", "1987-11-29T23:48:36.789", "1987-11-29T23:48:36.789-08:00"],
  ["hourMinuteSecondFraction", "23:48:36.789", "23:48:36.789"],
  ["dateHourMinuteSecondFraction", "1987-11-29T23:48:36.789", "1987-11-29T23:48:36.789-08:00"],
])("%s prints and reads %s", (name, text, parsed) => {
  expect([ISODateTimeFormat[name]().print(value), read(name, text)]).toEqual([text, parsed]);
});

const TEXTS = [
  "2024",
  "2024-01-05",
  "2024-W02-3",
  "2024-032",
  "2024-01-05T+01:00",
  "2024-01-05T10:20:30,5",
  "2024-01-05T10.5Z",
  "2024-01-05T",
  "10:20.5",
  "T10:20:30.25-02:00",
  "T10",
];

test.each([
  [
    "dateElementParser",
    {
      2024: "2024-01-01T00:00:00.000-08:00",
      "2024-01-05": "2024-01-05T00:00:00.000-08:00",
      "2024-W02-3": "2024-01-10T00:00:00.000-08:00",
      "2024-032": "2024-02-01T00:00:00.000-08:00",
    },
  ],
  [
    "timeElementParser",
    {
      "10:20.5": "10:20:30.000",
    },
  ],
  [
    "dateParser",
    {
      2024: "2024-01-01T00:00:00.000-08:00",
      "2024-01-05": "2024-01-05T00:00:00.000-08:00",
      "2024-W02-3": "2024-01-10T00:00:00.000-08:00",
      "2024-032": "2024-02-01T00:00:00.000-08:00",
      "2024-01-05T+01:00": "2024-01-04T15:00:00.000-08:00",
    },
  ],
  [
    "localDateParser",
    {
      2024: "2024-01-01T00:00:00.000Z",
      "2024-01-05": "2024-01-05T00:00:00.000Z",
      "2024-W02-3": "2024-01-10T00:00:00.000Z",
      "2024-032": "2024-02-01T00:00:00.000Z",
    },
  ],
  [
    "timeParser",
    {
      "10:20.5": "10:20:30.000",
      "T10:20:30.25-02:00": "10:20:30.250",
      T10: "10:00:00.000",
    },
  ],
  [
    "localTimeParser",
    {
      "10:20.5": "10:20:30.000",
      T10: "10:00:00.000",
    },
  ],
  [
    "dateTimeParser",
    {
      2024: "2024-01-01T00:00:00.000-08:00",
      "2024-01-05": "2024-01-05T00:00:00.000-08:00",
      "2024-W02-3": "2024-01-10T00:00:00.000-08:00",
      "2024-032": "2024-02-01T00:00:00.000-08:00",
      "2024-01-05T+01:00": "2024-01-04T15:00:00.000-08:00",
      "2024-01-05T10:20:30,5": "2024-01-05T10:20:30.500-08:00",
      "2024-01-05T10.5Z": "2024-01-05T02:30:00.000-08:00",
      "2024-01-05T": "2024-01-05T00:00:00.000-08:00",
      "T10:20:30.25-02:00": "10:20:30.250",
      T10: "10:00:00.000",
    },
  ],
  [
    "dateOptionalTimeParser",
    {
      2024: "2024-01-01T00:00:00.000-08:00",
      "2024-01-05": "2024-01-05T00:00:00.000-08:00",
      "2024-W02-3": "2024-01-10T00:00:00.000-08:00",
      "2024-032": "2024-02-01T00:00:00.000-08:00",
      "2024-01-05T+01:00": "2024-01-04T15:00:00.000-08:00",
      "2024-01-05T10:20:30,5": "2024-01-05T10:20:30.500-08:00",
      "2024-01-05T10.5Z": "2024-01-05T02:30:00.000-08:00",
      "2024-01-05T": "2024-01-05T00:00:00.000-08:00",
    },
  ],
  [
    "localDateOptionalTimeParser",
    {
      2024: "2024-01-01T00:00:00.000Z",
      "2024-01-05": "2024-01-05T00:00:00.000Z",
      "2024-W02-3": "2024-01-10T00:00:00.000Z",
      "2024-032": "2024-02-01T00:00:00.000Z",
      "2024-01-05T10:20:30,5": "2024-01-05T10:20:30.500Z",
    },
  ],
])("%s reads its own forms, and no others", (name, results) => {
  expect(TEXTS.map((text) => read(name, text))).toEqual(TEXTS.map((text) => results[text] ?? REFUSED));
  expect(ISODateTimeFormat[name]().isPrinter()).toBe(false);
});

test.each([
  ["date", "20-1-5", REFUSED],
  ["date", "0020-1-5", "0020-01-05T00:00:00.000-07:52:58"],
  ["dateTimeNoMillis", "2024-01-05T10:20:30+5:30", REFUSED],
  ["date", "٢٠٢٤-٠١-٠٥", REFUSED],
  ["hour", " 9", REFUSED],
  ["basicDate", "2024015", REFUSED],
  ["basicDateTimeNoMillis", "20240105T102030z", "2024-01-05T02:20:30.000-08:00"],
  ["hourMinuteSecondMillis", "10:20:30.1234", REFUSED],
  ["dateHourMinuteSecondMillis", "2024-01-05T10:20:30.1234", REFUSED],
  ["hourMinuteSecondFraction", "10:20:30.123456789", "10:20:30.123"],
])("%s on %j", (name, text, expected) => {
  expect(read(name, text)).toBe(expected);
});

test("zero is Z, and the basic ISO formats keep the seconds too", () => {
  const { time, basicTime } = ISODateTimeFormat;
  const print = (zone) => [time(), basicTime()].map((format) => format.print(new DateTime(0, zone)));
  expect(print("UTC")).toEqual(["00:00:00.000Z", "000000.000Z"]);
  expect(print("+01:00:20")).toEqual(["01:00:20.000+01:00:20", "010020.000+010020"]);
});

test.each([
  ["standard", "P1Y2M3W4DT5H6M7.008S", "P1Y2M3W4DT5H6M7.008S"],
  ["alternate", "P00010204T050607.008", "P1Y2M4DT5H6M7.008S"],
  ["alternateExtended", "P0001-02-04T05:06:07.008", "P1Y2M4DT5H6M7.008S"],
  ["alternateWithWeeks", "P0001W0304T050607.008", "P1Y3W4DT5H6M7.008S"],
  ["alternateExtendedWithWeeks", "P0001-W03-04T05:06:07.008", "P1Y3W4DT5H6M7.008S"],
])("the %s period format prints %s", (name, text, kept) => {
  const format = ISOPeriodFormat[name]();
  expect([format.print(Period.parse(kept)), String(format.parsePeriod(text))]).toEqual([text, kept]);
});

test.each([
  ["p1y2mt3m", "P1Y2MT3M"],
  ["P", "PT0S"],
  ["PT1,5S", "PT1.500S"],
  ["PT-0.5S", "PT-0.500S"],
  ["PT.5S", "PT0.500S"],
  ["P+1D", "P1D"],
  ...["-P1D", "PT1.5H", "PT", "P1DT", "P1H", " P1D", "P١D"].map((text) => [text, REFUSED]),
])("the standard period format on %j", (text, expected) => {
  expect(outcomeOf(() => ISOPeriodFormat.standard().parsePeriod(text))).toBe(expected);
});
