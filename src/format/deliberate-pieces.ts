// Describes what a builder's methods have added as pieces of a pattern. The check for mistakes can then judge the
// builder's patterns together with the rest of its format.

import type { LayoutPiece } from "../text/patterns/slips.js";
import type { Element } from "./elements.js";

/** A field that the check does not ask about. It stands for any such piece, and keeps the pieces on its sides apart. */
const OTHER = "G";

const LETTERS: Partial<Record<string, string>> = {
  year: "y",
  yearOfEra: "Y",
  yearOfCentury: "yy",
  weekyear: "x",
  weekyearOfCentury: "xx",
  monthOfYear: "M",
  weekOfWeekyear: "w",
  dayOfYear: "DDD",
  dayOfMonth: "d",
  halfdayOfDay: "a",
  hourOfHalfday: "K",
  clockhourOfHalfday: "h",
  hourOfDay: "H",
  clockhourOfDay: "k",
  minuteOfHour: "m",
  secondOfMinute: "s",
};

function sourcesOf(element: Element): string[] {
  switch (element.kind) {
    case "literal":
      return [/[A-Za-z]/.test(element.text) ? `'${element.text}'` : element.text];
    case "choice":
      return [element.printed ?? [], ...element.ways].flatMap((way) => [OTHER, ...way.flatMap(sourcesOf), OTHER]);
    case "style":
      return [OTHER, ...(element.date ? ["y", "M", "d"] : []), ...(element.time ? ["H", "m"] : []), OTHER];
    case "protocol":
      return ["d", "M", "y", "H", "m", "s", "Z"];
    case "offset":
      return ["Z"];
    case "fraction":
      return ["S"];
    default:
      return [("rule" in element && LETTERS[element.rule.name]) || OTHER];
  }
}

export function deliberatePieces(elements: readonly Element[]): LayoutPiece[] {
  return elements.flatMap(sourcesOf).map((source) => ({ source, isDeliberate: true }));
}
