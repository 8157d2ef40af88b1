// Answers from elsewhere: the examples of RFC 5545, section 3.8.5.3, and those that test/recorders/record-dateutil.py recorded.

import { describe, expect, test } from "vitest";
import { Recurrence } from "zonetime";
import { fixtureText } from "../helpers/fixtures.js";
import { firstOf } from "./recurrence-helpers.js";

const inNewYork = (start, rule) => Recurrence.parse(`DTSTART;TZID=America/New_York:${start}\nRRULE:${rule}`);

/** `1997-09: 2 9; 10: 7` is 2 and 9 September and 7 October 1997. */
function dates(list) {
  let year;
  return list.split("; ").flatMap((group) => {
    const [, newYear, month, days] = /^(?:(\d{4})-)?(\d\d): (.*)$/.exec(group);
    year = newYear ?? year;
    return days.split(" ").map((day) => `${year}-${month}-${day.padStart(2, "0")}`);
  });
}

describe("the examples of RFC 5545", () => {
  // The start, at 09:00, the rule, and all its dates. Of a rule without an end, they are the first dates.
  test.each([
    ["19970902", "FREQ=DAILY;COUNT=10", "1997-09: 2 3 4 5 6 7 8 9 10 11"],
    ["19970902", "FREQ=DAILY;INTERVAL=2", "1997-09: 2 4 6 8 10 12 14 16 18 20 22 24 26 28 30; 10: 2"],
    ["19970902", "FREQ=DAILY;INTERVAL=10;COUNT=5", "1997-09: 2 12 22; 10: 2 12"],
    ["19970902", "FREQ=WEEKLY;COUNT=10", "1997-09: 2 9 16 23 30; 10: 7 14 21 28; 11: 4"],
    [
      "19970902",
      "FREQ=WEEKLY;UNTIL=19971224T000000Z",
      "1997-09: 2 9 16 23 30; 10: 7 14 21 28; 11: 4 11 18 25; 12: 2 9 16 23",
    ],
    ["19970902", "FREQ=WEEKLY;INTERVAL=2;WKST=SU", "1997-09: 2 16 30; 10: 14 28; 11: 11 25; 12: 9 23; 1998-01: 6 20"],
    ["19970902", "FREQ=WEEKLY;UNTIL=19971007T000000Z;WKST=SU;BYDAY=TU,TH", "1997-09: 2 4 9 11 16 18 23 25 30; 10: 2"],
    ["19970902", "FREQ=WEEKLY;COUNT=10;WKST=SU;BYDAY=TU,TH", "1997-09: 2 4 9 11 16 18 23 25 30; 10: 2"],
    [
      "19970901",
      "FREQ=WEEKLY;INTERVAL=2;UNTIL=19971224T000000Z;WKST=SU;BYDAY=MO,WE,FR",
      "1997-09: 1 3 5 15 17 19 29; 10: 1 3 13 15 17 27 29 31; 11: 10 12 14 24 26 28; 12: 8 10 12 22",
    ],
    ["19970902", "FREQ=WEEKLY;INTERVAL=2;COUNT=8;WKST=SU;BYDAY=TU,TH", "1997-09: 2 4 16 18 30; 10: 2 14 16"],
    [
      "19970905",
      "FREQ=MONTHLY;COUNT=10;BYDAY=1FR",
      "1997-09: 5; 10: 3; 11: 7; 12: 5; 1998-01: 2; 02: 6; 03: 6; 04: 3; 05: 1; 06: 5",
    ],
    ["19970905", "FREQ=MONTHLY;UNTIL=19971224T000000Z;BYDAY=1FR", "1997-09: 5; 10: 3; 11: 7; 12: 5"],
    [
      "19970907",
      "FREQ=MONTHLY;INTERVAL=2;COUNT=10;BYDAY=1SU,-1SU",
      "1997-09: 7 28; 11: 2 30; 1998-01: 4 25; 03: 1 29; 05: 3 31",
    ],
    ["19970922", "FREQ=MONTHLY;COUNT=6;BYDAY=-2MO", "1997-09: 22; 10: 20; 11: 17; 12: 22; 1998-01: 19; 02: 16"],
    ["19970928", "FREQ=MONTHLY;BYMONTHDAY=-3", "1997-09: 28; 10: 29; 11: 28; 12: 29; 1998-01: 29; 02: 26"],
    ["19970902", "FREQ=MONTHLY;COUNT=10;BYMONTHDAY=2,15", "1997-09: 2 15; 10: 2 15; 11: 2 15; 12: 2 15; 1998-01: 2 15"],
    [
      "19970930",
      "FREQ=MONTHLY;COUNT=10;BYMONTHDAY=1,-1",
      "1997-09: 30; 10: 1 31; 11: 1 30; 12: 1 31; 1998-01: 1 31; 02: 1",
    ],
    [
      "19970910",
      "FREQ=MONTHLY;INTERVAL=18;COUNT=10;BYMONTHDAY=10,11,12,13,14,15",
      "1997-09: 10 11 12 13 14 15; 1999-03: 10 11 12 13",
    ],
    ["19970902", "FREQ=MONTHLY;INTERVAL=2;BYDAY=TU", "1997-09: 2 9 16 23 30; 11: 4 11 18 25; 1998-01: 6 13 20 27"],
    [
      "19970610",
      "FREQ=YEARLY;COUNT=10;BYMONTH=6,7",
      "1997-06: 10; 07: 10; 1998-06: 10; 07: 10; 1999-06: 10; 07: 10; 2000-06: 10; 07: 10; 2001-06: 10; 07: 10",
    ],
    [
      "19970310",
      "FREQ=YEARLY;INTERVAL=2;COUNT=10;BYMONTH=1,2,3",
      "1997-03: 10; 1999-01: 10; 02: 10; 03: 10; 2001-01: 10; 02: 10; 03: 10; 2003-01: 10; 02: 10; 03: 10",
    ],
    [
      "19970101",
      "FREQ=YEARLY;INTERVAL=3;COUNT=10;BYYEARDAY=1,100,200",
      "1997-01: 1; 04: 10; 07: 19; 2000-01: 1; 04: 9; 07: 18; 2003-01: 1; 04: 10; 07: 19; 2006-01: 1",
    ],
    ["19970519", "FREQ=YEARLY;BYDAY=20MO", "1997-05: 19; 1998-05: 18; 1999-05: 17"],
    ["19970512", "FREQ=YEARLY;BYWEEKNO=20;BYDAY=MO", "1997-05: 12; 1998-05: 11; 1999-05: 17"],
    ["19970313", "FREQ=YEARLY;BYMONTH=3;BYDAY=TH", "1997-03: 13 20 27; 1998-03: 5 12 19 26; 1999-03: 4 11 18 25"],
    [
      "19970605",
      "FREQ=YEARLY;BYDAY=TH;BYMONTH=6,7,8",
      "1997-06: 5 12 19 26; 07: 3 10 17 24 31; 08: 7 14 21 28; 1998-06: 4 11 18 25",
    ],
    ["19970902", "FREQ=MONTHLY;BYDAY=FR;BYMONTHDAY=13", "1998-02: 13; 03: 13; 11: 13; 1999-08: 13; 2000-10: 13"],
    [
      "19970913",
      "FREQ=MONTHLY;BYDAY=SA;BYMONTHDAY=7,8,9,10,11,12,13",
      "1997-09: 13; 10: 11; 11: 8; 12: 13; 1998-01: 10; 02: 7; 03: 7; 04: 11; 05: 9; 06: 13",
    ],
    [
      "19961105",
      "FREQ=YEARLY;INTERVAL=4;BYMONTH=11;BYDAY=TU;BYMONTHDAY=2,3,4,5,6,7,8",
      "1996-11: 5; 2000-11: 7; 2004-11: 2",
    ],
    ["19970904", "FREQ=MONTHLY;COUNT=3;BYDAY=TU,WE,TH;BYSETPOS=3", "1997-09: 4; 10: 7; 11: 6"],
    [
      "19970929",
      "FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-2",
      "1997-09: 29; 10: 30; 11: 27; 12: 30; 1998-01: 29; 02: 26; 03: 30",
    ],
    ["19970805", "FREQ=WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=MO", "1997-08: 5 10 19 24"],
    ["19970805", "FREQ=WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=SU", "1997-08: 5 17 19 31"],
    ["20070115", "FREQ=MONTHLY;BYMONTHDAY=15,30;COUNT=5", "2007-01: 15 30; 02: 15; 03: 15 30"],
  ])("%s %s", (start, rule, list) => {
    const expected = dates(list).map((date) => `${date} 09:00`);
    const times = firstOf(inNewYork(`${start}T090000`, rule), expected.length + +/COUNT|UNTIL/.test(rule));
    expect(times.map((time) => time.toString("yyyy-MM-dd HH:mm"))).toEqual(expected);
  });

  test("daily until 24 December, and every day in January for three years", () => {
    const autumn = Array.from(inNewYork("19970902T090000", "FREQ=DAILY;UNTIL=19971224T000000Z"), String);
    expect([autumn.length, autumn.at(-1)]).toEqual([113, "1997-12-23T09:00:00.000-05:00"]);
    for (const parts of ["FREQ=YEARLY;BYMONTH=1;BYDAY=SU,MO,TU,WE,TH,FR,SA", "FREQ=DAILY;BYMONTH=1"]) {
      const days = Array.from(inNewYork("19980101T090000", `${parts};UNTIL=20000131T140000Z`), String);
      expect([days.length, days[31], days[92]]).toEqual([
        93,
        "1999-01-01T09:00:00.000-05:00",
        "2000-01-31T09:00:00.000-05:00",
      ]);
    }
  });

  const everyTwentyMinutes = [9, 10, 11, 12, 13, 14, 15, 16].map((h) => `${h}:00 ${h}:20 ${h}:40`).join(" ") + " 9:00";
  test.each([
    // The RFC lists 15:00 too, but that is 19:00 in UTC, which is after this UNTIL.
    ["FREQ=HOURLY;INTERVAL=3;UNTIL=19970902T170000Z", "9:00 12:00"],
    ["FREQ=MINUTELY;INTERVAL=15;COUNT=6", "9:00 9:15 9:30 9:45 10:00 10:15"],
    ["FREQ=MINUTELY;INTERVAL=90;COUNT=4", "9:00 10:30 12:00 13:30"],
    ["FREQ=DAILY;BYHOUR=9,10,11,12,13,14,15,16;BYMINUTE=0,20,40", everyTwentyMinutes],
    ["FREQ=MINUTELY;INTERVAL=20;BYHOUR=9,10,11,12,13,14,15,16", everyTwentyMinutes],
  ])("%s", (rule, expected) => {
    const times = firstOf(inNewYork("19970902T090000", rule), 25);
    expect(times.map((time) => time.toString("H:mm")).join(" ")).toBe(expected);
  });
});

