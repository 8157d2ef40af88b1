/** The first items of a series that may never end. */
export function firstOf(series, count) {
  const items = [];
  for (const item of series) if (items.push(item) === count) break;
  return items;
}
