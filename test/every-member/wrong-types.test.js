// Each call that the other tests of members make is made again, with a bigint in place of one argument at a time.

import { beforeEach, expect, test } from "vitest";
import { DateTimeUtils } from "zonetime";
import { evaluate } from "../helpers/evaluate.js";

import { thrown } from "../helpers/thrown.js";
import { namesIn } from "../joda-answers/answer.js";
import { agreedRows } from "../joda-answers/ask.js";
import { NOW } from "../recorders/joda-setting.js";
import { resetSettings, watch } from "./watch.js";
import { WRITTEN } from "./written/all.js";

const TAKES_A_BIGINT = /#(equals|indexOf)$|\.ofEpoch/;
const CLEAR_REFUSAL = /^TypeError: (\S.* must be \S.*, not 5n\.|No \w+ constructor takes .* Give \S.*\.)$/;
/** The other arguments may no longer fit together, and that is found first. */
const MISFIT = /^IllegalArgumentError: (Both ends must be|.* has no \w+\.$)/;

beforeEach(() => resetSettings());

/** Runs a check, and returns what the methods that it calls say to a wrong type, unless that is clear. */
function unclearRefusals(ids, check) {
  const spies = ids.filter((id) => !TAKES_A_BIGINT.test(id)).flatMap(watch);
  check();
  const found = spies.flatMap(([id, spy]) => {
    const { calls, contexts, results } = spy.mock;
    const goodCalls = calls.flatMap((args, i) =>
      results[i].type === "return" ? [[args.length, [contexts[i], args]]] : [],
    );
    return [...new Map(goodCalls).values()].flatMap(([self, args]) =>
      args.flatMap((_, i) => {
        const outcome = thrown(() => spy.apply(self, args.with(i, 5n)));
        return CLEAR_REFUSAL.test(outcome) || MISFIT.test(outcome)
          ? []
          : `${id}, argument ${i + 1} of ${args.length}: ${outcome}`;
      }),
    );
  });
  resetSettings();
  return found;
}

test("the members that Joda-Time has refuse a wrong type, and name the argument", () => {
  const questions = new Map();
  for (const [id, question, answer] of agreedRows("joda-members.tsv.gz")) {
    if (!answer.startsWith("!")) questions.set(id, [...(questions.get(id) ?? []), question]);
  }
  const ask = (list) => {
    DateTimeUtils.setCurrentMillisFixed(NOW);
    evaluate(namesIn(list.join()), list.join(";"));
  };
  expect([...questions].flatMap(([id, list]) => unclearRefusals([id], () => ask(list)))).toEqual([]);
});

test("so do the others", () => {
  expect(WRITTEN.flatMap(({ ids, check }) => unclearRefusals(ids, check))).toEqual([]);
});
