/**
 * A string with the same text that shares no memory with the given one. Use it for every string of a caller's that a
 * cache or a long-lived object keeps. Engines make a slice of a string point into its parent, so a zone ID that was cut
 * from a file would otherwise keep the whole file in memory.
 */
export function ownCopy(text: string): string {
  // Engines keep one copy of each property name, and literals use the same copies. So the result also compares with a
  // literal at once, which keeps a lookup such as `forID("Europe/Paris")` fast.
  return Object.keys({ [text]: 0 })[0];
}
