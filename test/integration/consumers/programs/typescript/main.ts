import { DateTime } from "zonetime";
import { LocalDate, Period } from "zonetime/core";
import { SystemZoneProvider } from "zonetime/node";
import { tzOffset } from "zonetime/simple";

const next: DateTime = new DateTime(2024, 3, 30, 12, 0, "Europe/London").plus(Period.days(1));
console.log(next.toString(), tzOffset(next.getZone(), next), SystemZoneProvider.name);

export function mistakes(row: { deletedAt: Date | null; note: string | null; zone: string | null }) {
  // @ts-expect-error: the instant may be null
  new DateTime(row.deletedAt);
  // @ts-expect-error: the text may be null
  new LocalDate(row.note);
  // @ts-expect-error: the zone may be null
  next.withZone(row.zone);
  // @ts-expect-error: the instant may be null
  tzOffset("UTC", row.deletedAt);
}
