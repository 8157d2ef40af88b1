import { DEFAULT_LOCALE, toLocale } from "../support/locales.js";
import { PeriodFormatterBuilder } from "./period-formatter-builder.js";
import { PeriodFormatter } from "./period-formatter.js";

let words: PeriodFormatter | undefined;

function buildWords(): PeriodFormatter {
  const builder = new PeriodFormatterBuilder();
  const word = (unit: string): PeriodFormatterBuilder => builder.appendSuffix(` ${unit}`, ` ${unit}s`);
  const then = (): PeriodFormatterBuilder => builder.appendSeparator(", ", " and ", [" ", ",", ",and ", ", and "]);
  for (const unit of ["Years", "Months", "Weeks", "Days", "Hours", "Minutes", "Seconds"] as const) {
    builder[`append${unit}`]();
    word(unit.slice(0, -1).toLowerCase());
    then();
  }
  builder.appendMillis();
  return new PeriodFormatter([{ kind: "words", english: word("millisecond").toFormatter().elements }], DEFAULT_LOCALE);
}

/**
 * Formatters for periods in words. They print each amount unchanged, so 90 minutes stays `90 minutes`. For a
 * `Duration`, use {@link DurationFormat}.
 * @example
 * ```ts
 * PeriodFormat.getDefault().print({ years: 1, months: 2, days: 3 }); // => 1 year, 2 months and 3 days
 * ```
 * @category Formats
 */
export class PeriodFormat {
  private constructor() {}

  /** English, such as `1 year, 2 months and 3 days`. */
  static getDefault(): PeriodFormatter {
    return (words ??= buildWords());
  }

  /** A formatter that uses the words of a BCP 47 locale, which come from `Intl`. The default is English. */
  static wordBased(locale?: string): PeriodFormatter {
    return PeriodFormat.getDefault().withLocale(toLocale(locale));
  }
}
