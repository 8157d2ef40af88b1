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
