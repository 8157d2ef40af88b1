// The default label of each unit, and labels in a format that the chart gives.

import type { DateTime } from "../../index.js";
import type { ChartTimeUnit } from "./units.js";

export type LabelName = ChartTimeUnit | "datetime";

interface Layout {
  /** A fast path for American English, which is the default. It makes a label in a quarter of `Intl`'s time. */
  readonly pattern: string;
  /** For other locales. Without these, the pattern serves them too. */
  readonly options?: Intl.DateTimeFormatOptions;
}

const DATE = { year: "numeric", month: "short", day: "numeric" } as const;
const TIME = { hour: "numeric", minute: "numeric", second: "numeric" } as const;

const LAYOUTS: Record<LabelName, Layout> = {
  datetime: { pattern: "MMM d, Y, h:mm:ss a", options: { ...DATE, ...TIME } },
  millisecond: { pattern: "h:mm:ss.SSS a", options: { ...TIME, fractionalSecondDigits: 3 } },
  second: { pattern: "h:mm:ss a", options: TIME },
  minute: { pattern: "h:mm a", options: { hour: "numeric", minute: "numeric" } },
  hour: { pattern: "h a", options: { hour: "numeric" } },
  day: { pattern: "MMM d", options: { month: "short", day: "numeric" } },
  week: { pattern: "MMM d, Y", options: DATE },
  month: { pattern: "MMM Y", options: { year: "numeric", month: "short" } },
  quarter: { pattern: "QQQ - yyyy" },
  year: { pattern: "Y", options: { year: "numeric" } },
};

// Chart.js wants each default as a string, and copies it into the chart's options for good. So a default is a name such
// as "auto:day", which is no valid pattern, and which still fits after the chart's locale has changed.
const formatNamed = (name: string): string => `auto:${name}`;
const LAYOUTS_BY_FORMAT = new Map(Object.entries(LAYOUTS).map(([name, layout]) => [formatNamed(name), layout]));

export const DEFAULT_FORMATS = Object.fromEntries(
  Object.keys(LAYOUTS).map((name) => [name, formatNamed(name)]),
) as Record<LabelName, string>;

export function labelOf(value: DateTime, format: string | Intl.DateTimeFormatOptions, locale: string): string {
  // Chart.js passes options as a proxy.
  if (typeof format !== "string") return value.toLocaleString(locale, { ...format });
  const { pattern, options } = LAYOUTS_BY_FORMAT.get(format) ?? { pattern: format };
  const isEnglish = locale === "en" || locale === "en-US";
  return options && !isEnglish ? value.toLocaleString(locale, options) : value.toString(pattern, locale);
}
