// Every public way to hand the library a string, found from the API report, so that a new one is searched too.

import * as main from "zonetime";
import * as chartjs from "zonetime/chartjs";
import * as icalendar from "zonetime/icalendar";
import * as luxon from "zonetime/luxon";
import * as mui from "zonetime/mui";
import * as node from "zonetime/node";
import * as simple from "zonetime/simple";
import { PUBLIC_MEMBERS } from "../helpers/api-report.js";
import { MAKERS, VALID_TEXTS } from "./samples.js";

const library = { ...main, ...node, ...simple, ...icalendar, ...luxon, ...chartjs, ...mui };

/** How a string goes into an argument of each type. */
const CARRIERS = [
  [/^string$/, (text) => text],
  [/^readonly string\[\]$/, (text) => [text]],
  [/^ReadonlyMap<string, string>$/, (text) => new Map([[text, text]])],
  [/^ReadonlyMap<string, DateTimeZone/, (text) => new Map([[text, "UTC"]])],
];

function carrierOf({ types }) {
  return CARRIERS.find(([pattern]) => types.some((type) => pattern.test(type)))?.[1];
}

export function accepts(read, text) {
  try {
    return read(text) !== null;
  } catch {
    return false;
  }
}

/** Makers of the values that another argument could have. */
function makersOf(parameter) {
  const carry = carrierOf(parameter);
  const texts = carry ? ["UTC", "en", "yyyy", ...VALID_TEXTS].map((text) => () => carry(text)) : [];
  const values = parameter.types.flatMap((type) => {
    if (/^\{.*parse/s.test(type))
      return [MAKERS.DateTimeFormatter, MAKERS.PeriodFormatter, MAKERS.DurationFormat].flat();
    return MAKERS[type] ?? MAKERS[parameter.name] ?? [];
  });
  return [...values, ...texts, ...(parameter.isOptional ? [() => undefined] : [])];
}

function callerOf({ id, owner, name, isStatic }, makeReceiver) {
  if (id.startsWith("new ")) return (args) => new library[owner](...args);
  if (!owner) return (args) => library[id](...args);
  return (args) => (isStatic ? library[owner] : makeReceiver())[name](...args);
}

/** Every choice of one item from each list, up to a few hundred. */
function combinations(lists) {
  return lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])).slice(0, 300), [[]]);
}

/** The reader of one parameter. The other arguments are the first with which some valid text is accepted. */
function readerOf(call, parameters, index) {
  const carry = carrierOf(parameters[index]);
  const required = parameters.filter(({ isOptional }) => !isOptional).length;
  const given = parameters.slice(0, Math.max(required, index + 1));
  for (const makers of combinations(given.map((parameter, i) => (i === index ? [null] : makersOf(parameter))))) {
    const read = (text) => call(makers.map((make) => (make ? make() : carry(text))));
    if (VALID_TEXTS.some((text) => accepts(read, text))) return read;
  }
  return undefined;
}

/** A list of `{ label, read }`. `read` is missing where no sample makes a call that works. */
export function findReaders() {
  // An error's constructor only stores its arguments, and only the engine calls a member that a symbol names.
  const members = PUBLIC_MEMBERS.filter(({ owner, name }) => !owner?.endsWith("Error") && !name?.startsWith("["));
  return members.flatMap((member) => {
    // Its text is a path, so a search would read whatever folders this machine has.
    if (member.id === "new SystemZoneProvider") return [];
    const receivers = member.id.includes("#") ? [MAKERS[member.owner]].flat() : [undefined];
    return member.overloads.flatMap((parameters) =>
      parameters.flatMap((parameter, index) => {
        if (!carrierOf(parameter)) return [];
        const label = `${member.id}(${parameters.map(({ name }, i) => (i === index ? name : "_")).join(", ")})`;
        const readers = receivers.map((receiver) => readerOf(callerOf(member, receiver), parameters, index));
        return readers.some(Boolean) ? readers.flatMap((read) => (read ? { label, read } : [])) : { label };
      }),
    );
  });
}
