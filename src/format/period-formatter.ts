import { PERIOD_UNITS, type PeriodLike } from "../chrono/period-amounts.js";
import { toAmounts } from "../chrono/read-period.js";
import { requireString } from "../support/checks.js";
import { DEFAULT_LOCALE, toLocale } from "../support/locales.js";
import { orThrow, READ_OR_REFUSE, Refusal, refusalIfThrown } from "../support/refusal.js";
import { TRUSTED } from "../support/value.js";
import type { PeriodElement } from "../text/periods/elements.js";
import { parsePeriodElements } from "../text/periods/parser.js";
import { printPeriodElements, refuseLostUnits } from "../text/periods/printer.js";
import {
  checkUnits,
  requirePeriodType,
  toPeriodType,
  typeOfPeriod,
  type PeriodType,
} from "../time/amounts/period-type.js";
import { Period } from "../time/amounts/period.js";

/**
 * Prints and parses periods in one format. It is immutable.
 * Get one from `PeriodFormat`, `ISOPeriodFormat` or `PeriodFormatterBuilder`.
 * @example
 * ```ts
 * PeriodFormat.getDefault().parsePeriod("2 weeks and 1 day"); // => P2W1D
 * ```
 * @category Formats
 */
export class PeriodFormatter {
  /** @internal */
  readonly elements: readonly PeriodElement[];
  /** @internal */
  readonly locale: string | null;
  /** @internal */
  readonly parseType: PeriodType | null;

  /** @hidden Get a formatter from `PeriodFormat` or a builder. */
  constructor(internal: never);
  /** @internal */
  constructor(elements: readonly PeriodElement[], locale?: string | null, parseType?: PeriodType | null);
  constructor(elements: readonly PeriodElement[], locale: string | null = null, parseType: PeriodType | null = null) {
    this.elements = elements;
    this.locale = locale;
    this.parseType = parseType;
    Object.freeze(this);
  }

  /** Always true: every period format can print. */
  isPrinter(): boolean {
    return true;
  }

  /** Always true: every period format can parse. */
  isParser(): boolean {
    return true;
  }

  /** The locale, or `null` for English. */
  getLocale(): string | null {
    return this.locale;
  }

  /** A copy with a BCP 47 locale. The locale sets the language of the formatters from `PeriodFormat`. */
  withLocale(locale: string | null): PeriodFormatter {
    return new PeriodFormatter(
      this.elements,
      locale === null ? null : toLocale(requireString(locale, "locale")),
      this.parseType,
    );
  }

  /** The type of parsed periods, or `null` for the standard one. */
  getParseType(): PeriodType | null {
    return this.parseType;
  }

  /** A copy whose parsed periods have this type. Parsing throws for an amount in a unit that the type does not have. */
  withParseType(type: PeriodType | null): PeriodFormatter {
    return new PeriodFormatter(this.elements, this.locale, type === null ? null : requirePeriodType(type));
  }

  /**
   * Prints each amount of a period unchanged, with its own sign. Units smaller than the format's smallest are cut off.
   * For a total such as `37:30`, use {@link DurationFormat}.
   * @throws {@link UnsupportedOperationError} if the period has any other unit that the format leaves out.
   */
  print(period: PeriodLike): string {
    const amounts = toAmounts(period);
    refuseLostUnits(this.elements, amounts);
    const type = typeOfPeriod(period);
    const hasUnit = (index: number): boolean => type.units.includes(PERIOD_UNITS[index]);
    return printPeriodElements(this.elements, { amounts, hasUnit, locale: this.locale ?? DEFAULT_LOCALE }).text;
  }

  /** Parses a period. */
  parsePeriod(text: string): Period {
    return orThrow(readPeriod(this, text));
  }

  /** @internal */
  [READ_OR_REFUSE](method: string, text: string): Period | Refusal | undefined {
    if (method !== "parsePeriod") return undefined;
    // This throws if an amount is too large, or is in a unit that the parse type does not have.
    return refusalIfThrown(() => readPeriod(this, text));
  }
}

function readPeriod({ elements, locale, parseType }: PeriodFormatter, text: string): Period | Refusal {
  const type = toPeriodType(parseType ?? undefined);
  const amounts = parsePeriodElements(text, elements, locale ?? DEFAULT_LOCALE);
  return amounts instanceof Refusal ? amounts : new Period(TRUSTED, checkUnits(type, amounts), type);
}
