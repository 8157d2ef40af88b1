// The dates of mail (RFC 5322, sections 3.3 and 4.3) and of HTTP (RFC 9110, section 5.6.7).
// They are English and Gregorian, whatever the formatter's locale and calendar.

import { dayOf, dayOfWeek, monthOf, yearOf } from "../../calendar/calendar.js";
import { gregorianDate, ISO_CALENDAR } from "../../calendar/gregorian.js";
import {
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  HOUR_OF_DAY,
  MINUTE_OF_HOUR,
  MONTH_OF_YEAR,
  SECOND_OF_MINUTE,
  YEAR,
} from "../../chrono/field-rules.js";
import { KIND, type FieldState } from "../../chrono/field-state.js";
import { namesOf } from "../../chrono/field-text.js";
import { pad } from "../../support/digits.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { DEFAULT_LOCALE } from "../../support/locales.js";
import { epochDayOf, MILLIS_PER_DAY, MILLIS_PER_MINUTE, truncDiv } from "../../support/math.js";
import { UTC } from "../../zone/date-time-zone.js";
import { slotFor, type Slot } from "../patterns/assemble-plain.js";
import { isLetter, skipSpaces, type NameTable } from "../loose-text.js";
import { nameTableFor } from "../patterns/name-steps.js";
import { digitsUpTo, MOST_YEAR_DIGITS, yearNear } from "../patterns/number-steps.js";
import type { Printer } from "../patterns/printer.js";
import type { Reading, Step } from "../patterns/reading.js";
import { takeZoneName } from "../patterns/zone-names.js";
import { takeFourDigitOffset } from "../patterns/zone-steps.js";

export type Protocol = "mail" | "HTTP";

/** Two-digit years are 1950 to 2049 in mail. HTTP counts from the present, so this takes the 1970 to 2069 of cookies. */
const PIVOTS = { mail: 2000, HTTP: 2020 };

