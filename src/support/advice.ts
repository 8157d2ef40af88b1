// What an error knows beyond its public fields. The library's messages advise what a program can do, so the command
// needs the cause and the kind of advice apart, to give advice of its own.

/** The way out that a message ends with. */
export type AdviceCode =
  /** Bare digits were given as date text. */
  | "timestamp"
  /** A date does not start with its year. */
  | "day-or-month-first"
  /** Text goes on after a date and time. */
  | "iso-form"
  /** A local time is in a gap or an overlap. */
  | "disambiguation"
  /** An offset does not fit the zone beside it. */
  | "offset-option"
  /** An abbreviation has several meanings. */
  | "ambiguous-name"
  /** A zone's name is one that Windows uses. */
  | "windows-name";

export interface Advice {
  readonly code: AdviceCode;
  /** The message up to its advice, with a full stop. */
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
