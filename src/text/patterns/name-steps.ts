// Reading the names of eras, months, weekdays and halves of the day.

import type { Calendar } from "../../calendar/calendar.js";
import { HALFDAY_OF_DAY, MONTH_OF_YEAR, type FieldRule } from "../../chrono/field-rules.js";
import { foldText, namesOf, spellingsOf, type Spelling } from "../../chrono/field-text.js";
import { BoundedCache } from "../../support/bounded-cache.js";
import { DEFAULT_LOCALE } from "../../support/locales.js";

import { DOT } from "../characters.js";
import { isLetter, NameTable } from "../loose-text.js";
import { numberStep } from "./number-steps.js";
import type { ParseToken } from "./parser.js";
import type { Step } from "./parse-state.js";
import type { TextToken } from "./tokens.js";

const nameTables = /* @__PURE__ */ new BoundedCache<string, NameTable<number> | null>(256);

/**
 * Short forms that people write besides a locale's own names: AM and PM, and the first three letters of a month, such
 * as the Spanish sep.
 */
function shorthandsOf(calendar: Calendar, rule: FieldRule, locale: string): Spelling[] {
  if (rule === HALFDAY_OF_DAY)
    return spellingsOf(calendar, rule, DEFAULT_LOCALE).map(([name, value]) => [name, value, true]);
  const names = rule === MONTH_OF_YEAR ? (namesOf(calendar, rule, locale, "long") ?? []) : [];
  const starts = names.map((name) => foldText(name).slice(0, 3));
  return starts.flatMap((start, i): Spelling[] =>
    /^[A-Z]{3}$/.test(start) && starts.indexOf(start) === starts.lastIndexOf(start) ? [[start, i + 1, true]] : [],
  );
}

/** The names of a field, with any that a style adds, or `null` when its values are only numbers. */
export function nameTableFor(
  calendar: Calendar,
  rule: FieldRule,
  locale: string,
  ownNames: readonly string[] = [],
): NameTable<number> | null {
  const key = `${calendar.id} ${rule.name} ${locale} ${ownNames.join()}`;
  if (nameTables.has(key)) return nameTables.get(key)!;
  const spellings = spellingsOf(calendar, rule, locale).concat(shorthandsOf(calendar, rule, locale));
  const own = (calendar.hasRomanMonths ? ownNames : []).map((name, i): Spelling => [name, i + 1]);
  return nameTables.keep(key, spellings.length > 0 ? new NameTable(own.concat(spellings)) : null);
}

function startsWithLetter(token: ParseToken | undefined): boolean {
  if (token?.kind === "choice") return token.ways.some((way) => startsWithLetter(way[0]));
  return token?.kind === "literal" && isLetter(token.text.charCodeAt(0));
}

export function nameStep({ rule, names }: TextToken, next: ParseToken | undefined, locale: string): Step {
  const expected = `a name for ${rule.name} in locale ${locale}`;
  // If a letter comes next, accept only formal names. In 05SepT10, "SepT" must not be read as "Sept".
  const choice = startsWithLetter(next) ? "formal" : "any";
  const isHalfday = rule === HALFDAY_OF_DAY;
  const stepIn = (calendar: Calendar): Step => {
    const table = nameTableFor(calendar, rule, locale, names);
    if (!table) {
      const maxDigits = String(rule.bounds(calendar)[1]).length;
      return numberStep({ kind: "number", rule, minDigits: 1, maxDigits, isSigned: false });
    }
    return (state) => {
      if (isHalfday && state.allowsSpaces) state.skipSpace();
      const start = state.position;
      const value = table.take(state, choice);
      if (value === undefined) return state.miss(expected);
      if (state.peek() === DOT) state.afterDot = ++state.position;
      return state.save(rule, value, start);
    };
  };
  let calendar: Calendar | undefined, step: Step;
  return (state) => {
    if (state.calendar !== calendar) {
      step = stepIn(state.calendar);
      calendar = state.calendar;
    }
    return step(state);
  };
}
