// Takes a question apart, so that a rule can ask Joda-Time about its pieces.

/** Splits at each separator that is outside brackets and strings. */
function splitOutside(text, separator) {
  const parts = [""];
  let depth = 0;
  for (const [token] of text.matchAll(/"[^"]*"|\d+\.\d+|./g)) {
    if (token === "(" || token === "[") depth++;
    if (token === ")" || token === "]") depth--;
    if (token === separator && depth === 0) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim());
}

/** `a.b(c, d)` gives the `receiver` `a`, the `name` `b` and two `args`. A constructor has the name `new Class`. */
export function lastCall(expression) {
  const chain = splitOutside(expression, ".");
  const [, name, list] = /^([^(]*)\(?(.*?)\)?$/.exec(chain.pop());
  return { receiver: chain.join("."), name, args: list === "" ? [] : splitOutside(list, ",") };
}

/** An expression for the milliseconds from 1970-01-01T00:00 of a `LocalDate` or a `LocalDateTime`. */
export function localMillisOf(value) {
  const method = value.startsWith("new LocalDate(") ? "toDateTimeAtStartOfDay" : "toDateTime";
  return `${value}.${method}(DateTimeZone.UTC).getMillis()`;
}

/** The period that a call on a value adds. */
export function periodAddedBy({ receiver, name, args: [amount, second] }) {
  const [, verb, unit] = /^(plus|minus)(Months|Days)?$/.exec(name) ?? [];
  const of = (units, count) => `Period.${units}(${count})`;
  if (verb) {
    const period = unit ? of(unit.toLowerCase(), amount) : `new Period(${amount})`;
    return verb === "plus" ? period : `${period}.negated()`;
  }
  return {
    withPeriodAdded: () => `new Period(${amount}).multipliedBy(${second})`,
    withFieldAdded: () => of(lastCall(amount).name, second),
    addToCopy: () => of(lastCall(receiver).name === "monthOfYear" ? "months" : "days", amount),
  }[name]?.();
}

/** A formatter as its format, and the `with...` calls that follow it. */
export function splitSettings(formatter) {
  const chain = splitOutside(formatter, ".");
  const length = chain.findLastIndex((call) => !call.startsWith("with")) + 1;
  const format = chain.slice(0, length).join(".");
  return [format, formatter.slice(format.length)];
}

export const OTHER_CALENDAR = /(Julian|GJ|Buddhist|Coptic|Ethiopic|Islamic)Chronology/;

/** A test that holds when a row's question matches every pattern. */
export function asks(...patterns) {
  return ({ question }) => patterns.every((pattern) => pattern.test(question));
}

/** The `formatter` and the `value` of `formatter.print(value)` or `value.toString(format)`. */
export function readPrinting(question) {
  const { receiver, name, args } = lastCall(question);
  if (name === "print") return { formatter: receiver, value: args[0] };
  if (name !== "toString" || args.length === 0) return undefined;
  return { formatter: args[0].startsWith('"') ? `DateTimeFormat.forPattern(${args[0]})` : args[0], value: receiver };
}
