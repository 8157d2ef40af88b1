// Extra data about an error. The library's messages end with advice for programmers. The command-line tool needs the
// cause and the kind of advice separately, so that it can give its own advice.

/** The kind of advice that a message ends with. */
export type AdviceCode =
  /** Bare digits were given as date text. */
  | "timestamp"
  /** A date does not start with its year. */
  | "day-or-month-first"
  /** There is unexpected text after a date and time. */
  | "iso-form"
  /** A local time is in a gap or an overlap. */
  | "disambiguation"
  /** The offset in a text is not valid for the zone in that text. */
  | "offset-option"
  /** An abbreviation has several meanings. */
  | "ambiguous-name"
  /** A zone's name is one that Windows uses. */
  | "windows-name";

export interface Advice {
  readonly code: AdviceCode;
  /** The message without its advice. It ends with a full stop. */
  readonly cause: string;
}

const advice = /* @__PURE__ */ new WeakMap<Error, Advice>();

/** Notes the kind of advice in the last sentence of an error's message. `cause` is the message before it. */
export function withAdvice<E extends Error>(error: E, code: AdviceCode, cause: string): E {
  advice.set(error, { code, cause });
  return error;
}

export function adviceOf(error: Error): Advice | undefined {
  return advice.get(error);
}
