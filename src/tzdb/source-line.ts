import { isGregorianLeapYear, monthLength } from "../calendar/gregorian.js";
import { describe } from "../support/checks.js";
import { ParseError } from "../support/errors.js";
import { MONTH_NAMES, WEEKDAY_NAMES } from "../support/english.js";
import { MAX_HOURS, type Culprit } from "./source-limits.js";
import { STANDARD_CLOCK, UTC_CLOCK, WALL_CLOCK, type SourceMoment, type SourceSaving } from "./source-model.js";
import type { YearlyDay } from "./zone-rules.js";

/** zic's own limit. */
const MAX_LINE_LENGTH = 2048;

const NO_FIELDS: readonly string[] = [];

/** Calls `visit` for each line that has fields. Lines are created one at a time, since a file may have millions. */
export type LineReader = (visit: (line: SourceLine) => void) => void;

/** `name` is the file's name, or an empty string if the text has no name. */
export function linesOf(name: string, text: string): LineReader {
  const place = name && ` of ${name.slice(-255)}`;
  return (visit) => {
    for (let start = 0, number = 1; start < text.length; number++) {
      let end = start;
      while (end < text.length && text[end] !== "\n" && text[end] !== "\r") end++;
      const line = end > start && text[start] !== "#" && new SourceLine(text.slice(start, end), number, place);
      if (line && line.fields.length > 0) visit(line);
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
  };
}

/** One line of zone source: its fields, how to read each kind, and errors that name the line. */
export class SourceLine {
  readonly fields: readonly string[];

  constructor(
    private readonly text: string,
    private readonly number: number,
    private readonly place: string,
    fields?: readonly string[],
  ) {
    this.fields = fields ?? this.#split();
  }

  /** A copy for reporting a later error. It omits the fields, which would take most of the memory of a large source. */
  withoutFields(): Culprit {
    return new SourceLine(this.text, this.number, this.place, NO_FIELDS);
  }

  fail(reason: string): never {
    const message = `Zone source line ${this.number}${this.place}: ${reason}. The line is ${describe(this.text)}.`;
    throw new ParseError(message, this.text, 0, reason, this.number);
  }

  #split(): string[] {
    const [code, openQuote] = /^(?:[^"#]|"[^"]*")*("[^"]*)?/.exec(this.text.slice(0, MAX_LINE_LENGTH + 1))!;
    if (/[\0\uFFFD]/.test(code)) this.fail("the file is not UTF-8 text");
    if (code.length > MAX_LINE_LENGTH) this.fail(`the line is longer than ${MAX_LINE_LENGTH} characters`);
    if (openQuote) this.fail("a quotation mark is not closed");
    // `\s` also matches a byte-order mark.
    return (code.match(/(?:[^\s"]|"[^"]*")+/g) ?? []).map((field) => field.split('"').join(""));
  }

  expectFields(min: number, max: number, form: string): void {
    if (this.fields.length < min || this.fields.length > max) this.fail(`expected ${form}`);
  }

  /** Reads one of `words`. The field may be any unambiguous prefix of the word, and is case-insensitive. */
  keyword<T extends string>(field: string, words: readonly T[], what: string): T {
    const matches = words.filter((word) => field !== "" && word.toLowerCase().startsWith(field.toLowerCase()));
    if (matches.length > 1) this.fail(`${describe(field)} could be ${matches.join(" or ")}`);
    return matches.length > 0 ? matches[0] : this.fail(`${describe(field)} is not a ${what}`);
  }

  year(field: string): number {
    return /^[-+]?\d{1,4}$/.test(field) ? +field + 0 : this.fail(`${describe(field)} is not a year up to 9999`);
  }

  /** Reads `[-]h[:mm[:ss[.fraction]]]`, rounding half a second to the even one. */
  seconds(field: string): number {
    if (field === "-" || field === "") return 0;
    const match = /^([-+]?)(\d+)(?::([0-5]?\d)(?::((?:[0-5]?\d|60)(?:\.\d+)?))?)?$/.exec(field);
    if (!match || +match[2] > MAX_HOURS) this.fail(`${describe(field)} is not a time of up to ${MAX_HOURS} hours`);
    const [, sign, hours, minutes = "0", seconds = "0"] = match;
    const rounded = +seconds % 2 === 0.5 ? Math.floor(+seconds) : Math.round(+seconds);
    return (sign === "-" ? -1 : 1) * ((+hours * 60 + +minutes) * 60 + rounded) + 0;
  }

  saving(field: string): SourceSaving {
    const suffix = /[sd]$/i.exec(field)?.[0].toLowerCase();
    const saveSeconds = this.seconds(suffix ? field.slice(0, -1) : field);
    return { saveSeconds, isDst: suffix ? suffix === "d" : saveSeconds !== 0 };
  }

  /** `year` is given when the moment occurs in one year only. */
  moment(year: number | undefined, monthField: string, dayField: string, timeField: string): SourceMoment {
    const month = MONTH_NAMES.indexOf(this.keyword(monthField, MONTH_NAMES, "month")) + 1;
    const suffix = /[wsugz]$/i.exec(timeField)?.[0].toLowerCase();
    return {
      ...this.#day(year, month, dayField),
      seconds: this.seconds(suffix ? timeField.slice(0, -1) : timeField),
      clock: suffix === undefined || suffix === "w" ? WALL_CLOCK : suffix === "s" ? STANDARD_CLOCK : UTC_CLOCK,
    };
  }

  #day(year: number | undefined, month: number, field: string): YearlyDay {
    const weekdayOf = (name: string): number => WEEKDAY_NAMES.indexOf(this.keyword(name, WEEKDAY_NAMES, "weekday")) + 1;
    if (/^last/i.test(field)) return { month: month + 1, day: -6, weekday: weekdayOf(field.slice(4)) };

    const [, name, direction, digits] = /^(?:(\w+)([<>])=)?(\d+)$/.exec(field) ?? [];
    const day = Number(digits);
    const hasLeapDay = direction === "<" || (year !== undefined && isGregorianLeapYear(year));
    if (!(day >= 1 && day <= monthLength(month, hasLeapDay))) {
      this.fail(`${describe(field)} is not a day of ${MONTH_NAMES[month - 1]}`);
    }
    if (!name) return { month, day, weekday: 0 };
    if (direction === ">") return { month, day, weekday: weekdayOf(name) };
    return month === 2 && day === 29
      ? { month: 3, day: -6, weekday: weekdayOf(name) }
      : { month, day: day - 6, weekday: weekdayOf(name) };
  }
}
