// Calls every method of the package with every kind of argument, right or wrong, and notes what comes of it.
// A tool that leaves the package whole gives the same survey as plain Node. This file runs on Hermes too.

import { samplesOf } from "./samples.js";

const PLAIN_ARGUMENTS = [[], [1], [1, 2], ["2024-03-31T01:30:00.000Z"], ["P1DT2H"], ["Asia/Tokyo"], [{ days: 1 }]];

/** These would change the settings under the rest of the survey. */
const SETTINGS = /^(?:DateTimeZone\.set|\w+Zone\.set|DateTimeUtils\.set|ZoneAliases\.)/;

function methodsOf(object) {
  if (object === Object.prototype || object === Function.prototype) return [];
  const own = Object.getOwnPropertyNames(object).filter(
    (name) => name !== "constructor" && typeof Object.getOwnPropertyDescriptor(object, name).value === "function",
  );
  return Array.from(new Set(own.concat(methodsOf(Object.getPrototypeOf(object)))));
}

/** The text of a call's result, or the name of its error. `printed` is what a formatter is tried on. */
function outcome(call, printed) {
  const show = (value) => {
    if (typeof value === "function") return "function";
    if (typeof value !== "object" || value === null) return String(value);
    if (Array.isArray(value)) return `[${value.map(show).join()}]`;
    if (value.toFormatter) return show(value.toFormatter());
    if (value.print) {
      const read = (text) => (value.parsePeriod ?? value.parseDateTime).call(value, text);
      return printed
        .map((sample) => `${outcome(() => value.print(sample))} ${outcome(() => read(value.print(sample)))}`)
        .join();
    }
    if (value.toJSON) return JSON.stringify(value);
    return String(value).replace(/^\[object .*/, "object");
  };
  try {
    return show(call());
  } catch (error) {
    return `throws ${error.name}`;
  }
}

export function fixClockAndZone(library) {
  library.DateTimeUtils.setCurrentMillisFixed(1.8e12);
  library.DateTimeZone.setDefault("Asia/Kathmandu");
}

/** Each call's outcome, by a label. `receivers` and `args` replace the samples that are called and passed. */
export function survey(library, { receivers = samplesOf(library), args = samplesOf(library) } = {}) {
  fixClockAndZone(library);
  const own = samplesOf(library);
  const printed = [own.dateTime(1), own.period(1)];
  const outcomes = {};
  const note = (label, call) => (outcomes[label] = outcome(call, printed));

  const plain = PLAIN_ARGUMENTS.map((list) => [JSON.stringify(list).slice(1, -1), list]);
  const single = Object.keys(args).map((name) => [name, [args[name](2)]]);
  const pairs = Object.keys(args).flatMap((name) => [
    [`${name}; ${name}`, [args[name](1), args[name](2)]],
    [`own dateTime; ${name}`, [own.dateTime(1), args[name](2)]],
  ]);

  Object.keys(receivers).forEach((name) => {
    const receiver = receivers[name](1);
    methodsOf(receiver).forEach((method) => {
      plain.concat(single).forEach(([text, list]) => {
        // A builder changes, so each call gets a new one.
        note(`(${name}).${method}(${text})`, () =>
          (receiver.toFormatter ? receivers[name](1) : receiver)[method](...list),
        );
      });
    });
  });

  Object.keys(library).forEach((name) => {
    const type = library[name];
    if (typeof type !== "function" || name.endsWith("Error")) return;
    const methods = methodsOf(type).filter((method) => !SETTINGS.test(`${name}.${method}`));
    plain.concat(single, pairs).forEach(([text, list]) => {
      note(`new ${name}(${text})`, () => new type(...list));
      methods.forEach((method) => note(`${name}.${method}(${text})`, () => type[method](...list)));
    });
  });
  return outcomes;
}
