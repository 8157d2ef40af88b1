/**
 * A zone for Luxon that follows this package's rules. cron-parser and cron take it too.
 * @module zonetime/luxon
 */

import { DateTimeZone, IllegalArgumentError, type ZoneLike } from "../index.js";
import { isInRange, readZone } from "./arguments.js";
import { HostRules } from "./luxon/host.js";
import { zoneNamer } from "./luxon/names.js";
import { offsetText } from "./luxon/offset-text.js";

/** A zone as Luxon sees one. It fits Luxon's `Zone` type. Luxon counts offsets in minutes. */
export interface LuxonZone {
  /**
   * How Luxon's `toLocaleString` shows a time. It is `iana`, for the host's rules, only if those give the same offsets
   * as ours at all times. Otherwise it is `fixed`, for the offset that this zone gave the value.
   */
  readonly type: string;
  /** The ID, such as `America/Vancouver`. A plain offset has Luxon's name for it, such as `UTC+5:30`. */
  readonly name: string;
  /** The ID that Luxon's `toISO` writes in brackets with the option `extendedZone`. */
  readonly ianaName: string;
  /** Whether the offset never changes. As in Luxon, this is false for every IANA zone. */
  readonly isUniversal: boolean;
  /** Always true: `luxonZone` throws for an unknown ID. */
  readonly isValid: true;
  /** The minutes that the zone is ahead of UTC at an instant, or `NaN` outside the range of `Date`. */
  offset(millis: number): number;
  /** The name at an instant, such as `PDT`. It is the name that Luxon would show, if the host's offset is right. */
  offsetName(
    millis: number,
    options?: {
      /** A value of `Intl`'s option `timeZoneName`. The default is `short`. */
      readonly format?: Intl.DateTimeFormatOptions["timeZoneName"] | undefined;
      /** A BCP 47 tag. The default is English. */
      readonly locale?: string | undefined;
    },
  ): string;
  /** The offset at an instant, as `+5:30` (narrow), `+05:30` (short) or `+0530` (techie). */
  formatOffset(millis: number, format: "narrow" | "short" | "techie"): string;
  /** Whether another zone is known to have the same rules. Luxon's own zone for the same ID is, if `type` is `iana`. */
  equals(other: unknown): boolean;
}

/** What a zone has beyond Luxon's type. */
interface Extras {
  readonly rules: DateTimeZone;
  /** The minutes of a plain offset, by which Luxon's own fixed zones compare. */
  readonly fixed: number | undefined;
  /** cron rebuilds a value's zone from this member. The name would lead it to the host's rules, so it is the zone. */
  readonly zoneName: LuxonZone;
}

/** Luxon 4 takes an object for a zone only if it has this mark. */
const LUXON_MARK = { [Symbol.for("luxon:type")]: "zone" };

const MILLIS_PER_MINUTE = 60_000;

/** The minutes of a zone that is UTC or an offset in whole minutes. Luxon needs no rules to handle such a zone. */
function plainOffsetOf(rules: DateTimeZone): number | undefined {
  const offset = rules.getOffset(0);
  const isPlain =
    rules.isFixed() && offset % MILLIS_PER_MINUTE === 0 && rules.equals(DateTimeZone.forOffsetMillis(offset));
  return isPlain ? offset / MILLIS_PER_MINUTE : undefined;
}

function makeZone(rules: DateTimeZone): LuxonZone {
  if (rules.isFloating()) {
    throw new IllegalArgumentError("Luxon has no floating times, and would take them for UTC. Give a real zone.");
  }
  const fixed = plainOffsetOf(rules);
  const name = fixed ? `UTC${offsetText(fixed, "narrow")}` : rules.getID();
  const offset = (millis: number): number => (isInRange(millis) ? rules.getOffset(millis) / MILLIS_PER_MINUTE : NaN);
  const host = new HostRules(rules);
  const zone: LuxonZone & Omit<Extras, "zoneName"> = {
    ...LUXON_MARK,
    get type() {
      return fixed === undefined && host.alwaysAgrees() ? "iana" : "fixed";
    },
    name,
    ianaName: rules.getID(),
    isUniversal: rules.isFixed() && !rules.isOlson(),
    isValid: true,
    rules,
    fixed,
    offset,
    offsetName: fixed === undefined ? zoneNamer(rules, host) : () => name,
    formatOffset: (millis, format) => offsetText(offset(millis), format),
    equals(other) {
      const known = (other ?? {}) as Partial<LuxonZone & Extras>;
      if (fixed !== undefined) return known.fixed === fixed;
      if (known.rules) return rules.equals(known.rules);
      return known.type === "iana" && known.name === name && zone.type === "iana";
    },
  };
  // It is not enumerable, so that a walk over a Luxon value's members meets no cycle.
  return Object.freeze(Object.defineProperty(zone, "zoneName", { value: zone }));
}

const zones = /* @__PURE__ */ new WeakMap<DateTimeZone, LuxonZone>();

/**
 * A zone to pass wherever Luxon takes one, in place of the ID. Luxon then gets its offsets from this package, and not
 * from the host. The same zone gives the same object each time.
 * @throws `UnknownZoneError` for an unknown ID, and `IllegalArgumentError` for the floating zone.
 * @example
 * ```ts
 * const zone = luxonZone("America/Vancouver");
 * zone.formatOffset(Date.UTC(2027, 0, 15), "short"); // => -07:00
 * ```
 */
export function luxonZone(zone: ZoneLike): LuxonZone {
  const rules = readZone(zone);
  let known = zones.get(rules);
  if (!known) zones.set(rules, (known = makeZone(rules)));
  return known;
}
