/** A map for keys that come from user input: when it is full, the oldest entry goes. */
export class BoundedCache<K, V> extends Map<K, V> {
  readonly #capacity: number;

  constructor(capacity: number) {
    super();
    this.#capacity = capacity;
  }

  /** Stores a value and returns it. */
  keep(key: K, value: V): V {
    if (this.size >= this.#capacity) this.delete(this.keys().next().value as K);
    this.set(key, value);
    return value;
  }
}
