// The members of a zone that only the library uses. As symbols, they cannot clash with those of a user's subclass.

export const ID: unique symbol = Symbol("id");
export const OFFSET_AT: unique symbol = Symbol("offsetAt");
export const STEADY_OFFSET: unique symbol = Symbol("steadyOffset");
