import { AMOUNT_NAMES, makeAmounts, MILLIS_INDEX, type Amounts } from "../../chrono/period-amounts.js";
import { describe, requireText } from "../../support/checks.js";
import { isBuiltInEnglish, plainDigits, requireLanguage } from "../../support/locales.js";
import { truncDiv } from "../../support/math.js";
import { DOT } from "../characters.js";
import { foldInPlace, standsAt } from "../loose-text.js";
import type { PeriodElement, PeriodField, PeriodSeparator } from "./elements.js";
import { readWords } from "../locales/period-words.js";
import { Scanner } from "../scanner.js";

function allFields(elements: readonly PeriodElement[], fields: PeriodField[] = []): PeriodField[] {
  for (const element of elements) {
    if (element.kind === "field") fields.push(element);
    else if (element.kind === "group") allFields(element.elements, fields);
    else if (element.kind === "words") allFields(element.english, fields);
  }
  return fields;
}

class PeriodReader extends Scanner {
  readonly values: number[] = [];

  constructor(
    text: string,
    private readonly fields: readonly PeriodField[],
    private readonly locale: string,
  ) {
    super(text);
  }

  /** How well the best form fits here: its length, and a half more if its case is the text's. It is -1 if none fits. */
  #fit(forms: readonly string[]): number {
    const { text, position } = this;
    let best = -1;
    for (const form of forms) {
      if (!standsAt(text, position, form)) continue;
      best = Math.max(best, form.length + (text.startsWith(form, position) ? 0.5 : 0));
    }
    return best;
  }

  #takeAny(forms: readonly string[]): boolean {
    const length = Math.floor(this.#fit(forms));
    this.position += Math.max(length, 0);
    return length >= 0;
  }

  sequence(elements: readonly PeriodElement[]): void {
    const start = this.position;
    for (let i = 0; i < elements.length; i++) {
      const element = elements[i];
      if (element.kind === "separator") {
        this.#separated(element, this.position > start || i === 0, elements.slice(i + 1));
        return;
      }
      if (element.kind === "field") this.#field(element);
      else if (element.kind === "group") this.sequence(element.elements);
      else if (element.kind === "words") this.#words(element.english);
      else if (!this.#takeAny([element.text])) this.fail(`expected ${describe(element.text)}`);
    }
  }

  #separated(separator: PeriodSeparator, mayBeThere: boolean, rest: readonly PeriodElement[]): void {
    const start = this.position;
    const isThere = (mayBeThere || separator.needs === "after") && this.#takeAny(separator.forms);
    const restStart = this.position;
    this.sequence(rest);
    const hasRest = this.position > restStart;
    if (restStart > start && !hasRest && separator.needs !== "before") this.fail("expected an amount");
    if (hasRest && !isThere && separator.needs === "after") {
      this.position = start;
      this.fail(`expected ${describe(separator.text)}`);
    }
  }

  #words(english: readonly PeriodElement[]): void {
    requireLanguage(this.locale);
    if (isBuiltInEnglish(this.locale)) this.sequence(english);
    else this.position = readWords(foldInPlace(this.text), this.position, this.locale, this.values);
  }

  #field(field: PeriodField): void {
    const start = this.position;
    const value = this.#affix(field, "prefix") ? this.#amount(field) : undefined;
    if (value === undefined || !this.#affix(field, "suffix")) {
      if (field.zero === "always") this.fail(`expected the ${AMOUNT_NAMES[field.index]}`);
      this.position = start;
      return;
    }
    this.values[field.index] = field.fraction ? truncDiv(value, 1000) : value;
    if (field.fraction) this.values[MILLIS_INDEX] = value % 1000;
  }

  /** Another field's affix wins if it fits better, so that `5ms` is not 5 minutes, nor `30m` 30 months. */
  #affix(field: PeriodField, side: "prefix" | "suffix"): boolean {
    const forms = field[side]?.forms;
    if (!forms) return true;
    const fit = this.#fit(forms);
    return fit >= 0 && this.fields.every((other) => this.#fit(other[side]?.forms ?? []) <= fit) && this.#takeAny(forms);
  }

  /** In milliseconds, for seconds that carry them. */
  #amount({ rejectsSign, maxDigits, fraction }: PeriodField): number | undefined {
    const sign = rejectsSign ? 0 : this.sign();
    const digits = Math.min(this.countDigits(), maxDigits);
    const hasOnlyDecimals = fraction && this.peek() === DOT && this.countDigits(1) > 0;
    if (digits === 0 && !hasOnlyDecimals) return undefined;
    const whole = this.number(digits);
    return (sign || 1) * (fraction ? whole * 1000 + (this.countDigits(1) > 0 ? this.fraction(1000) : 0) : whole);
  }
}

export function parsePeriodElements(text: unknown, elements: readonly PeriodElement[], locale: string): Amounts {
  const given = requireText(text);
  // Intl writes some languages with their own digits.
  const hasOtherDigits = elements[0]?.kind === "words" && /[^ -~]/.test(given);
  const reader = new PeriodReader(hasOtherDigits ? plainDigits(given) : given, allFields(elements), locale);
  reader.sequence(elements);
  if (reader.position < reader.text.length) reader.fail("expected an amount that this format has here, or the end");
  return makeAmounts((i) => reader.values[i] ?? 0);
}
