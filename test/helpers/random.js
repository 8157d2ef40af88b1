/** A seeded source of choices, for inputs that must be the same in every run. */
export function seededRandom(seed) {
  let state = seed;
  const fraction = () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
  const between = (least, most) => least + Math.floor(fraction() * (most - least + 1));
  return { between, pick: (items) => items[between(0, items.length - 1)] };
}
