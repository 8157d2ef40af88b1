// Mends two faults of Chart.js's time scale that no method of an adapter can see. The way from the options to the scale
// is not public in Chart.js, so `npm run check:bridges` watches it.

import { IllegalArgumentError } from "../../index.js";
import { describe } from "../arguments.js";

const LISTS = ["getLabelTimestamps", "getDataTimestamps"] as const;
const BOUNDS = ["min", "max", "suggestedMin", "suggestedMax"] as const;

interface TimeScale extends Record<(typeof LISTS)[number], () => (number | null)[]> {
  readonly _adapter?: object;
  readonly options: Partial<Record<(typeof BOUNDS)[number], unknown>>;
  parse(value: unknown): number | null;
  getDecimalForValue(value: number | null): number;
  determineDataLimits(): void;
}

interface ChartOptions {
  readonly _context?: { readonly chart?: { readonly scales: Record<string, TimeScale> } };
}

/** The scale lists a missing or bad time as `null`, sorts it as 0, and so would stretch the axis back to 1970. */
function leaveOutGaps(scale: TimeScale, inherited: TimeScale): void {
  for (const list of LISTS) {
    scale[list] = () => {
      const times = inherited[list].call(scale);
      return times.includes(null) ? times.filter((time) => time !== null) : times;
    };
  }
  // The type "timeseries" would also draw a line to that point.
  scale.getDecimalForValue = (time) => (time === null ? NaN : inherited.getDecimalForValue.call(scale, time));
}

/** The scale reads its bounds as it reads data, and would ignore one that is a gap. */
function refuseBadBounds(scale: TimeScale, inherited: TimeScale): void {
  scale.determineDataLimits = () => {
    for (const key of BOUNDS) {
      const bound = scale.options[key];
      if (typeof bound !== "string" || bound === "" || scale.parse(bound) !== null) continue;
      throw new IllegalArgumentError(
        `The axis's ${key} is ${describe(bound)}, which is not a time. Give ISO text, such as "2027-01-15", or milliseconds.`,
      );
    }
    inherited.determineDataLimits.call(scale);
  };
}

export function mendScale(adapter: object, chartOptions: object): void {
  const scales = (chartOptions as ChartOptions)._context?.chart?.scales ?? {};
  const scale = Object.values(scales).find(({ _adapter }) => _adapter === adapter);
  if (!scale) return;
  const inherited = Object.getPrototypeOf(scale) as TimeScale;
  leaveOutGaps(scale, inherited);
  refuseBadBounds(scale, inherited);
}
