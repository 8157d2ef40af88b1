// Writes an offset as a locale does, such as `UTC−05:00` in French. `Intl` may have a different offset for the zone
// than we do. So this formats a sample zone with a known offset, and then replaces the numbers in the result.

import { intlDateFormat, intlPart, plainDigits } from "../../support/locales.js";

/** Pairs of zones, one ahead of UTC and one behind it, whose offsets have not changed since 1990. */
const SAMPLES = {
  wholeHours: ["Etc/GMT-9", "Etc/GMT+9"],
  withMinutes: ["Australia/Darwin", "Pacific/Marquesas"],
};

/** 2001-09-09, when each sample zone was 9:00 or 9:30 from UTC. */
const SAMPLE_MILLIS = 1e12;

export function offsetInLocale(
  locale: string,
  timeZoneName: "shortOffset" | "longOffset",
  offset: number,
  numberingSystem?: string,
): string {
  const seconds = Math.floor(Math.abs(offset) / 1000);
  const samples = seconds % 3600 === 0 ? SAMPLES.wholeHours : SAMPLES.withMinutes;
  // Do not put the zone in a variable. If every caller passes 0, the minifier of webpack 5.114 then writes broken code.
  const sample = intlPart(
    intlDateFormat(locale, { timeZone: offset === 0 ? "UTC" : samples[+(offset < 0)], timeZoneName, numberingSystem }),
    SAMPLE_MILLIS,
    "timeZoneName",
  );

  // Some scripts' digits take two code units, so the sample is handled by code points.
  const characters = Array.from(sample);
  const plain = Array.from(plainDigits(sample));
  const nine = plain.indexOf("9");
  if (nine < 0) return sample;
  const zero = characters[nine].codePointAt(0)! - 9;
  const write = (number: number, width: number): string =>
    String(number)
      .padStart(width, "0")
      .replace(/\d/g, (digit) => String.fromCodePoint(zero + +digit));

  const start = plain[nine - 1] === "0" ? nine - 1 : nine;
  const end = Math.max(nine, plain.lastIndexOf("0")) + 1;
  let text = write(Math.floor(seconds / 3600), nine - start + 1);
  if (end > nine + 1) {
    // The sample ends with its minutes, 30 or 00.
    const separator = characters.slice(nine + 1, end - 2).join("");
    text += separator + write(Math.floor(seconds / 60) % 60, 2);
    if (seconds % 60 !== 0) text += separator + write(seconds % 60, 2);
  }
  return characters.slice(0, start).join("") + text + characters.slice(end).join("");
}
