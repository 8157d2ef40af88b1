// The members of a zone that only the library uses. As symbols, they cannot clash with those of a user's subclass.

export const ID: unique symbol = Symbol("id");
export const OFFSET_AT: unique symbol = Symbol("offsetAt");
export const STEADY_OFFSET: unique symbol = Symbol("steadyOffset");

/** Only the floating zone has this member. A deep copy of the zone keeps it, which it would not do with its identity. */
export const FLOATS: unique symbol = Symbol("floats");

/** Where a `DelegatingZone` gets its answers. */
export const SOURCE: unique symbol = Symbol("source");
