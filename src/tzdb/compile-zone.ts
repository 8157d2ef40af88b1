// Turns a zone's source lines into transitions, as zic(8) specifies.

import { gregorianEpochDay } from "../calendar/gregorian.js";
import { formatOffset } from "../support/digits.js";
import { MILLIS_PER_DAY } from "../support/math.js";
import { assembleRules } from "./assemble-rules.js";
import {
  CYCLE_YEARS,
  endlessRules,
  firstYearOf,
  keepTheirOrder,
  lastYearOf,
  toUtc,
  WALL_CLOCK,
  type SourceEra,
  type SourceRule,
  type SourceSaving,
} from "./source-model.js";
import { makePhase, midnightIn, samePhase, type YearlyChange, type ZonePhase, type ZoneRules } from "./zone-rules.js";

/** Told of a rule that takes effect at the same instant as another, which zic refuses. */
type ClashListener = (rule: SourceRule) => void;

interface Change {
  readonly time: number;
  phase: ZonePhase;
}

interface Occurrence {
  readonly rule: SourceRule;
  readonly year: number;
  /** As if no saving were in force before it. */
  readonly time: number;
}

export function compileZone(eras: readonly SourceEra[], onClash?: ClashListener): ZoneRules {
  const era = eras[eras.length - 1];
  const endless = endlessRules(era);
  const isYearly = keepTheirOrder(era, endless);
  // The next year's rules could still undo the last changes of the table.
  const end = isYearly ? Infinity : startOf(lastYearOf(era, eras[eras.length - 2]), 7);
  const table = tabulate(eras, -Infinity, onClash).filter(({ time }) => time < end);
  return assembleRules(
    table.slice(1).map(({ time }) => time),
    table.map(({ phase }) => phase),
    isYearly ? yearlyChanges(era, endless) : cycleChanges(era, endless, onClash),
  );
}

function startOf(year: number, month: number): number {
  return gregorianEpochDay(year, month, 1) * MILLIS_PER_DAY;
}

/** The first change is at `from`. */
function tabulate(eras: readonly SourceEra[], from: number, onClash?: ClashListener): Change[] {
  const changes: Change[] = [];
  eras.reduce((start, era, i) => compileEra(era, eras[i - 1], start, changes, onClash), from);

  const table: Change[] = [];
  for (const change of changes.sort((a, b) => a.time - b.time)) {
    const last = table[table.length - 1];
    // A change that the wall clock reaches no later than the one before is the same change.
    const lead = table.length > 1 ? Math.max(0, table[table.length - 2].phase.offset - last.phase.offset) : 0;
    if (last && change.time <= last.time + lead) last.phase = change.phase;
    else if (!last || !samePhase(last.phase, change.phase)) table.push(change);
  }
  return table;
}

/** Adds the changes of one line, and returns the instant at which it ends. */
function compileEra(
  era: SourceEra,
  previous: SourceEra | undefined,
  start: number,
  changes: Change[],
  onClash?: ClashListener,
): number {
  const { until } = era;
  const endMidnight = until ? midnightIn(era.untilYear, until) : Infinity;
  let { saveSeconds } = era;
  const end = (): number => endMidnight + (until ? toUtc(era, until, saveSeconds) : 0);
  const phases = new Map<SourceRule, ZonePhase>();
  const phaseUnder = (rule: SourceRule): ZonePhase =>
    phases.get(rule) ?? phases.set(rule, phaseOf(era, rule, rule.letters)).get(rule)!;

  // The saving in force moves the rules on the wall clock and not the others, so each kind has its own queue.
  const [wall, fixed] = listOccurrences(era, previous);
  const first = { time: start } as Change;
  let ruleAtStart: SourceRule | undefined;
  changes.push(first);
  while (wall.length + fixed.length > 0) {
    const [a, b] = [wall[wall.length - 1], fixed[fixed.length - 1]];
    const order = a && b ? a.year - b.year || a.time - saveSeconds * 1000 - b.time : a ? -1 : 1;
    const queue = order < 0 ? wall : fixed;
    const next = queue.pop()!;
    const time = next.time - (queue === wall ? saveSeconds * 1000 : 0);
    if (time >= end()) continue;
    // Before the line starts, years are skipped, and so the saving may be another.
    if ((order === 0 && time > start) || (queue.length > 0 && byTime(next, queue[queue.length - 1]) === 0)) {
      onClash?.(next.rule);
    }
    saveSeconds = next.rule.saveSeconds;
    if (time > start) changes.push({ time, phase: phaseUnder(next.rule) });
    else ruleAtStart = next.rule;
  }
  ruleAtStart ??= firstStandardRule(era, !previous);
  first.phase = ruleAtStart ? phaseUnder(ruleAtStart) : phaseOf(era, era, "");
  return end();
}

