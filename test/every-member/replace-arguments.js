// Makes each call that the other tests of members make again, with another value in place of one argument at a time.

import { DateTimeUtils } from "zonetime";
import { PUBLIC_MEMBERS } from "../helpers/api-report.js";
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

/** Whether a call with this many arguments leaves out an optional one, in whichever overload it uses. */
function takesOneMore(id, count) {
  const overloads = PUBLIC_MEMBERS.find((member) => member.id === id)?.overloads ?? [];
  const fitting = overloads.filter((list) => list.length === count || list[count]?.isOptional);
  return fitting.length > 0 && fitting.every((list) => list.length > count);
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
    return [...new Map(goodCalls).values()].flatMap(([self, given]) => {
      const args = takesOneMore(id, given.length) ? [...given, undefined] : given;
      return args.map((_, i) => ({
        id,
        place: `${id}, argument ${i + 1} of ${args.length}`,
        outcome: thrown(() => spy.apply(self, i < given.length ? given.with(i, replacement) : [...given, replacement])),
      }));
    });
  });
}

/** The other arguments may no longer fit together, and that is found first. */
const MISFIT = /^IllegalArgumentError: (Both ends must be|.* has no \w+\.$)/;

/** What each method throws for the replacement, for each of its arguments and for the next optional one. */
export function outcomesWith(replacement) {
  const outcomes = [...recordedChecks(), ...WRITTEN].flatMap((each) => replaceIn(each, replacement));
  resetSettings();
  return outcomes.filter(({ outcome }) => !MISFIT.test(outcome));
}
