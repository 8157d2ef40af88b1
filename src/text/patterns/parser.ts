// Compiles tokens into a function that reads text. Nothing is read twice but by the ways of one choice, so time is linear.

import type { Calendar } from "../../calendar/calendar.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import { describe, textOrRefusal } from "../../support/checks.js";
import { localOrRefusal } from "../../support/instants.js";
import { plainDigits } from "../../support/locales.js";
import { refusalIfThrown, type Refusal } from "../../support/refusal.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { assembleLocal } from "./assemble-fields.js";
import { assembleUsual } from "./assemble-usual.js";
import { compileLiteral } from "../loose-text.js";
import { nameStep } from "./name-steps.js";
import { fractionStep, numberStep, readOrdinal, twoDigitYearStep } from "./number-steps.js";
import { ParseState, type ParsedField, type Step } from "./parse-state.js";
import type { Token } from "./tokens.js";
import { offsetStep, readZoneID, zoneNameStep } from "./zone-steps.js";

/** Of several ways to read on, the one that gets furthest wins. An empty way makes the rest optional. */
export interface ChoiceToken {
  readonly kind: "choice";
  readonly ways: readonly (readonly ParseToken[])[];
}

export type ParseToken = Token | ChoiceToken | { readonly kind: "custom"; readonly read: Step };

export interface ParseSettings {
  readonly zone: DateTimeZone | null;
  readonly chronology: { readonly calendar: Calendar; readonly zone: DateTimeZone } | null;
  readonly pivotYear: number | null;
  readonly defaultYear: number;
  /** Whether only 0 to 9 are digits. */
  readonly isStrict: boolean;
}

function literalStep(text: string): Step {
  const take = compileLiteral(text);
  const expected = describe(text);
  return (state) => take(state) || state.miss(expected);
}

/** What one way of a choice has read. */
type Progress = Pick<ParseState, "position" | "offset" | "zone" | "named"> & { readonly fields: ParsedField[] };

/** Takes out of a state the fields past the first `fieldCount`, and notes the rest of what a way may change. */
function setAside(state: ParseState, fieldCount: number): Progress {
  const { position, offset, zone, named } = state;
  return { position, offset, zone, named, fields: state.fields.splice(fieldCount) };
}

function resume(state: ParseState, { position, offset, zone, named, fields }: Progress): void {
  state.position = position;
  state.offset = offset;
  state.zone = zone;
  state.named = named;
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
      // No way can get further than the end.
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
      return literalStep(token.text);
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
      return offsetStep(token, next);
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
    for (const step of steps) if (!step(state)) return false;
    return true;
  };
}

function newState(text: string, { chronology, zone, pivotYear }: ParseSettings): ParseState {
  return new ParseState(text, chronology?.calendar ?? ISO_CALENDAR, pivotYear, zone ?? chronology?.zone ?? null);
}

function readsToEnd(parser: Step, state: ParseState): boolean {
  return parser(state) && (state.position === state.text.length || state.miss("the end of the text"));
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
    // Other scripts' digits are rare enough for a second pass.
    const plain = settings.isStrict ? text : plainDigits(text);
    if (plain === text || !readsToEnd(parser, (state = newState(plain, settings)))) return state.toRefusal(text);
  }
  const local = assemble(text, state, settings.defaultYear);
  if (typeof local !== "number") return local;
  state.local = local;
  return state;
}
