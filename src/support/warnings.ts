// Warnings about patterns that work, and probably do not mean what was intended.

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
  // A handler that throws never gets here, so it throws at each use of the pattern.
  warned.keep(pattern, true);
}
