// What every release stored still opens, means the same, and is written back unchanged.

import { describe, expect, test } from "vitest";
import * as today from "zonetime";
import { hashOf, meaningOf, zonesOf } from "./meaning.js";
import { readRecords } from "./records.js";

/** Before 0.3.0 these links opened as a zone in another country. The data that holds them is the same. */
const LINKS_THAT_LED_ABROAD = /(?:South_Pole|Coral_Harbour|Asmera|Ponape|Truk|Yap|Iceland|Timbuktu|Jan_Mayen|Virgin)$/;

function reopened({ type, json }) {
  try {
    const value = today[type].parse(json);
    return { type, json: value.toJSON(), meaning: hashOf(meaningOf(value, today)) };
  } catch (error) {
    return { type, json, error: String(error) };
  }
}

describe.for(readRecords())("$version", ({ version, stored, compiled }) => {
  test("its JSON", () => {
    expect(stored.length).toBeGreaterThan(1000);
    const changed = stored
      .map((was) => [was, reopened(was)])
      .filter(([a, b]) => JSON.stringify(a) !== JSON.stringify(b));
    expect(changed.slice(0, 5), `${changed.length} values changed`).toEqual([]);
  });

  test("its compiled zone data", () => {
    const changed = Object.values(compiled).flatMap(({ data, zones }) => {
      const opened = zonesOf(data, today);
      return Object.keys(zones).filter((id) => opened[id] !== zones[id]);
    });
    const wasCorrected = (id) => ["0.1.0", "0.2.0"].includes(version) && LINKS_THAT_LED_ABROAD.test(id);
    expect(changed.filter((id) => !wasCorrected(id))).toEqual([]);
  });
});
