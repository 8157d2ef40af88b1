// The zone IDs that are offsets, and so need no provider.

import { clockMillis } from "../../support/digits.js";

/** The milliseconds of an ID such as `+05:30`, `-0800` or `UTC+1`, or `undefined` for any other ID. */
export function offsetOfID(id: string): number | undefined {
  const match =
    /^(?:UTC?|GMT)?([-+\u2212])(\d\d?)(?::([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,3}))?)?)?$/i.exec(id) ??
    /^(?:UTC?|GMT)?([-+\u2212])(\d\d)([0-5]\d)([0-5]\d)?$/i.exec(id);
  if (!match || +match[2] > 23) return undefined;
  return (match[1] === "+" ? 1 : -1) * clockMillis(match[2], match[3], match[4], match[5]);
}
