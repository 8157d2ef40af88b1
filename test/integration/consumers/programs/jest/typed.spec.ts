import { DateTime } from "zonetime";
import { Period } from "zonetime/core";
import { SystemZoneProvider } from "zonetime/node";
import { tzOffset } from "zonetime/simple";

test("the entries compile and load", () => {
  const next: DateTime = new DateTime(2024, 3, 30, 12, 0, "Europe/London").plus(Period.days(1));
  expect(tzOffset(next.getZone(), next)).toBe(3600);
  expect(SystemZoneProvider.name).toBe("SystemZoneProvider");
});
