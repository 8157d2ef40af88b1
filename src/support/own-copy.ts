/**
 * Copies a string so that it shares no memory with the original. Use it for every string from a caller that a cache or
 * a long-lived object keeps. In JavaScript engines a slice of a string points into its parent, so a zone ID that was
 * cut from a file would otherwise keep the whole file in memory.
 */
export function ownCopy(text: string): string {
  // Engines intern property names, as they do string literals. So comparing the result with a literal is very fast,
  // which helps a lookup such as `forID("Europe/Paris")`.
  return Object.keys({ [text]: 0 })[0];
}
