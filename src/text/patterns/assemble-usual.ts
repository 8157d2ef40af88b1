// The quick way from fields to a local time, for valid ISO dates in the usual shapes.
// It never reports an error: whatever it does not know goes to `assembleLocal`.

import { dayOfWeek } from "../../calendar/calendar.js";
import { startOfWeekyear } from "../../calendar/dates.js";
import { gregorianEpochDay, ISO_CALENDAR, isGregorianLeapYear, monthLength } from "../../calendar/gregorian.js";
import {
  CLOCKHOUR_OF_DAY,
  CLOCKHOUR_OF_HALFDAY,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  ERA,
  HALFDAY_OF_DAY,
  HOUR_OF_DAY,
  HOUR_OF_HALFDAY,
  MILLIS_OF_SECOND,
  MINUTE_OF_HOUR,
  MONTH_OF_YEAR,
  SECOND_OF_MINUTE,
  WEEK_OF_WEEKYEAR,
  WEEKYEAR,
  YEAR,
  YEAR_OF_ERA,
  type FieldRule,
} from "../../chrono/field-rules.js";
import { isTimeOfDay } from "../../chrono/units.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import { QUARTER_OF_YEAR } from "./assemble-fields.js";

// A bit for each part of a date or a time that the text may give.
const HAS_YEAR = 1;
const HAS_MONTH = 2;
const HAS_DAY = 4;
const HAS_ERA = 8;
const HAS_DAY_OF_YEAR = 16;
const HAS_WEEKYEAR = 32;
const HAS_WEEK = 64;
const HAS_WEEKDAY = 128;
const HAS_QUARTER = 256;
const HAS_HOUR = 512;
const HAS_HOUR_OF_HALFDAY = 1024;
const HAS_HALFDAY = 2048;
const HAS_MINUTE = 4096;
const HAS_SECOND = 8192;
const HAS_MILLIS = 16_384;

/** A field, the part that it gives, and the values for which it is simply that part. */
const PARTS: readonly (readonly [rule: FieldRule, bit: number, min: number, max: number])[] = [
  [YEAR, HAS_YEAR, 1, 9999],
  [YEAR_OF_ERA, HAS_YEAR, 1, 9999],
  [MONTH_OF_YEAR, HAS_MONTH, 1, 12],
  [QUARTER_OF_YEAR, HAS_QUARTER, 1, 4],
  [DAY_OF_MONTH, HAS_DAY, 1, 31],
  [ERA, HAS_ERA, 1, 1],
  [DAY_OF_YEAR, HAS_DAY_OF_YEAR, 1, 365],
  [WEEKYEAR, HAS_WEEKYEAR, 1, 9999],
  [WEEK_OF_WEEKYEAR, HAS_WEEK, 1, 52],
  [DAY_OF_WEEK, HAS_WEEKDAY, 1, 7],
  [HOUR_OF_DAY, HAS_HOUR, 0, 23],
  [CLOCKHOUR_OF_DAY, HAS_HOUR, 1, 23],
  [HOUR_OF_HALFDAY, HAS_HOUR_OF_HALFDAY, 0, 11],
  [CLOCKHOUR_OF_HALFDAY, HAS_HOUR_OF_HALFDAY, 1, 12],
  [HALFDAY_OF_DAY, HAS_HALFDAY, 0, 1],
  [MINUTE_OF_HOUR, HAS_MINUTE, 0, 59],
  [SECOND_OF_MINUTE, HAS_SECOND, 0, 59],
  [MILLIS_OF_SECOND, HAS_MILLIS, 0, 999],
];

/** What parsing needs to know of a field, worked out when a format is compiled. */
export interface Slot {
  readonly rule: FieldRule;
  readonly isTime: boolean;
  readonly bit: number;
  readonly min: number;
  readonly max: number;
}

export function slotFor(rule: FieldRule): Slot {
  // No value is within the bounds of a field that is not listed.
  const [, bit, min, max] = PARTS.find((part) => part[0] === rule) ?? [rule, 0, 1, 0];
  return { rule, isTime: isTimeOfDay(rule.unit), bit, min, max };
}

/** The value of each part, by the place of its bit. */
const values = /* @__PURE__ */ new Int32Array(32);

function part(given: number, bit: number, fallback: number): number {
  return given & bit ? values[Math.clz32(bit)] : fallback;
}

function epochDayOfParts(given: number, defaultYear: number): number | undefined {
  const shape = given & (HAS_HOUR - 1);
  if (shape === 0) return 0;
  if ((shape | HAS_WEEKDAY) === (HAS_WEEKYEAR | HAS_WEEK | HAS_WEEKDAY)) {
    const days = (part(given, HAS_WEEK, 1) - 1) * 7 + part(given, HAS_WEEKDAY, 1) - 1;
    return startOfWeekyear(ISO_CALENDAR, part(given, HAS_WEEKYEAR, 1)) + days;
  }
  const year = part(given, HAS_YEAR, defaultYear);
  if (shape === (HAS_YEAR | HAS_DAY_OF_YEAR)) return gregorianEpochDay(year, 1, part(given, HAS_DAY_OF_YEAR, 1));
  if (shape === (HAS_YEAR | HAS_QUARTER)) return gregorianEpochDay(year, part(given, HAS_QUARTER, 1) * 3 - 2, 1);

  // An era needs its year, and a weekday its day.
  const known = HAS_MONTH | (given & HAS_YEAR && HAS_YEAR | HAS_ERA) | (given & HAS_DAY && HAS_DAY | HAS_WEEKDAY);
  const month = part(given, HAS_MONTH, 1);
  const day = part(given, HAS_DAY, 1);
  if (shape & ~known || year < 1 || year > 9999 || day > monthLength(month, isGregorianLeapYear(year)))
    return undefined;
  const epochDay = gregorianEpochDay(year, month, day);
  const isChecked = given & HAS_WEEKDAY && given & HAS_YEAR;
  return isChecked && part(given, HAS_WEEKDAY, 1) !== dayOfWeek(epochDay) ? undefined : epochDay;
}

function hourOfParts(given: number): number | undefined {
  const hour = part(given, HAS_HOUR, part(given, HAS_HOUR_OF_HALFDAY, 0));
  const inHalfday = given & HAS_HALFDAY ? (hour % 12) + 12 * part(given, HAS_HALFDAY, 0) : hour;
  return given & HAS_HOUR && (given & HAS_HOUR_OF_HALFDAY || inHalfday !== hour) ? undefined : inHalfday;
}

/** The local time of the first `count` findings, or `NaN`. */
export function assemblePlain(
  findings: readonly { readonly slot: Slot; readonly value: number }[],
  count: number,
  defaultYear: number,
): number {
  let given = 0;
  for (let i = 0; i < count; i++) {
    const { slot, value } = findings[i];
    if (given & slot.bit || value < slot.min || value > slot.max) return NaN;
    given |= slot.bit;
    values[Math.clz32(slot.bit)] = value;
  }
  const epochDay = epochDayOfParts(given, defaultYear);
  const hour = hourOfParts(given);
  if (epochDay === undefined || hour === undefined) return NaN;
  const seconds = (hour * 60 + part(given, HAS_MINUTE, 0)) * 60 + part(given, HAS_SECOND, 0);
  return epochDay * MILLIS_PER_DAY + seconds * 1000 + part(given, HAS_MILLIS, 0);
}
