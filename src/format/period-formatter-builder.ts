import { AMOUNT_NAMES, MILLIS_INDEX, SECONDS_INDEX } from "../chrono/period-amounts.js";
import { MAX_TEXT_LENGTH, requireBetween, requireBoolean, requireText, typeError } from "../support/checks.js";
import { IllegalArgumentError, UnsupportedOperationError } from "../support/errors.js";
import {
  type Affix,
  type PeriodElement,
  type PeriodField,
  type PeriodSeparator,
  type ZeroPolicy,
} from "../text/period-elements.js";
import { PeriodFormatter } from "./period-formatter.js";

type Words = string | readonly string[];

function toAffix(first: Words, second: Words | undefined): Affix {
  if (Array.isArray(first)) {
    if (!Array.isArray(second) || first.length === 0 || first.length !== second.length) {
      throw new IllegalArgumentError("Give one text for each regular expression, and at least one.");
    }
    const forms = second.map((text) => requireText(text));
    const patterns = first.map((source) => new RegExp(`^(?:${requireText(source, "regular expression")})$`));
    return { forms, select: (amount) => forms.at(patterns.findIndex((pattern) => pattern.test(String(amount))))! };
  }
  const forms = [requireText(first), requireText(second ?? first)];
  return { forms, select: (amount) => forms[amount === 1 ? 0 : 1] };
}

function joinAffixes(first: Affix | undefined, second: Affix): Affix {
  if (!first) return second;
  return {
    forms: [...new Set(first.forms.flatMap((head) => second.forms.map((tail) => head + tail)))],
    select: (amount) => first.select(amount) + second.select(amount),
  };
}

/** Builds a period formatter piece by piece. A setting holds for the fields appended after it. */
export class PeriodFormatterBuilder {
  #elements: PeriodElement[] = [];
  #prefix: Affix | undefined;
  #minDigits = 1;
  #maxDigits = 10;
  #rejectsSign = false;
  #zero: ZeroPolicy = "rarely-last";

  #add(element: PeriodElement): this {
    if (this.#prefix) throw new IllegalArgumentError("A prefix must be followed by a field.");
    this.#elements.push(element);
    return this;
  }

