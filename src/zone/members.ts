// The members of a zone that only the library uses. As symbols, they cannot clash with those of a user's subclass.

export const ID: unique symbol = Symbol("id");
export const OFFSET_AT: unique symbol = Symbol("offsetAt");
export const STEADY_OFFSET: unique symbol = Symbol("steadyOffset");

/** Only the floating zone has this member. A check by identity would fail for a deep copy, which keeps this member. */
export const FLOATS: unique symbol = Symbol("floats");

/** The `ZoneSource` that a `DelegatingZone` forwards its calls to. */
export const SOURCE: unique symbol = Symbol("source");
