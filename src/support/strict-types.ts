// The switch that `zonetime/strict` turns on. It exists in the types only.

/** `import "zonetime/strict"` adds a member to this interface. You do not need to use it directly. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- The member comes from src/strict.ts.
export interface TypeSettings {}

/**
 * The type of a `null` argument that means the current time or the default zone. In a program that imports
 * `zonetime/strict`, this type is `never`, so passing a value that may be `null` is a compile error.
 */
export type NullUnlessStrict = "strict" extends keyof TypeSettings ? never : null;
