import { expect } from "vitest";
import { DateTimeZone, FixedDateTimeZone, ZoneAliases } from "zonetime";
import { offsetAsSeconds, offsetAsString, tzAbbr, tzFormat, tzLocal, tzOffset, tzSet } from "zonetime/simple";

const july = "2024-07-15T12:00Z";

const CHECKS = {
  tzSet: () => expect(tzSet("Europe/Berlin", july).toJSON()).toBe("2024-07-15T14:00:00.000+02:00[Europe/Berlin]"),
  tzFormat: () => expect(tzFormat("America/New_York", july)).toBe("2024-07-15 08:00:00 EDT"),
  tzOffset: () => expect(tzOffset("America/St_Johns", july)).toBe(-9000),
  tzAbbr: () => expect(tzAbbr("Europe/London", july)).toBe("BST"),
  offsetAsSeconds: () => expect(offsetAsSeconds("-01:02:03")).toBe(-3723),
  offsetAsString: () => expect(offsetAsString(-3723, ":")).toBe("-01:02:03"),
  tzLocal() {
    const host = (zone) => (ZoneAliases.set({ local: zone }), tzLocal());
    expect(host(DateTimeZone.forID("Asia/Tokyo"))).toBe("Asia/Tokyo");
    expect(host(new FixedDateTimeZone("Ship", null, 0, 0))).toBe("local");
    expect(host(new FixedDateTimeZone("Asia/Tokyo", null, 0, 0))).toBe("local");
  },
};

export default Object.entries(CHECKS).map(([id, check]) => ({ ids: [id], check }));
