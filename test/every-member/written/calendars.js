// Whole calendars. Expected values are from RFC 5545 and the calendar of 2027.

import { expect } from "vitest";
import { Interval, LocalDate } from "zonetime";
import { ICalendar } from "zonetime/icalendar";
import { expectation } from "./expectation.js";

const TEXT = "BEGIN:VEVENT\nSUMMARY:Tea\nDTSTART:20270104T160000Z\nDURATION:PT1H\nRRULE:FREQ=WEEKLY\nEND:VEVENT";
const inUTC = (text) => new Interval(text, "UTC");

export default [
  expectation("ICalendar", ".parse .tryParse #within #busyTime", () => {
    const interval = inUTC("2027-01-11T16:30/P1D");
    expect(ICalendar.parse(TEXT).within(interval)).toMatchObject([
      { summary: "Tea", interval: inUTC("2027-01-11T16:00/PT1H") },
    ]);
    expect([...ICalendar.tryParse(TEXT).busyTime(interval)]).toEqual([inUTC("2027-01-11T16:30/PT30M")]);
    expect(ICalendar.tryParse("")).toBe(null);
  }),
  expectation("ICalendar", ".print", () => {
    expect(ICalendar.print([{ uid: "a", start: new LocalDate(2027, 1, 4), length: { days: 2 } }])).toContain(
      "\r\nDTSTART;VALUE=DATE:20270104\r\nDTEND;VALUE=DATE:20270106\r\n",
    );
  }),
];
