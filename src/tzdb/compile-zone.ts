// Turns a zone's source lines into transitions, as zic(8) specifies.

import { formatOffset } from "../support/digits.js";
import { assembleRules } from "./assemble-rules.js";
import {
  lastIrregularYear,
  UTC_CLOCK,
  WALL_CLOCK,
  type SourceEra,
  type SourceMoment,
  type SourceRule,
  type SourceSaving,
} from "./source-model.js";
import { isoYearAt, makePhase, midnightIn, type YearlyChange, type ZonePhase, type ZoneRules } from "./zone-rules.js";

export function compileZone(eras: readonly SourceEra[]): ZoneRules {
  const times: number[] = [];
  const phases: ZonePhase[] = [];

  const change = (time: number, phase: ZonePhase): void => {
    const last = times.length - 1;
    // A change that the wall clock reaches no later than the one before is the same change.
    if (last >= 0 && (time <= times[last] || time + phases[last + 1].offset <= times[last] + phases[last].offset)) {
      phases[last + 1] = phase;
      return;
    }
    if (time > -Infinity) times.push(time);
    phases.push(phase);
  };

  let start = -Infinity;
  for (const era of eras) start = compileEra(era, start, change);
  return assembleRules(times, phases, endlessChanges(eras[eras.length - 1]));
}

/** Reports the changes of one line, and returns the instant at which it ends. */
function compileEra(era: SourceEra, start: number, change: (time: number, phase: ZonePhase) => void): number {
  const { rules = [], until, untilYear } = era;
  const startYear = start > -Infinity ? isoYearAt(start) : -Infinity;
  const occurrences = listOccurrences(era, startYear, until ? untilYear + 1 : lastIrregularYear(rules, startYear) + 2);
  const endMidnight = until ? midnightIn(untilYear, until) : Infinity;

  // Until a rule has applied, the clocks are on standard time under its first name.
  const firstStandard = rules.reduce<SourceRule | undefined>(
    (first, rule) => (rule.saveSeconds === 0 && !(first && first.fromYear <= rule.fromYear) ? rule : first),
    undefined,
  );
  let phase = phaseOf(era, era, firstStandard?.letters ?? "");
  let saveSeconds = era.saveSeconds;
  const end = (): number => endMidnight + (until ? toUtc(era, until, saveSeconds) : 0);

  let hasStarted = false;
  for (const occurrence of occurrences) {
    const { rule } = occurrence;
    const time = occurrence.time - (rule.at.clock === WALL_CLOCK ? saveSeconds * 1000 : 0);
    if (time >= end()) break;
    if (time > start && !hasStarted) {
      change(start, phase);
      hasStarted = true;
    }
    phase = occurrence.phase;
    saveSeconds = rule.saveSeconds;
    if (hasStarted) change(time, phase);
  }
  if (!hasStarted) change(start, phase);
  return end();
}

interface Occurrence {
  readonly rule: SourceRule;
  readonly phase: ZonePhase;
  /** As if no saving were in force before it. */
  readonly time: number;
}

/** Of the years before the line starts, only each rule's last can matter. */
function listOccurrences(era: SourceEra, startYear: number, lastYear: number): Occurrence[] {
  const occurrences: Occurrence[] = [];
  for (const rule of era.rules ?? []) {
    const { fromYear, toYear, at } = rule;
    if (fromYear > lastYear) continue;
    const phase = phaseOf(era, rule, rule.letters);
    for (let year = Math.max(fromYear, Math.min(toYear, startYear - 2)); year <= Math.min(toYear, lastYear); year++) {
      occurrences.push({ rule, phase, time: midnightIn(year, at) + toUtc(era, at, 0) });
    }
  }
  return occurrences.sort((a, b) => a.time - b.time);
}

function endlessChanges(era: SourceEra): YearlyChange[] {
  const timeOf = ({ at }: SourceRule): number => midnightIn(2001, at) + toUtc(era, at, 0);
  const rules = (era.rules ?? []).filter((rule) => rule.toYear === Infinity).sort((a, b) => timeOf(a) - timeOf(b));
  return rules.map((rule, i) => ({
    month: rule.at.month,
    day: rule.at.day,
    weekday: rule.at.weekday,
    utcMillis: toUtc(era, rule.at, rules[(i || rules.length) - 1].saveSeconds),
    phase: phaseOf(era, rule, rule.letters),
  }));
}

/** A moment's milliseconds from midnight UTC, given the saving in force before it. */
function toUtc(era: SourceEra, { seconds, clock }: SourceMoment, saveSeconds: number): number {
  const offset = clock === UTC_CLOCK ? 0 : era.standardSeconds + (clock === WALL_CLOCK ? saveSeconds : 0);
  return (seconds - offset) * 1000;
}

function phaseOf({ standardSeconds, format }: SourceEra, saving: SourceSaving, letters: string): ZonePhase {
  const offset = (standardSeconds + saving.saveSeconds) * 1000;
  const name = format.includes("/")
    ? format.split("/")[saving.isDst ? 1 : 0]
    : format.includes("%z")
      ? format.split("%z").join(formatOffset(offset, "", 1))
      : format.split("%s").join(letters);
  return makePhase(name, offset, saving.isDst ? standardSeconds * 1000 : offset);
}
