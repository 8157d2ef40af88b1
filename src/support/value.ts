import { escapeControls } from "./controls.js";
import { hashString } from "./math.js";

const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

// Internal members are named by symbols, so that they cannot clash with the members of a caller or a subclass.
export const RANK: unique symbol = Symbol("rank");
export const SUMMARY: unique symbol = Symbol("summary");

/** Pass this as a constructor's first argument to say that the other arguments are state that is already checked. */
export const TRUSTED: unique symbol = Symbol("trusted");

/** The base class of all immutable values. It converts a value for strings, consoles and database drivers. */
export abstract class Value {
  /** The value as text. */
  abstract toString(): string;

  /** Text that PostgreSQL can read. The `pg` driver calls this when the value is a query parameter. */
  toPostgres(): string {
    return this.toString();
  }

  /**
   * The value to store in MongoDB, whose driver calls this for documents and queries. It is a `Date` for an instant.
   * For any other value it is the result of `toJSON`, or of `toString` if the value has no `toJSON`.
   */
  toBSON(): Date | string | string[] {
    return (this as { toJSON?(): string | string[] }).toJSON?.() ?? this.toString();
  }

  /** A 32-bit hash code. Equal values have the same hash code. */
  hashCode(): number {
    return hashString(this.toString());
  }

  /**
   * @internal The number that `<` and `>` compare. A value that has no order throws, because JavaScript would otherwise
   * compare text.
   */
  [RANK](): number | bigint {
    throw new TypeError(
      `${this.constructor.name} ${escapeControls(this.toString())} has no order and no numeric value.`,
    );
  }

  /** @internal The text that a console shows. */
  [SUMMARY](): string {
    return this.toString();
  }

  /** Converts the value to text in a string, and to a number for `<` and `>`. */
  [Symbol.toPrimitive](hint: string): string | number | bigint {
    return hint === "number" ? this[RANK]() : this.toString();
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.constructor.name}(${escapeControls(this[SUMMARY]())})`;
  }
}

/** A writable version of a type, for the function that builds a value. */
export type Unfrozen<T> = { -readonly [K in keyof T]: T[K] };

/**
 * Marks a record that the library compares by identity. Deep-copy functions such as lodash's do not clone an object
 * that has its own `Symbol.toStringTag`, so a copied value still points to the same record.
 */
export function singleton<T extends object>(record: T): T {
  return Object.freeze({ ...record, [Symbol.toStringTag]: "Singleton" });
}
