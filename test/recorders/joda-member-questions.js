// Questions about each member of the API report, made from its signatures.

import { PUBLIC_MEMBERS } from "../helpers/api-report.js";
import { seededRandom } from "../helpers/random.js";
import { lastCall } from "./joda-calls.js";
import { makeSamples } from "./joda-samples.js";
import { NOW } from "./joda-setting.js";

const ASKED = 80;
const KEPT = 10;
const KEPT_ERRORS = 2;

const quoted = (text) => `"${text}"`;

/** Each member has its own seed, so a new member changes no other's questions. */
const seedOf = (id) => [...id].reduce((seed, letter) => (Math.imul(seed, 31) + letter.charCodeAt(0)) >>> 0, 7);

/** A string, by the name of its parameter. Text to parse is printed by the class that reads it. */
function text(name, { owner }, samples, { pick }) {
  if (name === "locale") return quoted("en-US");
  if (name === "format" || name === "pattern") return quoted(samples.pattern());
  if (name === "id") return quoted(pick([samples.zoneID, "UTC", "+05:30", "-08:00", "Nowhere/Else"]));
  if (owner.endsWith("Builder")) return quoted(pick(["x", ", ", " and ", "Z"]));
  if (name === "value") return quoted(pick(["March", "Sep", "Tuesday", "sun", "PM", "BC", "7", "12"]));
  if (name === "timeZone") return `${samples.types.DateTimeZone()}.toTimeZone()`;
  if (name === "nameKey") return quoted("OWN");
  const isText = ["text", "source", "instant", "length"].includes(name);
  return isText && owner in samples.types ? `${samples.types[owner]()}.toString()` : undefined;
}

function argument({ name, types }, member, samples, random) {
  const choices = types.flatMap((type) => {
    if (type === "number" && name !== "cutover") return samples.number(name);
    if (type === "string") return text(name, member, samples, random) ?? [];
    if (type === "unknown") return random.pick([0, 1, 1, 1]) ? samples.types[member.owner]() : samples.types.unknown();
    if (name === "cutover" && type !== "null") return `new Instant(${samples.number(name)})`;
    if (type.includes("epochMilliseconds")) return samples.types.ReadableInstant();
    if (type.includes("getLocalMillis")) return samples.types.LocalNearChange();
    if (type.includes("print(period")) return samples.types.PeriodFormatter();
    if (/^"[A-Z_]+"$/.test(type)) return type;
    return samples.types[type]?.() ?? [];
  });
  // `null` mostly means a default, so it comes up less often than a value.
  const values = choices.filter((choice) => choice !== "null");
  return random.between(0, 3) && values.length ? samples.mostly(values) : random.pick(choices);
}

/** The questions that tell a formatter from another, since it has no text of its own. */
function throughUse(formatter, kind, { types }, { pick }) {
  const isPeriod = kind.includes("Period");
  const printed = `${formatter}.print(${isPeriod ? types.Period() : types.DateTime()})`;
  return pick([printed, printed, `${formatter}.${isPeriod ? "parsePeriod" : "parseDateTime"}(${printed})`]);
}

/** A result whose text says little is put to use. */
function finished(call, { owner, name = "new", returns }, samples, random) {
  const { pick } = random;
  if (name === "toTimeZone") return `DateTimeZone.forTimeZone(${call}).getOffset(${NOW})`;
  if (name === "getProvider") return `${call}.getZone(${quoted(samples.zoneID)})`;
  if (name === "getLeapYearPatternType" || name.startsWith("LEAP_YEAR")) {
    // The patterns differ in the years 7, 10, 15, 18, 26 and 29 of each 30.
    const year = 1410 + pick([7, 10, 15, 18, 26, 29]);
    return `IslamicChronology.getInstance(DateTimeZone.UTC, ${call}).getDateTimeMillis(${year + 1}, 1, 1, 0)`;
  }
  if (owner === "DateTimeFormatter" && (name === "getPrinter" || name === "getParser")) {
    const rebuilt = `new DateTimeFormatterBuilder().append(${call}).toFormatter()`;
    const value = `new DateTime(${NOW}, DateTimeZone.UTC)`;
    if (name === "getPrinter") return call.includes("dateTimeParser") ? call : `${rebuilt}.print(${value})`;
    return `${rebuilt}.parseDateTime(${lastCall(call).receiver}.withChronology(null).print(${value}))`;
  }
  if (returns === "DateTimeField") return pick([call, `${call}.get(${samples.millis()})`]);
  if (returns === "DurationField") return pick([call, `${call}.add(${samples.millis()}, ${random.between(-2, 1)})`]);
  const sampleText = quoted(pick(ISO_TEXTS));
  if (owner === "ISODateTimeFormat" && name.endsWith("Parser")) return `${call}.parseDateTime(${sampleText})`;
  // Joda-Time names equal period types by how they were made, so these are told by their units.
  if (owner === "PeriodType" && name.endsWith("Removed")) return `new Period(0, ${call}).getFieldTypes()`;
  if (owner.endsWith("Format")) return throughUse(call, owner, samples, random);
  if (owner.endsWith("Formatter") && name.startsWith("with")) {
    const getters = owner === "PeriodFormatter" ? ["getParseType"] : FORMATTER_GETTERS;
    return pick([throughUse(call, owner, samples, random), `${call}.${pick(getters)}()`]);
  }
  if (owner.endsWith("Builder")) {
    if (name.startsWith("can")) return call;
    const rest = owner.startsWith("Period") ? '.appendHours().appendSuffix("h")' : "";
    return throughUse(name.startsWith("to") ? call : `${call}${rest}.toFormatter()`, owner, samples, random);
  }
  return call;
}

