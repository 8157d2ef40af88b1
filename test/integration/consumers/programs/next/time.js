import { DateTimeZone, ZoneAliases } from "zonetime";

DateTimeZone.setDefault("Asia/Tokyo");
ZoneAliases.set({ Office: "Europe/Paris" });

export * from "zonetime";
