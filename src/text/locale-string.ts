// `toLocaleString`. Intl gets our local time as if it were UTC, so the host's zone rules play no part.

import { gregorianDate } from "../calendar/gregorian.js";
import { KIND, type FieldState } from "../chrono/field-state.js";
import { isPlainObject, typeError } from "../support/checks.js";
import { formatOffset } from "../support/digits.js";
import { UnsupportedOperationError } from "../support/errors.js";
import { hasIntl, intlDateFormat, intlPart, toLocale } from "../support/locales.js";
import { epochDayOf } from "../support/math.js";

/** Options that choose fields. With none of them, a value shows all that it has. */
const FIELD_OPTIONS = /^(?:weekday|year|month|day|dayPeriod|hour|minute|second|fractionalSecondDigits|\w+Style)$/;
const OTHER_OPTIONS = /^(?:era|hour12|hourCycle|calendar|numberingSystem|timeZone|timeZoneName|\w+Matcher)$/;

function intlCalendar({ calendar, packedDate: date, millis, offsetMillis: offset }: FieldState): string {
  if (gregorianDate(epochDayOf(millis + offset)) === date) return "gregory";
  const name = /^(?:buddhist|coptic|ethiopic|islamic-civil)/.exec(calendar.id)?.[0];
  if (name) return name;
  throw new UnsupportedOperationError(`Intl has no ${calendar.id} calendar. Use a pattern, or pass a calendar option.`);
}

/** `fields` are the options that show the whole value, with spaces between. */
export function localeString(value: FieldState, locale: unknown, options: unknown, fields: string): string {
  const tag = toLocale(locale);
  if (!hasIntl()) throw new UnsupportedOperationError("toLocaleString needs Intl, which this host lacks.");
  if (!isPlainObject(options)) throw typeError("options", "those of Intl.DateTimeFormat", options);
  const keys = Object.keys(options).filter((key) => options[key] !== undefined);
  const stranger = keys.find((key) => !FIELD_OPTIONS.test(key) && !OTHER_OPTIONS.test(key));
  if (stranger) throw typeError("A key of options", "an option of Intl.DateTimeFormat", stranger);

  const settings: Record<string, unknown> = { ...options, timeZone: "UTC" };
  if (!keys.some((key) => FIELD_OPTIONS.test(key))) for (const field of fields.split(" ")) settings[field] = "numeric";
  if (!/-u-.*\bca-/i.test(tag)) settings.calendar ??= intlCalendar(value);
  const format = intlDateFormat(tag, settings);

  const local = value.millis + value.offsetMillis;
  const text = format.format(local);
  const utcName = intlPart(format, local, "timeZoneName");
  if (!utcName) return text;
  return text.replace(utcName, () => (value[KIND].hasZone ? zoneText(value, tag, settings) : "")).trim();
}

function zoneText(
  { zone, millis, offsetMillis: offset }: FieldState,
  locale: string,
  settings: Record<string, unknown>,
): string {
  const style = String(settings.timeZoneName ?? settings.timeStyle);
  if (style.endsWith("Offset")) return `GMT${formatOffset(offset)}`;
  const isLong = settings.timeZoneName ? style.startsWith("long") : style === "full";
  return isLong ? zone.getName(millis, locale) : zone.getShortName(millis, locale);
}