const FORMATTER_GETTERS = ["getZone", "getChronology", "getPivotYear", "getDefaultYear", "isOffsetParsed"];
const ISO_TEXTS = [
  ...["2024", "2024-03-09", "2024-W10-6", "2024-069", "2024-03-09T10:20", "2024-03-09T10:20:30.456+05:45"],
  ...["2024-03-09T+01", "T10:20", "10:20:30,5", "10:20:30Z", "10.5", "T10:20-08:00"],
];

function question(member, history, random) {
  const { owner, name, isStatic, overloads } = member;
  const samples = makeSamples(random, history);
  const receiver = isStatic || !name ? owner : samples.types[owner]?.();
  if (!receiver) return undefined;
  if (overloads.length === 0) return finished(`${receiver}.${name}`, member, samples, random);

  const parameters = random.pick(overloads);
  const required = parameters.filter(({ isOptional }) => !isOptional).length;
  const values = parameters
    .slice(0, random.between(required, parameters.length))
    .map((parameter) => argument(parameter, member, samples, random));
  if (owner.endsWith("Formatter") && name?.startsWith("parse")) {
    values[0] = `${receiver}.print(${samples.types[owner === "PeriodFormatter" ? "Period" : "DateTime"]()})`;
  }
  // Joda-Time counts a LocalTime from 1970-01-01T00:00Z, so only a DateTime on that day gives the same in both libraries.
  if (member.id === "LocalTimeProperty#getDifference" && random.between(0, 1)) {
    values[0] = `new DateTime(${samples.number("millisOfDay")}, DateTimeZone.UTC)`;
  }
  if (values.includes(undefined)) return undefined;
  return finished(`${name ? `${receiver}.${name}` : `new ${owner}`}(${values.join(", ")})`, member, samples, random);
}

/** Whether the two libraries' answers can be compared. Members that fail this have tests in test/every-member/written. */
function isComparable({ owner, name, returns }) {
  // Only these hashes are meant to be the same as Joda-Time's.
  if (name === "hashCode") return /^(Duration|(ISO|Buddhist)Chronology|\w+DateTimeZone)$/.test(owner);
  // What returns nothing changes a setting, and would change the answers after it. A name provider has other methods.
  return returns !== "void" && returns !== "NameProvider";
}

export function memberQuestions(history) {
  return PUBLIC_MEMBERS.filter(isComparable).flatMap((member) => {
    const random = seededRandom(seedOf(member.id));
    const count = ASKED * Math.max(1, member.overloads.length);
    const questions = new Set(Array.from({ length: count }, () => question(member, history, random)));
    questions.delete(undefined);
    const wanted = KEPT * Math.max(1, member.overloads.length);
    return [...questions].map((each) => ({ subject: member.id, question: each, wanted }));
  });
}

/** Keeps a few of each member's answers, as unlike as they come: both of a boolean, and not errors alone. */
export function mostTelling(rows) {
  const bySubject = new Map();
  for (const row of rows) {
    if (!bySubject.has(row.subject)) bySubject.set(row.subject, []);
    const earlier = bySubject.get(row.subject);
    earlier.push({ ...row, repeats: earlier.filter(({ answer }) => answer === row.answer).length });
  }
  return [...bySubject.values()].flatMap((answers) => {
    answers.sort((a, b) => a.repeats - b.repeats);
    const isError = ({ answer }) => answer.startsWith("!");
    const values = answers.filter((row) => !isError(row)).slice(0, answers[0].wanted);
    return values.length ? [...values, ...answers.filter(isError).slice(0, KEPT_ERRORS)] : [];
  });
}
