import { AMOUNT_NAMES, amountAt, type Amounts } from "../../chrono/period-amounts.js";
import { remember } from "../../support/bounded-cache.js";
import { pad } from "../../support/digits.js";
import { UnsupportedOperationError } from "../../support/errors.js";
import { isBuiltInEnglish, requireLanguage } from "../../support/locales.js";
import { truncDiv } from "../../support/math.js";
import {
  allFields,
  isFieldSupported,
  type Affix,
  type PeriodElement,
  type PeriodField,
  type PeriodSeparator,
  type ZeroPolicy,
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

/** The smallest and the largest field of a format. They may print a zero when the whole period is zero. */
type ZeroFields = Partial<Record<ZeroPolicy, PeriodField>>;

function findZeroFields(elements: readonly PeriodElement[], { amounts, hasUnit }: PeriodSubject): ZeroFields {
  if (AMOUNT_NAMES.some((name) => amounts[name] !== 0)) return {};
  let smallest: PeriodField | undefined, largest: PeriodField | undefined;
  for (const element of elements) {
    if (element.kind !== "field" || !isFieldSupported(element, hasUnit)) continue;
    if (!smallest || element.index >= smallest.index) smallest = element;
    if (!largest || element.index <= largest.index) largest = element;
  }
  return { "rarely-last": smallest, "rarely-first": largest };
}

function showsZero(field: PeriodField, zeroFields: ZeroFields): boolean {
  return field.zero === "always" || field.zero === "if-supported" || zeroFields[field.zero] === field;
}

function affixText(affix: Affix | undefined, amount: number): string {
  let text = "";
  for (const { forms, patterns } of affix ?? []) {
    const index = patterns ? patterns.findIndex((pattern) => pattern.test(String(amount))) : +(amount !== 1);
    text += forms[index < 0 ? forms.length - 1 : index];
  }
  return text;
}

function printField(field: PeriodField, zeroFields: ZeroFields, subject: PeriodSubject): Piece {
  const { amounts, hasUnit } = subject;
  if (field.zero !== "always" && !isFieldSupported(field, hasUnit)) return NOTHING;
  const value = field.fraction ? amounts.seconds * 1000 + amounts.millis : amountAt(amounts, field.index);
  if (value === 0 && !showsZero(field, zeroFields)) return NOTHING;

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

function printPiece(element: PeriodElement, zeroFields: ZeroFields, subject: PeriodSubject): Piece {
  switch (element.kind) {
    case "field":
      return printField(element, zeroFields, subject);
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
  const zeroFields = findZeroFields(elements, subject);
  const pieces = elements.map((element) => printPiece(element, zeroFields, subject));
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

const unitsByFormat = /* @__PURE__ */ new WeakMap<readonly PeriodElement[], number>();

/** Throws if a format would skip an amount that is larger than one that it prints, so that the text would mislead. */
export function refuseLostUnits(elements: readonly PeriodElement[], amounts: Amounts): void {
  const printedUnits = remember(unitsByFormat, elements, () =>
    allFields(elements).reduce((units, { index }) => units | (1 << index), 0),
  );
  // Each unit has a bit, with years as the lowest. So the loop ends after the smallest unit that is printed.
  for (let i = 0; printedUnits >> i !== 0; i++) {
    if ((printedUnits >> i) & 1 || amountAt(amounts, i) === 0) continue;
    throw new UnsupportedOperationError(
      `The format would leave out the period's ${AMOUNT_NAMES[i]} (${amountAt(amounts, i)}). Use a format that has them, ` +
        "convert them with normalizedStandard(type), or print a total with DurationFormat.",
    );
  }
}
