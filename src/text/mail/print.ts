// Prints the dates of mail (RFC 5322, sections 3.3 and 4.3) and of HTTP (RFC 9110, section 5.6.7).
// They are English and Gregorian, whatever the formatter's locale and calendar.

import { dayOf, dayOfWeek, monthOf, yearOf } from "../../calendar/calendar.js";
import { gregorianDate, ISO_CALENDAR } from "../../calendar/gregorian.js";
import { DAY_OF_WEEK, MONTH_OF_YEAR } from "../../chrono/field-rules.js";
import { KIND, type FieldState } from "../../chrono/field-state.js";
import { namesOf } from "../../chrono/field-text.js";
import { pad } from "../../support/digits.js";
import { IllegalArgumentError, UnsupportedOperationError } from "../../support/errors.js";
import { DEFAULT_LOCALE } from "../../support/locales.js";
import { epochDayOf, MILLIS_PER_DAY, MILLIS_PER_MINUTE, truncDiv } from "../../support/math.js";
import type { Printer } from "../patterns/printer.js";

export type Protocol = "mail" | "HTTP";

export function protocolPrinter(protocol: Protocol): Printer {
  const weekdays = namesOf(ISO_CALENDAR, DAY_OF_WEEK, DEFAULT_LOCALE, "short")!.map((name) => `${name}, `);
  const months = namesOf(ISO_CALENDAR, MONTH_OF_YEAR, DEFAULT_LOCALE, "short")!.map((name) => ` ${name} `);
  const pairs = Array.from({ length: 60 }, (_, i) => pad(i, 2));
  const isMail = protocol === "mail";
  return (value: FieldState) => {
    const { hasZone, name } = value[KIND];
    if (!hasZone || value.zone.isFloating()) {
      const actual = hasZone ? "floating time" : name;
      throw new UnsupportedOperationError(`A date for ${protocol} needs an instant, not a ${actual}. Give it a zone.`);
    }
    // The format has no seconds in an offset. So drop them, and print the local time for the shortened offset.
    const offset = isMail ? truncDiv(value.offsetMillis, MILLIS_PER_MINUTE) | 0 : 0;
    const local = value.millis + offset * MILLIS_PER_MINUTE;
    const epochDay = epochDayOf(local);
    const date = gregorianDate(epochDay);
    const year = yearOf(date);
    if (year < 0 || (year > 9999 && !isMail)) {
      throw new IllegalArgumentError(`A date for ${protocol} cannot hold the year ${year}. Use ISO 8601 text.`);
    }
    const seconds = ((local - epochDay * MILLIS_PER_DAY) / 1000) | 0;
    const time = `${pairs[(seconds / 3600) | 0]}:${pairs[((seconds / 60) | 0) % 60]}:${pairs[seconds % 60]}`;
    const size = Math.abs(offset);
    const zone = isMail ? (offset < 0 ? " -" : " +") + pairs[(size / 60) | 0] + pairs[size % 60] : " GMT";
    return `${weekdays[dayOfWeek(epochDay) - 1]}${pairs[dayOf(date)]}${months[monthOf(date) - 1]}${pad(year, 4)} ${time}${zone}`;
  };
}
