/**
 * Reads and writes whole iCalendar files. It installs the IANA zones, as `zonetime` does.
 * @module zonetime/icalendar
 */

import "./index.js";

export { ICalendar, type ICalendarParseOptions } from "./schedule/calendar/icalendar.js";
export type { Occurrence } from "./schedule/calendar/occurrence.js";
export type { EventToPrint, ICalendarPrintOptions, Person } from "./schedule/calendar/write-arguments.js";
