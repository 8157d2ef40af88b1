// Makes each call that the other tests of members make again, with another value in place of one argument at a time.

import { DateTimeUtils } from "zonetime";
import { evaluate } from "../helpers/evaluate.js";
import { thrown } from "../helpers/thrown.js";
import { namesIn } from "../joda-answers/answer.js";
import { agreedRows } from "../joda-answers/ask.js";
import { NOW } from "../recorders/joda-setting.js";
import { resetSettings, watch } from "./watch.js";
import { WRITTEN } from "./written/all.js";

/** The questions that Joda-Time answered, as checks like the written ones. */
function recordedChecks() {
  const questions = new Map();
  for (const [id, question, answer] of agreedRows("joda-members.tsv.gz")) {
    if (!answer.startsWith("!")) questions.set(id, [...(questions.get(id) ?? []), question]);
  }
  return [...questions].map(([id, list]) => ({
    ids: [id],
    check() {
      DateTimeUtils.setCurrentMillisFixed(NOW);
      evaluate(namesIn(list.join()), list.join(";"));
    },
  }));
}

function replaceIn({ ids, check }, replacement) {
  resetSettings();
  const spies = ids.flatMap(watch);
  check();
  return spies.flatMap(([id, spy]) => {
    const { calls, contexts, results } = spy.mock;
    const goodCalls = calls.flatMap((args, i) =>
      results[i].type === "return" ? [[args.length, [contexts[i], args]]] : [],
    );
    return [...new Map(goodCalls).values()].flatMap(([self, args]) =>
      args.map((_, i) => ({
        id,
        place: `${id}, argument ${i + 1} of ${args.length}`,
        outcome: thrown(() => spy.apply(self, args.with(i, replacement))),
      })),
    );
  });
}

/** What each method throws for the replacement, for each of its arguments. */
export function outcomesWith(replacement) {
  const outcomes = [...recordedChecks(), ...WRITTEN].flatMap((each) => replaceIn(each, replacement));
  resetSettings();
  return outcomes;
}
