import { afterEach, expect, test } from "vitest";
import {
  DateTime,
  DateTimeZone,
  IllegalArgumentError,
  TzdbProvider,
  ZoneAliases,
  ZoneInfoDateTimeZone,
} from "zonetime";

afterEach(() => {
  for (const name of ZoneAliases.getAll().keys()) ZoneAliases.remove(name);
  DateTimeZone.setProvider(null);
});

test("an alias may stand for any kind of zone, or an earlier alias", () => {
  ZoneAliases.add({
    Office: "US/Hawaii",
    Annex: "office",
    Desk: "-09:30",
    Boat: "floating",
    Lulu: "Z",
    Ship: ZoneInfoDateTimeZone.fromPosix("MUT-4"),
  });
  const expected = ["Pacific/Honolulu", "Pacific/Honolulu", "-09:30", "floating", "UTC", "MUT-4"];
  expect([...ZoneAliases.getAll().values()]).toEqual(expected);
  expect([...ZoneAliases.getAll().keys()].map((name) => DateTimeZone.forID(name).getID())).toEqual(expected);
});

test("set may hide a real zone until the alias is removed, and add may not", () => {
  const before = new DateTime(0, "Asia/Tokyo");
  expect(() => ZoneAliases.add({ "Asia/Tokyo": "UTC" })).toThrow(/already defined/);
  ZoneAliases.set({ "Asia/Tokyo": "UTC" });
  expect([DateTimeZone.forID("Asia/Tokyo").getID(), before.toJSON()]).toEqual(["UTC", "1970-01-01T09:00:00.000+09:00"]);
  ZoneAliases.remove("Asia/Tokyo");
  expect(DateTimeZone.forID("Asia/Tokyo")).toBe(before.getZone());
});

test("no cycle can form", () => {
  ZoneAliases.set({ A: "Asia/Tokyo", B: "A" });
  ZoneAliases.set({ A: "B" });
  expect(ZoneAliases.get("A")).toBe("Asia/Tokyo");
});

test.each([
  () => ZoneAliases.set({ Good: "UTC", Kept: "UTC", Bad: "Mars/Base" }),
  () => ZoneAliases.add({ Good: "UTC", kept: "UTC" }),
  () => ZoneAliases.remove("Kept", "Asia/Tokyo"),
  () => ZoneAliases.set({}),
  () => ZoneAliases.remove(),
])("%s fails, and changes nothing", (action) => {
  ZoneAliases.set({ Kept: "Asia/Tokyo" });
  expect(action).toThrow(IllegalArgumentError);
  expect([...ZoneAliases.getAll()]).toEqual([["Kept", "Asia/Tokyo"]]);
  expect(DateTimeZone.isValidID("Good")).toBe(false);
});

test("the predicates tell aliases from zones", () => {
  ZoneAliases.set({ Office: "Asia/Tokyo" });
  const answers = (name) => [ZoneAliases.isAlias(name), ZoneAliases.isZone(name), ZoneAliases.isDefined(name)];
  expect(["Office", "Asia/Tokyo", "Nowhere"].map(answers)).toEqual([
    [true, false, true],
    [false, true, true],
    [false, false, false],
  ]);
  expect(ZoneAliases.getZones()).not.toContain("Office");
});

test("an alias follows a new provider", () => {
  ZoneAliases.set({ Office: "Asia/Tokyo" });
  DateTimeZone.setProvider(TzdbProvider.fromSource("Zone Asia/Tokyo 10 - TEN"));
  expect(DateTimeZone.forID("Office").getNameKey(0)).toBe("TEN");
});
