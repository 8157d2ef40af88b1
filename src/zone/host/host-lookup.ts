// Finds out which zone the host is in.

import { UnknownZoneError } from "../../support/errors.js";
import { hasIntl } from "../../support/locales.js";
import { asSetUpFault } from "../../support/refusal.js";
import type { DateTimeZone } from "../date-time-zone.js";
import { forgetLookups } from "../providers/registry.js";

/** Reads the host's `TZ` variable and zone files. Only Node, Bun and Deno install it. Other hosts use `Intl`. */
export let hostLookup: (() => DateTimeZone | undefined) | undefined;

export function installHostLookup(lookup: () => DateTimeZone | undefined): void {
  hostLookup = lookup;
  forgetLookups();
}

/** What `Intl` calls the host's zone, if it knows. */
export function nameOfHostZone(): string | undefined {
  const name = hasIntl() ? (new Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined) : undefined;
  return name && name !== "Etc/Unknown" ? name : undefined;
}

export function noHostZone(reason: string): UnknownZoneError {
  const message = `Cannot determine local time zone: ${reason}. Set TZ, or name a zone.`;
  return asSetUpFault(new UnknownZoneError(message, "local"));
}
