import { AMOUNT_NAMES, makeAmounts, MILLIS_INDEX, type Amounts } from "../../chrono/period-amounts.js";
import { describe, textOrRefusal } from "../../support/checks.js";
import { isBuiltInEnglish, plainDigits, requireLanguage } from "../../support/locales.js";
import { truncDiv } from "../../support/math.js";
import type { Refusal } from "../../support/refusal.js";
import { DOT } from "../characters.js";
import { foldInPlace, standsAt } from "../loose-text.js";
import { allFields, type PeriodElement, type PeriodField, type PeriodSeparator } from "./elements.js";
import { readWords } from "../locales/period-words.js";
import { Scanner } from "../scanner.js";

/** Texts in a row, each of which has one of several forms. */
type Wording = readonly { readonly forms: readonly string[] }[];

/** A separator of the format, and its position in the text, or the position at which it is missing. */
interface SeparatorPlace {
  readonly separator: PeriodSeparator;
  readonly isThere: boolean;
  readonly start: number;
  readonly end: number;
}

/** Added to the score of a match whose case is also exact, so that it beats another match of the same length. */
const SAME_CASE = 0.5;

class PeriodReader extends Scanner {
  readonly values: number[] = [];
  /** For each position in the text, the best score that the affix of any field has there. */
  readonly #bestScores = { prefix: [] as number[], suffix: [] as number[] };

  constructor(
    text: string,
    private readonly fields: readonly PeriodField[],
    private readonly locale: string,
  ) {
    super(text);
  }

  /** The length of the longest match here, perhaps with `SAME_CASE` added. It is -1 if there is none. */
  #score(wording: Wording): number {
    const { text } = this;
    let scores = [SAME_CASE];
    for (const { forms } of wording) {
      const longer: number[] = [];
      for (const score of scores) {
        const position = this.position + Math.floor(score);
        for (const form of forms) {
          if (!standsAt(text, position, form)) continue;
          const next = (text.startsWith(form, position) ? score : Math.floor(score)) + form.length;
          if (!longer.includes(next)) longer.push(next);
        }
      }
      if (longer.length === 0) return -1;
      scores = longer;
    }
    return Math.max(...scores);
  }

  /** Consumes the match that `#score` found, if it found one. */
  #take(score: number): boolean {
    if (score >= 0) this.position += Math.floor(score);
    return score >= 0;
  }

  sequence(elements: readonly PeriodElement[]): void {
    const start = this.position;
    const places: SeparatorPlace[] = [];
    for (const element of elements) {
      if (element.kind === "field") this.#field(element);
      else if (element.kind === "group") this.sequence(element.elements);
      else if (element.kind === "words") this.#words(element.english);
      else if (element.kind === "separator") {
        const hasFieldBefore = this.position > (places.length > 0 ? places[places.length - 1].end : start);
        places.push(this.#separator(element, hasFieldBefore || element === elements[0]));
      } else if (!this.#take(this.#score([{ forms: [element.text] }]))) {
        this.refuse(`expected ${describe(element.text)}`);
      }
    }
    // Check the separators last, because whether one is allowed depends on everything after it.
    for (const place of places.reverse()) this.#checkSeparator(place);
  }

  #separator(separator: PeriodSeparator, mayBeThere: boolean): SeparatorPlace {
    const start = this.position;
    const isThere = (mayBeThere || separator.needs === "after") && this.#take(this.#score([separator]));
    return { separator, isThere, start, end: this.position };
  }

  #checkSeparator({ separator, isThere, start, end }: SeparatorPlace): void {
    const hasRest = this.position > end;
    if (end > start && !hasRest && separator.needs !== "before") this.refuse("expected an amount");
    if (hasRest && !isThere && separator.needs === "after") {
      this.position = start;
      this.refuse(`expected ${describe(separator.text)}`);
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
      if (field.zero === "always") this.refuse(`expected the ${AMOUNT_NAMES[field.index]}`);
      else this.position = start;
      return;
    }
    this.values[field.index] = field.fraction ? truncDiv(value, 1000) : value;
    if (field.fraction) this.values[MILLIS_INDEX] = value % 1000;
  }

  /**
   * Consumes a field's affix, unless another field's affix matches better. So `5ms` is not read as 5 minutes, and `30m`
   * is not read as 30 months.
   */
  #affix(field: PeriodField, side: "prefix" | "suffix"): boolean {
    const affix = field[side];
    if (!affix) return true;
    const score = this.#score(affix);
    if (score < 0) return false;
    const best = (this.#bestScores[side][this.position] ??= this.fields.reduce(
      (most, other) => (other[side] ? Math.max(most, this.#score(other[side])) : most),
      score,
    ));
    return score === best && this.#take(score);
  }

  /** Reads a field's amount. For seconds with decimals, the result is in milliseconds. */
  #amount({ rejectsSign, maxDigits, fraction }: PeriodField): number | undefined {
    const sign = rejectsSign ? 0 : this.sign();
    const digits = Math.min(this.countDigits(), maxDigits);
    const hasOnlyDecimals = fraction && this.peek() === DOT && this.countDigits(1) > 0;
    if (digits === 0 && !hasOnlyDecimals) return undefined;
    const whole = this.number(digits);
    return (sign || 1) * (fraction ? whole * 1000 + (this.countDigits(1) > 0 ? this.fraction(1000) : 0) : whole);
  }
}

export function parsePeriodElements(
  text: unknown,
  elements: readonly PeriodElement[],
  locale: string,
): Amounts | Refusal {
  const given = textOrRefusal(text);
  if (typeof given !== "string") return given;
  // Intl writes some languages with their own digits.
  const hasOtherDigits = elements[0]?.kind === "words" && /[^ -~]/.test(given);
  const reader = new PeriodReader(hasOtherDigits ? plainDigits(given) : given, allFields(elements), locale);
  reader.sequence(elements);
  if (reader.position < reader.text.length) reader.refuse("expected an amount that this format has here, or the end");
  return reader.refusal ?? makeAmounts((i) => reader.values[i] ?? 0);
}
