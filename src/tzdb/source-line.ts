import { isGregorianLeapYear, monthLength } from "../calendar/gregorian.js";
import { describe } from "../support/checks.js";
import { ParseError } from "../support/errors.js";
import { MONTH_NAMES, WEEKDAY_NAMES } from "../support/english.js";
import { STANDARD_CLOCK, UTC_CLOCK, WALL_CLOCK, type SourceMoment, type SourceSaving } from "./source-model.js";
import type { YearlyDay } from "./zone-rules.js";

/** zic's own limit. */
const MAX_LINE_LENGTH = 2048;

/** As far as a TZif footer can move a change from its day. */
const MAX_HOURS = 167;

/** One line of zone source: its fields, how to read each kind, and errors that name the line. */
export class SourceLine {
  readonly fields: readonly string[];

  constructor(
    private readonly text: string,
    private readonly number: number,
    private readonly place: string,
  ) {
    this.fields = this.#split();
  }

  fail(reason: string): never {
    const message = `Zone source line ${this.number}${this.place}: ${reason}. The line is ${describe(this.text)}.`;
    throw new ParseError(message, this.text, 0, reason, this.number);
  }

  #split(): string[] {
    const fields: string[] = [];
    let field: string | undefined;
    let isQuoted = false;
    let length = 0;
    for (const char of this.text) {
      if (char === "#" && !isQuoted) break;
      if (++length > MAX_LINE_LENGTH) this.fail(`the line is longer than ${MAX_LINE_LENGTH} characters`);
      if (char === "\0" || char === "\uFFFD") this.fail("the file is not UTF-8 text");
      if (char === '"') isQuoted = !isQuoted;
      // `trim` also takes a byte-order mark for white space.
      if (isQuoted || char.trim() !== "") {
        field = (field ?? "") + (char === '"' ? "" : char);
      } else if (field !== undefined) {
        fields.push(field);
        field = undefined;
      }
    }
    if (isQuoted) this.fail("a quotation mark is not closed");
    return field === undefined ? fields : [...fields, field];
  }

  expectFields(min: number, max: number, form: string): void {
    if (this.fields.length < min || this.fields.length > max) this.fail(`expected ${form}`);
  }

  /** A word may be cut short, in any case, while it stays unambiguous. */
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
