const MAX_MISTAKES = 2;

/** A letter added, dropped or changed is one mistake, and so are two letters swapped. */
function countMistakes(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 0; i < a.length; i++) {
    const [above, row] = [rows[i], [i + 1]];
    for (let j = 0; j < b.length; j++) {
      const swap = i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j] ? rows[i - 1][j - 1] + 1 : Infinity;
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + +(a[i] !== b[j]), swap));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

function lastPart(name: string): string {
  return name.slice(name.lastIndexOf("/") + 1);
}

/** The name that was probably meant: one spelt nearly the same, or one with the same last part. */
export function closestName(input: string, names: readonly string[]): string | undefined {
  const wanted = input.toLowerCase().replace(/ /g, "_");
  const city = lastPart(wanted);
  let best = names.find((name) => name.toLowerCase().endsWith(`/${city}`));
  // In a short name, a mistake or two make another city: Mumbai is not Dubai.
  const allowedInCity = Math.min(MAX_MISTAKES, city.length >> 2);
  let fewest = MAX_MISTAKES + 1;
  for (const name of names) {
    const known = name.toLowerCase();
    if (Math.abs(known.length - wanted.length) >= fewest) continue;
    const mistakes = countMistakes(wanted, known);
    if (mistakes < fewest && countMistakes(city, lastPart(known)) <= allowedInCity) [best, fewest] = [name, mistakes];
  }
  return best;
}
