import { expect, test } from "vitest";
import { outcomesWith } from "./replace-arguments.js";

const TAKES_A_BIGINT = /#(equals|indexOf)$|\.ofEpoch/;
const CLEAR_REFUSAL = /^TypeError: (\S.* must be \S.*, not 5n\.|No \w+ constructor takes .* Give \S.*\.)$/;
/** The other arguments may no longer fit together, and that is found first. */
const MISFIT = /^IllegalArgumentError: (Both ends must be|.* has no \w+\.$)/;

test("every method refuses a wrong type, and names the argument", () => {
  const unclear = outcomesWith(5n).filter(
    ({ id, outcome }) => !TAKES_A_BIGINT.test(id) && !CLEAR_REFUSAL.test(outcome) && !MISFIT.test(outcome),
  );
  expect(unclear.map(({ place, outcome }) => `${place}: ${outcome}`)).toEqual([]);
});
