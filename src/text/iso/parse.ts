// Reads ISO 8601 and RFC 9557 text, in the forms that programs commonly write.

import { YEAR_LIMIT, type Calendar } from "../../calendar/calendar.js";
import { dateOrRefusal, startOfWeekyear, startOfYear, weeksInWeekyear, yearOrRefusal } from "../../calendar/dates.js";
import { timeOrRefusal } from "../../chrono/time-of-day.js";
import { withAdvice, type AdviceCode } from "../../support/advice.js";
import { describe, isBetween, parseError, refuseField, textOrRefusal } from "../../support/checks.js";
import { IllegalFieldValueError } from "../../support/errors.js";
import { refuseOutOfRange } from "../../support/instants.js";
import { MILLIS_PER_DAY, MILLIS_PER_HOUR, MILLIS_PER_MINUTE } from "../../support/math.js";
import { Refusal } from "../../support/refusal.js";
import { BRACKET, COLON, DASH, LETTER_T, pairAt, SPACE, UPPER_CASE } from "../characters.js";
import { Scanner } from "../scanner.js";

/** What a text may hold. Only an instant has an offset or a zone. */
export type IsoShape = "instant" | "date-time" | "date" | "year-month" | "time";

/** Reads the parts of a text. It does not check that the date exists: `epochDay` does, since it knows the calendar. */
export function isoTextOrRefusal(value: unknown, shape: IsoShape): IsoText | Refusal {
  const source = textOrRefusal(value);
  if (typeof source !== "string") return source;
  const text = new IsoText(source, shape);
  return text.refusal ?? text;
}

const ADVICE = {
  timestamp: "Pass a timestamp as a number of ms",
  "day-or-month-first": "Read a day-first or month-first date with a pattern",
  "iso-form": "Use the form 2024-01-05T10:20:30+01:00, or a pattern",
} satisfies Partial<Record<AdviceCode, string>>;

function advisedError(text: string, position: number, reason: string, code: keyof typeof ADVICE): Error {
  const cause = parseError(text, position, reason).message;
  return withAdvice(parseError(text, position, `${reason}. ${ADVICE[code]}`), code, cause);
}

function refuseDigits({ text, position }: Scanner): Refusal {
  const reason = "these digits are neither a year nor a date such as 20240105";
  return new Refusal(() => advisedError(text, position, reason, "timestamp"));
}

function refuseShortYear({ text, position }: Scanner): Refusal {
  return new Refusal(() =>
    /^\s*\d\d?[-/. ]\w/.test(text)
      ? advisedError(text, position, "a date must start with a year of four digits", "day-or-month-first")
      : parseError(text, position, "a year must have at least four digits"),
  );
}

function refuseRest({ text, position }: Scanner, shape: IsoShape): Refusal {
  return new Refusal(() => {
    const reason = `unexpected ${describe(text.slice(position))}`;
    if (shape === "instant") return advisedError(text, position, reason, "iso-form");
    const what = shape === "year-month" ? "date" : shape;
    const advice = "DateTime.parse reads a date with a time and an offset";
    return parseError(text, position, `${reason} after a local ${what}. ${advice}`);
  });
}

function endOfDayError(): Error {
  const advice = "For 24:00, use LocalDateTime.parse with a date, or use 00:00 of the next day.";
  return new IllegalFieldValueError(`hourOfDay must be from 0 to 23, not 24. ${advice}`, "hourOfDay", 24, 0, 23);
}

/** Whether unsigned digits before a dash and a number are more likely `yyyyMM` or `yyyyMMdd` than a long year. */
function looksLikeBasicDate(digits: number, value: number): boolean {
  return digits > 6 || (digits === 6 && isBetween(value % 100, 1, 12));
}

export class IsoText extends Scanner {
  year = 1970;
  /** The month, or the week. */
  month = 1;
  /** The day of the month, of the week or of the year. */
  day = 1;
  form: "month" | "week" | "ordinal" = "month";
  millisOfDay: number | undefined;
  offset: number | undefined;
  /** Whether the offset is `Z` or means the same. That gives the instant, but says nothing about the local offset. */
  isUtc = false;
  offsetHasSeconds = false;
  zoneID: string | undefined;
  isZoneCritical = false;
  calendarID: string | undefined;

  constructor(text: string, shape: IsoShape) {
    super(text);
    this.skipSpace();
    if (shape !== "time" && this.#commonForm(shape === "date" || shape === "year-month")) {
      if (shape === "instant") this.#offset();
    } else if (shape === "time") {
      const hasT = this.takeLetter("t");
      if (!hasT && this.countDigits() > 2) this.refuse("expected a time such as 10:20 or T1020");
      this.#time(hasT, shape);
    } else if (shape === "instant" && this.countDigits(1) > 0 && (this.peek() & UPPER_CASE) === LETTER_T) {
      this.refuse("a time needs a date before it. LocalTime.parse reads a time alone");
    } else {
      this.#dateAndTime(shape);
    }
    if (this.position < this.text.length) this.#rest(shape);
  }

