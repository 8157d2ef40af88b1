// A rule as callers give it, in text or as an object, and the object for a rule.

import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import type { TemporalPlain } from "../../calendar/temporal.js";
import { KIND } from "../../chrono/field-state.js";
import { DATE_FIELDS, DATE_TIME_FIELDS, readLocalValue } from "../../chrono/local-fields.js";
import { withDefaults } from "../../icalendar/rule/defaults.js";
import { parseRule, RULE_PARTS, RuleBuilder, type Fail, type RulePart } from "../../icalendar/rule/read-rule.js";
import {
  frozenRule,
  isWithinDay,
  LIST_PARTS,
  printDayCode,
  WEEKDAY_CODES,
  type Rule,
} from "../../icalendar/rule/rule.js";
import { printTime, startOfDay, startOfSecond, type CalendarTime } from "../../icalendar/times.js";
import { isPlainObject, requireNumber, requireRecord, requireString, typeError } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { isReadableInstant, type ReadableInstant } from "../../support/instants.js";
import type { Unfrozen } from "../../support/value.js";
import { readInstant, readMillisIn } from "../../time/arguments/read-instant.js";
import { dateTimeAt } from "../../time/instants/date-time.js";
import { LocalDateTime } from "../../time/local/local-date-time.js";
import { localDateAt, type LocalDate } from "../../time/local/local-date.js";
import { UTC, type DateTimeZone } from "../../zone/date-time-zone.js";
import { requireWritable, startInstant, type Definition } from "./definition.js";
import { ruleForDates } from "./read-event.js";
import { leavesMonthOpen, leavesWeekdayOpen, namesMissingDay, spelledOut } from "./rule-shapes.js";
import { localAt } from "./wall-clock.js";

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
  /**
   * What a monthly or yearly rule does in a month that lacks its day, such as the 31st. `"backward"` takes the month's
   * last day, `"forward"` the first of the next month, and `"omit"` leaves the month out. The default is `"backward"` if
   * the day comes from the start, and `"omit"` if it is in `byMonthDay`.
   */
  readonly skip?: "omit" | "backward" | "forward" | undefined;
}

const refuseRule: Fail = (reason) => {
  throw new IllegalArgumentError(`Invalid recurrence rule: ${reason}.`);
};

/** Reads the rule for a series with this start. */
export function readRule(
  given: unknown,
  { isDates, zone, start }: Pick<Definition, "isDates" | "zone" | "start">,
): Rule {
  const rule = typeof given === "string" ? readText(given) : readParts(given, isDates ? undefined : zone, start);
  refuseOpenShapes(rule, start);
  if (!isDates) return rule;
  const part = (["byHour", "byMinute", "bySecond"] as const).find((name) => rule[name].length > 0);
  if (part) refuseRule(`${part.toUpperCase()} needs a start with a time. Start the series with a DateTime`);
  return ruleForDates(rule, refuseRule);
}

function readText(text: string): Rule {
  return parseRule(text.trim().replace(/^RRULE:/i, ""), (reason) =>
    refuseRule(/DTSTART/i.test(text) ? "it has a DTSTART of its own. Read such text with Recurrence.parse" : reason),
  );
}

function refuseOpenShapes(rule: Rule, start: number): void {
  const date = (): LocalDate => localDateAt(startOfDay(start), ISO_CALENDAR);
  if (leavesMonthOpen(rule)) {
    refuseRule(
      "programs disagree on which months a yearly BYMONTHDAY means. " +
        `For the start's month, add BYMONTH=${date().getMonthOfYear()}. For every month, ` +
        `${rule.interval === 1 && rule.bySetPos.length === 0 ? "use FREQ=MONTHLY, or " : ""}add BYMONTH=1,2,3,4,5,6,7,8,9,10,11,12`,
    );
  }
  if (leavesWeekdayOpen(rule)) {
    refuseRule(
      "programs disagree on which days BYWEEKNO means without BYDAY. " +
        `For the start's weekday, add BYDAY=${WEEKDAY_CODES[date().getDayOfWeek() - 1]}. ` +
        `For the whole week, add BYDAY=${WEEKDAY_CODES.join()}`,
    );
  }
}

/** Whether the rule takes its day of the month from the start, and some of its months lack that day. */
function lacksStartsDay(rule: Rule, start: number): boolean {
  return rule.byMonthDay.length === 0 && namesMissingDay(withDefaults(rule, start));
}

/** A series of dates has no zone. */
function readParts(parts: unknown, zone: DateTimeZone | undefined, start: number): Rule {
  if (!isPlainObject(parts)) throw typeError("The rule", 'RRULE text or an object such as { freq: "daily" }', parts);
  const given = requireRecord(parts, "the rule", RULE_PARTS);
  const builder = new RuleBuilder(refuseRule);
  for (const part of RULE_PARTS) {
    const value = given[part];
    // FREQ is the one part that must be there.
    if (value === undefined && part !== "freq") continue;
    if (part === "until") builder.set(part, printTime(readUntil(value, zone)));
    else if ((LIST_PARTS as readonly string[]).includes(part)) builder.set(part, "", itemsOf(part, value));
    else builder.set(part, textOf(part, value));
  }
  const rule = builder.build();
  return given.skip === undefined && lacksStartsDay(rule, start) ? frozenRule({ ...rule, skip: "backward" }) : rule;
}

function textOf(part: RulePart, value: unknown): string {
  const isWord = part === "freq" || part === "wkst" || part === "skip" || part === "byDay";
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
  if (typeof value !== "number" && !isReadableInstant(value)) {
    throw typeError("until", "a DateTime, Instant, Date, LocalDate or LocalDateTime", value);
  }
  if (zone) return time(zone.isFloating() ? "local" : "utc", readMillisIn(value, zone));
  // A series of dates ends on the date that the instant has in its own zone.
  const own = readInstant(value);
  return time("local", localAt(own.zone, own.millis));
}

/** The object that `Recurrence.of` takes for a rule, beside the series' `getStart()`. It lacks the parts that have their default. */
export function partsOf(definition: Definition, givenRule: Rule): RecurrenceRule {
  const { zone, start } = definition;
  // A gap moves the start that `getStart` shows, so the rule can no longer take its time of day from there.
  const isMoved = localAt(zone, startInstant(definition)) !== start && !isWithinDay(givenRule.freq);
  const rule = spelledOut(isMoved ? withDefaults(givenRule, start) : givenRule);
  const { freq, interval, count, until, wkst, skip } = rule;

  const parts: Unfrozen<RecurrenceRule> = { freq };
  if (interval !== 1) parts.interval = interval;
  if (count !== undefined) parts.count = count;
  if (until?.form === "utc") parts.until = dateTimeAt(until.millis, zone, ISO_CALENDAR);
  if (until?.form === "local") parts.until = new LocalDateTime(until.millis, UTC);
  if (until?.form === "date") parts.until = localDateAt(until.millis, ISO_CALENDAR);
  for (const part of LIST_PARTS) {
    if (rule[part].length === 0) continue;
    if (part === "byDay") parts.byDay = rule.byDay.map(printDayCode);
    else parts[part] = [...rule[part]];
  }
  if (wkst !== 1) parts.wkst = WEEKDAY_CODES[wkst - 1];
  if (skip !== "omit" || lacksStartsDay(rule, start)) parts.skip = skip;
  return parts;
}
