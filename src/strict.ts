// Import this module once in a program, and `null` no longer compiles as an instant or a zone. It does nothing at run time.
//
// tsconfig.json leaves this file out, because the library itself must still take `null`. The build copies it as it is
// to serve as its own declaration file.

export {};

declare module "./support/strict-types.js" {
  interface TypeSettings {
    strict: true;
  }
}
