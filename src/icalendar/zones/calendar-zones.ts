// Decides which zone a `TZID` stands for.

import { remember } from "../../support/bounded-cache.js";
import { MAX_TEXT_LENGTH } from "../../support/checks.js";
import { orThrow, refusalIfThrown, type Refusal } from "../../support/refusal.js";
import { zoneForID, type DateTimeZone } from "../../zone/date-time-zone.js";
import { OWN_RULES, type Component } from "../components.js";
import type { ContentLine } from "../lines.js";
import { knownPlace, zoneWithoutBlock } from "./known-zones.js";
import { ZoneBudget } from "./limits.js";
import { idOfBlock, zoneOfBlock } from "./read-block.js";
import { cleanName } from "./read-observance.js";

/** Programs differ in whether they quote and escape an ID, even within one file. */
function looseKey(id: string): string {
  return id.replace(/["\\]/g, "").toLowerCase();
}

function textOf({ name, lines }: Component): string {
  return `${name}\n${lines.map((line) => line.text).join("\n")}`;
}

/** The zones of one calendar. A block is read only when its own rules are needed, and only once, even if it is damaged. */
export class CalendarZones {
  /** Of several blocks with one ID, the first counts. */
  readonly #blocks = new Map<string, Component>();
  readonly #blocksByLooseKey = new Map<string, Component>();
  readonly #blocksWithoutID: Component[] = [];
  readonly #zonesByBlock = new Map<Component, DateTimeZone | Refusal>();
  /** `null` is an unknown ID. */
  readonly #zonesByID = new Map<string, DateTimeZone | null>();
  readonly #budget: ZoneBudget;

  /** The calendars of one text share a budget. */
  constructor(blocks: readonly Component[], budget: ZoneBudget = new ZoneBudget()) {
    this.#budget = budget;
    for (const block of blocks) {
      const id = idOfBlock(block);
      if (id === undefined) {
        this.#blocksWithoutID.push(block);
      } else if (!this.#blocks.has(id)) {
        this.#blocks.set(id, block);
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

  /** The zone of the calendar's block, if it has exactly one. */
  only(): DateTimeZone | undefined {
    return this.#blocks.size === 1 ? this.#zoneOf(Array.from(this.#blocks.values())[0]) : undefined;
  }

  /** The zone that a line's `TZID` parameter names, or `undefined` if it is unknown. A damaged block throws. */
  find(id: string, line: ContentLine): DateTimeZone | undefined {
    if (id.length > MAX_TEXT_LENGTH) line.fail(`TZID is longer than ${MAX_TEXT_LENGTH} characters`);
    return remember(this.#zonesByID, id, () => this.#lookUp(cleanName(id), line) ?? null) ?? undefined;
  }

  /** Like `find`, but an unknown ID gives the error of `forID`, which suggests a spelling. */
  named(id: string, line: ContentLine): DateTimeZone {
    return this.find(id, line) ?? zoneForID(id);
  }

  #lookUp(id: string, line: ContentLine): DateTimeZone | undefined {
    const block = this.#blocks.size > 0 && (this.#blocks.get(id) ?? this.#blocksByLooseKey.get(looseKey(id)));
    if (block) return this.#zoneOf(block);
    // `forID` knows these two words, but a file must not make a series depend on the host that reads it.
    if (/^(?:local|floating)$/i.test(id)) line.fail(`TZID must name a place, not ${id}`);
    return zoneWithoutBlock(id);
  }

  #zoneOf(block: Component): DateTimeZone {
    const read = (): DateTimeZone =>
      (block.first(OWN_RULES) ? undefined : knownPlace(idOfBlock(block)!)) ?? this.#ownRulesOf(block);
    return orThrow(remember(this.#zonesByBlock, block, () => refusalIfThrown(read)));
  }

  #ownRulesOf(block: Component): DateTimeZone {
    block.requireUndamaged();
    const text = [block].concat(block.parts).map(textOf).join("\n");
    return remember(this.#budget.zonesByText, text, () => zoneOfBlock(block, this.#budget));
  }
}
