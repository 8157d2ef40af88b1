import { AMOUNT_NAMES, amountAt, type Amounts } from "../../chrono/period-amounts.js";
import { pad } from "../../support/digits.js";
import { isBuiltInEnglish, requireLanguage } from "../../support/locales.js";
import { truncDiv } from "../../support/math.js";
import {
  fieldsIn,
  isFieldSupported,
  type Affix,
  type PeriodElement,
  type PeriodField,
  type PeriodSeparator,
} from "./elements.js";
import { printWords } from "../locales/period-words.js";

export interface PeriodSubject {
  readonly amounts: Amounts;
  readonly hasUnit: (index: number) => boolean;
  readonly locale: string;
}

/** Text, and how many fields are in it. */
interface Piece {
  readonly text: string;
  readonly fields: number;
}

const NOTHING: Piece = { text: "", fields: 0 };

function showsZero(field: PeriodField, siblings: readonly PeriodField[], { amounts, hasUnit }: PeriodSubject): boolean {
  if (!field.zero.startsWith("rarely")) return field.zero !== "never";
  const direction = field.zero === "rarely-last" ? 1 : -1;
  const candidates = siblings.filter((other) => isFieldSupported(other, hasUnit));
  const chosen = candidates.reduce((best, other) => ((other.index - best.index) * direction >= 0 ? other : best));
  return chosen === field && AMOUNT_NAMES.every((name) => amounts[name] === 0);
}

function affixText(affix: Affix | undefined, amount: number): string {
  let text = "";
  for (const { forms, patterns } of affix?.parts ?? []) {
    const index = patterns ? patterns.findIndex((pattern) => pattern.test(String(amount))) : +(amount !== 1);
    text += forms[index < 0 ? forms.length - 1 : index];
  }
  return text;
}

function printField(field: PeriodField, siblings: readonly PeriodField[], subject: PeriodSubject): Piece {
  const { amounts, hasUnit } = subject;
  if (field.zero !== "always" && !isFieldSupported(field, hasUnit)) return NOTHING;
  const value = field.fraction ? amounts.seconds * 1000 + amounts.millis : amountAt(amounts, field.index);
  if (value === 0 && !showsZero(field, siblings, subject)) return NOTHING;

  const whole = field.fraction ? truncDiv(value, 1000) : value;
  const decimals = Math.abs(value) % 1000;
  const hasDecimals = field.fraction === "always" || (field.fraction === "optional" && decimals > 0);
  const number =
    (value < 0 ? "-" : "") + pad(Math.abs(whole), field.minDigits) + (hasDecimals ? `.${pad(decimals, 3)}` : "");
  return { text: affixText(field.prefix, whole) + number + affixText(field.suffix, whole), fields: 1 };
}

function separatorText({ needs, text, finalText }: PeriodSeparator, before: number, after: number): string {
  if ((needs !== "after" && before === 0) || (needs !== "before" && after === 0)) return "";
  return after > 1 ? text : finalText;
}

function printPiece(element: PeriodElement, siblings: readonly PeriodField[], subject: PeriodSubject): Piece {
  switch (element.kind) {
    case "field":
      return printField(element, siblings, subject);
    case "literal":
      return { text: element.text, fields: 0 };
    case "group":
      return printPeriodElements(element.elements, subject);
    case "words": {
      requireLanguage(subject.locale);
      const english = printPeriodElements(element.english, subject);
      return isBuiltInEnglish(subject.locale)
        ? english
        : { ...english, text: printWords(subject.amounts, subject.hasUnit, subject.locale) };
    }
    case "separator":
      return NOTHING;
  }
}

export function printPeriodElements(elements: readonly PeriodElement[], subject: PeriodSubject): Piece {
  const siblings = fieldsIn(elements);
  const pieces = elements.map((element) => printPiece(element, siblings, subject));
  const fields = pieces.reduce((sum, piece) => sum + piece.fields, 0);
  let [text, before, after] = ["", 0, fields];
  elements.forEach((element, i) => {
    const isSeparator = element.kind === "separator";
    text += isSeparator ? separatorText(element, before, after) : pieces[i].text;
    before = isSeparator ? 0 : before + pieces[i].fields;
    after -= pieces[i].fields;
  });
  return { text, fields };
}