  /** The day number of the date, with its fields read in a calendar. */
  epochDay(calendar: Calendar): number | Refusal {
    const { form, month, day } = this;
    if (form === "month") return dateOrRefusal(calendar, this.year, month, day);
    const year = yearOrRefusal(calendar, this.year);
    if (typeof year !== "number") return year;
    if (Math.abs(year) === YEAR_LIMIT) return refuseOutOfRange("Year", year);
    if (form === "week") {
      const weeks = weeksInWeekyear(calendar, year);
      if (!isBetween(month, 1, weeks)) return refuseField(month, "weekOfWeekyear", 1, weeks);
      if (!isBetween(day, 1, 7)) return refuseField(day, "dayOfWeek", 1, 7);
      return startOfWeekyear(calendar, year) + (month - 1) * 7 + day - 1;
    }
    const start = startOfYear(calendar, year);
    const days = startOfYear(calendar, year + 1) - start;
    return isBetween(day, 1, days) ? start + day - 1 : refuseField(day, "dayOfYear", 1, days);
  }

  /**
   * A fast path: nearly all text is `yyyy-MM-dd` or starts with `yyyy-MM-ddTHH:mm:ss`. Reading it at fixed positions
   * halves the time of a parse.
   */
  #commonForm(isDate: boolean): boolean {
    const { text } = this;
    if (isDate ? text.length !== 10 : text.length < 19) return false;
    const century = pairAt(text, 0);
    const year = pairAt(text, 2);
    const month = pairAt(text, 5, DASH);
    const day = pairAt(text, 8, DASH);
    const hour = isDate ? 0 : pairAt(text, 11, LETTER_T);
    const minute = isDate ? 0 : pairAt(text, 14, COLON);
    const second = isDate ? 0 : pairAt(text, 17, COLON);
    if ((century | year | month | day | hour | minute | second) < 0 || hour > 23 || minute > 59 || second > 59)
      return false;
    this.year = century * 100 + year;
    this.month = month;
    this.day = day;
    this.position = isDate ? 10 : 19;
    if (!isDate) this.millisOfDay = ((hour * 60 + minute) * 60 + second) * 1000 + this.fraction(1000);
    return true;
  }

  #dateAndTime(shape: IsoShape): void {
    const isWholeDate = this.#date(shape);
    if (isWholeDate && shape !== "date-time" && this.#offsetOfDate(shape)) return;
    if (shape === "date" || shape === "year-month") return;
    const hasT = this.takeLetter("t");
    // A space starts a time only after a full date. After a partial date, the digits could be the rest of the date.
    if (!hasT && !(isWholeDate && this.countDigits(1) > 0 && this.take(" "))) return;
    if (this.countDigits() > 0) this.#time(hasT, shape);
    if (shape === "instant") this.#offset();
  }

  /** Reads the offset that XML Schema lets a date have, as in `2027-01-15+01:00`. A local date ignores it. */
  #offsetOfDate(shape: IsoShape): boolean {
    // With seconds, or past 14:59, the text is more likely a time of day whose space became + in a URL.
    if (!/^(?:Z|[-+](?:0\d|1[0-4]):[0-5]\d(?!:))/i.test(this.text.slice(this.position))) return false;
    if (shape === "instant" && this.peek() === DASH) {
      this.refuse("this could be an offset or a time of day. For an offset, put T00:00 before it");
    }
    this.#offset();
    return true;
  }

  /** Reads a date, and returns whether it includes the day. */
  #date(shape: IsoShape): boolean {
    const sign = this.sign();
    const digits = this.countDigits();
    if (digits < 4) {
      this.refuse(digits === 0 ? "expected a date such as 2024-01-05" : refuseShortYear(this));
      return false;
    }
    const isExtended = this.peek(digits) === DASH;
    const isYearAlone = digits === 4 || (sign !== 0 && digits <= 6);
    const yearDigits = isExtended || isYearAlone ? digits : sign === 0 ? 4 : 6;
    const moreDigits = digits - yearDigits;
    if (yearDigits > 9 || (moreDigits !== 0 && moreDigits !== 3 && moreDigits !== 4)) {
      this.refuse(refuseDigits(this));
      return false;
    }
    this.year = sign < 0 ? 0 - this.number(yearDigits) : this.number(yearDigits);

    if (isExtended) this.position++;
    if (moreDigits === 0 && this.takeLetter("w")) return this.#week(isExtended);
    const partDigits = isExtended ? this.countDigits() : moreDigits;
    if (partDigits === 3) {
      this.form = "ordinal";
      this.day = this.number(3);
      return true;
    }
    if (!isExtended && moreDigits === 0) return false;
    this.month = isExtended ? this.#part("a month") : this.number(2);
    if (isExtended && !this.take("-")) {
      // A YearMonth prints a long year without a sign, and must be able to parse that text again.
      if (sign === 0 && looksLikeBasicDate(digits, this.year) && (digits > 6 || shape !== "year-month"))
        this.refuse("this mixes the forms 2024-01-05 and 20240105. A long year needs a sign");
      return false;
    }
    this.day = this.#part("a day");
    return true;
  }

  #week(isExtended: boolean): boolean {
    this.form = "week";
    this.month = !isExtended && this.countDigits() === 3 ? this.number(2) : this.#part("a week");
    const hasDay = isExtended ? this.take("-") : this.countDigits() > 0;
    if (hasDay) this.day = this.#part("a weekday");
    return hasDay;
  }

  #part(what: string): number {
    const digits = this.countDigits();
    return digits === 1 || digits === 2 ? this.number(digits) : this.refuse(`expected ${what} of one or two digits`);
  }

  #time(hasT: boolean, shape: IsoShape): void {
    const digits = this.countDigits();
    const isBasic = digits === 4 || digits === 6;
    const hour = isBasic ? this.number(2) : this.#part("an hour");
    let minute = 0;
    let second = 0;
    let lastUnit = MILLIS_PER_HOUR;
    if (isBasic || this.take(":")) {
      minute = isBasic ? this.number(2) : this.#part("a minute");
      lastUnit = MILLIS_PER_MINUTE;
      if (isBasic ? digits === 6 : this.take(":")) {
        second = this.#part("a second");
        lastUnit = 1000;
      }
    }
    const start = this.position;
    const fraction = this.fraction(lastUnit);
    if (!hasT && lastUnit === MILLIS_PER_HOUR && this.position > start) {
      this.refuse("this could be minutes or a fraction of an hour. Write 10:30 for minutes, or T10.5 for a fraction");
    }
    // 24:00 is the end of the day. Second 60 is read as 59, because instants do not count leap seconds.
    const isEndOfDay = hour === 24 && minute + second + fraction === 0;
    if (isEndOfDay && shape === "time") this.refuse(new Refusal(endOfDayError));
    const time = isEndOfDay ? MILLIS_PER_DAY : timeOrRefusal(hour, minute, second === 60 ? 59 : second, 0);
    this.millisOfDay = typeof time === "number" ? time + fraction : this.refuse(time);
  }

  #offset(): void {
    const start = this.position;
    this.take(" ");
    const sign = this.sign();
    if (sign !== 0) {
      const from = this.position;
      // Oracle writes +1:00.
      const hours = this.countDigits() === 1 && this.peek(1) === COLON ? this.number(1) : undefined;
      this.offset = (sign * this.takeOffsetSize(hours)) | 0;
      // RFC 9557 gives -00:00 the meaning of Z.
      this.isUtc = sign < 0 && this.offset === 0;
      this.offsetHasSeconds = this.position - from > 5;
      // Go writes the zone's abbreviation after the offset, and sometimes its monotonic clock too.
      if (this.peek() === SPACE)
        this.#skip(/^ (?!BCE)(?:[A-Z][A-Za-z][A-Z]{1,3}|[-+]\d\d(?:\d\d)?)(?: m=[-+][\d.]+)?(?=\s*$)/);
    } else if (this.takeLetter("z") || this.#skip(/^(?:UTC|GMT)/i)) {
      this.offset = 0;
      this.isUtc = true;
    } else {
      this.position = start;
    }
  }

  #skip(pattern: RegExp): boolean {
    const length =
      this.position < this.text.length ? (pattern.exec(this.text.slice(this.position))?.[0].length ?? 0) : 0;
    this.position += length;
    return length > 0;
  }

  #rest(shape: IsoShape): void {
    const start = this.position;
    // Trino and Oracle write the zone after a space. Without a slash, it could be an abbreviation with many meanings.
    if (shape === "instant" && this.peek() === SPACE && this.#skip(/^ [A-Za-z]+\/[-+\w/]+/))
      this.zoneID = this.text.slice(start + 1, this.position);
    while (this.peek() === BRACKET) this.#annotation(this.position === start && shape === "instant", start);
    this.skipSpace();
    if (this.position < this.text.length) this.refuse(refuseRest(this, shape));
  }

  #annotation(mayBeZone: boolean, start: number): void {
    const end = this.text.indexOf("]", this.position);
    const fault = end < 0 ? "a [ is not closed" : this.#keepAnnotation(end, mayBeZone, start);
    if (fault) this.refuse(fault);
    else this.position = end + 1;
  }

  /** Stores the annotation in the brackets that close at `end`. If it is invalid, this returns the reason. */
  #keepAnnotation(end: number, mayBeZone: boolean, start: number): string | undefined {
    const isCritical = this.text[this.position + 1] === "!";
    const content = this.text.slice(this.position + (isCritical ? 2 : 1), end);
    if (mayBeZone && content !== "" && !content.includes("=")) {
      this.zoneID = content;
      this.isZoneCritical = isCritical;
      return undefined;
    }
    const [, key, value] = /^([a-z_][-a-z_\d]*)=([A-Za-z\d]+(?:-[A-Za-z\d]+)*)$/.exec(content) ?? [];
    if (!key) return "expected [key=value] here";
    if (key !== "u-ca")
      return isCritical ? `the annotation ${describe(key)} is marked critical, and is unknown` : undefined;
    // In RFC 9557 the first of several calendars wins. Different calendars are an error if one is marked critical.
    this.calendarID ??= value;
    const isAtOdds = this.calendarID !== value && this.text.includes("[!u-ca=", start);
    return isAtOdds ? "the text names two calendars, and marks one critical" : undefined;
  }
}
