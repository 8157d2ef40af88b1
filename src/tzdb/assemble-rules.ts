// The last step of every reader: the same zone gives the same rules, whatever its source.

import { MILLIS_PER_DAY } from "../support/math.js";
import {
  makePhase,
  samePhase,
  tailChangeAfter,
  tailPhaseAt,
  type LeapSecond,
  type YearlyChange,
  type ZonePhase,
  type ZoneRules,
} from "./zone-rules.js";

const LONGEST_SEASON = 366 * MILLIS_PER_DAY;

/** Takes ownership of `times` and `phases`, which has one more item. Savings may be negative, and phases may repeat. */
export function assembleRules(
  times: number[],
  phases: ZonePhase[],
  yearlyChanges: readonly YearlyChange[],
  leapSeconds: readonly LeapSecond[] = [],
): ZoneRules {
  const changes = yearlyChanges.filter(({ phase }, i, all) => !samePhase(phase, all[(i || all.length) - 1].phase));
  const tail = withWinterAsStandard(changes);

  // Lookups turn to the tail at the last transition, so the table must end on one of the tail's own.
  for (let i = 0; tail.length > 0 && times.length > 0 && i < 2; i++) {
    const time = tailChangeAfter(tail, times[times.length - 1]);
    times.push(time);
    phases.push(tailPhaseAt(tail, time));
  }

  const settled = phases.some(savesNegative) ? phases.map((_, i) => withPositiveSavings(times, phases, i)) : phases;
  const rules = { times: [] as number[], phases: [settled[0]], tail, leapSeconds };
  for (let i = 0; i < times.length; i++) {
    if (samePhase(settled[i], settled[i + 1])) continue;
    rules.times.push(times[i]);
    rules.phases.push(settled[i + 1]);
  }
  return rules;
}

function savesNegative(phase: ZonePhase): boolean {
  return phase.offset < phase.standardOffset;
}

function withWinterAsStandard(tail: readonly YearlyChange[]): readonly YearlyChange[] {
  if (!tail.some(({ phase }) => savesNegative(phase))) return tail;
  const standard = Math.min(...tail.map(({ phase }) => phase.offset));
  return tail.map((change) => ({ ...change, phase: makePhase(change.phase.nameKey, change.phase.offset, standard) }));
}

/**
 * IANA calls Irish winter and Morocco's Ramadan a negative saving. Here they are standard time,
 * and a season between two such spells is the daylight saving.
 */
function withPositiveSavings(times: readonly number[], phases: readonly ZonePhase[], i: number): ZonePhase {
  const phase = phases[i];
  if (savesNegative(phase)) return makePhase(phase.nameKey, phase.offset, phase.offset);
  if (phase.isDst || i === 0 || i === times.length || times[i] - times[i - 1] > LONGEST_SEASON) return phase;

  const neighbours = [phases[i - 1], phases[i + 1]];
  const [before, after] = neighbours.map(({ offset, standardOffset }) => Math.min(offset, standardOffset));
  const isSummer = neighbours.some(savesNegative) && before === after && before < phase.offset;
  return isSummer ? makePhase(phase.nameKey, phase.offset, before) : phase;
}
