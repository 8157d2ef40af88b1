// The text of an event. It is unescaped and copied when an occurrence first needs it, since most never do.

import type { Component } from "../../icalendar/components.js";
import { unescapeText } from "../../icalendar/lines.js";
import { ownCopy } from "../../support/own-copy.js";
import type { Occurrence } from "./occurrence.js";

/** The properties that every occurrence shows. */
export const TEXT_PROPERTIES = ["UID", "SUMMARY", "DESCRIPTION", "LOCATION", "STATUS"];

type OccurrenceText = Pick<Occurrence, "uid" | "summary" | "description" | "location" | "status" | "properties">;

/** The value of each line of a property, still escaped. Lines that a bare line break cut off are joined on again. */
export function valuesOf({ lines }: Component, name: string): string[] {
  const values: string[] = [];
  for (let i = 0; i < lines.length; i++) {
    if (lines[i].name !== name || lines[i].isDamaged) continue;
    const pieces = [lines[i].value];
    while (i + 1 < lines.length && lines[i + 1].isDamaged) pieces.push(lines[++i].text);
    values.push(pieces.join("\n"));
  }
  return values;
}

function textOf(value: string | undefined): string | null {
  // Without the copy, an occurrence would keep the whole file in memory.
  return value === undefined ? null : ownCopy(unescapeText(value));
}

export class EventText {
  /** The values of `TEXT_PROPERTIES`, and then of those that were asked for. */
  readonly #values: (string | undefined)[];
  #shown: OccurrenceText | undefined;

  constructor(
    event: Component,
    private readonly askedFor: readonly string[],
  ) {
    this.#values = TEXT_PROPERTIES.map((name): string | undefined => valuesOf(event, name)[0]);
    for (const name of askedFor) {
      const values = valuesOf(event, name.toUpperCase());
      this.#values.push(values.length > 0 ? values.join("\n") : undefined);
    }
  }

  /** The value of one of `TEXT_PROPERTIES`, as the file has it. */
  escaped(name: string): string | undefined {
    return this.#values[TEXT_PROPERTIES.indexOf(name)];
  }

  shown(): OccurrenceText {
    if (this.#shown) return this.#shown;
    const [uid, summary, description, location, status, ...others] = this.#values.map(textOf);
    const properties = Object.freeze(Object.fromEntries(this.askedFor.map((name, i) => [name, others[i]])));
    return (this.#shown = { uid, summary, description, location, status: status && status.toUpperCase(), properties });
  }
}