  #field(index: number, changes?: Partial<PeriodField>): this {
    const prefix = this.#prefix;
    this.#prefix = undefined;
    const digits = { minDigits: this.#minDigits, maxDigits: this.#maxDigits };
    return this.#add({
      kind: "field",
      index,
      ...digits,
      rejectsSign: this.#rejectsSign,
      zero: this.#zero,
      prefix,
      ...changes,
    });
  }

  #separator(text: string, finalText: string, variants: readonly string[], needs: PeriodSeparator["needs"]): this {
    if (this.#elements.at(-1)?.kind === "separator")
      throw new IllegalArgumentError("Two separators cannot be adjacent.");
    if (!Array.isArray(variants)) throw typeError("variants", "an array of strings", variants);
    const forms = [text, finalText, ...(variants as unknown[])].map((form) => requireText(form));
    return this.#add({ kind: "separator", text, finalText, forms, needs });
  }

  #printZero(policy: ZeroPolicy): this {
    this.#zero = policy;
    return this;
  }

  /** The formatter built so far. Later changes to the builder do not reach it. */
  toFormatter(): PeriodFormatter {
    if (this.#prefix) throw new UnsupportedOperationError("A prefix must be followed by a field.");
    return new PeriodFormatter([...this.#elements]);
  }

  /** Empties the builder, and resets its settings. */
  clear(): void {
    this.#elements = [];
    this.#prefix = undefined;
    this.minimumPrintedDigits(1).maximumParsedDigits(10).rejectSignedValues(false).printZeroRarelyLast();
  }

  /** Appends another formatter's format. */
  append(formatter: PeriodFormatter): this {
    if (!(formatter instanceof PeriodFormatter)) throw typeError("formatter", "a PeriodFormatter", formatter);
    return this.#add({ kind: "group", elements: formatter.elements });
  }

  /** Appends text that is always there. */
  appendLiteral(text: string): this {
    return this.#add({ kind: "literal", text: requireText(text) });
  }

  /** Pads amounts with zeros to this many digits. At first it is 1. */
  minimumPrintedDigits(digits: number): this {
    this.#minDigits = requireBetween(digits, "digits", -1, MAX_TEXT_LENGTH);
    return this;
  }

  /** Parses at most this many digits of an amount. At first it is 10. */
  maximumParsedDigits(digits: number): this {
    this.#maxDigits = requireBetween(digits, "digits", 1, MAX_TEXT_LENGTH);
    return this;
  }

  /** Whether parsing refuses a sign. */
  rejectSignedValues(rejects: boolean): this {
    this.#rejectsSign = requireBoolean(rejects, "rejects");
    return this;
  }

  /** Prints zero only in the smallest field, and only when the whole period is zero. This is the default. */
  printZeroRarelyLast(): this {
    return this.#printZero("rarely-last");
  }

  /** Prints zero only in the largest field, and only when the whole period is zero. */
  printZeroRarelyFirst(): this {
    return this.#printZero("rarely-first");
  }

  /** Prints zero in the fields that the period's type has. */
  printZeroIfSupported(): this {
    return this.#printZero("if-supported");
  }

  /** Prints zero in every field. Parsing then needs every field too. */
  printZeroAlways(): this {
    return this.#printZero("always");
  }

  /** Never prints zero. */
  printZeroNever(): this {
    return this.#printZero("never");
  }

  /** Puts text before the next field when that is printed: one text, or a singular and a plural. */
  appendPrefix(singular: string, plural?: string): this;
  /** The same, with the text of the first regular expression that matches the amount, or else the last text. */
  appendPrefix(regularExpressions: readonly string[], prefixes: readonly string[]): this;
  appendPrefix(first: Words, second?: Words): this {
    this.#prefix = joinAffixes(this.#prefix, toAffix(first, second));
    return this;
  }

  /** Puts text after the last field when that is printed: one text, or a singular and a plural. */
  appendSuffix(singular: string, plural?: string): this;
  /** The same, with the text of the first regular expression that matches the amount, or else the last text. */
  appendSuffix(regularExpressions: readonly string[], suffixes: readonly string[]): this;
  appendSuffix(first: Words, second?: Words): this {
    const field = this.#elements.at(-1);
    if (field?.kind !== "field" || this.#prefix) throw new IllegalArgumentError("A suffix must follow a field.");
    this.#elements.splice(-1, 1, { ...field, suffix: joinAffixes(field.suffix, toAffix(first, second)) });
    return this;
  }

  /** Appends the years. */
  appendYears(): this {
    return this.#field(AMOUNT_NAMES.indexOf("years"));
  }

  /** Appends the months. */
  appendMonths(): this {
    return this.#field(AMOUNT_NAMES.indexOf("months"));
  }

  /** Appends the weeks. */
  appendWeeks(): this {
    return this.#field(AMOUNT_NAMES.indexOf("weeks"));
  }

  /** Appends the days. */
  appendDays(): this {
    return this.#field(AMOUNT_NAMES.indexOf("days"));
  }

  /** Appends the hours. */
  appendHours(): this {
    return this.#field(AMOUNT_NAMES.indexOf("hours"));
  }

  /** Appends the minutes. */
  appendMinutes(): this {
    return this.#field(AMOUNT_NAMES.indexOf("minutes"));
  }

  /** Appends the seconds. */
  appendSeconds(): this {
    return this.#field(SECONDS_INDEX);
  }

  /** Appends the milliseconds. */
  appendMillis(): this {
    return this.#field(MILLIS_INDEX);
  }

  /** Appends the milliseconds, in at least three digits. */
  appendMillis3Digit(): this {
    return this.#field(MILLIS_INDEX, { minDigits: 3 });
  }

  /** Appends the seconds and milliseconds as one number with three decimals. */
  appendSecondsWithMillis(): this {
    return this.#field(SECONDS_INDEX, { fraction: "always" });
  }

  /** The same, without the decimals when they are zero. */
  appendSecondsWithOptionalMillis(): this {
    return this.#field(SECONDS_INDEX, { fraction: "optional" });
  }

  /** Appends text between printed fields. `finalText` goes before the last one, and `variants` also parse. */
  appendSeparator(text: string, finalText: string = text, variants: readonly string[] = []): this {
    return this.#separator(text, finalText, variants, "both");
  }

  /** Appends text that is printed only if a field after it is. */
  appendSeparatorIfFieldsAfter(text: string): this {
    return this.#separator(text, text, [], "after");
  }

  /** Appends text that is printed only if a field before it is. */
  appendSeparatorIfFieldsBefore(text: string): this {
    return this.#separator(text, text, [], "before");
  }
}
