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
  NEW_YEAR,
  timeIn,
  toUtc,
  WALL_CLOCK,
  type SourceEra,
  type SourceRule,
  type SourceSaving,
} from "./source-model.js";
import { makePhase, midnightIn, samePhase, type YearlyChange, type ZonePhase, type ZoneRules } from "./zone-rules.js";

/** Told of a rule that takes effect at the same instant as another, which zic refuses. */
type ClashListener = (rule: SourceRule) => void;

/** From this time, a line applies under a rule, or under none. */
interface Step {
  readonly time: number;
  readonly era: SourceEra;
  rule: SourceRule | undefined;
}

interface Occurrence {
  readonly rule: SourceRule;
  readonly year: number;
  /** As if no saving were in force before it. */
  readonly time: number;
}

export function compileZone(eras: readonly SourceEra[]): ZoneRules {
  const era = eras[eras.length - 1];
  const endless = endlessRules(era);
  const isYearly = keepTheirOrder(era, endless);
  // The next year's rules could still undo the last changes of the table.
  const end = isYearly ? Infinity : startOf(lastYearOf(era, eras[eras.length - 2]), 7);
  const [times, phases] = tabulate(stepsOf(eras, -Infinity), end);
  return assembleRules(times.slice(1), phases, isYearly ? yearlyChanges(era, endless) : cycleChanges(era, endless));
}

/**
 * A table for the years around one. Its offsets and abbreviations are right in that year and its two neighbours.
 * Its standard offsets may be IANA's own, with negative savings.
 */
export function compileYears(eras: readonly SourceEra[], year: number): ZoneRules {
  const [firstYear, lastYear] = [year - 3, year + 3];
  const first = eras.findIndex(({ untilYear }) => untilYear >= firstYear);
  const last = eras.findIndex(({ untilYear }) => untilYear >= lastYear);
  const lines: SourceEra[] = [];
  // Of the line before, only the year in which it ends still matters.
  if (first > 0) lines.push({ ...eras[first - 1], rules: undefined });
  for (let i = first; i <= last; i++) {
    const rules = rulesFrom(firstYear - 1, eras[i].rules);
    lines.push(i < last ? { ...eras[i], rules } : { ...eras[i], rules, untilYear: lastYear, until: NEW_YEAR });
  }
  const [times, phases] = tabulate(stepsOf(lines, -Infinity), Infinity);
  return { times: times.slice(1), phases, tail: [], leapSeconds: [] };
}

/** The rules from a year on. Of those that ended before it, only the last ones still decide the saving. */
function rulesFrom(year: number, rules: readonly SourceRule[] | undefined): SourceRule[] | undefined {
  const lastEnd = rules?.reduce((last, { toYear }) => (toYear < year && toYear > last ? toYear : last), -Infinity);
  return rules
    ?.filter(({ toYear }) => toYear >= lastEnd!)
    .map((rule) => ({ ...rule, fromYear: Math.max(rule.fromYear, Math.min(rule.toYear, year)) }));
}

export function findClashes(eras: readonly SourceEra[], onClash: ClashListener): void {
  const era = eras[eras.length - 1];
  const endless = endlessRules(era);
  stepsOf(eras, -Infinity, onClash);
  if (!keepTheirOrder(era, endless)) cycleSteps(era, endless, onClash);
}

function startOf(year: number, month: number): number {
  return gregorianEpochDay(year, month, 1) * MILLIS_PER_DAY;
}

/** Each change before `end`, as its time and the phase that it starts. The first is that of the first step. */
function tabulate(steps: Step[], end: number): [number[], ZonePhase[]] {
  const times: number[] = [];
  const phases: ZonePhase[] = [];
  const known = new Map<SourceRule | undefined, ZonePhase>();
  let lastEra: SourceEra | undefined;
  for (const { time, era, rule } of steps.sort((a, b) => a.time - b.time)) {
    if (era !== lastEra) known.clear();
    lastEra = era;
    const phase = known.get(rule) ?? phaseOf(era, rule ?? era, rule?.letters ?? "");
    known.set(rule, phase);

    const last = times.length - 1;
    // A change that the wall clock reaches no later than the one before is the same change.
    if (last > 0 && time <= times[last] + Math.max(0, phases[last - 1].offset - phases[last].offset)) {
      phases[last] = phase;
    } else if (time >= end) {
      break;
    } else if (last < 0 || !samePhase(phases[last], phase)) {
      times.push(time);
      phases.push(phase);
    }
  }
  return [times, phases];
}

