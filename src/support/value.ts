import { hashString } from "./math.js";

const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

// Members that only the library calls have symbols for names, so that no caller and no subclass meets them.
export const RANK: unique symbol = Symbol("rank");
export const SUMMARY: unique symbol = Symbol("summary");

/** Passed first to a constructor, this says that the other arguments are checked state. */
export const TRUSTED: unique symbol = Symbol("trusted");

/** What every immutable value shares: how it shows itself to strings, consoles and databases. */
export abstract class Value {
  /** The value as text. */
  abstract toString(): string;

  /** What the `pg` driver sends when the value is a parameter: text that PostgreSQL reads. */
  toPostgres(): string {
    return this.toString();
  }

  /** What MongoDB's driver stores and queries by: a `Date` for an instant, and the stored form for any other value. */
  toBSON(): Date | string | string[] {
    return (this as { toJSON?(): string | string[] }).toJSON?.() ?? this.toString();
  }

  /** A 32-bit hash. Equal values have the same one. */
  hashCode(): number {
    return hashString(this.toString());
  }

  /** @internal The number that `<` and `>` compare. Values without an order refuse, or text would be compared. */
  [RANK](): number {
    throw new TypeError(`${this.constructor.name} ${this.toString()} has no order and no numeric value.`);
  }

  /** @internal The text that a console shows. */
  [SUMMARY](): string {
    return this.toString();
  }

  /** Gives the value's text in a string, and its place in order to `<` and `>`. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === "number" ? this[RANK]() : this.toString();
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.constructor.name}(${this[SUMMARY]()})`;
  }
}

/** A value's state, as the function that makes the value sees it. */
export type Unfrozen<T> = { -readonly [K in keyof T]: T[K] };

/**
 * Marks a record that the library tells from others by identity. Deep copies such as lodash's keep an object with a
 * tag of its own as it is, so a copied value still points to it.
 */
export function singleton<T extends object>(record: T): T {
  return Object.freeze({ ...record, [Symbol.toStringTag]: "Singleton" });
}
