import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { WeekRule } from "zonetime";
import { weekDataOf } from "../../src/tzdb/week-data.js";

const cldr = (name) => createRequire(import.meta.url)(`cldr-core/supplemental/${name}.json`).supplemental[name];

test.each([
  ["en", undefined, "US", 7, 1],
  ["en", undefined, "GB", 1, 4],
  ["en", undefined, "AU", 1, 1],
  ["en", undefined, undefined, 7, 1],
  ["de", "Latn", undefined, 1, 4],
  ["pt", undefined, "PT", 7, 4],
  ["dv", undefined, undefined, 5, 1],
  ["fil", undefined, undefined, 7, 1],
  ["zh", undefined, undefined, 1, 1],
  ["zh", "hANT", undefined, 7, 1],
  ["zh", "Hant", "CN", 1, 1],
  ["es", undefined, "419", 1, 1],
  ["qqq", undefined, undefined, 1, 1],
  ["english", undefined, undefined, 1, 1],
])("%s, %s, %s starts on day %i and needs %i days", (language, script, region, firstDay, minDays) => {
  expect(weekDataOf(language, script, region)).toEqual({ firstDay, minDays });
});

test("every language and script of CLDR has the week of its likely region", () => {
  const { firstDay, minDays } = cldr("weekData");
  const wrong = Object.entries(cldr("likelySubtags")).filter(([tag, likely]) => {
    const [language, script, region] = likely.split("-");
    const [, ...given] = /^([a-z]+)(?:-(\w{4}))?$/.exec(tag) ?? [tag, language, script, region];
    const week = weekDataOf(...given);
    return (
      ["mon", "tue", "wed", "thu", "fri", "sat", "sun"][week.firstDay - 1] !== (firstDay[region] ?? "mon") ||
      week.minDays !== Number(minDays[region] ?? 1)
    );
  });
  expect(wrong).toEqual([]);
});

test.each([
  ["eng", "en"],
  ["deu", "de"],
  ["iw", "he"],
  ["sh", "sr-Latn"],
  ["en-UK", "en-GB"],
  ["en-840", "en-US"],
  ["de-DD", "de-DE"],
])("the alias %s has the weeks of %s", (alias, tag) => {
  expect(WeekRule.forLocale(alias)).toEqual(WeekRule.forLocale(tag));
});
