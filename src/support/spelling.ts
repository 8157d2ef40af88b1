const MAX_MISTAKES = 2;

/** The edit distance. Adding, dropping or changing a letter counts as one mistake, and so does swapping two letters. */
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

function wordsOf(name: string): string[] {
  // Ignore leading zeros, and keep a sign with its number.
  return (
    name
      .toLowerCase()
      .replace(/\b0+(?=\d)/g, "")
      .match(/[-+]?\d+|[a-z]+/g) ?? []
  );
}

/**
 * Whether `word` can be a typo for `meant`. Numbers must match exactly. Short words allow few or no mistakes, because a
 * mistake makes a different word: AEST is not EST, Iraq is not Iran, and Mumbai is not Dubai.
 */
function isSlipFor(word: string, meant: string): boolean {
  return countMistakes(word, meant) <= (/\d/.test(word) || meant.length < 5 ? 0 : word.length >> 2);
}

/** The name with the most similar spelling. It returns `undefined` if none is close, or if two are equally close. */
export function closestName(input: string, names: readonly string[]): string | undefined {
  const words = wordsOf(input);
  const wanted = words.join("");
  let [best, fewest] = [[] as string[], MAX_MISTAKES];
  for (const name of names) {
    if (name.length + fewest < wanted.length) continue;
    const meant = wordsOf(name);
    const known = meant.join("");
    if (Math.abs(known.length - wanted.length) > fewest) continue;
    const mistakes = countMistakes(wanted, known);
    const isSlip =
      mistakes === 0 || (words.length === meant.length && words.every((word, i) => isSlipFor(word, meant[i])));
    if (!isSlip || mistakes > fewest) continue;
    [best, fewest] = [mistakes < fewest ? [name] : [...best, name], mistakes];
  }
  return best.length === 1 ? best[0] : undefined;
}

/** Last parts of IDs that are not cities. Australia/Central is nowhere near Canada/Central. */
const NO_PLACE = /^(?:(?:east|west|north|south)(?:ern)?|central|pacific|atlantic|mountain|general|continental|gmt.+)$/;

/** The zone ID that was probably meant: one spelt nearly the same, or one for the same city. */
export function closestID(input: string, ids: readonly string[]): string | undefined {
  const city = input.toLowerCase().replace(/^.*\//, "").replace(/ /g, "_");
  // Skip IDs without a slash. They are abbreviations or countries, where a typo gives another one: Ireland, Iceland.
  const slip = closestName(
    input,
    ids.filter((id) => id.includes("/")),
  );
  return slip ?? (NO_PLACE.test(city) ? undefined : ids.find((id) => id.toLowerCase().endsWith(`/${city}`)));
}
