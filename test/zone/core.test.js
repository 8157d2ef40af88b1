// zonetime/core, before any zone data is loaded.

import { expect, test } from "vitest";
import { DateTime, DateTimeZone, ZoneCatalog } from "zonetime/core";
import { thrown } from "../helpers/thrown.js";

test("UTC and offsets work, and a named zone says what is missing", () => {
  expect(String(new DateTime(0, "+01:00"))).toBe("1970-01-01T01:00:00.000+01:00");
  expect([[...DateTimeZone.getAvailableIDs()], ZoneCatalog.getIDs()]).toEqual([["UTC"], ["UTC"]]);
  expect(thrown(() => DateTimeZone.forID("Europe/Paris"))).toBe(
    'UnknownZoneError: Unknown time zone "Europe/Paris". No zone data is loaded: import "zonetime", or call DateTimeZone.setProvider.',
  );
});
