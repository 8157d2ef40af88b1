// Decides which zone a `TZID` stands for.

import { remember } from "../../support/bounded-cache.js";
import { MAX_TEXT_LENGTH } from "../../support/checks.js";
import { orThrow } from "../../support/refusal.js";
import { WINDOWS_ZONES } from "../../tzdb/data/windows-zones.js";
import { rowsOf } from "../../tzdb/tables.js";
import { findZone, namedZone, zoneOrRefusal, type DateTimeZone } from "../../zone/date-time-zone.js";
import { OWN_RULES, type Component } from "../components.js";
import type { ContentLine } from "../lines.js";
import { idOfBlock, zoneOfBlock } from "./read-block.js";
import { RuleBudget } from "./read-observance.js";

let idsByWindowsName: Map<string, string> | undefined;

function zoneForWindowsName(name: string): DateTimeZone | undefined {
  idsByWindowsName ??= new Map(
    rowsOf(WINDOWS_ZONES).flatMap(([known, country, id]) => (country === "001" ? [[known.toLowerCase(), id]] : [])),
  );
  const id = idsByWindowsName.get(name.toLowerCase());
  return id === undefined ? undefined : namedZone(id);
}

/**
 * Our zone for a Windows name, or for an IANA ID with a slash, which may follow a prefix such as
 * `/mozilla.org/20070129_1/`. A name such as `EST` or `GMT+0100` does not count: programs give those any rules.
 */
function knownPlace(id: string): DateTimeZone | undefined {
  const parts = id.split("/");
  if (parts.length === 1) return zoneForWindowsName(id);
  return namedZone(parts.slice(-3).join("/")) ?? namedZone(parts.slice(-2).join("/"));
}

/** Programs differ in whether they quote and escape an ID, even within one file. */
function looseKey(id: string): string {
  return id.replace(/["\\]/g, "").toLowerCase();
}

/** The zones of one text. A block is read only when its own rules are needed. */
export class CalendarZones {
  /** Of several blocks with one ID, the first counts. */
  readonly #blocks = new Map<string, Component>();
  readonly #blocksByLooseKey = new Map<string, Component>();
  readonly #blocksWithoutID: Component[] = [];
  readonly #zonesByBlock = new Map<Component, DateTimeZone>();
  readonly #budget = new RuleBudget();

  constructor(blocks: readonly Component[]) {
    for (const block of blocks) {
      const id = idOfBlock(block);
      if (id === undefined) {
        this.#blocksWithoutID.push(block);
      } else {
        remember(this.#blocks, id, () => block);
        remember(this.#blocksByLooseKey, looseKey(id), () => block);
      }
    }
  }

  /** The zone for each block's ID. */
  all(): Map<string, DateTimeZone> {
    // This throws the error that says what is wrong with the block.
    for (const block of this.#blocksWithoutID) zoneOfBlock(block, this.#budget);
    return new Map(Array.from(this.#blocks, ([id, block]) => [id, this.#zoneOf(block)]));
  }

  /** The zone that a line's `TZID` parameter names. */
  named(id: string, line: ContentLine): DateTimeZone {
    if (id.length > MAX_TEXT_LENGTH) line.fail(`TZID is longer than ${MAX_TEXT_LENGTH} characters`);
    const block = this.#blocks.size > 0 && (this.#blocks.get(id) ?? this.#blocksByLooseKey.get(looseKey(id)));
    if (block) return this.#zoneOf(block);
    // `forID` knows these two words, but a file must not make a series depend on the host that reads it.
    if (/^(?:local|floating)$/i.test(id)) line.fail(`TZID must name a place, not ${id}`);
    return findZone(id) ?? knownPlace(id) ?? orThrow(zoneOrRefusal(id));
  }

  #zoneOf(block: Component): DateTimeZone {
    return remember(this.#zonesByBlock, block, () => {
      const known = block.first(OWN_RULES) ? undefined : knownPlace(idOfBlock(block)!);
      return known ?? zoneOfBlock(block, this.#budget);
    });
  }
}
