import { inspect } from "node:util";
import { afterEach, expect, test } from "vitest";
import {
  DateTimeZone,
  FixedDateTimeZone,
  LocalDateTime,
  ZoneAliases,
  ZoneCatalog,
  ZoneDataProvider,
  ZoneInfoDateTimeZone,
} from "zonetime";
import { offsetAsSeconds, offsetAsString, tzFormat } from "zonetime/simple";
import storedData from "../fixtures/zone-data-format-1.js";
import { thrown } from "../helpers/thrown.js";

const { forID, UTC } = DateTimeZone;
const { fromPosix } = ZoneInfoDateTimeZone;
const DAY = 86_400_000;
const inZone = (text, zone) => LocalDateTime.parse(text).toDateTime(zone, { disambiguation: "reject" });

afterEach(() => {
  for (const name of ZoneAliases.getAll().keys()) ZoneAliases.remove(name);
});

test.each([
  [
    () => forID("Mars/Base"),
    'UnknownZoneError: Unknown time zone "Mars/Base". Use an IANA ID such as Europe/Paris, or an offset such as +05:30.',
  ],
  [() => forID("Europe/Pari"), 'UnknownZoneError: Unknown time zone "Europe/Pari". Did you mean Europe/Paris?'],
  [() => forID(1), "TypeError: A zone ID must be a string, not 1."],
  [() => DateTimeZone.isValidID(1), "TypeError: A zone ID must be a string, not 1."],
  [() => DateTimeZone.setDefault(1), "TypeError: A zone must be a DateTimeZone or an ID, not 1."],
  [
    () => DateTimeZone.setProvider({ getZone() {} }),
    "TypeError: A provider must be an object with getZone and getAvailableIDs, not an instance of Object.",
  ],
  [
    () => DateTimeZone.setNameProvider({ getName() {} }),
    "TypeError: A name provider must be an object with getName and getShortName, not an instance of Object.",
  ],
  [() => DateTimeZone.forOffsetHours(-24), "IllegalFieldValueError: hours must be from -23 to 23, not -24."],
  [() => DateTimeZone.forOffsetHoursMinutes(1, -1), "IllegalFieldValueError: minutes must be from 0 to 59, not -1."],
  [() => DateTimeZone.forOffsetHoursMinutes(0, 60), "IllegalFieldValueError: minutes must be from -59 to 59, not 60."],
  [
    () => DateTimeZone.forOffsetMillis(DAY),
    "IllegalFieldValueError: offsetMillis must be from -86399999 to 86399999, not 86400000.",
  ],
  [() => new FixedDateTimeZone(1, null, 0, 0), "TypeError: A zone ID must be a string, not 1."],
  [() => new FixedDateTimeZone("A", 1, 0, 0), "TypeError: nameKey must be a string or null, not 1."],
  [
    () => new FixedDateTimeZone("A", null, DAY, 0),
    "IllegalFieldValueError: offset must be from -86399999 to 86399999, not 86400000.",
  ],
  [
    () => new FixedDateTimeZone("A", null, 0, DAY),
    "IllegalFieldValueError: standardOffset must be from -86399999 to 86399999, not 86400000.",
  ],
  [() => UTC.getOffset("now"), 'TypeError: An instant must be a DateTime, Instant, Date or number, not "now".'],
  [
    () => UTC.getValidOffsets(null),
    "TypeError: A local time must be a LocalDateTime or a number, not null. Check for null first, or leave an optional argument out.",
  ],
  [() => UTC.getValidOffsets(0.5), "IllegalArgumentError: A local time must be a whole number, not 0.5."],
  [() => UTC.convertLocalToUTC(0, 1), "TypeError: strict must be true or false, not 1."],
  [() => UTC.adjustOffset(0, 1), "TypeError: later must be true or false, not 1."],
  [() => UTC.getTransitions(2, 1), "IllegalArgumentError: The range ends at 1, before its start at 2."],
  [
    () => UTC.getTransitions(1, 1, null),
    "TypeError: phase must be one of getPhases(), not null. Check for null first, or leave an optional argument out.",
  ],
  [() => UTC.getTransitionAt(0, { side: 1 }), 'TypeError: A key of options must be one of disambiguation, not "side".'],
  [
    () => UTC.getTransitionAt(0, { disambiguation: "first" }),
    'IllegalArgumentError: disambiguation must be one of compatible, earlier, later, reject, not "first".',
  ],
  [() => forID("-00:25:21").toTimeZone(), "UnsupportedOperationError: Intl has no name for the zone -00:25:21."],
  [() => fromPosix("EST5EDT").toTimeZone(), "UnsupportedOperationError: Intl has no name for the zone EST5EDT."],
  [() => fromPosix("EST5", { id: "A" }), 'TypeError: A key of options must be one of name, system, not "id".'],
  [() => fromPosix("EST5", { name: 1 }), "TypeError: name must be a string, not 1."],
  [
    () => fromPosix("EST5", { system: "bsd" }),
    'IllegalArgumentError: system must be one of posix, tzfile3, not "bsd".',
  ],
  [() => ZoneInfoDateTimeZone.fromTZif(1), "TypeError: zone ID must be a string, not 1."],
  [
    () => inZone("2024-10-27T01:30", "Europe/London"),
    "IllegalInstantError: 2024-10-27T01:30 occurs twice in Europe/London: clocks went from 02:00 to 01:00. Pass a disambiguation to choose a side.",
  ],
  [
    () => inZone("2011-12-30T12:00", "Pacific/Apia"),
    "IllegalInstantError: 2011-12-30T12:00 does not exist in Pacific/Apia: clocks went from 2011-12-30T00:00 to 2011-12-31T00:00. Pass a disambiguation to choose a side.",
  ],
  [() => ZoneAliases.set({}), "IllegalArgumentError: Give at least one alias."],
  [() => ZoneAliases.remove(), "IllegalArgumentError: Give at least one alias."],
  [() => ZoneAliases.set(1), "TypeError: Aliases must be an object or a Map, not 1."],
  [() => ZoneAliases.set({ "": "UTC" }), "IllegalArgumentError: An alias needs a name."],
  [() => ZoneAliases.set(new Map([[1, "UTC"]])), "TypeError: alias must be a string, not 1."],
  [
    () => ZoneAliases.set({ A: null }),
    "TypeError: A target must be a string, not null. Check for null first, or leave an optional argument out.",
  ],
  [
    () => ZoneAliases.add({ Japan: "UTC" }),
    'IllegalArgumentError: "Japan" is already defined. Use ZoneAliases.set to replace it.',
  ],
  [() => ZoneAliases.remove("Japan"), 'IllegalArgumentError: "Japan" is not an alias.'],
  [() => ZoneAliases.get(1), "TypeError: An alias must be a string, not 1."],
  [() => ZoneCatalog.getNamesInCategory(1), "TypeError: A category must be a string, not 1."],
  [() => ZoneCatalog.getIDsInCountry(1), "TypeError: A country code must be a string, not 1."],
  [() => ZoneCatalog.forWindowsID(1), "TypeError: A Windows ID must be a string, not 1."],
  [
    () => ZoneCatalog.forWindowsID("Mars"),
    'UnknownZoneError: Unknown Windows time zone "Mars". Use a name such as India Standard Time.',
  ],
  [() => new ZoneDataProvider(storedData).getZone(1), "TypeError: A zone ID must be a string, not 1."],
  [() => tzFormat("UTC", 0, "long"), 'IllegalArgumentError: format must be one of default, time, iso, not "long".'],
  [() => tzFormat("UTC", 0, { layout: "iso" }), 'TypeError: A key of options must be one of format, not "layout".'],
  [() => offsetAsSeconds(1), "TypeError: offset must be a string, not 1."],
  [
    () => offsetAsSeconds("5"),
    'ParseError: Cannot parse "5" at position 0: expected an offset such as +05:30 or -0800, within 99:59:59.',
  ],
  [() => offsetAsString(360_000), "IllegalFieldValueError: seconds must be from -359999 to 359999, not 360000."],
  [() => offsetAsString(0, 1), "TypeError: separator must be a string, not 1."],
])("refusal %# says: $1", (action, message) => {
  expect(thrown(action)).toBe(message);
});

test("the error of an overlap has its facts", () => {
  expect(() => inZone("2024-10-27T01:30", "Europe/London")).toThrow(
    expect.objectContaining({
      kind: "overlap",
      localDateTime: "2024-10-27T01:30",
      offsetBefore: 3_600_000,
      offsetAfter: 0,
    }),
  );
});

test.each([{ version: 1 }, { ids: 1 }, { names: 1 }, { lists: "" }, { lists: ["", 1] }, { format: undefined }])(
  "zone data with %j is refused",
  (damage) => {
    expect(thrown(() => new ZoneDataProvider({ ...storedData, ...damage }))).toBe(
      "TypeError: Zone data must be the default export of a module from zonetime compile, not an instance of Object.",
    );
  },
);

test("control characters in a zone's ID reach neither a message nor the console", () => {
  const zone = new FixedDateTimeZone("a\x1b[2J\u2028", null, 1000, 1000);
  expect([thrown(() => zone.toTimeZone()), thrown(() => +zone), inspect(zone)]).toEqual(
    Array(3).fill(expect.stringContaining("a\\u001b[2J\\u2028")),
  );
});
