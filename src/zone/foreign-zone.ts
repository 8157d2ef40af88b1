// Taking a zone from another installed copy of the package, which may hold another release of the rules.

import { toMillis, type InstantLike } from "../support/instants.js";
import { isForeign, ZONE_MARK } from "../support/other-copies.js";
import { DateTimeZone } from "./date-time-zone.js";
import { haveSameOffsets } from "./history.js";
import { realZone } from "./registry.js";

type Lookup = "getOffset" | "getStandardOffset" | "getNameKey" | "nextTransition" | "previousTransition";

const adopted = new WeakMap<DateTimeZone, DateTimeZone>();
const standIns = new WeakSet<object>();

export function isForeignZone(value: unknown): value is DateTimeZone {
  return isForeign<DateTimeZone>(value, ZONE_MARK) && "getID" in value;
}

function isSameZone(a: DateTimeZone, b: DateTimeZone): boolean {
  return a.getID() === b.getID() && haveSameOffsets(a, b);
}

/** What `equals` answers for a zone of another class. */
export function equalsForeignZone(zone: DateTimeZone, other: unknown): boolean {
  return (isForeignZone(other) || standIns.has(other as object)) && isSameZone(zone, other as DateTimeZone);
}

/** The class is made here because its base class imports this file. */
function standInFor(foreign: DateTimeZone): DateTimeZone {
  const ask = <K extends Lookup>(lookup: K): DateTimeZone[K] =>
    ((instant: InstantLike) => foreign[lookup](toMillis(instant))) as DateTimeZone[K];
  // Vite would read an imported base class as this file loads, before it exists.
  const Base = DateTimeZone;
  class ForeignZone extends Base {
    getOffset = ask("getOffset");
    getStandardOffset = ask("getStandardOffset");
    getNameKey = ask("getNameKey");
    nextTransition = ask("nextTransition");
    previousTransition = ask("previousTransition");
    isFixed = (): boolean => foreign.isFixed();
    override isOlson = (): boolean => foreign.isOlson();
    override hashCode = (): number => foreign.hashCode();
    equals = (other: unknown): boolean =>
      other instanceof DateTimeZone ? other === this || isSameZone(this, other) : foreign.equals(other);

    constructor() {
      super(foreign.getID());
      standIns.add(Object.freeze(this));
    }
  }
  return new ForeignZone();
}

/** Our own zone if it has the same rules, and otherwise a stand-in, so that a value keeps its fields. */
export function adoptZone(foreign: DateTimeZone): DateTimeZone {
  if (!adopted.has(foreign)) {
    const own = realZone(foreign.getID());
    adopted.set(foreign, own && isSameZone(own, foreign) ? own : standInFor(foreign));
  }
  return adopted.get(foreign)!;
}
