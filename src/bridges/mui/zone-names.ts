// MUI passes zones around as strings: an ID, "default" or "system".

import { DateTime, DateTimeZone } from "../../index.js";
import { requireString } from "../arguments.js";
import { keepTypedTime } from "./typing.js";
import { systemValues } from "./values.js";

const MOST_OWN_ZONES = 256;

export class ZoneNames {
  /** The zones of values whose ID does not lead back to them, such as one made from a POSIX TZ string. */
  readonly #ownZones = new Map<string, DateTimeZone>();
  #systemZone: DateTimeZone | undefined;

  nameOf(value: DateTime): string {
    if (systemValues.has(value)) return "system";
    const zone = value.getZone();
    const id = zone.getID();
    if (DateTimeZone.isValidID(id) && DateTimeZone.forID(id).equals(zone)) {
      this.#ownZones.delete(id);
    } else {
      if (this.#ownZones.size >= MOST_OWN_ZONES) this.#ownZones.clear();
      this.#ownZones.set(id, zone);
    }
    return id;
  }

  zoneFor(name: string): DateTimeZone {
    if (name === "default") return DateTimeZone.getDefault();
    if (name !== "system") return this.#ownZones.get(name) ?? DateTimeZone.forID(requireString(name, "timezone"));
    // Finding the host's zone is slow, and MUI asks at each render.
    return (this.#systemZone ??= DateTimeZone.isValidID("local")
      ? DateTimeZone.forID("local")
      : DateTimeZone.getDefault());
  }

  /** A value in the named zone, for which `nameOf` gives that name back. The default zone has no name of its own. */
  place(value: DateTime, name: string): DateTime {
    const zone = this.zoneFor(name);
    const isSystem = name === "system" || (name === "default" && zone.equals(this.zoneFor("system")));
    if (zone.equals(value.getZone()) && isSystem === systemValues.has(value)) return value;
    const placed = new DateTime(value, zone);
    keepTypedTime(value, placed);
    if (isSystem) systemValues.add(placed);
    return placed;
  }
}
