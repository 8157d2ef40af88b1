// The last step of every reader of zone rules. It normalises them, so a zone gets the same rules from any source.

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

/**
 * `phases` has one more item than `times`, and this function may modify both arrays. The input may have negative
 * daylight saving time and repeated phases.
 */
export function assembleRules(
  times: number[],
  phases: ZonePhase[],
  yearlyChanges: readonly YearlyChange[],
  leapSeconds: readonly LeapSecond[] = [],
): ZoneRules {
  const changes = yearlyChanges.filter(({ phase }, i, all) => !samePhase(phase, all[(i || all.length) - 1].phase));
  const tail = withWinterAsStandard(changes);

  // Lookups switch to the tail (the yearly rules) at the last transition, so that must be a transition of the tail.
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
 * IANA describes winter in Ireland and Ramadan in Morocco as negative daylight saving time. This makes them standard
 * time, and makes the season between two of them daylight saving time.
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
