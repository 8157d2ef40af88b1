// Finds the `Intl` format that shows a value with given options. The format is set to UTC and gets our local time as if
// that were UTC, so the host's zone rules are never used.

import { gregorianDate } from "../../calendar/gregorian.js";
import { KIND, type FieldState } from "../../chrono/field-state.js";
import { isPlainObject, typeError } from "../../support/checks.js";
import { UnsupportedOperationError } from "../../support/errors.js";
import { hasIntl, intlDateFormat, intlPart } from "../../support/locales.js";
import { epochDayOf } from "../../support/math.js";
import { ownCopy } from "../../support/own-copy.js";
import { refuseToPrint } from "../patterns/printer.js";

/** The options that choose which fields to show. If none is given, all of the value's fields are shown. */
const FIELD_OPTIONS = /^(?:weekday|year|month|day|dayPeriod|hour|minute|second|fractionalSecondDigits|\w+Style)$/;
const TIME_OPTIONS = /^(?:dayPeriod|hour|minute|second|fractionalSecondDigits|timeStyle)$/;
const OTHER_OPTIONS = /^(?:era|hour12|hourCycle|calendar|numberingSystem|timeZone|timeZoneName|\w+Matcher)$/;

const MONTH_IN_STYLE: Partial<Record<string, string>> = { short: "numeric", medium: "short", full: "long" };

export interface Layout {
  readonly format: Intl.DateTimeFormat;
  /** The format's text for UTC, which is later replaced by our zone's name. It is empty if the format shows no zone. */
  readonly utcName: string;
}

/**
 * The cache of layouts is a tree, with one level for each input that a layout depends on. Joining the inputs into one
 * string key would be as slow as Intl itself.
 */
type Branch = Map<unknown, Branch> & { layout?: Layout };

const MOST_BRANCHES = 1000;
const layouts: Branch = new Map();
let branchCount = 0;

function follow(branch: Branch, key: unknown): Branch {
  let next = branch.get(key);
  if (!next) {
    if (++branchCount % MOST_BRANCHES === 0) layouts.clear();
    branch.set(typeof key === "string" ? ownCopy(key) : key, (next = new Map()));
  }
  return next;
}

/** Whether a value's year, month and day are those of the ISO calendar. */
export function isGregorian(value: FieldState): boolean {
  return gregorianDate(epochDayOf(value.millis + value.offsetMillis)) === value.DATE;
}

function intlCalendar(value: FieldState): string {
  if (isGregorian(value)) return "gregory";
  const { calendar } = value;
  if (calendar.intlName) return calendar.intlName;
  throw new UnsupportedOperationError(`Intl has no ${calendar.id} calendar. Use a pattern, or pass a calendar option.`);
}

/** Whether a locale chooses a calendar, as `th-u-ca-buddhist` does. */
function namesCalendar(tag: string): boolean {
  const extension = tag.search(/-u-/i);
  return extension >= 0 && /-ca-/i.test(tag.slice(extension));
}

/**
 * Drops the options for fields that the value lacks. Otherwise Intl would show a false year, hour or zone. It throws if
 * the value has none of the fields that were asked for.
 */
function makeLayout(value: FieldState, tag: string, options: Record<string, unknown>, fields: string[]): Layout {
  const { hasDate, hasTime, hasZone } = value[KIND];
  const settings: Record<string, unknown> = {};
  let dropped: string | undefined;
  for (const [key, choice] of Object.entries(options)) {
    if (choice === undefined) continue;
    if (!FIELD_OPTIONS.test(key) && !OTHER_OPTIONS.test(key)) {
      throw typeError("A key of options", "an option of Intl.DateTimeFormat", key);
    }
    const lacks = TIME_OPTIONS.test(key) ? !hasTime : FIELD_OPTIONS.test(key) && !hasDate && !fields.includes(key);
    if (lacks) dropped = key.replace("Style", "");
    else if (hasZone || key !== "timeZoneName") settings[key] = choice;
  }
  if (!Object.keys(settings).some((key) => FIELD_OPTIONS.test(key))) {
    for (const field of fields) settings[field] = "numeric";
    // Intl has styles only for whole dates.
    const style = options.dateStyle as string | undefined;
    if (style && settings.month) settings.month = MONTH_IN_STYLE[style] ?? style;
    else if (dropped) refuseToPrint(value, dropped);
  }
  if (!namesCalendar(tag)) settings.calendar ??= intlCalendar(value);
  const format = intlDateFormat(tag, { ...settings, timeZone: "UTC" });
  return { format, utcName: intlPart(format, 0, "timeZoneName") };
}

/** `fields` lists the options that show the whole value, separated by spaces. */
export function layoutFor(value: FieldState, tag: string, options: unknown, fields: string): Layout {
  if (!hasIntl()) throw new UnsupportedOperationError("toLocaleString needs Intl, which this host lacks.");
  if (!isPlainObject(options)) throw typeError("options", "those of Intl.DateTimeFormat", options);
  let branch = follow(follow(follow(layouts, tag), value[KIND]), isGregorian(value) || value.calendar);
  for (const key in options) branch = follow(follow(branch, key), options[key]);
  return (branch.layout ??= makeLayout(value, tag, options, fields.split(" ")));
}
