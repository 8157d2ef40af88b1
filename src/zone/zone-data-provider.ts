import { describe, requireString, typeError } from "../support/checks.js";
import { IllegalArgumentError } from "../support/errors.js";
import { compileZone } from "../tzdb/compile-zone.js";
import { DATA_FORMAT, unpackZone, type ZoneData } from "../tzdb/zone-data.js";
import { CachedDateTimeZone } from "./cached-date-time-zone.js";
import { UTC, type DateTimeZone } from "./date-time-zone.js";
import type { Provider } from "./registry.js";
import { ZoneInfoDateTimeZone } from "./zone-info-date-time-zone.js";

function checkData(data: ZoneData): ZoneData {
  const { format, version, ids, entries, ownIDs, rules, names } = Object(data) as Partial<ZoneData>;
  if (typeof format === "number" && format !== DATA_FORMAT) {
    const advice = "Update zonetime, or compile the data again";
    throw new IllegalArgumentError(`The zone data has format ${format}, and this release reads format 1. ${advice}.`);
  }
  if (
    format !== DATA_FORMAT ||
    typeof version !== "string" ||
    ![ids, entries, ownIDs, rules, names].every(Array.isArray)
  ) {
    throw typeError("Zone data", "the default export of a module from zonetime compile", data);
  }
  return data;
}

/** Serves zones from the data that `zonetime compile` writes. Each zone is compiled on first use. */
export class ZoneDataProvider implements Provider {
  readonly #data: ZoneData;
  readonly #zones: (DateTimeZone | undefined)[] = [];
  #indexes: Map<string, number> | undefined;

  constructor(data: ZoneData) {
    this.#data = checkData(data);
  }

  /** The zone for an ID in any case, or `null`. A link gives its target, unless `zone.tab` lists the link. */
  getZone(id: string): DateTimeZone | null {
    const lowerCase = requireString(id, "A zone ID").toLowerCase();
    if (lowerCase === "utc") return UTC;
    this.#indexes ??= new Map(this.#data.ids.map((known, index) => [known.toLowerCase(), index]));
    const found = this.#indexes.get(lowerCase);
    if (found === undefined) return null;
    const index = this.#redirect(found);
    return (this.#zones[index] ??= this.#compile(index));
  }

  #redirect(index: number): number {
    const entry = this.#data.entries[index];
    return typeof entry === "number" && !this.#data.ownIDs.includes(index) ? entry : index;
  }

  #compile(index: number): DateTimeZone {
    const { ids, entries } = this.#data;
    const entry = entries[index];
    const packed = typeof entry === "number" ? entries[entry] : entry;
    if (typeof packed !== "string") throw new IllegalArgumentError(`The zone data lacks ${describe(ids[index])}.`);
    const rules = compileZone(unpackZone(this.#data, packed));
    return CachedDateTimeZone.forZone(ZoneInfoDateTimeZone.fromRules(ids[index], rules));
  }

  /** The IDs of all zones and links. */
  getAvailableIDs(): Set<string> {
    return new Set(this.#data.ids).add("UTC");
  }

  /** The IDs that give a zone of another name, each with that name. */
  getLinks(): Map<string, string> {
    const { ids } = this.#data;
    const pairs = ids.map((id, index) => [id, ids[this.#redirect(index)]] as const);
    return new Map(pairs.filter(([id, target]) => id !== target && id !== "UTC"));
  }

  /** The IANA release, such as `2026f`, or `unknown` when the source did not say. */
  getVersion(): string {
    return this.#data.version;
  }
}
