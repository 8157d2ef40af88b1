// How a call is put to a build of the package, and its answer written down. A release and today's code are asked alike.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { evaluate } from "../helpers/evaluate.js";

/** The present in every recorded call: 2024-11-02T17:45:12.345-07:00. */
const NOW = 1_730_594_712_345;
const DEFAULT_ZONE = "America/Los_Angeles";
const LONGEST_ANSWER = 300;

const hashOf = (text) => createHash("sha256").update(text).digest("hex").slice(0, 16);

function describe(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Date) return `Date(${value.getTime()})`;
  if (value.toJSON) return `${value.constructor.name}(${value} ${JSON.stringify(value)})`;
  if (value[Symbol.iterator]) return `[${firstItems(value).map(describe).join(", ")}]`;
  if (value.constructor === Object) return describe(Object.entries(value).sort());
  // A formatter has no text of its own, so it is told by what it prints.
  if (value.toFormatter) return describe(value.toFormatter());
  if (value.parsePeriod) return describe(value.isPrinter() && value.print({ years: 1, days: 2, hours: 3, millis: 4 }));
  if (value.parseDateTime) return describe([value.isPrinter() && value.print(NOW), value.isParser(), value.getZone()]);
  return value.toString === Object.prototype.toString ? "an object" : String(value);
}

/** A lazy sequence may be endless for practical purposes. */
function firstItems(iterable) {
  const items = [];
  for (const item of iterable) if (items.push(item) === 1000) break;
  return items;
}

/** The exit code, and the output of a command that is meant to be read by a program. */
function runCommand(script, line) {
  const cwd = fileURLToPath(new URL("sources", import.meta.url));
  const { status, stdout } = spawnSync(process.execPath, [script, ...line.split(" ")], { cwd, encoding: "utf8" });
  return [status, line.includes("--help") ? "" : stdout];
}

/** Asks one build. `library` has its exports, and `commandScript` is the path of its command. */
export function examine(library, commandScript) {
  library.DateTimeZone.setDefault(DEFAULT_ZONE);
  library.DateTimeUtils.setCurrentMillisFixed(NOW);
  const scope = { ...library, command: (line) => runCommand(commandScript, line) };

  function valueOf(call) {
    const names = call.match(/\w+/g).filter((name) => Object.hasOwn(scope, name));
    return evaluate(Object.fromEntries(names.map((name) => [name, scope[name]])), `return ${call}`);
  }

  /** An error is written as `!` and its class. A subclass of the `expected` one meets the same `catch`, and so agrees. */
  function answerOf(call, expected = "") {
    try {
      const text = describe(valueOf(call));
      return text.length > LONGEST_ANSWER ? `${text.slice(0, 100)}... ${hashOf(text)}` : text;
    } catch (error) {
      const type = expected.startsWith("!") && (library[expected.slice(1)] ?? globalThis[expected.slice(1)]);
      return type && error instanceof type ? expected : `!${error.name}`;
    }
  }

  /** For each ID in compiled data, a hash of the zone that it opens as. */
  function zonesOf(data) {
    const provider = new library.ZoneDataProvider(data);
    const historyOf = (zone) =>
      [-6e12, ...zone.getTransitions(-6e12, 5e12).map((transition) => transition.getMillis())].map((millis) => [
        ...[millis, zone.getOffset(millis), zone.getStandardOffset(millis), zone.getNameKey(millis)],
      ]);
    const ids = [...provider.getAvailableIDs()].sort();
    return Object.fromEntries(ids.map((id) => [id, hashOf(String(historyOf(provider.getZone(id))))]));
  }

  return { valueOf, answerOf, zonesOf };
}
