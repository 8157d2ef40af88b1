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

/** Called for a rule that takes effect at the same instant as another rule. zic rejects such rules. */
type ClashListener = (rule: SourceRule) => void;

/** From `time` on, the zone line `era` applies, with `rule` or with no rule. */
interface Step {
  readonly time: number;
  readonly era: SourceEra;
  rule: SourceRule | undefined;
}

interface Occurrence {
  readonly rule: SourceRule;
  readonly year: number;
  /** The instant of the change, assuming that no daylight saving time applies before it. */
  readonly time: number;
}

export function compileZone(eras: readonly SourceEra[]): ZoneRules {
  const era = eras[eras.length - 1];
  const endless = endlessRules(era);
  const isYearly = keepTheirOrder(era, endless);
  // If the rules can change order, end the table early, because next year's rules could undo its last changes.
  const end = isYearly ? Infinity : startOf(lastYearOf(era, eras[eras.length - 2]), 7);
  const [times, phases] = tabulate(stepsOf(eras, -Infinity), end);
  return assembleRules(times.slice(1), phases, isYearly ? yearlyChanges(era, endless) : cycleChanges(era, endless));
}

/**
 * Compiles a table for the years around `year`. Its offsets and abbreviations are correct in that year, the year before
 * and the year after. Its standard offsets may be IANA's own, with negative daylight saving time.
 */
export function compileYears(eras: readonly SourceEra[], year: number): ZoneRules {
  const [firstYear, lastYear] = [year - 3, year + 3];
  const first = eras.findIndex(({ untilYear }) => untilYear >= firstYear);
  const last = eras.findIndex(({ untilYear }) => untilYear >= lastYear);
  const lines: SourceEra[] = [];
  // For the previous zone line, only the year in which it ends matters.
  if (first > 0) lines.push({ ...eras[first - 1], rules: undefined });
  for (let i = first; i <= last; i++) {
    const rules = rulesFrom(firstYear - 1, eras[i].rules);
    lines.push(i < last ? { ...eras[i], rules } : { ...eras[i], rules, untilYear: lastYear, until: NEW_YEAR });
  }
  const [times, phases] = tabulate(stepsOf(lines, -Infinity), Infinity);
  return { times: times.slice(1), phases, tail: [], leapSeconds: [] };
}

/** The rules from `year` on. It also keeps the last rules that ended earlier, since they set the initial saving. */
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

/** The time and the new phase of each change before `end`. The first item comes from the first step. */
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
    // Merge a change into the previous one if its wall-clock time is not later.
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

  // The current saving shifts rules given in wall-clock time, but not the other rules. So each kind has its own queue.
  const [wall, fixed] = listOccurrences(era, previous);
  while (wall.length + fixed.length > 0) {
    const a = wall[wall.length - 1];
    const b = fixed[fixed.length - 1];
    const order = a && b ? a.year - b.year || a.time - saveSeconds * 1000 - b.time : a ? -1 : 1;
    const queue = order < 0 ? wall : fixed;
    const next = queue.pop()!;
    const time = next.time - (queue === wall ? saveSeconds * 1000 : 0);
    if (time >= end()) continue;
    // Ties between the two queues count only after the line starts. Before that, years are skipped, so the saving may
    // be wrong.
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

/** As in zic, all rules of one year apply before those of the next, even if a rule's time falls in the next year. */
function byTime(a: Occurrence, b: Occurrence): number {
  return a.year - b.year || a.time - b.time;
}

/** Two lists of occurrences: those given in wall-clock time, and the others. Each is sorted with the earliest last. */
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

/**
 * The rule to use before any rule has taken effect. Except on a zone's first line, zic looks for a saving of zero, and
 * ignores the suffix `s` or `d`.
 */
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

/** The steps of the endless rules from just before the year 0, through one 400-year cycle of the calendar. */
function cycleSteps(era: SourceEra, endless: readonly SourceRule[], onClash?: ClashListener): Step[] {
  const rules = endless.map((rule) => ({ ...rule, fromYear: -3, toYear: CYCLE_YEARS }));
  return stepsOf([{ ...era, rules }], startOf(-1, 1), onClash);
}

/** The changes of one 400-year cycle. Rules whose order varies from year to year still repeat with that cycle. */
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
