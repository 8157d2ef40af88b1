// What a stored value or zone means, told by its getters. A release and today's code are asked alike.

import { createHash } from "node:crypto";

/** The schedules among the samples start in 2027. */
const YEAR = 2027;

function first(count, iterable) {
  const items = [];
  for (const item of iterable) if (items.push(item) === count) break;
  return items;
}

/** It leaves out `toString`, which is not stored and may change. */
export function meaningOf(value, library) {
  const of = (part) => meaningOf(part, library);
  if (value.withHoursOn) {
    const open = value.within(new library.Interval(Date.UTC(YEAR, 0), Date.UTC(YEAR, 4), value.getZone()));
    return [...open].map((span) => [span.getStartMillis(), span.getEndMillis()]);
  }
  if (value.withHolidays) {
    return Array.from({ length: 120 }, (_, i) => +value.contains(new library.LocalDate(YEAR, 1, 1).plusDays(i)));
  }
  if (value.getEnd) return [of(value.getStart()), of(value.getEnd())];
  if (value[Symbol.iterator]) return first(40, value).map(of);
  if (value.getPeriodType) return [value.getFieldTypes().map(String), value.getValues()];
  return [value.getValues?.() ?? value.getMillis(), String(value.getChronology?.())];
}

export const hashOf = (facts) => createHash("sha256").update(String(facts)).digest("hex").slice(0, 16);

/** For each ID in compiled data, a hash of the zone that it opens as. */
export function zonesOf(data, library) {
  const provider = new library.ZoneDataProvider(data);
  const historyOf = (zone) =>
    [-6e12, ...zone.getTransitions(-6e12, 5e12).map((transition) => transition.getMillis())].map((millis) => [
      ...[millis, zone.getOffset(millis), zone.getStandardOffset(millis), zone.getNameKey(millis)],
    ]);
  const ids = [...provider.getAvailableIDs()].sort();
  return Object.fromEntries(ids.map((id) => [id, hashOf(historyOf(provider.getZone(id)))]));
}
