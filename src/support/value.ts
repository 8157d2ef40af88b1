const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** What every immutable value shares: how it shows itself to strings, consoles and test runners. */
export abstract class Value {
  /** The value as text. */
  abstract toString(): string;

  /** @internal The number that `<` and `>` compare. Values without an order refuse, or text would be compared. */
  rank(): number {
    throw new TypeError(`${this.constructor.name} ${this.toString()} has no order and no numeric value.`);
  }

  /** @internal The text that a console shows. */
  summary(): string {
    return this.toString();
  }

  /** Gives the value's text in a string, and its place in order to `<` and `>`. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === "number" ? this.rank() : this.toString();
  }

  /** @internal Lets deep equality tell apart classes that hold the same fields. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.constructor.name}(${this.summary()})`;
  }
}

/** Passed first to a constructor, this says that the other arguments are checked state. */
export const TRUSTED: unique symbol = Symbol();
