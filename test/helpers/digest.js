import { createHash } from "node:crypto";

export const END_YEAR = 2200;

/** Sums up a zone's first state and each change of its offset or name, as a count and a hash. */
export function digest(states) {
  const changes = states.filter(
    ({ offset, name }, i) => offset !== states[i - 1]?.offset || name !== states[i - 1].name,
  );
  const text = changes.map(({ millis, offset, name }) => `${millis} ${offset} ${name}`).join("\n");
  return `${changes.length - 1}\t${createHash("sha256").update(text).digest("hex").slice(0, 16)}`;
}

export function digestOfZone(zone) {
  const stateAt = (millis) => ({ millis, offset: zone.getOffset(millis), name: zone.getNameKey(millis) });
  const transitions = zone.getTransitions(-8e15, Date.UTC(END_YEAR, 0));
  return digest([{ ...stateAt(-8e15), millis: null }, ...transitions.map((each) => stateAt(each.getMillis()))]);
}
