import { afterEach, expect, test } from "vitest";
import { DateTimeZone, TzdbProvider, ZoneCatalog } from "zonetime";

afterEach(() => DateTimeZone.setProvider(null));

test.each([
  ["tokyo", "Asia/Tokyo"],
  ["São Paulo", "America/Sao_Paulo"],
  ["ZÜRICH", "Europe/Zurich"],
  ["St. John’s", "America/St_Johns"],
  ["port au prince", "America/Port-au-Prince"],
  ["Dumont d'Urville", "Antarctica/DumontDUrville"],
  ["  new_y", "America/New_York"],
  ["america/los", "America/Los_Angeles"],
  ["Kiev", "Europe/Kyiv"],
  ["us/eastern", "America/New_York"],
  ["india standard time", "Asia/Kolkata"],
  ["India", "Asia/Kolkata"],
  ["W Europe Standard Time", "Europe/Berlin"],
  ["Etc/GMT+5", "Etc/GMT+5"],
  ["utc", "UTC"],
])("%s finds %s first", (text, id) => {
  expect(ZoneCatalog.search(text)[0]).toBe(id);
});

test.each(["Atlantis", "東京", "okyo", "GMT+5"])("%s finds nothing", (text) => {
  expect(ZoneCatalog.search(text)).toEqual([]);
});

test("an empty text gives every ID, and each ID finds itself first", () => {
  expect(ZoneCatalog.search(" ")).toEqual(ZoneCatalog.getIDs());
  expect(ZoneCatalog.getIDs().filter((id, i) => i % 7 === 0 && ZoneCatalog.search(id)[0] !== id)).toEqual([]);
});

test("a whole city comes before an old name, a word and the start of one, among the provider's zones", () => {
  const zones = ["A/Old_Romeo", "B/Romeo", "C/New_Rome", "D/Roma", "E/Rome", "F/Jerome"];
  DateTimeZone.setProvider(TzdbProvider.fromSource([...zones.map((id) => `Z ${id} 0 - X`), "L D/Roma D/Rome"]));
  expect(ZoneCatalog.search("rome")).toEqual(["E/Rome", "D/Roma", "C/New_Rome", "B/Romeo", "A/Old_Romeo"]);
  expect(ZoneCatalog.search("India Standard Time")).toEqual([]);
});

test("the text must be a string", () => {
  expect(() => ZoneCatalog.search(null)).toThrow(TypeError);
});

test("text of any length is taken", () => {
  expect(ZoneCatalog.search("new york ".repeat(200_000))).toEqual([]);
  expect(ZoneCatalog.search(`${" ".repeat(100_000)}Kiev`)).toEqual(["Europe/Kyiv"]);
});
