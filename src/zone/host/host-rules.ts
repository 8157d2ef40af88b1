// Compares a provider's zone rules with those of the host's `Intl`, which `Date` also uses.

import { clockMillis } from "../../support/digits.js";
import { IllegalArgumentError, UnsupportedOperationError } from "../../support/errors.js";
import { clampInstant } from "../../support/instants.js";
import { hasIntl } from "../../support/locales.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import { offsetDifferences, type Offsets } from "./offset-differences.js";
import type { Provider } from "../providers/registry.js";
import { findChange } from "./sampled-offsets.js";

/** A time span in which the host and this package have different offsets for a zone. */
export interface HostDifference {
  /** The start of the span, in milliseconds. It is never before the start of the comparison. */
  readonly start: number;
  /**
   * The end of the span (exclusive), in milliseconds. It is `Infinity` if neither offset changes within a year after
   * the end of the comparison.
   */
  readonly end: number;
  /** The host's offset, in milliseconds. */
  readonly hostOffset: number;
  /** This package's offset, in milliseconds. */
  readonly offset: number;
}

/** What {@link ZoneCatalog.compareWithHost} found. */
export interface HostComparison {
  /** The zones in which the offsets differ, sorted by ID. */
  readonly changed: {
    /** The zone's ID. */
    readonly id: string;
    /** The time spans in which the offsets differ, earliest first. */
    readonly differences: HostDifference[];
  }[];
  /** The IDs of the zones that the host does not know. */
  readonly missing: string[];
}

const YEAR = 366 * MILLIS_PER_DAY;

/** The range is limited because the comparison calls `Intl` for every week in every zone. */
const MAX_YEARS = 400;

function offsetFormat(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    return new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset", year: "numeric" });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Reads offsets from an `Intl` format. The search for transitions stops at `limit`. */
function offsetsOf(format: Intl.DateTimeFormat, limit: number): Offsets {
  const getOffset = (millis: number): number => {
    const [, sign, hours = "0", minutes, seconds] =
      /([-+\u2212])(\d\d):(\d\d):?(\d*)$/.exec(format.format(millis)) ?? [];
    return (sign === "+" ? 1 : -1) * clockMillis(hours, minutes, seconds) + 0;
  };
  return { getOffset, nextTransition: (millis) => findChange(getOffset, millis, Math.max(millis, limit)) ?? millis };
}

/** Compares every zone of a provider with the host. It skips links, which would only repeat their zones. */
export function compareWithHost(provider: Provider, start: number, end: number): HostComparison {
  if (!hasIntl() || !offsetFormat("UTC"))
    throw new UnsupportedOperationError("This host's Intl does not tell offsets.");
  if (end < start || end - start > MAX_YEARS * YEAR) {
    throw new IllegalArgumentError(
      `A comparison with the host must end after it starts, and within ${MAX_YEARS} years.`,
    );
  }
  const links = new Map(provider.getLinks?.());
  const { changed, missing }: HostComparison = { changed: [], missing: [] };
  for (const id of Array.from(provider.getAvailableIDs()).sort()) {
    const zone = links.has(id) ? null : provider.getZone(id);
    const format = zone && offsetFormat(id);
    if (zone && !format) missing.push(id);
    if (!zone || !format) continue;
    const found = offsetDifferences(offsetsOf(format, clampInstant(end + YEAR)), zone, start, end);
    const differences = Array.from(found, ({ offsets: [hostOffset, offset], ...stretch }) => ({
      ...stretch,
      hostOffset,
      offset,
    }));
    if (differences.length > 0) changed.push({ id, differences });
  }
  return { changed, missing };
}
