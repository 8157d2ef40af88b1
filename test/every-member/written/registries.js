// Settings, providers and lists of zones. Expected values are from IANA's files and CLDR's windowsZones.

import { expect, onTestFinished } from "vitest";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  DateTime,
  DateTimeUtils,
  DateTimeZone,
  TzdbProvider,
  ZoneAliases,
  ZoneCatalog,
  ZoneDataProvider,
} from "zonetime";
import { SystemZoneProvider } from "zonetime/node";
import storedData from "../../fixtures/zone-data-format-1.js";
import { fixturePath, temporaryFolder } from "../../helpers/fixtures.js";
import { expectation } from "./expectation.js";

const HOUR = 3_600_000;
const SOURCE = "# version 2099z\nZone Sea/North 1 - NOR\nZone Sea/Far/South -2 - SOU\nLink Sea/North Pole";

export default [
  expectation("DateTimeUtils", ".setCurrentMillisFixed .setCurrentMillisProvider", () => {
    DateTimeUtils.setCurrentMillisFixed(new Date(1234));
    expect(DateTime.now().getMillis()).toBe(1234);
    DateTimeUtils.setCurrentMillisProvider(() => 56);
    expect(DateTime.now().getMillis()).toBe(56);
    DateTimeUtils.setCurrentMillisProvider({ getMillis: () => 78 });
    expect(DateTime.now().getMillis()).toBe(78);
  }),
  expectation("DateTimeUtils", ".setCurrentMillisOffset .setCurrentMillisSystem", () => {
    const hoursAhead = () => Math.round((DateTimeUtils.currentTimeMillis() - Date.now()) / HOUR) + 0;
    DateTimeUtils.setCurrentMillisOffset(5 * HOUR);
    expect(hoursAhead()).toBe(5);
    DateTimeUtils.setCurrentMillisSystem();
    expect(hoursAhead()).toBe(0);
  }),
  expectation("DateTimeZone", ".setDefault", () => {
    DateTimeZone.setDefault("Asia/Tokyo");
    expect(String(new DateTime(0))).toBe("1970-01-01T09:00:00.000+09:00");
  }),
  expectation("DateTimeZone", ".setProvider .getProvider .getAvailableIDs .isValidID", () => {
    const provider = TzdbProvider.fromSource(SOURCE);
    DateTimeZone.setProvider(provider);
    expect(DateTimeZone.getProvider()).toBe(provider);
    expect([...DateTimeZone.getAvailableIDs()]).toEqual(["Pole", "Sea/Far/South", "Sea/North", "UTC"]);
    expect(["pole", "Asia/Tokyo"].map((id) => DateTimeZone.isValidID(id))).toEqual([true, false]);
  }),
  expectation("DateTimeZone", ".setNameProvider .getNameProvider", () => {
    const names = { getName: () => "long", getShortName: () => "short" };
    DateTimeZone.setNameProvider(names);
    expect(DateTimeZone.getNameProvider()).toBe(names);
    expect([DateTimeZone.UTC.getName(0), DateTimeZone.UTC.getShortName(0)]).toEqual(["long", "short"]);
  }),
  expectation("TzdbProvider", ".fromSource #getAvailableIDs #getLinks #getVersion #getZone", () => {
    const provider = TzdbProvider.fromSource(SOURCE);
    expect(provider.getAvailableIDs()).toEqual(new Set(["Pole", "Sea/Far/South", "Sea/North", "UTC"]));
    expect([provider.getVersion(), [...provider.getLinks()]]).toEqual(["2099z", [["Pole", "Sea/North"]]]);
    expect([provider.getZone("Pole").getOffset(0), provider.getZone("Land")]).toEqual([HOUR, null]);
  }),
  expectation("ZoneDataProvider", "new #getAvailableIDs #getLinks #getVersion #getZone", () => {
    const provider = new ZoneDataProvider(storedData);
    expect(provider.getVersion()).toBe(storedData.version);
    expect(provider.getAvailableIDs()).toContain("Europe/Dublin");
    expect(provider.getLinks().get("Eire")).toBe("Europe/Dublin");
    expect([provider.getZone("Eire").getOffset(0), provider.getZone("Land")]).toEqual([HOUR, null]);
  }),
  expectation("SystemZoneProvider", "new #getAvailableIDs #getVersion #getZone", () => {
    const folder = temporaryFolder(onTestFinished);
    cpSync(fixturePath("tzif/paris-fat"), join(folder, "Paris"));
    writeFileSync(join(folder, "+VERSION"), "2099z\n");
    const provider = new SystemZoneProvider(folder);
    expect([provider.getVersion(), [...provider.getAvailableIDs()]]).toEqual(["2099z", ["Paris", "UTC"]]);
    expect([provider.getZone("Paris").getOffset(0), provider.getZone("Land")]).toEqual([HOUR, null]);
  }),
  expectation("ZoneAliases", ".add .set .remove .get .getAll", () => {
    ZoneAliases.add({ Office: "Japan", Home: "+01:00" });
    ZoneAliases.set({ Office: "Asia/Seoul" });
    ZoneAliases.remove("home");
    expect([ZoneAliases.get("OFFICE"), ZoneAliases.get("Home")]).toEqual(["Asia/Seoul", undefined]);
    expect([...ZoneAliases.getAll()]).toEqual([["Office", "Asia/Seoul"]]);
  }),
  expectation("ZoneAliases", ".getZones .isAlias .isZone .isDefined", () => {
    DateTimeZone.setProvider(TzdbProvider.fromSource(SOURCE));
    ZoneAliases.add({ Office: "Pole" });
    const which = (predicate) => ["Office", "Pole", "Local", "Land"].filter((name) => ZoneAliases[predicate](name));
    expect(["isAlias", "isZone", "isDefined"].map(which)).toEqual([
      ["Office"],
      ["Pole", "Local"],
      ["Office", "Pole", "Local"],
    ]);
    expect(ZoneAliases.getZones()).toEqual(["Pole", "Sea/Far/South", "Sea/North", "UTC"]);
  }),
  expectation("ZoneCatalog", ".getIDs .getLinks .getCategories .getNamesInCategory", () => {
    DateTimeZone.setProvider(TzdbProvider.fromSource(SOURCE));
    expect(ZoneCatalog.getIDs()).toEqual(["Sea/Far/South", "Sea/North", "UTC"]);
    expect([[...ZoneCatalog.getLinks()], ZoneCatalog.getCategories()]).toEqual([[["Pole", "Sea/North"]], ["Sea"]]);
    expect(["SEA", "Se"].map((name) => ZoneCatalog.getNamesInCategory(name))).toEqual([["Far/South", "North"], []]);
  }),
  expectation("ZoneCatalog", ".getCountries .getIDsInCountry .getLocation .getLeapSeconds .forWindowsID", () => {
    expect(ZoneCatalog.getCountries().filter((code) => code.startsWith("u"))).toEqual(
      "ua ug uk um us uy uz".split(" "),
    );
    expect(ZoneCatalog.getIDsInCountry("es")).toEqual(["Europe/Madrid", "Africa/Ceuta", "Atlantic/Canary"]);
    expect(ZoneCatalog.getLocation("Asia/Tokyo")).toEqual({
      countryCode: "JP",
      latitude: 35 + 39 / 60 + 16 / 3600,
      longitude: 139 + 44 / 60 + 41 / 3600,
      comment: "",
    });
    expect(ZoneCatalog.getLeapSeconds()[1]).toEqual({ millis: Date.UTC(1973, 0), change: 1, total: 2 });
    expect(ZoneCatalog.forWindowsID("GMT Standard Time", "PT").getID()).toBe("Europe/Lisbon");
  }),
  expectation("ZoneCatalog", ".search", () => {
    expect([ZoneCatalog.search("Calcutta"), ZoneCatalog.search("Atlantis")]).toEqual([["Asia/Kolkata"], []]);
  }),
];
