/**
 * Reads and writes whole iCalendar files. It installs the IANA zones, as `zonetime` does.
 * @module zonetime/icalendar
 */

import "./index.js";
