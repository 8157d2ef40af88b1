// Reads the input language of zic(8): tzdata.zi, or IANA's region files.

import { describe } from "../support/checks.js";
import { IllegalArgumentError } from "../support/errors.js";
import { findClashes } from "./compile-zone.js";
import type { Release } from "./release.js";
import type { Culprit } from "./source-limits.js";
import { SourceTotals } from "./source-totals.js";
import type { LineReader, SourceLine } from "./source-line.js";
import type { Source, SourceEra, SourceRule } from "./source-model.js";
import { midnightIn } from "./zone-rules.js";

/** A zone's line, kept until every rule has been read. */
interface EraLine {
  readonly line: SourceLine;
  readonly fields: readonly string[];
}

interface RuleLine extends SourceRule {
  readonly line: Culprit;
}

interface Declarations {
  readonly rules: Map<string, SourceRule[]>;
  readonly zones: Map<string, EraLine[]>;
  readonly links: Map<string, SourceLine>;
  /** In lower case, since IDs ignore case. */
  readonly names: Set<string>;
  readonly totals: SourceTotals;
}

/** Reads files that may refer to each other's rules and zones. */
export function parseSource({ version, names, files }: Release): Source {
  const totals = new SourceTotals();
  const found: Declarations = { rules: new Map(), zones: new Map(), links: new Map(), names: new Set(), totals };
  for (const lines of files) readFile(lines, found);
  if (found.zones.size === 0) {
    const place = names.length === 1 && names[0] ? ` ${names[0].slice(-255)}` : "";
    throw new IllegalArgumentError(`The zone source${place} has no Zone line.`);
  }

  const zones = new Map<string, SourceEra[]>();
  found.zones.forEach((lines, id) => zones.set(id, readZone(lines, found)));
  const links = resolveLinks(found);
  // This is the slow step, so it waits until the source is known to be within the limits.
  zones.forEach((eras, id) =>
    findClashes(eras, (rule) =>
      (rule as RuleLine).line.fail(`in ${describe(id)}, another rule takes effect at the same instant`),
    ),
  );
  return { version, zones, links };
}

function readFile(lines: LineReader, found: Declarations): void {
  let unfinished: EraLine[] | undefined;
  lines((line) => {
    const { fields } = line;
    const kind = unfinished ? "continuation" : line.keyword(fields[0], ["Rule", "Zone", "Link"], "line type");
    if (kind === "Rule") {
      line.expectFields(10, 10, "Rule NAME FROM TO - IN ON AT SAVE LETTERS");
      found.totals.add("rules", 1, line);
      if (!found.rules.has(fields[1])) found.rules.set(fields[1], []);
      found.rules.get(fields[1])!.push(readRule(line));
    } else if (kind === "Link") {
      line.expectFields(3, 3, "Link TARGET NAME");
      found.links.set(declare(line, fields[2], found), line);
    } else {
      if (unfinished) line.expectFields(3, 7, "STDOFF RULES FORMAT [UNTIL], to continue the zone above");
      else line.expectFields(5, 9, "Zone NAME STDOFF RULES FORMAT [UNTIL]");
      found.totals.add("zone lines", 1, line);
      const eraLines: EraLine[] = unfinished ?? [];
      if (!unfinished) found.zones.set(declare(line, fields[1], found), eraLines);
      const eraFields = unfinished ? fields : fields.slice(2);
      eraLines.push({ line, fields: eraFields });
      unfinished = eraFields.length > 3 ? eraLines : undefined;
    }
  });
  unfinished?.[unfinished.length - 1].line.fail("the line has an UNTIL time, but no line continues the zone");
}

function declare(line: SourceLine, id: string, { names, totals }: Declarations): string {
  totals.add("zones and links", 1, line);
  if (id === "") line.fail("the name is empty");
  if (names.has(id.toLowerCase())) line.fail(`${describe(id)} is defined twice`);
  names.add(id.toLowerCase());
  return id;
}

function readRule(line: SourceLine): RuleLine {
  const [, , from, to, reserved, month, day, time, saving, letters] = line.fields;
  // zic reads the obsolete "minimum" as 1900.
  const fromYear = /^mi/i.test(from) && line.keyword(from, ["minimum"], "year") ? 1900 : line.year(from);
  const toWord = /^[a-z]/i.test(to) && line.keyword(to, ["only", "maximum"], "year");
  const toYear = toWord === "only" ? fromYear : toWord ? Infinity : line.year(to);
  if (toYear < fromYear) line.fail(`the rule ends in ${toYear}, before it starts`);
  if (reserved !== "-" && reserved !== "") line.fail(`the fifth field must be "-", not ${describe(reserved)}`);
  return {
    fromYear,
    toYear,
    at: line.moment(toYear === fromYear ? fromYear : undefined, month, day, time),
    ...line.saving(saving),
    letters: letters === "-" ? "" : letters,
    line: line.withoutFields(),
  };
}

function readZone(lines: readonly EraLine[], found: Declarations): SourceEra[] {
  let previousEnd = -Infinity;
  let previous: SourceEra | undefined;
  return lines.map(({ line, fields }) => {
    const era = readEra(line, fields, found.rules);
    const end = era.until ? midnightIn(era.untilYear, era.until) + era.until.seconds * 1000 : Infinity;
    if (end <= previousEnd) line.fail("the UNTIL time is not after that of the line before");
    found.totals.addEra(era, previous, line);
    [previous, previousEnd] = [era, end];
    return era;
  });
}

function readEra(line: SourceLine, fields: readonly string[], ruleSets: Declarations["rules"]): SourceEra {
  const [standard, ruleName, format, year, month = "Jan", day = "1", time = "0"] = fields;
  const standardSeconds = line.seconds(standard);
  const isAmount = /^[-+\d]|^$/.test(ruleName);
  const rules = isAmount ? undefined : (ruleSets.get(ruleName) ?? line.fail(`no rule is named ${describe(ruleName)}`));
  if (!/^(?:[^%/]+(?:\/[^%/]+)?|[^%/]*%[sz][^%/]*)$/.test(format)) line.fail(`${describe(format)} is not a FORMAT`);
  if (!rules && format.includes("%s")) line.fail("the FORMAT has %s, but the line names no rules");

  const untilYear = fields.length > 3 ? line.year(year) : Infinity;
  return {
    standardSeconds,
    rules,
    ...line.saving(isAmount ? ruleName : "0"),
    format,
    untilYear,
    until: untilYear < Infinity ? line.moment(untilYear, month, day, time) : undefined,
  };
}

function resolveLinks({ zones, links }: Declarations): Map<string, string> {
  const resolved = new Map<string, string>();
  for (const id of links.keys()) {
    const chain = new Set<string>();
    let target = id;
    while (!zones.has(target) && !resolved.has(target)) {
      const line = links.get(target)!;
      if (chain.has(target)) line.fail("the links form a circle");
      chain.add(target);
      target = line.fields[1];
      if (!zones.has(target) && !links.has(target)) line.fail(`no zone is named ${describe(target)}`);
    }
    for (const link of chain) resolved.set(link, resolved.get(target) ?? target);
  }
  return resolved;
}
