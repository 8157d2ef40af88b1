// MUI needs a value for a field that shows no real date, such as 30 February. `null` will not do: to MUI it means
// an empty field.

import { DateTime, IllegalArgumentError } from "../../index.js";

export const INVALID_TEXT = "Invalid DateTime";

function refuse(): never {
  throw new IllegalArgumentError(
    "The picker's field holds no valid date. Check `value instanceof DateTime` before you use the value.",
  );
}

/** It is no `DateTime`. What would show or store it gives text that nothing reads as a time, and all else throws. */
class InvalidDateTime {
  /** Makes the value easy to recognise in a console, and unequal to `{}` in a test. */
  readonly invalid = true;

  get epochMilliseconds(): number {
    return NaN;
  }

  valueOf(): number {
    return NaN;
  }

  toString(): string {
    return INVALID_TEXT;
  }

  toLocaleString(): string {
    return INVALID_TEXT;
  }

  toJSON(): string {
    return INVALID_TEXT;
  }

  equals(): boolean {
    return false;
  }
}

function refuseMethodsOf(prototype: object): void {
  for (const name of Object.getOwnPropertyNames(prototype)) {
    if (!(name in InvalidDateTime.prototype)) Object.defineProperty(InvalidDateTime.prototype, name, { value: refuse });
  }
  const parent = Object.getPrototypeOf(prototype) as object | null;
  if (parent) refuseMethodsOf(parent);
}

refuseMethodsOf(DateTime.prototype);

/** MUI has one type for valid and invalid values. Each is a new object, because MUI sees a change by identity. */
export function invalidValue(): DateTime {
  return Object.freeze(new InvalidDateTime()) as unknown as DateTime;
}

export function isInvalidValue(value: unknown): boolean {
  return value instanceof InvalidDateTime;
}
