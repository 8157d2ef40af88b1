import { remember } from "../../support/bounded-cache.js";
import { requireString, typeError } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";

import { DATA_FORMAT, ZoneDataReader, type ZoneData } from "../../tzdb/zone-data.js";
import { CachedDateTimeZone } from "../cached-date-time-zone.js";
import { UTC, type DateTimeZone } from "../date-time-zone.js";
import type { Provider } from "./registry.js";
import { ZoneInfoDateTimeZone } from "../zone-info-date-time-zone.js";

function checkData(data: ZoneData): ZoneData {
  const { format, version, ids, names, lists } = Object(data) as Partial<ZoneData>;
  if (typeof format === "number" && format !== DATA_FORMAT) {
    throw new IllegalArgumentError(`The zone data has format ${format}, and this release reads 1. Update zonetime.`);
  }
  if (
    format !== DATA_FORMAT ||
    ![version, ids, names, ...(Array.isArray(lists) ? (lists as unknown[]) : [0])].every(
      (text) => typeof text === "string",
    )
  ) {
    throw typeError("Zone data", "the default export of a module from zonetime compile", data);
  }
  return data;
}

/**
 * A provider that reads the data written by `zonetime compile`. Use it for a newer IANA release, or to load only a few
 * zones with `zonetime/core`. Pass it to {@link DateTimeZone.setProvider}. Each zone is compiled on first use.
 * @example
 * ```ts
 * DateTimeZone.getProvider() instanceof ZoneDataProvider; // => true
 * ```
 * @category Zone data
 */
export class ZoneDataProvider implements Provider {
  readonly #version: string;
  readonly #reader: ZoneDataReader;
  readonly #zones = new Map<number, DateTimeZone>();

  constructor(data: ZoneData) {
    this.#version = checkData(data).version;
    this.#reader = new ZoneDataReader(data);
  }

  /**
   * The zone for an ID, or `null` if the ID is unknown. For a link it returns the link's target, with two exceptions. A
   * link that `zone.tab` lists keeps its own ID. A link whose target is in another country gives the zone in its own
   * country, if the data has that zone.
   */
  getZone(id: string): DateTimeZone | null {
    if (id === "UTC") return UTC;
    const reader = this.#reader;
    const found = reader.indexOf(requireString(id, "A zone ID"));
    if (found < 0) return null;
    const index = reader.answerOf(found);
    return remember(this.#zones, index, () =>
      CachedDateTimeZone.forZone(new ZoneInfoDateTimeZone(reader.ids[index], reader.erasOf(index), "release")),
    );
  }

  /** The IDs of all zones and links. */
  getAvailableIDs(): Set<string> {
    return new Set(this.#reader.ids).add("UTC");
  }

  /** Maps the ID of each link to the ID of its zone, such as `Asia/Calcutta` to `Asia/Kolkata`. */
  getLinks(): Map<string, string> {
    const reader = this.#reader;
    const { ids } = reader;
    return new Map(ids.flatMap((id, i) => (reader.keepsID(i) || id === "UTC" ? [] : [[id, ids[reader.answerOf(i)]]])));
  }

  /** The IANA release, such as `2026f`, or `unknown` when the source did not say. */
  getVersion(): string {
    return this.#version;
  }
}
