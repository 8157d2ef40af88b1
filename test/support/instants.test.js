import { afterEach, expect, test } from "vitest";
import {
  checkDuration,
  checkLocal,
  clampInstant,
  currentMillis,
  setClock,
  toMillis,
} from "../../src/support/instants.js";
import { thrown } from "../helpers/thrown.js";

const LIMIT = 8.64e15;
const HOUR = 3_600_000;
const OUTSIDE = "is outside the supported range: 8.64e15 ms either side of 1970.";

afterEach(() => setClock(undefined));

test("the ends of each range are inside it", () => {
  expect([LIMIT, -LIMIT, new Date(5), { epochMilliseconds: 6 }].map(toMillis)).toEqual([LIMIT, -LIMIT, 5, 6]);
  expect([checkLocal(LIMIT + 26 * HOUR), checkDuration(2 ** 53 - 1), checkDuration(-0)]).toEqual([
    LIMIT + 26 * HOUR,
    2 ** 53 - 1,
    0,
  ]);
  expect([-Infinity, 5, Infinity].map(clampInstant)).toEqual([-LIMIT, 5, LIMIT]);
});

test.each([
  [() => toMillis(LIMIT + 1), `ArithmeticError: Instant 8640000000000001 ${OUTSIDE}`],
  [() => checkLocal(-LIMIT - 26 * HOUR - 1), `ArithmeticError: Local time -8640000093600001 ${OUTSIDE}`],
  [
    () => checkDuration(2 ** 53),
    "ArithmeticError: A duration of 9007199254740992 ms is too long: the limit is 2^53 - 1 ms.",
  ],
  [() => toMillis(NaN), "IllegalArgumentError: An instant must be a whole number, not NaN."],
  [() => toMillis("5"), 'TypeError: An instant must be a DateTime, Instant, Date or number, not "5".'],
  [() => toMillis({ epochMilliseconds: "5" }), 'TypeError: An instant must be a number, not "5".'],
  [() => (setClock(() => "5"), currentMillis()), `TypeError: The clock's time must be a number, not "5".`],
])("refusal %# says: $1", (action, message) => {
  expect(thrown(action)).toBe(message);
});
