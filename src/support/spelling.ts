const MAX_MISTAKES = 2;

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + +(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

/** The name that was probably meant: one spelt nearly the same, or one with the same last part. */
export function closestName(input: string, names: readonly string[]): string | undefined {
  const wanted = input.toLowerCase().replaceAll(" ", "_");
  const lastPart = wanted.slice(wanted.lastIndexOf("/") + 1);
  let best = names.find((name) => name.toLowerCase().endsWith(`/${lastPart}`));
  // In a short name, two mistakes make another name.
  let fewest = Math.min(MAX_MISTAKES, wanted.length >> 2) + 1;
  for (const name of names) {
    if (Math.abs(name.length - wanted.length) >= fewest) continue;
    const mistakes = editDistance(wanted, name.toLowerCase());
    if (mistakes < fewest) [best, fewest] = [name, mistakes];
  }
  return best;
}
