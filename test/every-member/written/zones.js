// Expected values are from zdump and the IANA source.

import { expect } from "vitest";
import { readFileSync } from "node:fs";
import { DateTimeZone, FixedDateTimeZone, LocalDateTime, ZoneInfoDateTimeZone } from "zonetime";
import { fixturePath } from "../../helpers/fixtures.js";
import { expectation, forEachClass } from "./expectation.js";

const HOUR = 3_600_000;
const { forID } = DateTimeZone;
const [spring, autumn] = [Date.UTC(2024, 2, 31, 1), Date.UTC(2024, 9, 27, 1)];
const WINTER = { nameKey: "CET", offset: HOUR, standardOffset: HOUR, isDst: false };
const SUMMER = { nameKey: "CEST", offset: 2 * HOUR, standardOffset: HOUR, isDst: true };

const fromFile = (name) => ZoneInfoDateTimeZone.fromTZif("Europe/Paris", readFileSync(fixturePath(`tzif/${name}`)));
const ownZone = (id = "Own") => new FixedDateTimeZone(id, "OWN", 3 * HOUR, 2 * HOUR);

/** How each class gives the zone of an ID. */
const NAMED = { CachedDateTimeZone: forID, ZoneInfoDateTimeZone: (id) => forID(id).getUncachedZone() };
const ANY = { ...NAMED, FixedDateTimeZone: ownZone };

