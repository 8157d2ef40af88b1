// The definition of working hours, written out slowly. It asks a zone only for its offsets and transitions.

export const [MINUTE, DAY] = [60_000, 86_400_000];

export const WEEKDAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

export const everyDay = (periods) => Object.fromEntries(WEEKDAYS.map((day) => [day, periods]));

/** The first instant at which the clocks show a local time or a later one. */
function firstShowing(zone, local) {
  for (let from = local - 2 * DAY; ; from = zone.nextTransition(from)) {
    const candidate = Math.max(from, local - zone.getOffset(from));
    const next = zone.nextTransition(from);
    if (next === from || candidate < next) return candidate;
  }
}

const millisOf = (time) => Date.parse(`1970-01-01T${time}Z`);

/** `[start, end]` for each opening of the days between two instants. `special` maps epoch days to their periods. */
export function openingsBetween({ zone, week, special }, from, until) {
  const spans = [];
  for (let day = Math.floor(from / DAY); day * DAY < until; day++) {
    for (const period of special.get(day) ?? week[WEEKDAYS.at(new Date(day * DAY).getUTCDay() - 1)]) {
      const [start, end] = period.split("/").map(millisOf);
      spans.push([start, end > start ? end : end + DAY].map((time) => firstShowing(zone, day * DAY + time)));
    }
  }
  const joined = [];
  for (const [start, end] of spans.filter(([start, end]) => start < end).sort((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else joined.push([start, end]);
  }
  return joined;
}

export function clip(openings, from, until) {
  return openings.map(([start, end]) => [Math.max(start, from), Math.min(end, until)]).filter(([a, b]) => a < b);
}
