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
  const zone = luxonZone(ZoneInfoDateTimeZone.fromPosix("NST3:30NDT,M3.2.0,M11.1.0"));
  const millis = Date.UTC(2019, 2, 10, 3, 30);
  expect(zone.offsetName(millis, { format: "short", locale: "en" })).toBe("NST");
  expect(zone.offsetName(millis, { locale: "en", format: "short" })).toBe("NDT");
  // This time comes twice, so either name could be wrong.
  expect(zone.offsetName(Date.UTC(2019, 10, 3, 1, 30), { locale: "en", format: "short" })).toBe(zone.name);
  const london = luxonZone(ZoneInfoDateTimeZone.fromPosix("GMT0BST,M3.5.0/1,M10.5.0"));
  expect(london.offsetName(Date.UTC(2019, 9, 27, 1, 30), { locale: "en", format: "short" })).toBe("GMT");
});

test("Luxon may show the host's times only if they are ours at all times", () => {
  const typeOf = (id, source) => luxonZone(zonetime.TzdbProvider.fromSource(source).getZone(id)).type;
  const dubai = (lines) => typeOf("Asia/Dubai", `Zone Asia/Dubai ${lines.join("\n")}`);
  const meanTime = "3:41:12 - LMT 1920";
  expect(dubai([meanTime, "4 - %z"])).toBe("iana");
  for (const lines of [
    ["4 - %z"],
    ["3:41:13 - LMT 1920", "4 - %z"],
    ["3:41:12 - LMT 1920 Jan 1 0:00:01", "4 - %z"],
    [meanTime, "4 - %z 2030 Jun 1 1:00", "5 - %z 2030 Jun 1 3:00", "4 - %z"],
    [meanTime, "4 - %z 2500", "5 - %z"],
  ]) {
    expect(dubai(lines), lines.join()).toBe("fixed");
  }
  // Only the host knows that Tucuman was an hour behind for 12 days in 2004.
  const tucuman = DateTimeZone.forID("America/Argentina/Tucuman");
  const [from, to] = [Date.UTC(2004, 4, 30), Date.UTC(2004, 5, 15)];
  const skip = (instant) => (instant > from && instant < to ? to : instant);
  class Forgetful extends DateTimeZone {
    getOffset = (instant) => tucuman.getOffset(skip(instant));
    nextTransition(instant) {
      const next = tucuman.nextTransition(instant);
      return skip(next) === to ? tucuman.nextTransition(to) : next;
    }
    isOlson = () => true;
    isFixed = () => false;
  }
  expect([tucuman, new Forgetful(tucuman.getID())].map((zone) => luxonZone(zone).type)).toEqual(["iana", "fixed"]);
  expect(typeOf("Made/Up", "Zone Made/Up 4 - %z")).toBe("fixed");
});

test("it has the mark that Luxon 4 asks for", () => {
  expect(luxonZone("Asia/Tokyo")[Symbol.for("luxon:type")]).toBe("zone");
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
  expect(describe("us/pacific")).toEqual(["iana", "America/Los_Angeles", "America/Los_Angeles", false, true]);
  expect(describe("Etc/GMT+5")).toEqual(["iana", "Etc/GMT+5", "Etc/GMT+5", false, true]);
  expect(describe("UTC")).toEqual(["fixed", "UTC", "UTC", true, true]);
  expect(describe("+05:30")).toEqual(["fixed", "UTC+5:30", "+05:30", true, true]);
  expect(describe("+05:30:15")).toEqual(["fixed", "+05:30:15", "+05:30:15", true, true]);
  expect(describe(new FixedDateTimeZone("Ship", "SHIP", 0, 0))).toEqual(["fixed", "Ship", "Ship", true, true]);
  expect(luxonZone("-08:00").offsetName(0)).toBe("UTC-8");
});

test("zones are equal only if their rules are known to be", () => {
  const real = luxonZone(VANCOUVER);
  expect(luxonZone(DateTimeZone.forID(VANCOUVER))).toBe(real);
  useMadeUpRules(zonetime);
  const zone = luxonZone(VANCOUVER);
  const others = [zone, real, { type: "iana", name: VANCOUVER }, luxonZone("UTC"), null];
  expect(others.map(zone.equals)).toEqual([true, false, false, false, false]);
  const luxonsOwn = ["Asia/Tokyo", "Asia/Seoul"].map((name) => ({ type: "iana", name }));
  expect(luxonsOwn.map(luxonZone("Asia/Tokyo").equals)).toEqual([true, false]);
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
  expect(() => luxonZone("floating")).toThrow("no floating times");
  for (const zone of [undefined, null, 60, {}]) expect(() => luxonZone(zone)).toThrow(TypeError);
  expect(() => luxonZone("UTC").formatOffset(0, "long")).toThrow("must be narrow, short or techie, not long");
});
