import { expect, test } from "vitest";
import { outcomesWith } from "./replace-arguments.js";

const TAKES_A_BIGINT = /#(equals|indexOf)$|\.ofEpoch/;
const CLEAR_REFUSAL = /^TypeError: (\S.* must be \S.*, not 5n\.|No \w+ constructor takes .* Give \S.*\.)$/;

test("every method refuses a wrong type, and names the argument", () => {
  const unclear = outcomesWith(5n).filter(
    ({ id, outcome }) => !TAKES_A_BIGINT.test(id) && !CLEAR_REFUSAL.test(outcome),
  );
  expect(unclear.map(({ place, outcome }) => `${place}: ${outcome}`)).toEqual([]);
});
