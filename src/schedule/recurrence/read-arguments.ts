// Reads what callers pass to `Recurrence`: a start, a rule, dates, instants and spans.

import type { TemporalPlain } from "../../calendar/temporal.js";
import { KIND } from "../../chrono/field-state.js";
import { DATE_FIELDS, DATE_TIME_FIELDS, readLocalValue, requireLocalValue } from "../../chrono/local-fields.js";
import { parseRule, RULE_PARTS, RuleBuilder, type Fail, type RulePart } from "../../icalendar/rule/read-rule.js";
import { LIST_PARTS, type Rule } from "../../icalendar/rule/rule.js";
import { printTime, startOfSecond, type CalendarTime } from "../../icalendar/times.js";
import { isPlainObject, requireNumber, requireRecord, requireString, typeError } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { DATE_RANGE_MARK, isForeign } from "../../support/other-copies.js";
import { isReadableInstant, type ReadableInstant } from "../../support/instants.js";
import { readInstant, readMillisIn } from "../../time/arguments/read-instant.js";
import type { LocalDateTime } from "../../time/local/local-date-time.js";
import type { LocalDate } from "../../time/local/local-date.js";
import { isInterval } from "../../time/spans/interval.js";
import { LocalDateRange } from "../../time/spans/local-date-range.js";
import { UTC, type DateTimeZone } from "../../zone/date-time-zone.js";
import { OFFSET_AT } from "../../zone/members.js";
import { firstInstantFrom } from "../../zone/resolver.js";
import { NO_DATES, requireWritable, type Definition } from "./definition.js";
import { ruleForDates } from "./read-text.js";

/**
 * The parts of an `RRULE` as an object. In a list, a negative number counts from the end: `byMonthDay: [-1]` is the last
 * day of the month. What the rule leaves open, such as the time of day, comes from the start.
 */
export interface RecurrenceRule {
  /** The period by which the rule repeats. */
  readonly freq: "secondly" | "minutely" | "hourly" | "daily" | "weekly" | "monthly" | "yearly";
  /** 2 is every second period, and so on. The default is 1. */
  readonly interval?: number | undefined;
  /** The number of wall-clock times after which the rule ends. Times that are excluded count too. */
  readonly count?: number | undefined;
  /** The last instant, date or wall-clock time that may occur. A date means the whole of that day. */
  readonly until?:
    ReadableInstant | number | LocalDate | LocalDateTime | TemporalPlain<"PlainDate" | "PlainDateTime"> | undefined;
  /** Months, from 1 to 12. */
  readonly byMonth?: readonly number[] | undefined;
  /** Weeks of the year, up to 53. Week 1 is the first with four days in the year. */
  readonly byWeekNo?: readonly number[] | undefined;
  /** Days of the year, up to 366. */
  readonly byYearDay?: readonly number[] | undefined;
  /** Days of the month, up to 31. */
  readonly byMonthDay?: readonly number[] | undefined;
  /** Weekdays from `"MO"` to `"SU"`. In a monthly or yearly rule, `"2TU"` is the second Tuesday and `"-1FR"` the last Friday. */
  readonly byDay?: readonly string[] | undefined;
  /** Hours, from 0 to 23. */
  readonly byHour?: readonly number[] | undefined;
  /** Minutes, from 0 to 59. */
  readonly byMinute?: readonly number[] | undefined;
  /** Seconds, from 0 to 59. */
  readonly bySecond?: readonly number[] | undefined;
  /** Which of each period's times to keep: `[1, -1]` is the first and the last. */
  readonly bySetPos?: readonly number[] | undefined;
  /** The day on which a week starts. The default is `"MO"`. */
  readonly wkst?: "MO" | "TU" | "WE" | "TH" | "FR" | "SA" | "SU" | undefined;
}

const refuseRule: Fail = (reason) => {
  throw new IllegalArgumentError(`Invalid recurrence rule: ${reason}.`);
};

/** The midnight of a `LocalDate`, or `undefined` for any other value. */
function midnightOf(value: unknown): number | undefined {
  const local = readLocalValue(value);
  return local?.[KIND].rules === DATE_FIELDS.rules ? local.millis : undefined;
}

/** Elsewhere in the library `null` is the present. In a schedule it is far more likely to be a missing value. */
function requireInstant(value: unknown, name: string, expected: string): unknown {
  if (typeof value === "number" || isReadableInstant(value)) return value;
  throw typeError(name, expected, value);
}

