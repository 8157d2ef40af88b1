import { remember } from "../support/bounded-cache.js";
import { PeriodFormatterBuilder } from "./period-formatter-builder.js";
import type { PeriodFormatter } from "./period-formatter.js";

const formatters = new Map<string, PeriodFormatter>();

function once(key: string, build: (builder: PeriodFormatterBuilder) => void): PeriodFormatter {
  return remember(formatters, key, () => {
    const builder = new PeriodFormatterBuilder().appendLiteral("P");
    build(builder);
    return builder.toFormatter();
  });
}

/**
 * ISO 8601's alternative period format, which looks like a date and a time. The basic form has no separators, so each
 * amount has a fixed width.
 */
function alternate(form: "basic" | "extended", second: "months" | "weeks"): PeriodFormatter {
  const isExtended = form === "extended";
  return once(`${form} ${second}`, (builder) => {
    const next = (digits: number, separator = ""): PeriodFormatterBuilder => {
      if (isExtended && separator) builder.appendSeparator(separator);
      return builder.minimumPrintedDigits(digits).maximumParsedDigits(isExtended ? 10 : digits);
    };
    next(4).printZeroAlways().appendYears();
    if (second === "weeks") next(2, "-").appendPrefix("W").appendWeeks();
    else next(2, "-").appendMonths();
    next(2, "-").appendDays().appendSeparatorIfFieldsAfter("T").appendHours();
    next(2, ":").appendMinutes();
    next(2, ":").appendSecondsWithOptionalMillis();
  });
}

/**
 * Formatters for the period forms of ISO 8601.
 * @example
 * ```ts
 * ISOPeriodFormat.alternateExtended().print({ years: 1, months: 2, hours: 5 }); // => P0001-02-00T05:00:00
 * ```
 * @category Formats
 */
export class ISOPeriodFormat {
  private constructor() {}

  /** `P1Y2M3W4DT5H6M7.008S` */
  static standard(): PeriodFormatter {
    return once("standard", (builder) => {
      builder.appendYears().appendSuffix("Y").appendMonths().appendSuffix("M");
      builder.appendWeeks().appendSuffix("W").appendDays().appendSuffix("D").appendSeparatorIfFieldsAfter("T");
      builder.appendHours().appendSuffix("H").appendMinutes().appendSuffix("M");
      builder.appendSecondsWithOptionalMillis().appendSuffix("S");
    });
  }

  /** `P00010204T050607`, which throws for a period with weeks. */
  static alternate(): PeriodFormatter {
    return alternate("basic", "months");
  }

  /** `P0001-02-04T05:06:07`, which throws for a period with weeks. */
  static alternateExtended(): PeriodFormatter {
    return alternate("extended", "months");
  }

  /** `P0001W0304T050607`, which throws for a period with months. */
  static alternateWithWeeks(): PeriodFormatter {
    return alternate("basic", "weeks");
  }

  /** `P0001-W03-04T05:06:07`, which throws for a period with months. */
  static alternateExtendedWithWeeks(): PeriodFormatter {
    return alternate("extended", "weeks");
  }
}
