// The text and the status of an event. They are read when a query first finds the event, since most never are found.

import { EventLines } from "../../icalendar/event-lines.js";
import { LineReader } from "../../icalendar/line-reader.js";
import { unescapeText } from "../../icalendar/lines.js";
import type { Occurrence } from "./occurrence.js";

/** Some programs write these with bare line breaks. */
const FREE_TEXT = ["SUMMARY", "DESCRIPTION", "LOCATION"];
const USUAL_PROPERTIES = [...FREE_TEXT, "UID", "STATUS", "TRANSP", "SEQUENCE"];

export interface EventText extends Omit<Occurrence, "interval" | "dates" | "originalStart"> {
  readonly isCancelled: boolean;
  readonly sequence: number;
}

/**
 * A slice of a string points into its parent, so an occurrence would keep the whole file in memory. The slice of a
 * joined string points into a new one. `ownCopy` is for keys, and is slow on many long texts.
 */
function textOf(value: string | undefined): string | null {
  return value === undefined ? null : ` ${unescapeText(value)}`.slice(1);
}

export class TextReader {
  readonly #lines: EventLines;
  readonly #askedNames: readonly string[];

  /** `askedFor` names the properties to read besides the usual ones. */
  constructor(
    text: string,
    private readonly askedFor: readonly string[],
  ) {
    this.#askedNames = askedFor.map((name) => name.toUpperCase());
    // A query must not fail for a fault of the text, and the text's length bounds this work.
    this.#lines = new EventLines(new LineReader(text, false), [...USUAL_PROPERTIES, ...this.#askedNames]);
  }

  read(position: number): EventText {
    const values = this.#valuesAt(position);
    // JavaScript keeps the last text that any regular expression matched, as `RegExp.input`. That must not be the file.
    /^/.test("");
    const usual = (name: string): string | undefined => values.get(name)?.join("\n");
    const status = textOf(usual("STATUS")?.toUpperCase());
    const asked = this.askedFor.map((name, i) => [name, textOf(usual(this.#askedNames[i]))] as const);
    return {
      uid: textOf(usual("UID")),
      summary: textOf(usual("SUMMARY")),
      description: textOf(usual("DESCRIPTION")),
      location: textOf(usual("LOCATION")),
      status,
      properties: Object.freeze(Object.fromEntries(asked)),
      isBusy: usual("TRANSP")?.toUpperCase() !== "TRANSPARENT",
      isCancelled: status === "CANCELLED" || status === "CANCELED",
      sequence: Number(usual("SEQUENCE")) || 0,
    };
  }

  /** The lines of each property, still escaped. Of a usual property that is repeated, the first counts. */
  #valuesAt(position: number): Map<string, string[]> {
    const values = new Map<string, string[]>();
    const lines = this.#lines;
    lines.open(position);
    for (let line, unfinished: string[] | undefined; (line = lines.next());) {
      if (!lines.isAdjacent || !line.isDamaged) unfinished = undefined;
      const { name } = line;
      const known = values.get(name);
      if (line.isDamaged) {
        unfinished?.push(line.text);
      } else if (known) {
        if (!USUAL_PROPERTIES.includes(name)) known.push(line.value);
      } else {
        const pieces = [line.value];
        values.set(name, pieces);
        if (FREE_TEXT.includes(name)) unfinished = pieces;
      }
    }
    return values;
  }
}
