// Only the guide's example imports zonetime/strict. That must be enough for this file, and for every entry point.

import { DateTime, Instant } from "zonetime";
import { LocalDate } from "zonetime/core";
import { SystemZoneProvider } from "zonetime/node";
import { tzOffset } from "zonetime/simple";
import { isActive } from "./from-the-guide.js";

export function mistakes(endsAt: Date | null, zone: string | null) {
  // @ts-expect-error: the instant may be null
  new DateTime(endsAt);
  // @ts-expect-error: the zone may be null
  DateTime.now().withZone(zone);
  // @ts-expect-error: the zone may be null
  LocalDate.now(zone);
  // @ts-expect-error: the instant may be null
  tzOffset("UTC", endsAt);
}

console.log(isActive(null), isActive(Instant.EPOCH), typeof SystemZoneProvider === "function");
