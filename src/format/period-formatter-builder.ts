import { AMOUNT_NAMES, type AmountName } from "../chrono/period-amounts.js";
import {
  describe,
  MAX_TEXT_LENGTH,
  requireBetween,
  requireBoolean,
  requireTextToKeep,
  typeError,
} from "../support/checks.js";
import { IllegalArgumentError, UnsupportedOperationError } from "../support/errors.js";
import type { AffixPart, PeriodElement, PeriodField, PeriodSeparator } from "../text/periods/elements.js";
import { PeriodFormatter } from "./period-formatter.js";

type Words = string | readonly string[];

/** The state of a builder. */
interface BuilderState {
  readonly elements: PeriodElement[];
  /** The prefix for the next field that is appended. */
  readonly prefix: AffixPart[];
  /**
   * The suffix of the last field. It is attached to that field when the next element is appended, or when a formatter
   * is created.
   */
  readonly suffix: AffixPart[];
  readonly settings: Pick<PeriodField, "minDigits" | "maxDigits" | "rejectsSign" | "zero">;
}

function emptyState(): BuilderState {
  const settings = { minDigits: 1, maxDigits: 10, rejectsSign: false, zero: "rarely-last" } as const;
  return { elements: [], prefix: [], suffix: [], settings };
}

function toWholeMatch(source: unknown): RegExp {
  const text = requireTextToKeep(source, "regular expression");
  try {
    return new RegExp(`^(?:${text})$`);
  } catch {
    throw new IllegalArgumentError(`${describe(text)} is not a valid regular expression.`);
  }
}

function toAffixPart(first: Words, second: Words | null = typeof first === "string" ? first : []): AffixPart {
  if (!Array.isArray(first)) return { forms: [requireTextToKeep(first), requireTextToKeep(second)], patterns: null };
  if (second === null) throw typeError("The texts", "an array of strings", second);
  if (!Array.isArray(second) || first.length === 0 || first.length !== second.length) {
    throw new IllegalArgumentError("Give one text for each regular expression, and at least one.");
  }
  return {
    forms: second.map((text) => requireTextToKeep(text)),
    patterns: first.map(toWholeMatch),
  };
}

/** Attaches a suffix to the last element, which must be a field. */
function attachSuffix(elements: PeriodElement[], suffix: AffixPart[]): void {
  if (suffix.length > 0) elements.push({ ...(elements.pop() as PeriodField), suffix });
}

function set<T extends PeriodFormatterBuilder>(builder: T, settings: Partial<BuilderState["settings"]>): T {
  Object.assign(builder.state.settings, settings);
  return builder;
}

function add<T extends PeriodFormatterBuilder>(builder: T, element: PeriodElement): T {
  const { state } = builder;
  if (state.prefix.length > 0) throw new IllegalArgumentError("A prefix must be followed by a field.");
  attachSuffix(state.elements, state.suffix.splice(0));
  state.elements.push(element);
  return builder;
}

function addField<T extends PeriodFormatterBuilder>(builder: T, name: AmountName, extra?: Partial<PeriodField>): T {
  const { state } = builder;
  const prefix = state.prefix.length > 0 ? state.prefix.splice(0) : undefined;
  return add(builder, { kind: "field", index: AMOUNT_NAMES.indexOf(name), ...state.settings, prefix, ...extra });
}

function addSeparator<T extends PeriodFormatterBuilder>(
  builder: T,
  text: string,
  finalText: string,
  variants: readonly string[],
  needs: PeriodSeparator["needs"],
): T {
  const { elements } = builder.state;
  if (elements[elements.length - 1]?.kind === "separator")
    throw new IllegalArgumentError("Two separators cannot be adjacent.");
  if (!Array.isArray(variants)) throw typeError("variants", "an array of strings", variants);
  const forms = [text, finalText, ...(variants as unknown[])].map((form) => requireTextToKeep(form));
  return add(builder, { kind: "separator", text: forms[0], finalText: forms[1], forms, needs });
}

/**
 * Builds a period formatter piece by piece. A setting, such as `printZeroAlways`, applies to the fields that you append
 * after it.
 * @example
 * ```ts
 * const format = new PeriodFormatterBuilder()
 *   .appendYears()
 *   .appendSuffix(" year", " years")
 *   .appendSeparator(" & ")
 *   .appendMonths()
 *   .appendSuffix(" month", " months")
 *   .toFormatter();
 * format.print({ years: 1, months: 6 }); // => 1 year & 6 months
 * ```
 * @category Formats
 */
export class PeriodFormatterBuilder {
  /** @internal */
  state: BuilderState = emptyState();

  /** Creates a formatter from what has been appended so far. Later changes to the builder do not affect it. */
  toFormatter(): PeriodFormatter {
    if (this.state.prefix.length > 0) throw new UnsupportedOperationError("A prefix must be followed by a field.");
    const elements = this.state.elements.slice();
    attachSuffix(elements, this.state.suffix.slice());
    return new PeriodFormatter(elements);
  }

  /** Empties the builder, and resets its settings. */
  clear(): void {
    this.state = emptyState();
  }