export function protocolPrinter(protocol: Protocol): Printer {
  const weekdays = namesOf(ISO_CALENDAR, DAY_OF_WEEK, DEFAULT_LOCALE, "short")!.map((name) => `${name}, `);
  const months = namesOf(ISO_CALENDAR, MONTH_OF_YEAR, DEFAULT_LOCALE, "short")!.map((name) => ` ${name} `);
  const pairs = Array.from({ length: 60 }, (_, i) => pad(i, 2));
  const isMail = protocol === "mail";
  return (value: FieldState) => {
    const { hasZone, name } = value[KIND];
    if (!hasZone)
      throw new IllegalArgumentError(`A date for ${protocol} needs an instant, not a ${name}. Give it a zone.`);
    // An offset's seconds cannot be written, so the time is that of the offset without them.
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

/** Passes spaces and line breaks, and comments, which may nest. One that is never closed stays, to be refused. */
function skipComments(reading: Reading): true {
  const { text } = reading;
  reading.position = skipSpaces(text, reading.position);
  for (let position = reading.position, depth = 0; position < text.length; position++) {
    const char = text[position];
    if (char === "(") depth++;
    else if (depth === 0) break;
    else if (char === "\\") position++;
    else if (char === ")" && --depth === 0) position = (reading.position = skipSpaces(text, position + 1)) - 1;
  }
  return true;
}

/** The grammar of both protocols. Each method that reads a part also passes the space after it. */
class ProtocolParser {
  private readonly weekdays = nameTableFor(ISO_CALENDAR, DAY_OF_WEEK, DEFAULT_LOCALE)!;
  private readonly months = nameTableFor(ISO_CALENDAR, MONTH_OF_YEAR, DEFAULT_LOCALE)!;
  private readonly slots = {
    weekday: slotFor(DAY_OF_WEEK),
    day: slotFor(DAY_OF_MONTH),
    month: slotFor(MONTH_OF_YEAR),
    year: slotFor(YEAR),
    hour: slotFor(HOUR_OF_DAY),
    minute: slotFor(MINUTE_OF_HOUR),
    second: slotFor(SECOND_OF_MINUTE),
  };

  constructor(private readonly protocol: Protocol) {}

  /** `[Tue,] 1 Nov 2016 14:23[:12] +0100` */
  readMail(reading: Reading): boolean {
    return (
      (!isLetter(reading.peek()) || (this.weekday(reading) && this.mark(reading, ","))) &&
      this.day(reading) &&
      this.month(reading) &&
      this.year(reading) &&
      this.time(reading) &&
      this.mailZone(reading)
    );
  }

  /** `Tue, 01 Nov 2016 13:23:12 GMT`, `Tuesday, 01-Nov-16 13:23:12 GMT` or `Tue Nov  1 13:23:12 2016` */
  readHttp(reading: Reading): boolean {
    reading.offset = 0;
    if (!this.weekday(reading)) return false;
    if (isLetter(reading.peek())) {
      return this.month(reading) && this.day(reading) && this.time(reading) && this.year(reading);
    }
    if (!this.mark(reading, ",") || !this.day(reading)) return false;
    const hasDashes = reading.take("-");
    if (!this.month(reading) || (hasDashes && !this.mark(reading, "-"))) return false;
    if (!this.year(reading) || !this.time(reading)) return false;
    const start = reading.position;
    const isGmt = reading.takeLetter("g") && reading.takeLetter("m") && reading.takeLetter("t");
    return isGmt ? this.space(reading) : reading.miss('"GMT"', start);
  }

  space(reading: Reading): true {
    if (this.protocol === "mail") return skipComments(reading);
    reading.position = skipSpaces(reading.text, reading.position);
    return true;
  }

  private mark(reading: Reading, char: string): boolean {
    return reading.take(char) ? this.space(reading) : reading.miss(`"${char}"`);
  }

  private name(reading: Reading, table: NameTable<number>, slot: Slot): boolean {
    const start = reading.position;
    const value = table.take(reading, "whole");
    if (value === undefined) return reading.miss(`an English name for ${slot.rule.name}`);
    return reading.save(slot, value, start) && this.space(reading);
  }

  private weekday(reading: Reading): boolean {
    return this.name(reading, this.weekdays, this.slots.weekday);
  }

  private month(reading: Reading): boolean {
    return this.name(reading, this.months, this.slots.month);
  }

  private number(reading: Reading, slot: Slot, leastDigits: number): boolean {
    const start = reading.position;
    const digits = digitsUpTo(reading, 3);
    if (digits < leastDigits || digits > 2) return reading.miss(`two digits for ${slot.rule.name}`);
    const value = reading.number(digits);
    // Both protocols allow a leap second.
    return reading.save(slot, value === 60 && slot === this.slots.second ? 59 : value, start) && this.space(reading);
  }

  private day(reading: Reading): boolean {
    return this.number(reading, this.slots.day, 1);
  }

  private year(reading: Reading): boolean {
    const start = reading.position;
    const digits = digitsUpTo(reading, MOST_YEAR_DIGITS);
    if (digits < 2 || (this.protocol === "HTTP" && digits !== 2 && digits !== 4)) {
      return reading.miss("four digits for year");
    }
    let year = reading.number(digits);
    if (digits === 2) year = yearNear(reading.pivotYear ?? PIVOTS[this.protocol], year);
    if (digits === 3) year += 1900;
    return reading.save(this.slots.year, year, start) && this.space(reading);
  }

  private time(reading: Reading): boolean {
    const { hour, minute, second } = this.slots;
    if (!this.number(reading, hour, 1) || !this.mark(reading, ":") || !this.number(reading, minute, 2)) return false;
    return this.mark(reading, ":") ? this.number(reading, second, 2) : this.protocol === "mail";
  }

  private mailZone(reading: Reading): boolean {
    const start = (reading.namedAt = reading.position);
    reading.offset = takeFourDigitOffset(reading);
    if (reading.offset !== undefined) return this.space(reading);
    if (isLetter(reading.peek()) && !isLetter(reading.peek(1)) && !/j/i.test(reading.text[start])) {
      // RFC 822 gave the military zones the wrong signs, so RFC 5322 reads them all as UTC.
      reading.position++;
      reading.offset = 0;
    } else {
      reading.named = takeZoneName(reading, UTC);
      if (!reading.named) return reading.miss("an offset such as +0530, or a zone name such as GMT", start);
    }
    return this.space(reading);
  }
}

export function protocolStep(protocol: Protocol): Step {
  const parser = new ProtocolParser(protocol);
  return (reading) => {
    reading.calendar = ISO_CALENDAR;
    parser.space(reading);
    return protocol === "mail" ? parser.readMail(reading) : parser.readHttp(reading);
  };
}
