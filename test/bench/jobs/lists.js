/** Each key, followed by how many items have it. */
export function countBy(items, keyOf) {
  const counts = new Map();
  for (const item of items) {
    const key = keyOf(item);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return [...counts.keys(), ...counts.values()];
}

/** `Array.from` with a length would cost more than the work of some jobs. */
export function times(count, make) {
  const list = [];
  for (let i = 0; i < count; i++) list.push(make(i));
  return list;
}
