// Compiles tokens into a function that reads text. Nothing is read twice but by the ways of one choice, so time is linear.

import type { Calendar } from "../../calendar/calendar.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import { describe, requireText } from "../../support/checks.js";
import { plainDigits } from "../../support/locales.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { assembleLocal } from "./assemble-fields.js";
import { assemblePlain } from "./assemble-plain.js";
import { compileLiteral } from "../loose-text.js";
import { nameStep } from "./name-steps.js";
import { fractionStep, numberStep, readOrdinal, twoDigitYearStep } from "./number-steps.js";
import { Reading, type Step } from "./reading.js";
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
  return (reading) => take(reading) || reading.miss(expected);
}

function choiceStep(ways: readonly Step[]): Step {
  return (reading) => {
    const { position, count, offset, zone, named } = reading;
    // The findings of the best way so far are kept, and those of the way on trial follow them.
    let end = -1;
    let bestCount = count;
    let bestOffset, bestZone, bestNamed;
    for (const way of ways) {
      reading.position = position;
      reading.offset = offset;
      reading.zone = zone;
      reading.named = named;
      if (way(reading) && reading.position > end) {
        reading.forget(count, bestCount);
        ({ position: end, count: bestCount, offset: bestOffset, zone: bestZone, named: bestNamed } = reading);
      }
      reading.count = bestCount;
    }
    reading.position = end;
    reading.offset = bestOffset;
    reading.zone = bestZone;
    reading.named = bestNamed;
    return end >= 0;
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
  return (reading) => {
    for (let i = 0; i < steps.length; i++) if (!steps[i](reading)) return false;
    return true;
  };
}

function readAll(reading: Reading, text: string, parser: Step): boolean {
  reading.start(text);
  return parser(reading) && (reading.position === text.length || reading.miss("the end of the text"));
}

/** A provider may itself parse while a text is being read, and then finds none to spare. */
let spare: Reading | undefined;

/** The reading that is returned holds only until the next parse. */
export function readText(source: unknown, parser: Step, settings: ParseSettings): Reading {
  const text = requireText(source);
  const { chronology, defaultYear } = settings;
  const reading = spare ?? new Reading();
  spare = undefined;
  reading.calendar = chronology?.calendar ?? ISO_CALENDAR;
  reading.ownZone = settings.zone ?? chronology?.zone ?? null;
  reading.pivotYear = settings.pivotYear;
  if (!readAll(reading, text, parser)) {
    // Other scripts' digits are rare enough for a second pass.
    const plain = settings.isStrict || !/[^ -~]/.test(text) ? text : plainDigits(text);
    if (plain === text || !readAll(reading, plain, parser)) throw reading.error(text);
  }

  const { calendar, findings, count } = reading;
  reading.local = calendar === ISO_CALENDAR ? assemblePlain(findings, count, defaultYear) : NaN;
  if (Number.isNaN(reading.local)) {
    const fields = findings.slice(0, count).map(({ slot, value, position }) => ({ rule: slot.rule, value, position }));
    reading.local = assembleLocal(text, calendar, fields, defaultYear);
  }
  return (spare = reading);
}
