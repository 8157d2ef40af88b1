// Warnings about patterns that are valid but probably wrong.

import { BoundedCache } from "./bounded-cache.js";

/** The language itself has no console, and `src` is compiled without the types of any one host. */
declare const console: { readonly warn: (message: string) => void };

export interface Warning {
  readonly pattern: string;
  readonly message: string;
}

let handler: ((message: string) => void) | null = null;

const warned = new BoundedCache<string, true>(1000);

export function useWarningHandler(chosen: typeof handler): void {
  handler = chosen;
}

export function warnOnce({ pattern, message }: Warning): void {
  if (warned.has(pattern)) return;
  if (handler) handler(message);
  else console.warn(`zonetime: ${message}`);
  // If the handler throws, this line is not reached. So the handler throws again at each use of the pattern.
  warned.keep(pattern, true);
}
