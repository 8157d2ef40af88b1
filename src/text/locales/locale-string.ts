// `toLocaleString` of a value, and of a range.

import { KIND, type FieldState } from "../../chrono/field-state.js";
import { intlDateFormat, toFirstLocale } from "../../support/locales.js";
import { intlName, providedName } from "../../zone/names/names.js";
import { offsetInLocale } from "../../zone/names/offset-in-locale.js";
import { layoutFor } from "./layouts.js";

type Options = Intl.DateTimeFormatOptions;

/** A value, with the options that show the whole of it. */
type Shown = FieldState & { readonly [KIND]: { readonly intlFields: string } };

export function showsZone(value: FieldState): boolean {
  return value[KIND].hasZone && !value.zone.isFloating();
}

function zoneText({ zone, millis, offsetMillis: offset }: FieldState, locale: string, options: Options): string {
  const style = options.timeZoneName ?? (options.timeStyle === "full" ? "long" : "short");
  if (style === "long") return zone.getName(millis, locale);
  if (style === "short") return zone.getShortName(millis, locale);
  const nameKey = zone.getNameKey(millis);
  let name: string | null = null;
  if (style === "longGeneric") name = providedName(zone, "getGenericName", millis, locale);
  if (style === "shortGeneric" && nameKey) name = intlName(style, locale, zone.getID(), nameKey, millis, offset);
  const width = style.startsWith("long") ? "longOffset" : "shortOffset";
  return name ?? offsetInLocale(locale, width, offset, options.numberingSystem);
}

/** Removes the zone name that long time styles include, with its brackets and the comma or space before it. */
export function withoutZone(text: string, name: string): string {
  const [before, after = ""] = text.split(name);
  const rest = after.replace(/^[)\]]/, "");
  // If the time follows the name without a space, keep the space before the name.
  return (before.replace(/^(?:\s|$)/.test(rest) ? /[\s,\u060c]{0,3}[([]?$/ : /[([]?$/, "") + rest).trim();
}

export function localeString(value: Shown, locale: unknown, options: Options): string {
  const tag = toFirstLocale(locale);
  const { format, utcName } = layoutFor(value, tag, options, value[KIND].intlFields);
  const text = format.format(value.millis + value.offsetMillis);
  if (!utcName) return text;
  return showsZone(value) ? text.replace(utcName, () => zoneText(value, tag, options)) : withoutZone(text, utcName);
}

/** The separator that a locale puts between two full date-times in a range. */
function rangeSeparator(locale: string): string {
  const format = intlDateFormat(locale, { dateStyle: "short", timeStyle: "short", timeZone: "UTC" });
  const parts = format.formatRangeToParts(0, 1e12);
  return parts[parts.findIndex(({ source }) => source === "endRange") - 1].value;
}

/** Prints a range. It shows both `start` and `end`, so for a range of dates pass the first and the last date. */
export function localeRange(start: Shown, end: Shown, locale: unknown, options: Options): string {
  const tag = toFirstLocale(locale);
  const { format, utcName } = layoutFor(start, tag, options, start[KIND].intlFields);
  const join = (separator: string): string =>
    [start, end].map((each) => localeString(each, tag, options)).join(separator);
  // The Hermes engine has no `formatRange`.
  if (!("formatRange" in format)) return join(" \u2013 ");
  const [from, to] = [start.millis + start.offsetMillis, end.millis + end.offsetMillis];
  if (!utcName) return format.formatRange(from, to);
  if (!showsZone(start)) return join(rangeSeparator(tag));

  const [startName, endName] = [zoneText(start, tag, options), zoneText(end, tag, options)];
  const parts = format.formatRangeToParts(from, to);
  const names = parts.filter(({ type }) => type === "timeZoneName");
  if (startName !== endName && names.length < 2) return join(rangeSeparator(tag));
  return parts.map((part) => (!names.includes(part) ? part.value : part === names[0] ? startName : endName)).join("");
}
