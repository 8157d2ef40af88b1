/**
 * The date adapter for the time axes of Chart.js 4.
 * @module zonetime/chartjs
 */

import { DateTime, DateTimeZone, Interval, type ZoneLike } from "../index.js";
import { readZone, wrongType } from "./arguments.js";
import { isCopiedOption, valueParser, type ValueParser } from "./chartjs/data.js";
import { DEFAULT_FORMATS, labelOf } from "./chartjs/labels.js";
import { mendScale } from "./chartjs/scale.js";
import { unitNamed, type ChartTimeUnit } from "./chartjs/units.js";

export type { ChartTimeUnit };

/** What a time axis takes under `adapters.date`. */
export interface ChartAdapterOptions {
  /**
   * The zone of the ticks and labels, and of data without an offset. Without it, the axis is in the default zone. Give
   * an ID, or a function that returns a zone: Chart.js copies the objects in its options, which destroys a zone.
   */
  readonly zone?: string | (() => ZoneLike) | undefined;
  /** A BCP 47 tag. The default is the chart's `locale`, or else English. */
  readonly locale?: string | undefined;
}

/** The methods that Chart.js calls. Times are milliseconds from 1970-01-01T00:00Z. */
export interface ChartAdapter {
  /** Reads the axis's options. It throws for an unknown zone or option. */
  init(chartOptions: {
    /** The chart's locale. */
    readonly locale?: string | undefined;
  }): void;
  /** The default format of each unit, and of tooltips. Each follows the locale. */
  formats(): Record<ChartTimeUnit | "datetime", string>;
  /**
   * The time of a value in the data. A missing or bad value gives `null`, which is a gap in the chart. Text that does not
   * fit `pattern` may be ISO text. A time of day needs a pattern without a date, and is put on 1970-01-01.
   */
  parse(value: unknown, pattern?: string): number | null;
  /** A label, by a pattern such as `HH:mm` or by `Intl`'s options. The label of a gap is empty. */
  format(millis: number | null, format: string | Intl.DateTimeFormatOptions): string;
  /** The next tick. Days and longer units follow the wall clock, and the start of a day leads to the start of a day. */
  add(millis: number, amount: number, unit: ChartTimeUnit): number;
  /** The units from `start` to `end`, with a fraction. A day of 23 hours is one day. */
  diff(end: number, start: number, unit: ChartTimeUnit): number;
  /** The first millisecond of a unit. A `week` starts on Monday, and an `isoWeek` on `weekday`, where Sunday is 0 or 7. */
  startOf(millis: number, unit: ChartTimeUnit | "isoWeek", weekday?: number | boolean): number;
  /** The last millisecond of a unit. */
  endOf(millis: number, unit: ChartTimeUnit): number;
}

interface Settings {
  readonly zone: DateTimeZone;
  readonly locale: string;
  /** The parser for the pattern that was used last. An axis has only one. */
  parser?: { readonly pattern: string | undefined; readonly parse: ValueParser };
}

function readZoneOption(zone: ChartAdapterOptions["zone"]): DateTimeZone {
  if (zone === undefined) return DateTimeZone.getDefault();
  if (isCopiedOption(zone)) {
    throw new TypeError("Chart.js cannot pass on a zone object. For adapters.date.zone, give its ID or `() => zone`.");
  }
  return readZone(typeof zone === "function" ? zone() : zone);
}

/** Chart.js makes an object with `options` and our methods for each axis, at each update. */
function readSettings(axis: object, chartLocale?: string): Settings {
  const { options = {} } = axis as { options?: ChartAdapterOptions };
  const stranger = Object.keys(options).find((key) => key !== "zone" && key !== "locale");
  if (stranger !== undefined) throw wrongType("A key of adapters.date", "zone or locale", stranger);
  return { zone: readZoneOption(options.zone), locale: options.locale ?? chartLocale ?? "en" };
}

const settingsByAxis = new WeakMap<object, Settings>();

const settingsOf = (axis: object): Settings => settingsByAxis.get(axis) ?? readSettings(axis);

const valueOn = (axis: object, millis: number): DateTime => new DateTime(millis, settingsOf(axis).zone);

/**
 * Pass this to Chart.js's `_adapters._date.override` once. Each time axis then takes a `zone` and a `locale` under
 * `adapters.date`, and its data may hold this package's values, `Date`s, numbers and ISO text.
 * @example
 * ```ts
 * const axis = { ...chartAdapter, options: { zone: "America/Vancouver" } };
 * axis.format(axis.parse("2027-01-15T17:00Z"), "HH:mm"); // => 10:00
 * ```
 */
export const chartAdapter: ChartAdapter = Object.freeze<ChartAdapter>({
  init(chartOptions) {
    settingsByAxis.set(this, readSettings(this, chartOptions.locale));
    mendScale(this, chartOptions);
  },

  formats() {
    return { ...DEFAULT_FORMATS };
  },

  parse(value, pattern) {
    const settings = settingsOf(this);
    if (!settings.parser || settings.parser.pattern !== pattern) {
      settings.parser = { pattern, parse: valueParser(settings.zone, settings.locale, pattern) };
    }
    return settings.parser.parse(value);
  },

  format(millis, format) {
    if (millis === null || Number.isNaN(millis)) return "";
    const { zone, locale } = settingsOf(this);
    return labelOf(new DateTime(millis, zone), format, locale);
  },

  add(millis, amount, unit) {
    return unitNamed(unit).add(millis, amount, settingsOf(this).zone);
  },

  diff(end, start, unit) {
    const count = (from: number, to: number): number =>
      unitNamed(unit).countIn(new Interval(from, to, settingsOf(this).zone));
    return end < start ? 0 - count(end, start) : count(start, end);
  },

  startOf(millis, unit, weekday = 1) {
    const value = valueOn(this, millis);
    if (unit !== "isoWeek") return unitNamed(unit).around(value).getStartMillis();
    const firstDay = value.toLocalDate().startOfWeek(Number(weekday) || 7);
    return firstDay.toDateTimeAtStartOfDay(value.getZone()).getMillis();
  },

  endOf(millis, unit) {
    return unitNamed(unit).around(valueOn(this, millis)).getEndMillis() - 1;
  },
});
