// Compiles tokens into a function that parses text. Only the alternatives of one choice read the same text again, so
// parsing takes linear time.

import type { Calendar } from "../../calendar/calendar.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import { HALFDAY_OF_DAY } from "../../chrono/field-rules.js";
import { isTimeOfDay } from "../../chrono/units.js";
import { describe, textOrRefusal } from "../../support/checks.js";
import { localOrRefusal } from "../../support/instants.js";
import { plainDigits } from "../../support/locales.js";
import { Refusal, refusalIfThrown } from "../../support/refusal.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { assembleLocal } from "./assemble-fields.js";
import { assembleUsual } from "./assemble-usual.js";
import { compileLiteral } from "../loose-text.js";
import { nameStep } from "./name-steps.js";
import { fractionStep, numberStep, readOrdinal, twoDigitYearStep } from "./number-steps.js";
import { ParseState, type ParsedField, type Step } from "./parse-state.js";
import type { LiteralToken, Token } from "./tokens.js";
import { offsetStep, readZoneID, zoneNameStep } from "./zone-steps.js";

/**
 * Several alternatives (`ways`). The one that reads the most text wins. An empty alternative makes the choice optional.
 */
export interface ChoiceToken {
  readonly kind: "choice";
  readonly ways: readonly (readonly ParseToken[])[];
}

export type ParseToken = Token | ChoiceToken | { readonly kind: "custom"; readonly read: Step };

export interface ParseSettings {
  readonly zone: DateTimeZone | null;
  readonly chronology: { readonly calendar: Calendar; readonly zone: DateTimeZone } | null;
  readonly pivotYear: number | null;
  /** The year of text that has none, if the user has chosen one. */
  readonly defaultYear: number | null;
  /** Whether only 0 to 9 are digits. */
  readonly isStrict: boolean;
  /** Whether white space around the text is ignored, and the space before AM or PM is optional. */
  readonly allowsSpaces: boolean;
}

/** Stands in for a missing year where the result has no year, so that 29 February can be read. */
export const LEAP_YEAR = 2000;

function literalStep({ text, namesUTC }: LiteralToken, next: ParseToken | undefined): Step {
  const take = compileLiteral(text);
  const expected = describe(text);
  if (next?.kind === "text" && next.rule === HALFDAY_OF_DAY) {
    const takeUnspaced = compileLiteral(text.trimEnd());
    return (state) => take(state) || (state.allowsSpaces && takeUnspaced(state)) || state.miss(expected);
  }
  if (!namesUTC) return (state) => take(state) || state.miss(expected);
  return (state) => {
    if (!take(state)) return state.miss(expected);
    const { fields } = state;
    if (fields.length > 0 && isTimeOfDay(fields[fields.length - 1].rule.unit)) state.claimsUTC = true;
    return true;
  };
}

/** What one alternative of a choice has read. */
type Progress = Pick<ParseState, "position" | "offset" | "zone" | "named" | "claimsUTC"> & {
  readonly fields: ParsedField[];
};

/**
 * Removes the fields after the first `fieldCount` from a state. It returns them, with the other parts of the state that
 * an alternative may change.
 */
function setAside(state: ParseState, fieldCount: number): Progress {
  const { position, offset, zone, named, claimsUTC } = state;
  return { position, offset, zone, named, claimsUTC, fields: state.fields.splice(fieldCount) };
}

function resume(state: ParseState, { position, offset, zone, named, claimsUTC, fields }: Progress): void {
  state.position = position;
  state.offset = offset;
  state.zone = zone;
  state.named = named;
  state.claimsUTC = claimsUTC;
  for (const field of fields) state.fields.push(field);
}

function choiceStep(ways: readonly Step[]): Step {
  return (state) => {
    const fieldCount = state.fields.length;
    const start = setAside(state, fieldCount);
    let best: Progress | undefined;
    for (const way of ways) {
      resume(state, start);
      if (way(state) && (!best || state.position > best.position)) best = setAside(state, fieldCount);
      while (state.fields.length > fieldCount) state.fields.pop();
      // No other alternative can read past the end of the text.
      if (best?.position === state.text.length) break;
    }
    if (best) resume(state, best);
    return best !== undefined;
  };
}

function tokenStep(tokens: readonly ParseToken[], index: number, locale: string): Step {
  const token = tokens[index];
  const next: ParseToken | undefined = tokens[index + 1];
  switch (token.kind) {
    case "literal":
      return literalStep(token, next);
    case "choice":
      return choiceStep(token.ways.map((way) => compileParser(way, locale)));
    case "number":
      return numberStep(token, tokens, index);
    case "ordinal":
      return readOrdinal;
    case "two-digit-year":
      return twoDigitYearStep(token, next);
    case "text":
      return nameStep(token, next, locale);
    case "fraction":
      return fractionStep(token);
    case "offset":
      return offsetStep(token, tokens, index);
    case "zone-id":
      return readZoneID;
    case "zone-name":
      return zoneNameStep(token, next);
    case "custom":
      return token.read;
  }
}

export function compileParser(tokens: readonly ParseToken[], locale: string): Step {
  const steps = tokens.map((_, i) => tokenStep(tokens, i, locale));
  return (state) => {
    for (let i = 0; i < steps.length; i++) if (!steps[i](state)) return false;
    return true;
  };
}

function newState(text: string, { chronology, zone, pivotYear, allowsSpaces }: ParseSettings): ParseState {
  const calendar = chronology?.calendar ?? ISO_CALENDAR;
  return new ParseState(text, calendar, pivotYear, zone ?? chronology?.zone ?? null, allowsSpaces);
}

function readsToEnd(parser: Step, state: ParseState): boolean {
  if (!parser(state)) return false;
  if (state.allowsSpaces && state.position < state.text.length) state.skipSpace();
  return state.position === state.text.length || state.miss("the end of the text");
}

/**
 * Tries again to read a text that failed, with other scripts' digits as 0 to 9, and then past any white space at its
 * start. Such text is rare, so the first pass does neither.
 */
function readAgain(failed: ParseState, parser: Step, settings: ParseSettings): ParseState | Refusal {
  const { text } = failed;
  let state = failed;
  const plain = settings.isStrict ? text : plainDigits(text);
  if (plain !== text && readsToEnd(parser, (state = newState(plain, settings)))) return state;
  const indent = settings.allowsSpaces ? plain.length - plain.trimStart().length : 0;
  if (indent === 0) return state.toRefusal(text);
  state = newState(plain, settings);
  state.position = indent;
  return readsToEnd(parser, state) ? state : state.toRefusal(text);
}

function assemble(text: string, { calendar, fields }: ParseState, defaultYear: number): number | Refusal {
  const local =
    (calendar === ISO_CALENDAR ? assembleUsual(fields, defaultYear) : undefined) ??
    // A year that is far out of range throws.
    refusalIfThrown(() => assembleLocal(text, calendar, fields, defaultYear));
  return typeof local === "number" ? localOrRefusal(local) : local;
}

/** Reads a whole text, and puts its fields together. */
export function readText(source: unknown, parser: Step, settings: ParseSettings): ParseState | Refusal {
  const text = textOrRefusal(source);
  if (typeof text !== "string") return text;
  let state = newState(text, settings);
  if (!readsToEnd(parser, state)) {
    const second = readAgain(state, parser, settings);
    if (second instanceof Refusal) return second;
    state = second;
  }
  const local = assemble(text, state, settings.defaultYear ?? LEAP_YEAR);
  if (typeof local !== "number") return local;
  state.local = local;
  return state;
}
