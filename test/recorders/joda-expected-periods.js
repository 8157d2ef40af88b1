// The period or the count that this library should give between two instants, worked out from the rule with Joda-Time's arithmetic.

import { lastCall } from "./joda-calls.js";
import { ask, askNumber } from "./joda-process.js";

const DATE_UNITS = ["years", "months", "weeks", "days"];
const TWO_DAYS = 2 * 86_400_000;

const millisOf = (instant) => askNumber(`new Instant(${instant}).getMillis()`);

/** Whether the clocks of the start's zone change within two days of the later end. */
export async function endsNearTransition(start, end) {
  const later = Math.max(await millisOf(start), await millisOf(end));
  const offsetAt = (millis) => ask(`${start}.getZone().getOffset(${millis})`);
  return (await offsetAt(later - TWO_DAYS)) !== (await offsetAt(later + TWO_DAYS));
}

/** The most units that can be added to the earlier end without passing the later. It is negative if `end` is earlier. */
export async function countThatFits(start, end, unit) {
  const [from, to] = [await millisOf(start), await millisOf(end)];
  const [early, late] = [Math.min(from, to), Math.max(from, to)];
  const field = `${start}.getChronology().${unit}()`;
  let count = Math.max(0, (await askNumber(`${field}.getDifference(${late}, ${early})`)) - 2);
  while ((await askNumber(`${field}.add(${early}, ${count + 1})`)) <= late) count++;
  return to < from ? 0 - count : count;
}

/**
 * Each date unit takes as much as fits without passing the end, and the clock units take the rest. The date units move
 * the wall clock together, so the zone is asked once.
 */
export async function periodThatFits({ question }) {
  const { name, args } = lastCall(question);
  if (name !== "new Period") return undefined;
  const type = args.find((arg) => arg.startsWith("PeriodType")) ?? "PeriodType.standard()";
  const has = async (unit) => (await ask(`${type}.isSupported(DurationFieldType.${unit}())`)) === "true";
  const chronology = args.slice(2).filter((arg) => arg.includes("Chronology"));
  const start = `new DateTime(${[args[0], ...chronology]})`;
  const end = await millisOf(args[1]);
  const direction = Math.sign(end - (await millisOf(start)));
  const reachedBy = (amounts) => {
    if (amounts.every((amount) => amount === 0)) return millisOf(start);
    const local = `${start}.toLocalDateTime().plus(new Period(${amounts}, 0, 0, 0, 0)).toDateTime(DateTimeZone.UTC)`;
    return askNumber(`${start}.getZone().convertLocalToUTC(${local}.getMillis(), false)`);
  };

  const amounts = [0, 0, 0, 0];
  for (const [i, unit] of DATE_UNITS.entries()) {
    if (!(await has(unit))) continue;
    // Long strides first keep the questions few.
    for (const stride of unit === "years" ? [direction] : [1000 * direction, 30 * direction, direction]) {
      while ((end - (await reachedBy(amounts.with(i, amounts[i] + stride)))) * direction >= 0) amounts[i] += stride;
    }
  }
  const rest = `new Period(${end - (await reachedBy(amounts))}, ${type}.withWeeksRemoved().withDaysRemoved())`;
  const clock = (await ask(`Period.ZERO.withFields(${rest}).getValues()`)).split(",").slice(4);
  return ask(`new Period(${amounts}, ${clock}, ${type})`);
}
