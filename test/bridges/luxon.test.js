import { afterEach, expect, test } from "vitest";
import * as zonetime from "zonetime";
import { luxonZone } from "zonetime/luxon";
import { useMadeUpRules, VANCOUVER } from "./made-up-rules.js";

const { DateTimeZone, FixedDateTimeZone, UnknownZoneError, ZoneInfoDateTimeZone } = zonetime;
const [JANUARY, JULY] = [Date.UTC(2019, 0, 15), Date.UTC(2019, 6, 15)];
const STYLES = ["short", "long", "shortOffset", "longOffset"];

afterEach(() => DateTimeZone.setProvider(null));

test("it follows the provider's rules, and never takes the host's name for another offset", () => {
  useMadeUpRules(zonetime);
  const zone = luxonZone(VANCOUVER);
  const millis = Date.UTC(2027, 0, 15, 16);
  expect(zone.offset(millis)).toBe(-360);
  expect(STYLES.map((format) => zone.offsetName(millis, { format }))).toEqual([
    "VST",
    "GMT-06:00",
    "GMT-6",
    "GMT-06:00",
  ]);
});

test("where the host agrees, the names are Intl's", () => {
  const zone = luxonZone("Europe/Berlin");
  expect(zone.offsetName(JULY)).toBe("GMT+2");
  expect(zone.offsetName(JULY, { format: "short", locale: "de" })).toBe("MESZ");
  expect(zone.offsetName(JANUARY, { format: "long", locale: "de" })).toBe("Mitteleuropäische Normalzeit");
});

test("a zone that the host does not know has its own names", () => {
  const madeUp = zonetime.TzdbProvider.fromSource("Zone Made/Up 4:30 - %z").getZone("Made/Up");
  expect(luxonZone(madeUp).offsetName(0)).toBe("GMT+4:30");
  expect(luxonZone(ZoneInfoDateTimeZone.fromPosix("EST5EDT,M3.2.0,M11.1.0")).offsetName(JULY)).toBe("EDT");
});

test("the call from Luxon's toLocaleString has a wall-clock time", () => {
  const zone = luxonZone("America/New_York");
  const millis = Date.UTC(2019, 2, 10, 3, 30);
  expect(zone.offsetName(millis, { format: "short", locale: "en" })).toBe("EST");
  expect(zone.offsetName(millis, { locale: "en", format: "short" })).toBe("EDT");
});

test.each([
  ["America/St_Johns", JANUARY, "-3:30 -03:30 -0330"],
  ["Asia/Tokyo", JANUARY, "+9 +09:00 +0900"],
  ["Europe/London", JANUARY, "+0 +00:00 +0000"],
  ["Africa/Monrovia", 0, "-0:44 -00:44 -0044"],
])("the offset of %s in Luxon's layouts", (id, millis, expected) => {
  const texts = ["narrow", "short", "techie"].map((layout) => luxonZone(id).formatOffset(millis, layout));
  expect(texts.join(" ")).toBe(expected);
});

test("an instant out of range has no offset, by which Luxon makes an invalid value", () => {
  expect([8.64e15, 8.64e15 + 1, -1e20, NaN].map(luxonZone("Asia/Tokyo").offset)).toEqual([540, NaN, NaN, NaN]);
});

test("it describes itself as Luxon expects", () => {
  const describe = (zone) => ["type", "name", "ianaName", "isUniversal", "isValid"].map((key) => luxonZone(zone)[key]);
  expect(describe("us/pacific")).toEqual(["zonetime", "America/Los_Angeles", "America/Los_Angeles", false, true]);
  expect(describe("Etc/GMT+5")).toEqual(["zonetime", "Etc/GMT+5", "Etc/GMT+5", false, true]);
  expect(describe("UTC")).toEqual(["fixed", "UTC", "UTC", true, true]);
  expect(describe("+05:30")).toEqual(["fixed", "UTC+5:30", "+05:30", true, true]);
  expect(describe("+05:30:15")).toEqual(["zonetime", "+05:30:15", "+05:30:15", true, true]);
  expect(describe(new FixedDateTimeZone("Ship", "SHIP", 0, 0))).toEqual(["zonetime", "Ship", "Ship", true, true]);
  expect(luxonZone("-08:00").offsetName(0)).toBe("UTC-8");
});

test("zones are equal only if their rules are known to be", () => {
  const zone = luxonZone(VANCOUVER);
  expect(luxonZone(DateTimeZone.forID(VANCOUVER))).toBe(zone);
  useMadeUpRules(zonetime);
  const others = [zone, luxonZone(VANCOUVER), { type: "iana", name: VANCOUVER }, luxonZone("UTC"), null];
  expect(others.map(zone.equals)).toEqual([true, false, false, false, false]);
  const fixed = [{ type: "fixed", fixed: 60 }, luxonZone("+02:00"), luxonZone("Etc/GMT-1")];
  expect(fixed.map(luxonZone("+01:00").equals)).toEqual([true, false, false]);
});

test("cron finds the zone itself under zoneName, and a walk over the members meets no cycle", () => {
  const zone = luxonZone("Asia/Tokyo");
  expect(zone.zoneName).toBe(zone);
  expect(JSON.parse(JSON.stringify(zone)).name).toBe("Asia/Tokyo");
});

test("bad arguments throw", () => {
  expect(() => luxonZone("Europe/Londn")).toThrow(UnknownZoneError);
  for (const zone of [undefined, 60, {}]) expect(() => luxonZone(zone)).toThrow(TypeError);
  expect(() => luxonZone("UTC").formatOffset(0, "long")).toThrow("must be narrow, short or techie, not long");
});