  /** Appends another formatter's format. */
  append(formatter: PeriodFormatter): this {
    if (!(formatter instanceof PeriodFormatter))
      throw typeError("formatter", "a PeriodFormatter from this copy of zonetime", formatter);
    return add(this, { kind: "group", elements: formatter.elements });
  }

  /** Appends fixed text, which is always printed and which parsing requires. */
  appendLiteral(text: string): this {
    return add(this, { kind: "literal", text: requireTextToKeep(text) });
  }

  /** Pads amounts with zeros to this many digits. The default is 1. */
  minimumPrintedDigits(digits: number): this {
    return set(this, { minDigits: requireBetween(digits, "digits", -1, MAX_TEXT_LENGTH) });
  }

  /** Parses at most this many digits of an amount. The default is 10. */
  maximumParsedDigits(digits: number): this {
    return set(this, { maxDigits: requireBetween(digits, "digits", 1, MAX_TEXT_LENGTH) });
  }

  /** Sets whether parsing rejects an amount that has a `+` or `-` sign. */
  rejectSignedValues(rejects: boolean): this {
    return set(this, { rejectsSign: requireBoolean(rejects, "rejects") });
  }

  /** Prints zero only in the smallest field, and only when the whole period is zero. This is the default. */
  printZeroRarelyLast(): this {
    return set(this, { zero: "rarely-last" });
  }

  /** Prints zero only in the largest field, and only when the whole period is zero. */
  printZeroRarelyFirst(): this {
    return set(this, { zero: "rarely-first" });
  }

  /** Prints a zero amount if the period's type has that unit. */
  printZeroIfSupported(): this {
    return set(this, { zero: "if-supported" });
  }

  /** Always prints a zero amount. Parsing then requires every field too. */
  printZeroAlways(): this {
    return set(this, { zero: "always" });
  }

  /** Never prints zero. */
  printZeroNever(): this {
    return set(this, { zero: "never" });
  }

  /** Adds a prefix to the next field. It is printed only if the field is. Pass one text, or a singular and a plural. */
  appendPrefix(singular: string, plural?: string): this;
  /**
   * Adds a prefix to the next field, chosen by the amount. The first regular expression that matches the amount picks
   * the prefix at the same index. If none matches, the last prefix is used.
   */
  appendPrefix(regularExpressions: readonly string[], prefixes: readonly string[]): this;
  appendPrefix(first: Words, second?: Words): this {
    this.state.prefix.push(toAffixPart(first, second));
    return this;
  }

  /**
   * Adds a suffix to the previous field. It is printed only if the field is. Pass one text, or a singular and a plural.
   */
  appendSuffix(singular: string, plural?: string): this;
  /**
   * Adds a suffix to the previous field, chosen by the amount. The first regular expression that matches the amount
   * picks the suffix at the same index. If none matches, the last suffix is used.
   */
  appendSuffix(regularExpressions: readonly string[], suffixes: readonly string[]): this;
  appendSuffix(first: Words, second?: Words): this {
    const { elements, prefix, suffix } = this.state;
    if (elements[elements.length - 1]?.kind !== "field" || prefix.length > 0) {
      throw new IllegalArgumentError("A suffix must follow a field.");
    }
    suffix.push(toAffixPart(first, second));
    return this;
  }

  /** Appends the years. */
  appendYears(): this {
    return addField(this, "years");
  }

  /** Appends the months. */
  appendMonths(): this {
    return addField(this, "months");
  }

  /** Appends the weeks. */
  appendWeeks(): this {
    return addField(this, "weeks");
  }

  /** Appends the days. */
  appendDays(): this {
    return addField(this, "days");
  }

  /** Appends the hours. */
  appendHours(): this {
    return addField(this, "hours");
  }

  /** Appends the minutes. */
  appendMinutes(): this {
    return addField(this, "minutes");
  }

  /** Appends the seconds. */
  appendSeconds(): this {
    return addField(this, "seconds");
  }

  /** Appends the milliseconds. */
  appendMillis(): this {
    return addField(this, "millis");
  }

  /** Appends the milliseconds, in at least three digits. */
  appendMillis3Digit(): this {
    return addField(this, "millis", { minDigits: 3 });
  }

  /** Appends the seconds and milliseconds as one number with three decimals. */
  appendSecondsWithMillis(): this {
    return addField(this, "seconds", { fraction: "always" });
  }

  /** Appends the seconds and milliseconds as one number, with three decimals unless they are zero. */
  appendSecondsWithOptionalMillis(): this {
    return addField(this, "seconds", { fraction: "optional" });
  }

  /**
   * Appends a separator, which is printed only between two printed fields. `finalText` replaces it before the last
   * field, like the "and" in `1 year, 2 months and 3 days`. Parsing also accepts the texts in `variants`.
   */
  appendSeparator(text: string, finalText: string = text, variants: readonly string[] = []): this {
    return addSeparator(this, text, finalText, variants, "both");
  }

  /** Appends a separator that is printed only if a field after it is printed. */
  appendSeparatorIfFieldsAfter(text: string): this {
    return addSeparator(this, text, text, [], "after");
  }

  /** Appends a separator that is printed only if a field before it is printed. */
  appendSeparatorIfFieldsBefore(text: string): this {
    return addSeparator(this, text, text, [], "before");
  }
}
