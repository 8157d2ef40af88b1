import { ownCopy } from "./own-copy.js";

/** A map for keys that come from user input. It keeps its own copy of a key. When it is full, the oldest entry goes. */
export class BoundedCache<K, V> extends Map<K, V> {
  readonly #capacity: number;

  constructor(capacity: number) {
    super();
    this.#capacity = capacity;
  }

  /** Stores a value and returns it. */
  keep(key: K, value: V): V {
    if (this.size >= this.#capacity) this.delete(this.keys().next().value as K);
    this.set(typeof key === "string" ? (ownCopy(key) as K) : key, value);
    return value;
  }
}

/** The value under a key that is not user input, or is held weakly. It is made at the first call. */
export function remember<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}
