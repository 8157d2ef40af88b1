import { Interval } from "zonetime";
import { ICalendar } from "zonetime/icalendar";
import { calendar } from "../../icalendar/blocks.js";

export const event = (...items) => ["BEGIN:VEVENT", ...items.flat(), "END:VEVENT"];

/** A property with a time in Berlin, where the clocks change on 28 March and 31 October 2027. */
export const berlin = (name, time) => `${name};TZID=Europe/Berlin:2027${time}00`;

export const YEAR = new Interval("2027-01-01/P1Y", "Europe/Berlin");

const clock = (time) => time.withZone("Europe/Berlin").toString("MM-dd HH:mm");

/** An occurrence as its dates or its times in Berlin, and its summary. */
export function show({ dates, interval, summary }) {
  const when = dates ? dates.toString("MM-dd") : `${clock(interval.getStart())}/${clock(interval.getEnd())}`;
  return summary === null ? when : `${when} ${summary}`;
}

export const parse = (...items) => ICalendar.parse(calendar(...items));

export const listed = (...items) =>
  parse(...items)
    .within(YEAR)
    .map(show);