export default [
  ...forEachClass(NAMED, "#getPhase #getStandardOffset #isStandardOffset #getName #getShortName", (zoneFor) => {
    const paris = zoneFor("Europe/Paris");
    const around = (method) => [spring - 1, spring].map((millis) => paris[method](millis));
    expect(around("getPhase")).toEqual([WINTER, SUMMER]);
    expect([around("getStandardOffset"), around("isStandardOffset")]).toEqual([
      [HOUR, HOUR],
      [true, false],
    ]);
    expect(around("getName")).toEqual(["Central European Standard Time", "Central European Summer Time"]);
    expect(around("getShortName")).toEqual(["CET", "CEST"]);
  }),
  ...forEachClass(NAMED, "#getPhases #getAbbreviations #getOffsets #hasDstChanges #isFixed", (zoneFor) => {
    const tokyo = zoneFor("Asia/Tokyo");
    expect(tokyo.getPhases().map(({ offset }) => offset)).toEqual([33_539_000, 9 * HOUR, 10 * HOUR]);
    expect(tokyo.getAbbreviations()).toEqual(["LMT", "JST", "JDT"]);
    expect(tokyo.getOffsets()).toEqual([9 * HOUR, 33_539_000, 10 * HOUR]);
    const zones = [tokyo, zoneFor("Asia/Kathmandu"), zoneFor("Etc/GMT+5")];
    expect(zones.map((zone) => zone.hasDstChanges())).toEqual([true, false, false]);
    expect(zones.map((zone) => zone.isFixed())).toEqual([false, false, true]);
  }),
  ...forEachClass(NAMED, "#getTransitions #getTransitionAt #getValidOffsets", (zoneFor) => {
    const paris = zoneFor("Europe/Paris");
    expect(paris.getTransitions(spring, autumn + 1).map((each) => each.getMillis())).toEqual([spring, autumn]);
    expect([autumn - 1, autumn].map((millis) => paris.getTransitionAt(millis).getMillis())).toEqual([spring, autumn]);
    const offsetsOn = (day) => paris.getValidOffsets(new LocalDateTime(`2024-${day}T02:30`));
    expect(["03-31", "04-01", "10-27"].map(offsetsOn)).toEqual([[], [2 * HOUR], [2 * HOUR, HOUR]]);
  }),
  ...forEachClass(NAMED, "#isOlson #isFloating #isUTC #getCategory #toTimeZone #getLeapSeconds", (zoneFor) => {
    const facts = (zone) => [zone.isOlson(), zone.isFloating(), zone.isUTC(), zone.getCategory(), zone.toTimeZone()];
    expect(facts(zoneFor("Europe/Paris"))).toEqual([true, false, false, "Europe", "Europe/Paris"]);
    expect(facts(zoneFor("Etc/GMT"))).toEqual([true, false, true, "Etc", "Etc/GMT"]);
    expect(zoneFor("Europe/Paris").getLeapSeconds()).toEqual([]);
  }),
  ...forEachClass(ANY, "#hashCode #toJSON #toPostgres #[Symbol.toPrimitive]", (zoneFor) => {
    const tokyo = zoneFor("Asia/Tokyo");
    expect([tokyo.toJSON(), tokyo.toPostgres(), `${tokyo}`]).toEqual(Array(3).fill("Asia/Tokyo"));
    expect(tokyo.hashCode()).toBe(zoneFor("Asia/Tokyo").hashCode() | 0);
    expect(tokyo.hashCode()).not.toBe(zoneFor("Asia/Seoul").hashCode());
  }),
  expectation("FixedDateTimeZone", "#getPhase #getPhases #getAbbreviations #getOffsets #getValidOffsets", () => {
    const [zone, phase] = [ownZone(), { nameKey: "OWN", offset: 3 * HOUR, standardOffset: 2 * HOUR, isDst: true }];
    expect([zone.getPhase(0), zone.getPhases(), zone.getAbbreviations()]).toEqual([phase, [phase], ["OWN"]]);
    expect([zone.getOffsets(), zone.getValidOffsets(0)]).toEqual([[3 * HOUR], [3 * HOUR]]);
    expect([zone.getShortName(0), forID("+01:00").getAbbreviations()]).toEqual(["OWN", []]);
  }),
  expectation("FixedDateTimeZone", "#getTransitions #getTransitionAt #hasDstChanges #getLeapSeconds", () => {
    const zone = ownZone();
    expect([zone.getTransitions(0, autumn), zone.getTransitionAt(autumn)]).toEqual([[], null]);
    expect([zone.hasDstChanges(), zone.getLeapSeconds()]).toEqual([false, []]);
  }),
  expectation("FixedDateTimeZone", "#isOlson #isFloating #isUTC #getCategory #toTimeZone", () => {
    const facts = (zone) => [zone.isOlson(), zone.isFloating(), zone.isUTC(), zone.getCategory()];
    expect([forID("UTC"), forID("floating"), ownZone("Etc/UTC")].map(facts)).toEqual([
      [false, false, true, null],
      [false, true, false, null],
      [false, false, false, null],
    ]);
    const ids = ["UTC", "+14:00", "+15:00", "-12:00", "-13:00", "+05:30"];
    const names = ["UTC", "Etc/GMT-14", "+15:00", "Etc/GMT+12", "-13:00", "+05:30"];
    expect(ids.map((id) => forID(id).toTimeZone())).toEqual(names);
  }),
  expectation("ZoneInfoDateTimeZone", ".fromPosix .fromTZif #getLeapSeconds", () => {
    const zones = [ZoneInfoDateTimeZone.fromPosix("CET-1CEST,M3.5.0,M10.5.0/3"), fromFile("paris-slim")];
    expect(zones.map((zone) => [zone.nextTransition(spring), zone.isOlson()])).toEqual([
      [autumn, false],
      [autumn, true],
    ]);
    expect(fromFile("paris-right").getLeapSeconds()[0]).toEqual({ millis: Date.UTC(1972, 6), change: 1, total: 1 });
  }),
  expectation(
    "ZoneTransition",
    "#epochMilliseconds #getMillis #toString #toPostgres #hashCode #[Symbol.toPrimitive]",
    () => {
      const back = forID("Europe/Paris").getTransitionAt(autumn);
      expect([back.epochMilliseconds, back.getMillis()]).toEqual([autumn, autumn]);
      expect([`${back}`, back.toPostgres()]).toEqual(Array(2).fill("2024-10-27T03:00+02:00 to 2024-10-27T02:00+01:00"));
      const hashAt = (millis) => forID("Europe/Paris").getTransitionAt(millis).hashCode();
      expect([autumn + 1, autumn - 1].map((millis) => hashAt(millis) === back.hashCode())).toEqual([true, false]);
    },
  ),
  expectation(
    "ZoneTransition",
    "#getOffsetBefore #getOffsetAfter #getPreviousPhase #getPhase #isGap #isOverlap",
    () => {
      const [forward, back] = forID("Europe/Paris").getTransitions(spring, autumn + 1);
      expect([back.getOffsetBefore(), back.getOffsetAfter()]).toEqual([2 * HOUR, HOUR]);
      expect([back.getPreviousPhase(), back.getPhase()]).toEqual([SUMMER, WINTER]);
      // In October 1968, British summer time became standard time, and no clock moved.
      const renaming = forID("Europe/London").getTransitionAt(Date.UTC(1970, 0));
      expect([forward, back, renaming].map((each) => [each.isGap(), each.isOverlap()])).toEqual([
        [true, false],
        [false, true],
        [false, false],
      ]);
    },
  ),
];
