// Every reader, fed cut and changed input, gives something that works or throws one of our errors.

import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  ArithmeticError,
  DateTime,
  DateTimeFormat,
  DateTimeZone,
  Duration,
  IllegalArgumentError,
  Interval,
  ISODateTimeFormat,
  LocalDate,
  LocalTime,
  MonthDay,
  Period,
  PeriodFormat,
  TzdbProvider,
  ZoneDataProvider,
  ZoneInfoDateTimeZone,
} from "zonetime";
import formatOne from "../fixtures/zone-data-format-1.js";
import "../helpers/arbitraries.js";
import { fixturePath } from "../helpers/fixtures.js";

// Text without an offset is read in the default zone. The host's may be a recipe, which JSON cannot keep.
DateTimeZone.setDefault("America/Sao_Paulo");

const position = fc.noBias(fc.nat(9999));

/** Replaces, inserts or removes a few items, and sometimes cuts the end off. */
function damaged(samples, item) {
  const edit = fc.tuple(position, fc.nat(1), fc.array(item, { maxLength: 1 }));
  return fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      fc.option(position, { freq: 2 }),
      fc.nat(4),
    )
    .map(([sample, edits, cut, chance]) => {
      const items = [...sample];
      for (const [at, removed, added] of edits) items.splice(at % items.length, removed, ...added);
      return cut !== null && chance === 0 ? items.slice(0, cut % items.length) : items;
    });
}

const character = fc.constantFrom(..."0123456789012345-+:,./ \nTZPWMJsu<>=[]!'\"%#\0é");
const damagedText = (...samples) => damaged(samples, character).map((items) => items.join(""));

function survives(inputs, read, check) {
  const outcomes = new Set();
  const property = fc.property(inputs, (input) => {
    let result;
    try {
      result = read(input);
    } catch (error) {
      if (!(error instanceof IllegalArgumentError || error instanceof ArithmeticError)) throw error;
      outcomes.add("refused");
      return;
    }
    outcomes.add("read");
    check(result);
  });
  fc.assert(property, { numRuns: 3000 });
  expect(outcomes.size, "the inputs reach both outcomes").toBe(2);
}

function checkZone(zone) {
  for (const millis of [-8e15, -2e12, 0, 1e12, 1.72e12, 8e15]) {
    const value = new DateTime(zone.nextTransition(millis), zone);
    const local = value.toLocalDateTime();
    expect(value.getMillis() >= millis && zone.previousTransition(millis) <= millis).toBe(true);
    expect(zone.getValidOffsets(local)).toContain(zone.getOffset(value));
    expect(String(value.plusDays(1).withTimeAtStartOfDay().hourOfDay().roundFloorCopy())).not.toContain("NaN");
  }
}

test("TZif", () => {
  const files = readdirSync(fixturePath("tzif")).map((name) => readFileSync(fixturePath(`tzif/${name}`)));
  const overwritten = fc
    .tuple(fc.constantFrom(...files), fc.array(fc.tuple(position, fc.nat(255)), { minLength: 1, maxLength: 4 }))
    .map(([file, edits]) => {
      const bytes = [...file];
      for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
      return bytes;
    });
  survives(
    fc.oneof(overwritten, damaged(files, fc.nat(255))),
    (bytes) => ZoneInfoDateTimeZone.fromTZif("x", Uint8Array.from(bytes)),
    checkZone,
  );
});

test("POSIX recipes", () => {
  const recipes = damagedText("EST5EDT,M3.2.0,M11.1.0", "<-02>2<-01>,J1/-167,365/1:30:15", "AAA-24BBB24,0/0,J365/25");
  survives(recipes, (recipe) => ZoneInfoDateTimeZone.fromPosix(recipe, { system: "tzfile3" }), checkZone);
});

const zonesOf = (provider) => [...provider.getAvailableIDs()].flatMap((id) => provider.getZone(id) ?? []);

test("zone source", () => {
  const source =
    "R X 1990 ma - Ja Su<=1 25s 1 D\nR X 1990 ma - D lastSa 24u 0 S\nR X 1995 o - Jun 1 0 -1 W\nZ A -3:10 - LMT 1980 F\n-3 X X%sT\nL A B\n";
  survives(
    damagedText(source),
    (text) => TzdbProvider.fromSource(text),
    (provider) => zonesOf(provider).forEach(checkZone),
  );
});

test("compiled zone data", () => {
  const lists = damaged([formatOne.lists.join("\n")], fc.constantFrom(..."etnriaQZ9~} !")).map((items) =>
    items.join("").split("\n"),
  );
  survives(
    lists,
    (changed) => zonesOf(new ZoneDataProvider({ ...formatOne, lists: changed })),
    (zones) => zones.forEach(checkZone),
  );
});

test.each([
  ["DateTime", DateTime.parse, "2024-03-31T02:30:00.000+01:00[Europe/London][u-ca=coptic]", "+002024W013T0800Z"],
  ["LocalDate", LocalDate.parse, "2024-01-05", "2024-005"],
  ["LocalTime", LocalTime.parse, "10:20:30.400"],
  ["MonthDay", MonthDay.parse, "--02-29"],
  ["Period", Period.parse, "P1Y2M3DT4H5.678S", "PT1.500S[units=seconds-millis][millis=1500]"],
  ["Duration", Duration.parse, "PT90.5S"],
  ["Interval", Interval.parseWithOffset, "2024-01-05T10:20Z/P1D"],
  [
    "dateTimeParser",
    (text) => ISODateTimeFormat.dateTimeParser().withZoneUTC().parseDateTime(text),
    "2024-01-05T10:20:30.4+01:00",
  ],
  ["PeriodFormat", (text) => PeriodFormat.wordBased("de").parsePeriod(text), "1 Jahr, 2 Monate und 5 Tage"],
])("text for %s", (_, parse, ...samples) => {
  survives(
    damagedText(...samples),
    (text) => parse(text),
    (value) => expect(value.constructor.parse(value.toJSON())).toEqual(value),
  );
});

test("patterns", () => {
  survives(damagedText("EEE, d MMM yyyy 'at' HH:mm Z"), DateTimeFormat.forPattern, (formatter) =>
    expect(formatter.withZoneUTC().print(0)).not.toMatch(/NaN|undefined/),
  );
});
