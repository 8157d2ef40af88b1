// The tables that come from the installed cldr-core.

import { createRequire } from "node:module";

interface Supplemental {
  windowsZones: { mapTimezones: { mapZone: Record<"_other" | "_type" | "_territory", string> }[] };
  weekData: Record<"firstDay" | "minDays", Partial<Record<string, string>>>;
  likelySubtags: Record<string, string>;
}

const WORLD = "001";
const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

function supplemental<K extends keyof Supplemental>(name: K): Supplemental[K] {
  const file = createRequire(import.meta.url)(`cldr-core/supplemental/${name}.json`) as { supplemental: Supplemental };
  return file.supplemental[name];
}

/** Each Windows name's zone in the world, and in each country that has another. */
export function windowsZones(): string[][] {
  const rows = supplemental("windowsZones").mapTimezones.map(({ mapZone }) => [
    mapZone._other,
    mapZone._territory,
    mapZone._type.split(" ")[0],
  ]);
  const worldZones = new Map(rows.filter(([, country]) => country === WORLD).map(([name, , id]) => [name, id]));
  return rows.filter(([name, country, id]) => country === WORLD || id !== worldZones.get(name));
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
  const likely = supplemental("likelySubtags");
  const ruleIn = (region: string): string =>
    `${WEEKDAYS.indexOf(firstDay[region] ?? firstDay[WORLD]!) + 1} ${minDays[region] ?? minDays[WORLD]!}`;
  const ruleOf = (tag: string): string => ruleIn(tag in likely ? likely[tag].split("-")[2] : WORLD);

  const keys = new Map([[ruleIn(WORLD), [WORLD]]]);
  const add = (key: string, rule: string, fallback: string): void => {
    if (rule !== fallback) keys.set(rule, [...(keys.get(rule) ?? []), key]);
  };
  for (const region of Object.keys({ ...firstDay, ...minDays })) {
    if (!region.includes("-")) add(region, ruleIn(region), ruleIn(WORLD));
  }
  for (const tag of Object.keys(likely)) {
    const [, language, script] = /^([a-z]+)(-[A-Z][a-z]{3})?$/.exec(tag) ?? [];
    if (language) add(tag, ruleOf(tag), script ? ruleOf(language) : ruleIn(WORLD));
  }
  return [...keys].map(([rule, list]) => [...rule.split(" "), toPattern(list)]);
}
