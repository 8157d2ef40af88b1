import { foldText } from "../chrono/field-text.js";
import { AMOUNT_NAMES, makeAmounts, MILLIS_INDEX, type Amounts } from "../chrono/period-amounts.js";
import { describe, requireInt32 } from "../support/checks.js";
import { isBuiltInEnglish, requireLanguage } from "../support/locales.js";
import { truncDiv } from "../support/math.js";
import { fieldsIn, type PeriodElement, type PeriodField, type PeriodSeparator } from "./period-elements.js";
import { readWords } from "./period-words.js";
import { Scanner } from "./scanner.js";

class PeriodReader extends Scanner {
  readonly values: number[] = [];
  readonly #folded = foldText(this.text);

  constructor(
    text: unknown,
    private readonly locale: string,
  ) {
    super(text);
  }

  /** The length of the longest form that stands here, or -1. */
  #longest(forms: readonly string[]): number {
    return Math.max(
      -1,
      ...forms.map((form) => (this.#folded.startsWith(foldText(form), this.position) ? form.length : -1)),
    );
  }

  #takeAny(forms: readonly string[]): boolean {
    const length = this.#longest(forms);
    this.position += Math.max(length, 0);
    return length >= 0;
  }

  sequence(elements: readonly PeriodElement[], siblings = fieldsIn(elements)): void {
    const start = this.position;
    for (const [i, element] of elements.entries()) {
      if (element.kind === "separator") {
        this.#separated(element, this.position > start || i === 0, elements.slice(i + 1), siblings);
        return;
      }
      if (element.kind === "field") this.#field(element, siblings);
      else if (element.kind === "group") this.sequence(element.elements);
      else if (element.kind === "words") this.#words(element.english);
      else if (!this.#takeAny([element.text])) this.fail(`expected ${describe(element.text)}`);
    }
  }

  #separated(
    separator: PeriodSeparator,
    mayBeThere: boolean,
    rest: readonly PeriodElement[],
    siblings: PeriodField[],
  ): void {
    const start = this.position;
    const isThere = (mayBeThere || separator.needs === "after") && this.#takeAny(separator.forms);
    const restStart = this.position;
    this.sequence(rest, siblings);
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
    else this.position = readWords(this.#folded, this.position, this.locale, this.values);
  }

  #field(field: PeriodField, siblings: readonly PeriodField[]): void {
    const start = this.position;
    const value = this.#affix(field, "prefix", siblings) ? this.#amount(field) : undefined;
    if (value === undefined || !this.#affix(field, "suffix", siblings)) {
      if (field.zero === "always") this.fail(`expected the ${AMOUNT_NAMES[field.index]}`);
      this.position = start;
      return;
    }
    this.values[field.index] = field.fraction ? truncDiv(value, 1000) : value;
    if (field.fraction) this.values[MILLIS_INDEX] = value % 1000;
  }

  /** Another field's longer affix wins, so that `5ms` is not 5 minutes. */
  #affix(field: PeriodField, side: "prefix" | "suffix", siblings: readonly PeriodField[]): boolean {
    const forms = field[side]?.forms;
    if (!forms) return true;
    const rival = this.#longest(siblings.flatMap((other) => other[side]?.forms ?? []));
    return this.#longest(forms) >= rival && this.#takeAny(forms);
  }

  /** In milliseconds, for seconds that carry them. */
  #amount({ rejectsSign, maxDigits, fraction }: PeriodField): number | undefined {
    const sign = rejectsSign ? 0 : this.sign();
    const digits = Math.min(this.countDigits(), maxDigits);
    if (digits === 0) return undefined;
    const whole = this.number(digits);
    return (sign || 1) * (fraction ? whole * 1000 + (this.countDigits(1) > 0 ? this.fraction(1000) : 0) : whole);
  }
}

export function parsePeriodElements(text: unknown, elements: readonly PeriodElement[], locale: string): Amounts {
  const reader = new PeriodReader(text, locale);
  reader.sequence(elements);
  if (reader.position < reader.text.length) reader.fail("expected an amount that this format has here, or the end");
  return makeAmounts((i) => requireInt32(reader.values.at(i) ?? 0, AMOUNT_NAMES[i]));
}
