// The tables that come from the installed cldr-core and cldr-bcp47.

import { createRequire } from "node:module";
import type { ZoneDataReader } from "../../tzdb/zone-data.js";

type Aliases = Record<string, { _replacement: string }>;

interface Supplemental {
  windowsZones: { mapTimezones: { mapZone: Record<"_other" | "_type" | "_territory", string> }[] };
  weekData: Record<"firstDay" | "minDays" | "weekendStart" | "weekendEnd", Partial<Record<string, string>>>;
  likelySubtags: Record<string, string>;
  metadata: { alias: Record<"languageAlias" | "territoryAlias", Aliases> };
}

interface ZoneKeyword {
  /** The place's IDs, oldest first, with spaces between them. */
  _alias?: string;
  _iana?: string;
}

export const WORLD = "001";
const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

const load = createRequire(import.meta.url);

export function supplemental<K extends keyof Supplemental>(name: K, file: string = name): Supplemental[K] {
  return (load(`cldr-core/supplemental/${file}.json`) as { supplemental: Supplemental }).supplemental[name];
}

export function zoneKeywords(): ZoneKeyword[] {
  const file = load("cldr-bcp47/bcp47/timezone.json") as { keyword: { u: { tz: Record<string, ZoneKeyword> } } };
  return Object.values(file.keyword.u.tz);
}

/** The links that IANA points at another place than CLDR does, each with the zone of zone.tab that CLDR names. */
export function homeZones(reader: ZoneDataReader, listedIDs: ReadonlySet<string>): [string, string][] {
  return zoneKeywords().flatMap(({ _alias = "", _iana }) => {
    const names = _alias.split(" ");
    const home = _iana ?? names[0];
    const leadsAway = (index: number): boolean =>
      index >= 0 && !reader.keepsID(index) && reader.ids[reader.targetOf(index)] !== home;
    return listedIDs.has(home)
      ? names.filter((name) => leadsAway(reader.indexOf(name))).map((name): [string, string] => [name, home])
      : [];
  });
}

/** A pattern for a list of keys. Thousands of languages have three letters, so these share their first two. */
function toPattern(keys: readonly string[]): string {
  const endings = new Map<string, string>();
  for (const key of keys) {
    const [, start = key, end = ""] = /^([a-z]{2})([a-z])$/.exec(key) ?? [];
    const group = end ? `${start}[` : key;
    endings.set(group, (endings.get(group) ?? "") + end);
  }
  return [...endings].map(([group, ends]) => (ends ? `${group}${ends}]` : group)).join("|");
}

/** Each way of counting weeks, the world's first, with the regions, languages and scripts that follow it. */
export function weekRules(): string[][] {
  const { firstDay, minDays } = supplemental("weekData");
  return rulesByPlace(
    Object.keys({ ...firstDay, ...minDays }),
    (region) => `${weekdayIn(firstDay, region)} ${minDays[region] ?? minDays[WORLD]!}`,
  );
}

/** The first and last day of each weekend, the world's first, with the regions, languages and scripts that have it. */
export function weekends(): string[][] {
  const { weekendStart, weekendEnd } = supplemental("weekData");
  return rulesByPlace(
    Object.keys({ ...weekendStart, ...weekendEnd }),
    (region) => `${weekdayIn(weekendStart, region)} ${weekdayIn(weekendEnd, region)}`,
  );
}

/** The weekday that one of CLDR's tables gives a region. Monday is 1. */
function weekdayIn(table: Partial<Record<string, string>>, region: string): number {
  return WEEKDAYS.indexOf(table[region] ?? table[WORLD]!) + 1;
}

/** One row for each distinct rule: its numbers, which `ruleIn` separates by spaces, and a pattern for its places. */
function rulesByPlace(regions: readonly string[], ruleIn: (region: string) => string): string[][] {
  const likely = supplemental("likelySubtags");
  const { languageAlias, territoryAlias } = supplemental("metadata", "aliases").alias;
  const ruleOf = (tag: string): string => {
    const region = /-([A-Z]{2}|\d{3})$/.exec(tag)?.[1];
    const likeliest = [tag, tag.split("-")[0]].find((key) => key in likely);
    return ruleIn(region ?? (likeliest ? likely[likeliest].split("-")[2] : WORLD));
  };

  const keys = new Map([[ruleIn(WORLD), [WORLD]]]);
  const add = (key: string, rule: string, fallback: string): void => {
    if (rule !== fallback) keys.set(rule, [...(keys.get(rule) ?? []), key]);
  };
  for (const region of regions) {
    if (!region.includes("-") && !(region in territoryAlias)) add(region, ruleIn(region), ruleIn(WORLD));
  }
  // An old code, such as UK or 826, has the rule of the first region that replaces it.
  for (const [alias, { _replacement }] of Object.entries(territoryAlias)) {
    if (/^(?:[A-Z]{2}|\d{3})$/.test(alias)) add(alias, ruleIn(_replacement.split(" ")[0]), ruleIn(WORLD));
  }
  for (const tag of Object.keys(likely)) {
    const [, language, script] = /^([a-z]+)(-[A-Z][a-z]{3})?$/.exec(tag) ?? [];
    if (language && (script || !(language in languageAlias)))
      add(tag, ruleOf(tag), script ? ruleOf(language) : ruleIn(WORLD));
  }
  for (const [alias, { _replacement }] of Object.entries(languageAlias)) {
    if (/^[a-z]{2,3}$/.test(alias)) add(alias, ruleOf(_replacement), ruleIn(WORLD));
  }
  return [...keys].map(([rule, list]) => [...rule.split(" "), toPattern(list.sort())]);
}