function stepsOf(eras: readonly SourceEra[], from: number, onClash?: ClashListener): Step[] {
  const steps: Step[] = [];
  eras.reduce((start, era, i) => addSteps(era, eras[i - 1], start, steps, onClash), from);
  return steps;
}

/** Adds the steps of one line, and returns the instant at which it ends. */
function addSteps(
  era: SourceEra,
  previous: SourceEra | undefined,
  start: number,
  steps: Step[],
  onClash?: ClashListener,
): number {
  const { until } = era;
  const endMidnight = until ? midnightIn(era.untilYear, until) : Infinity;
  let { saveSeconds } = era;
  const end = (): number => endMidnight + (until ? toUtc(era, until, saveSeconds) : 0);
  const first: Step = { time: start, era, rule: undefined };
  steps.push(first);

  // The saving in force moves the rules on the wall clock and not the others, so each kind has its own queue.
  const [wall, fixed] = listOccurrences(era, previous);
  while (wall.length + fixed.length > 0) {
    const a = wall[wall.length - 1];
    const b = fixed[fixed.length - 1];
    const order = a && b ? a.year - b.year || a.time - saveSeconds * 1000 - b.time : a ? -1 : 1;
    const queue = order < 0 ? wall : fixed;
    const next = queue.pop()!;
    const time = next.time - (queue === wall ? saveSeconds * 1000 : 0);
    if (time >= end()) continue;
    // Before the line starts, years are skipped, and so the saving may be another.
    if (onClash && ((order === 0 && time > start) || (queue.length > 0 && !byTime(next, queue[queue.length - 1])))) {
      onClash(next.rule);
    }
    saveSeconds = next.rule.saveSeconds;
    if (time > start) steps.push({ time, era, rule: next.rule });
    else first.rule = next.rule;
  }
  first.rule ??= firstStandardRule(era, !previous);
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
    const list = lists[rule.at.clock === WALL_CLOCK ? 0 : 1];
    for (let year = firstYearOf(rule, previous); year <= Math.min(rule.toYear, lastYear); year++) {
      list.push({ rule, year, time: timeIn(year, era, rule) });
    }
  }
  return lists.map((list) => list.sort(byTime).reverse());
}

/** The rule that stands in until one has applied. On a later line, zic goes by the saving and not by its suffix. */
function firstStandardRule(era: SourceEra, isFirstLine: boolean): SourceRule | undefined {
  const timeOf = (rule: SourceRule): number => timeIn(rule.fromYear, era, rule);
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

/** The steps of endless rules from a little before the year 0, through one cycle of the calendar. */
function cycleSteps(era: SourceEra, endless: readonly SourceRule[], onClash?: ClashListener): Step[] {
  const rules = endless.map((rule) => ({ ...rule, fromYear: -3, toYear: CYCLE_YEARS }));
  return stepsOf([{ ...era, rules }], startOf(-1, 1), onClash);
}

/** Rules that can change places still repeat with the calendar. */
function cycleChanges(era: SourceEra, endless: readonly SourceRule[]): YearlyChange[] {
  const [times, phases] = tabulate(cycleSteps(era, endless), startOf(CYCLE_YEARS, 1));
  return phases
    .map((phase, i) => ({
      month: 1,
      day: 1,
      weekday: 0,
      utcMillis: times[i] - startOf(0, 1),
      phase,
      years: CYCLE_YEARS,
    }))
    .filter(({ utcMillis }) => utcMillis >= 0);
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