describe("the answers of dateutil", () => {
  const rows = fixtureText("dateutil-answers.tsv.gz")
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split("\t"));

  test("have every part at every frequency", () => {
    const pairs = rows.flatMap(([, rule]) => rule.match(/;\w+/g).map((part) => rule.split(";")[0] + part));
    expect(new Set(pairs).size).toBe(7 * 12);
  });

  test("are ours, forwards and backwards", () => {
    const wrong = rows.filter(([start, rule, expected]) => {
      const series = Recurrence.parse(`${start}\n${rule}`);
      const backwards = [];
      for (let time = 8.64e15; (time = series.lastBefore(time));) backwards.unshift(time.getEpochSecond());
      const forwards = Array.from(Recurrence.parse(`${start}\n${rule}`), (time) => time.getEpochSecond());
      return forwards.join() !== expected || backwards.join() !== expected;
    });
    expect(wrong.slice(0, 5)).toEqual([]);
  });
});

// The dates are from the ISO week calendar, and from counting.
describe("where dateutil differs", () => {
  const datesOf = (start, rule) => firstOf(Recurrence.parse(`DTSTART:${start}\nRRULE:${rule}`), 4).join(" ");

  test("plain and numbered weekdays add up", () => {
    expect(datesOf("20270101", "FREQ=MONTHLY;BYDAY=MO,1TU")).toBe("2027-01-04 2027-01-05 2027-01-11 2027-01-18");
  });

  test("BYSETPOS counts in the whole of the first week", () => {
    expect(datesOf("20270106", "FREQ=WEEKLY;BYDAY=MO,WE,FR;BYSETPOS=2;COUNT=2")).toBe("2027-01-06 2027-01-13");
  });

  test("a week that crosses New Year keeps its number", () => {
    expect(datesOf("20000101", "FREQ=YEARLY;BYWEEKNO=53;BYDAY=SA")).toBe("2005-01-01 2010-01-02 2016-01-02 2021-01-02");
    expect(datesOf("20210601", "FREQ=YEARLY;BYWEEKNO=52;BYDAY=SA")).toBe("2022-01-01 2022-12-31 2023-12-30 2024-12-28");
    expect(datesOf("20190101", "FREQ=YEARLY;BYWEEKNO=-53;BYDAY=MO;COUNT=2")).toBe("2019-12-30 2025-12-29");
  });
});
