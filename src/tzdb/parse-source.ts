// Reads the input language of zic(8): tzdata.zi, or IANA's region files.

import { describe } from "../support/checks.js";
import { IllegalArgumentError } from "../support/errors.js";
import { SourceLine } from "./source-line.js";
import { hasSaneOffsets, lastIrregularYear, type Source, type SourceEra, type SourceRule } from "./source-model.js";
import { midnightIn } from "./zone-rules.js";

export const MAX_SOURCE_LENGTH = 16 * 1024 * 1024;

/** Bounds the time and memory that compiling one zone takes. The busiest real zone needs a few thousand. */
const MAX_OCCURRENCES = 200_000;
/** Bounds the time that reading takes, when many zones share many rules. A real release has under 100,000. */
const MAX_RULE_USES = 5_000_000;
const MAX_ENDLESS_RULES = 24;

/** A zone's line, kept until every rule has been read. */
interface EraLine {
  readonly line: SourceLine;
  readonly fields: readonly string[];
}

interface Declarations {
  readonly rules: Map<string, SourceRule[]>;
  readonly zones: Map<string, EraLine[]>;
  readonly links: Map<string, SourceLine>;
  /** In lower case, since IDs ignore case. */
  readonly names: Set<string>;
  /** The rules that the zone lines read so far refer to, added up. */
  ruleUses: number;
}

/** Reads files that may refer to each other's rules and zones. */
export function parseSource(files: readonly string[]): Source {
  const length = files.reduce((sum, text) => sum + text.length, 0);
  if (length > MAX_SOURCE_LENGTH) {
    throw new IllegalArgumentError(`The zone source has ${length} characters, and the limit is 16 MiB.`);
  }
  const found: Declarations = { rules: new Map(), zones: new Map(), links: new Map(), names: new Set(), ruleUses: 0 };
  files.forEach((text, i) => readFile(text, files.length > 1 ? ` of file ${i + 1}` : "", found));
  if (found.zones.size === 0) throw new IllegalArgumentError("The zone source has no Zone line.");

  return {
    version: files.map((text) => /^\uFEFF?#[ \t]*version[ \t]+(\S+)/.exec(text)?.[1]).find(Boolean) ?? "unknown",
    zones: new Map([...found.zones].map(([id, lines]) => [id, readZone(lines, found)])),
    links: resolveLinks(found),
  };
}

function readFile(text: string, place: string, found: Declarations): void {
  let unfinished: EraLine[] | undefined;
  for (const [index, content] of text.split(/\r\n?|\n/).entries()) {
    if (content === "") continue;
    const line = new SourceLine(content, index + 1, place);
    const { fields } = line;
    if (fields.length === 0) continue;

    const kind = unfinished ? "continuation" : line.keyword(fields[0], ["Rule", "Zone", "Link"], "line type");
    if (kind === "Rule") {
      line.expectFields(10, 10, "Rule NAME FROM TO - IN ON AT SAVE LETTERS");
      if (!found.rules.has(fields[1])) found.rules.set(fields[1], []);
      found.rules.get(fields[1])!.push(readRule(line));
    } else if (kind === "Link") {
      line.expectFields(3, 3, "Link TARGET NAME");
      found.links.set(declare(line, fields[2], found), line);
    } else {
      if (unfinished) line.expectFields(3, 7, "STDOFF RULES FORMAT [UNTIL], to continue the zone above");
      else line.expectFields(5, 9, "Zone NAME STDOFF RULES FORMAT [UNTIL]");
      const lines: EraLine[] = unfinished ?? [];
      if (!unfinished) found.zones.set(declare(line, fields[1], found), lines);
      const eraFields = unfinished ? fields : fields.slice(2);
      lines.push({ line, fields: eraFields });
      unfinished = eraFields.length > 3 ? lines : undefined;
    }
  }
  unfinished?.[unfinished.length - 1].line.fail("the line has an UNTIL time, but no line continues the zone");
}

function declare(line: SourceLine, id: string, { names }: Declarations): string {
  if (id === "") line.fail("the name is empty");
  if (names.has(id.toLowerCase())) line.fail(`${describe(id)} is defined twice`);
  names.add(id.toLowerCase());
  return id;
}

function readRule(line: SourceLine): SourceRule {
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
  };
}

function readZone(lines: readonly EraLine[], found: Declarations): SourceEra[] {
  let previousEnd = -Infinity;
  let latestYear = 0;
  let occurrences = 0;
  return lines.map(({ line, fields }) => {
    const era = readEra(line, fields, found.rules);
    const { rules = [], until, untilYear } = era;
    const end = until ? midnightIn(untilYear, until) + until.seconds * 1000 : Infinity;
    if (end <= previousEnd) line.fail("the UNTIL time is not after that of the line before");
    previousEnd = end;
    found.ruleUses += rules.length;
    if (found.ruleUses > MAX_RULE_USES) line.fail(`the zones refer to more than ${MAX_RULE_USES} rules in all`);

    if (!hasSaneOffsets(era)) line.fail("the offset is 26 hours or more");
    latestYear = Math.max(lastIrregularYear(rules, latestYear), until ? untilYear : 0);
    for (const { fromYear, toYear } of rules) occurrences += Math.min(toYear, latestYear + 2) - fromYear + 1;
    if (occurrences > MAX_OCCURRENCES) line.fail(`the zone's rules apply more than ${MAX_OCCURRENCES} times`);
    if (rules.filter(({ toYear }) => toYear === Infinity).length > MAX_ENDLESS_RULES) {
      line.fail(`more than ${MAX_ENDLESS_RULES} of the zone's rules have no end`);
    }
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
