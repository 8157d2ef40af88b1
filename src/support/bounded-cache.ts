import { ownCopy } from "./own-copy.js";

/**
 * A cache for keys that come from user input. It copies each string key. When it is full, it drops the oldest entry.
 */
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

/**
 * Returns the value for a key, and creates it on first use. The map has no size limit, so use it only if the keys are
 * not user input, or with a `WeakMap`.
 */
export function remember<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}
