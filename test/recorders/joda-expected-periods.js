// The period that this library should give between two instants, worked out from the rule with Joda-Time's arithmetic.

import { lastCall } from "./joda-calls.js";
import { ask, askNumber } from "./joda-process.js";

/**
 * Each date unit takes as much as fits without passing the end, and the clock units take the rest. The date units move
 * the wall clock together, so the zone is asked once. This covers the standard period type.
 */
export async function periodThatFits({ question }) {
  const { name, args } = lastCall(question);
  if (name !== "new Period" || /PeriodType\.(?!standard)/.test(question)) return undefined;
  const chronology = args.slice(2).filter((arg) => arg.includes("Chronology"));
  const start = `new DateTime(${[args[0], ...chronology]})`;
  const end = await askNumber(`new DateTime(${args[1]}).getMillis()`);
  const direction = Math.sign(end - (await askNumber(`${start}.getMillis()`)));
  const reachedBy = (amounts) => {
    const local = `${start}.toLocalDateTime().plus(new Period(${amounts}, 0, 0, 0, 0)).toDateTime(DateTimeZone.UTC)`;
    return askNumber(`${start}.getZone().convertLocalToUTC(${local}.getMillis(), false)`);
  };

  const amounts = [0, 0, 0, 0];
  for (const unit of amounts.keys()) {
    while ((end - (await reachedBy(amounts.with(unit, amounts[unit] + direction)))) * direction >= 0)
      amounts[unit] += direction;
  }
  const rest = await ask(`new Period(${end - (await reachedBy(amounts))}, PeriodType.time()).getValues()`);
  return ask(`new Period(${amounts}, ${rest})`);
}
