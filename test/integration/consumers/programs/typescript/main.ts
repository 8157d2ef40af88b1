import { DateTime } from "zonetime";
import { Period } from "zonetime/core";
import { SystemZoneProvider } from "zonetime/node";
import { tzOffset } from "zonetime/simple";

const next: DateTime = new DateTime(2024, 3, 30, 12, 0, "Europe/London").plus(Period.days(1));
console.log(next.toString(), tzOffset(next.getZone(), next), SystemZoneProvider.name);

// Without zonetime/strict, null compiles as an instant and as a zone.
next.withZone(null).isBefore(null);
