// Writes a release as one file in the language of zic(8).

import { MONTH_NAMES, WEEKDAY_NAMES } from "../../support/english.js";
import { parseSource } from "../../tzdb/parse-source.js";
import type { Release } from "../../tzdb/release.js";
import {
  NEW_YEAR,
  STANDARD_CLOCK,
  UTC_CLOCK,
  type SourceEra,
  type SourceMoment,
  type SourceRule,
  type SourceSaving,
} from "../../tzdb/source-model.js";

/** The fields of one line. */
type Fields = readonly string[];

/** The lines of a release as IANA wrote them, without comments. */
export function linesIn({ files }: Release): Fields[] {
  const lines: Fields[] = [];
  for (const file of files) file(({ fields }) => lines.push(fields));
  return lines;
}

/** Joins lines into a text, with the one-letter keywords of tzdata.zi. */
export function toZicInput(lines: readonly Fields[]): string {
  const quote = (field: string): string => (/^$|[\s#]/.test(field) ? `"${field}"` : field);
  const shorten = (first: string): string => (/^[a-z]/i.test(first) ? first[0].toUpperCase() : first);
  return lines.map(([first, ...rest]) => `${[shorten(first), ...rest].map(quote).join(" ")}\n`).join("");
}

function timeField(seconds: number): string {
  const size = Math.abs(seconds);
  const minutesAndSeconds = [Math.floor(size / 60) % 60, size % 60].map((part) => `:${String(part).padStart(2, "0")}`);
  return `${seconds < 0 ? "-" : ""}${Math.floor(size / 3600)}${minutesAndSeconds.join("").replace(/(?::00){1,2}$/, "")}`;
}

function savingField({ saveSeconds, isDst }: SourceSaving): string {
  if (isDst === (saveSeconds !== 0)) return timeField(saveSeconds);
  return timeField(saveSeconds) + (isDst ? "d" : "s");
}

function dayFields({ month, day, weekday }: SourceMoment): Fields {
  const monthName = (number: number): string => MONTH_NAMES[number - 1].slice(0, 3);
  if (weekday === 0) return [monthName(month), String(day)];
  const name = WEEKDAY_NAMES[weekday - 1].slice(0, 3);
  // See YearlyDay for the days before the 1st.
  if (day === -6) return [monthName(month - 1), `last${name}`];
  return [monthName(month), day < 1 ? `${name}<=${day + 6}` : `${name}>=${day}`];
}

function momentFields(at: SourceMoment): Fields {
  const clock = { [STANDARD_CLOCK]: "s", [UTC_CLOCK]: "u" }[at.clock] ?? "";
  return [...dayFields(at), timeField(at.seconds) + clock];
}

/** The fields that follow the rule's name. */
function ruleFields(rule: SourceRule): Fields {
  const { fromYear, toYear, at, letters } = rule;
  const to = toYear === Infinity ? "max" : String(toYear);
  return [String(fromYear), to, "-", ...momentFields(at), savingField(rule), letters || "-"];
}

function untilFields({ untilYear, until }: SourceEra): Fields {
  if (!until) return [];
  const fields = momentFields(until);
  return [String(untilYear), ...(fields.join() === momentFields(NEW_YEAR).join() ? [] : fields)];
}

/**
 * The release in one fixed spelling and order, so that two texts differ only where the rules do. Zones and links are
 * sorted. tzdata.zi shortens the names of rules, so each set is named here after the first zone that uses it.
 */
export function toCanonicalText(release: Release): string {
  const { zones, links } = parseSource(release);
  const lines: Fields[] = [];
  const ruleNames = new Map<string, string>();
  for (const id of [...zones.keys()].sort()) {
    let newSets = 0;
    const declare = (rules: readonly SourceRule[]): string => {
      const rows = rules.map(ruleFields);
      const key = JSON.stringify(rows);
      if (!ruleNames.has(key)) {
        const name = `${id}.${++newSets}`;
        ruleNames.set(key, name);
        lines.push(...rows.map((row) => ["R", name, ...row]));
      }
      return ruleNames.get(key)!;
    };
    const eraFields = (era: SourceEra): Fields => [
      timeField(era.standardSeconds),
      era.rules ? declare(era.rules) : savingField(era),
      era.format,
      ...untilFields(era),
    ];
    const [first, ...rest] = zones.get(id)!.map(eraFields);
    lines.push(["Z", id, ...first], ...rest);
  }
  for (const id of [...links.keys()].sort()) lines.push(["L", links.get(id)!, id]);
  return `# version ${release.version}\n${toZicInput(lines)}`;
}