/** As in zic, a year's rules all apply before the next year's, even where one runs over. */
function byTime(a: Occurrence, b: Occurrence): number {
  return a.year - b.year || a.time - b.time;
}

/** The occurrences on the wall clock, and the others. In each list the earliest is last. */
function listOccurrences(era: SourceEra, previous: SourceEra | undefined): Occurrence[][] {
  const lists: Occurrence[][] = [[], []];
  const lastYear = lastYearOf(era, previous);
  for (const rule of era.rules ?? []) {
    const { at } = rule;
    for (let year = firstYearOf(rule, previous); year <= Math.min(rule.toYear, lastYear); year++) {
      lists[at.clock === WALL_CLOCK ? 0 : 1].push({ rule, year, time: midnightIn(year, at) + toUtc(era, at, 0) });
    }
  }
  return lists.map((list) => list.sort(byTime).reverse());
}

/** The rule that stands in until one has applied. On a later line, zic goes by the saving and not by its suffix. */
function firstStandardRule(era: SourceEra, isFirstLine: boolean): SourceRule | undefined {
  const timeOf = ({ fromYear, at }: SourceRule): number => midnightIn(fromYear, at) + toUtc(era, at, 0);
  let first: SourceRule | undefined;
  for (const rule of era.rules ?? []) {
    const isStandard = isFirstLine ? !rule.isDst : rule.saveSeconds === 0;
    if (isStandard && (!first || timeOf(rule) < timeOf(first))) first = rule;
  }
  return first;
}

function yearlyChanges(era: SourceEra, rules: readonly SourceRule[]): YearlyChange[] {
  return rules.map((rule, i) => ({
    month: rule.at.month,
    day: rule.at.day,
    weekday: rule.at.weekday,
    utcMillis: toUtc(era, rule.at, rules[(i || rules.length) - 1].saveSeconds),
    phase: phaseOf(era, rule, rule.letters),
  }));
}

/** Rules that can change places still repeat with the calendar. */
function cycleChanges(era: SourceEra, rules: readonly SourceRule[], onClash?: ClashListener): YearlyChange[] {
  const start = startOf(0, 1);
  const cycle = { ...era, rules: rules.map((rule) => ({ ...rule, fromYear: -3, toYear: CYCLE_YEARS })) };
  return tabulate([cycle], startOf(-1, 1), onClash)
    .filter(({ time }) => time >= start && time < startOf(CYCLE_YEARS, 1))
    .map(({ time, phase }) => ({ month: 1, day: 1, weekday: 0, utcMillis: time - start, phase, years: CYCLE_YEARS }));
}

function phaseOf({ standardSeconds, format }: SourceEra, saving: SourceSaving, letters: string): ZonePhase {
  const offset = (standardSeconds + saving.saveSeconds) * 1000;
  const name = format.includes("/")
    ? format.split("/")[saving.isDst ? 1 : 0]
    : format.includes("%z")
      ? format.split("%z", 2).join(formatOffset(offset, "", 1))
      : format.split("%s", 2).join(letters);
  return makePhase(name, offset, saving.isDst ? standardSeconds * 1000 : offset);
}
