// Compares a zone's offsets with those that the host's `Intl` has for the same ID.

import type { DateTimeZone } from "../../index.js";
import { MAX_MILLIS } from "../arguments.js";
import { offsetText } from "./offset-text.js";

const DAY = 86_400_000;

/**
 * `Intl` lists no transitions, so a change of the clocks that only the host has is found by sampling. In these years
 * the step is shorter than the week that the shortest such changes last. Outside them, it finds any summer time.
 */
const CLOSE = { from: Date.UTC(1900, 0), to: Date.UTC(2040, 0), step: 6 * DAY };
const WIDE = { from: Date.UTC(1800, 0), to: Date.UTC(2120, 0), step: 90 * DAY };

/** The texts by which `Intl` may show an offset in English. */
function gmtTexts(offset: number): string[] {
  const seconds = Math.abs(offset / 1000) % 60;
  const text = `GMT${offsetText(offset / 60_000, "short")}${seconds ? `:${String(seconds).padStart(2, "0")}` : ""}`;
  return offset === 0 ? [text, "GMT"] : [text, text.replace("-", "\u2212")];
}

/** `null` if the host does not know the zone, or cannot show offsets. */
function offsetFormatOf(zone: DateTimeZone): Intl.DateTimeFormat | null {
  // Without a field, Intl would show the whole date, which is slower.
  const options = { weekday: "narrow", timeZoneName: "longOffset", timeZone: zone.getID() } as const;
  try {
    return zone.isOlson() ? new Intl.DateTimeFormat("en", options) : null;
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

/** Both ends of the time between two transitions, and samples from within it. */
function samplesOf(first: number, last: number): number[] {
  const samples = [first, last];
  for (const { from, to, step } of [WIDE, CLOSE]) {
    for (let millis = Math.max(first, from); millis < Math.min(last, to); millis += step) samples.push(millis);
  }
  return samples;
}

export class HostRules {
  readonly #zone: DateTimeZone;
  #format: Intl.DateTimeFormat | null | undefined;
  #alwaysAgrees: boolean | undefined;

  constructor(zone: DateTimeZone) {
    this.#zone = zone;
  }

  /** Whether the host has, at each of the instants, the offset that the zone has at the first. */
  agreesAt(instants: number[]): boolean {
    if (this.#format === undefined) this.#format = offsetFormatOf(this.#zone);
    const format = this.#format;
    const [text, otherText] = gmtTexts(this.#zone.getOffset(instants[0]));
    const isOurs = (shown: string): boolean => shown.endsWith(text) || shown.endsWith(otherText);
    return format !== null && instants.every((millis) => isOurs(format.format(millis)));
  }

  /** The first call takes about 10 ms. */
  alwaysAgrees(): boolean {
    return (this.#alwaysAgrees ??= this.#compareAllTime());
  }

  #compareAllTime(): boolean {
    let first = -MAX_MILLIS;
    while (first < WIDE.to) {
      const next = this.#zone.nextTransition(first);
      if (next === first) return this.agreesAt(samplesOf(first, MAX_MILLIS));
      if (!this.agreesAt(samplesOf(first, next - 1))) return false;
      first = next;
    }
    // Both sides have been repeating their yearly rules for decades by now.
    return this.agreesAt([first]);
  }
}