export function readDefinition(start: unknown, givenRule: unknown): Definition {
  let [local, zone] = [midnightOf(start), UTC];
  const isDates = local !== undefined;
  if (local === undefined) {
    const instant = readInstant(requireInstant(start, "The start", "a DateTime or a LocalDate"));
    zone = instant.zone;
    const offset = zone[OFFSET_AT](instant.millis);
    if (offset % 1000 !== 0)
      throw new IllegalArgumentError("A recurrence needs a zone with an offset in whole seconds.");
    local = startOfSecond(instant.millis + offset);
  }

  let rule = readRule(givenRule, isDates ? undefined : zone);
  if (isDates) {
    const part = (["byHour", "byMinute", "bySecond"] as const).find((name) => rule[name].length > 0);
    if (part) refuseRule(`${part.toUpperCase()} needs a start with a time. Start the series with a DateTime`);
    rule = ruleForDates(rule, refuseRule);
  }
  return { isDates, zone, start: requireWritable(local, "The start"), rule, included: NO_DATES, excluded: NO_DATES };
}

/** A series of dates has no zone. */
function readRule(rule: unknown, zone: DateTimeZone | undefined): Rule {
  if (typeof rule === "string") return parseRule(rule.trim().replace(/^RRULE:/i, ""), refuseRule);
  if (!isPlainObject(rule)) throw typeError("The rule", 'RRULE text or an object such as { freq: "daily" }', rule);
  const given = requireRecord(rule, "the rule", RULE_PARTS);
  const builder = new RuleBuilder(refuseRule);
  for (const part of RULE_PARTS) {
    const value = given[part];
    // FREQ is the one part that must be there.
    if (value === undefined && part !== "freq") continue;
    if (part === "until") builder.set(part, printTime(readUntil(value, zone)));
    else if ((LIST_PARTS as readonly string[]).includes(part)) builder.set(part, "", itemsOf(part, value));
    else builder.set(part, textOf(part, value));
  }
  return builder.build();
}

function textOf(part: RulePart, value: unknown): string {
  const isWord = part === "freq" || part === "wkst" || part === "byDay";
  return isWord ? requireString(value, part) : String(requireNumber(value, part));
}

function itemsOf(part: RulePart, list: unknown): string[] {
  if (!Array.isArray(list)) throw typeError(part, "an array", list);
  // A form with no weekday ticked must not give a series that runs every day.
  if (list.length === 0) refuseRule(`${part} is empty. Give at least one value, or leave the part out`);
  return Array.from(list, (item) => textOf(part, item));
}

function readUntil(value: unknown, zone: DateTimeZone | undefined): CalendarTime {
  const time = (form: CalendarTime["form"], millis: number): CalendarTime => ({
    form,
    millis: requireWritable(startOfSecond(millis), "until"),
  });
  const local = readLocalValue(value);
  if (local?.[KIND].rules === DATE_FIELDS.rules) return time("date", local.millis);
  if (local?.[KIND].rules === DATE_TIME_FIELDS.rules) return time("local", local.millis);
  requireInstant(value, "until", "a DateTime, Instant, Date, LocalDate or LocalDateTime");
  if (zone) return time(zone.isFloating() ? "local" : "utc", readMillisIn(value, zone));
  // A series of dates ends on the date that the instant has in its own zone.
  const own = readInstant(value);
  return time("local", own.millis + own.zone[OFFSET_AT](own.millis));
}

/** A value of the series' own kind, on the scale that `Series` searches. */
export function readPoint({ isDates, zone }: Definition, value: unknown): number {
  if (isDates) return requireLocalValue(value, DATE_FIELDS, "A value in a series of dates").millis;
  return readMillisIn(
    requireInstant(value, "A value in a series of times", "a DateTime, Instant, Date or number"),
    zone,
  );
}

/** A value for `including` or `excluding`. */
export function readListedValue(definition: Definition, value: unknown, takesDays: boolean): CalendarTime {
  const midnight = takesDays ? midnightOf(value) : undefined;
  if (midnight !== undefined) return { form: "date", millis: midnight };
  return { form: definition.isDates ? "date" : "utc", millis: startOfSecond(readPoint(definition, value)) };
}

/** The start and the end of an interval, or of a range of dates in the series' zone. */
export function readSpan({ isDates, zone }: Definition, span: unknown): [start: number, end: number] {
  if (span instanceof LocalDateRange || isForeign<LocalDateRange>(span, DATE_RANGE_MARK)) {
    const startOf = (date: unknown): number => firstInstantFrom(zone, midnightOf(date)!);
    return [startOf(span.getStart()), startOf(span.getEnd())];
  }
  if (!isDates && isInterval(span)) return [readMillisIn(span.getStart(), zone), readMillisIn(span.getEnd(), zone)];
  throw isDates
    ? typeError("A span in a series of dates", "a LocalDateRange", span)
    : typeError("A span", "an Interval or a LocalDateRange", span);
}
