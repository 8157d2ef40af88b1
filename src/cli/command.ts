import { parseArgs, type ParseArgsConfig } from "node:util";
import { describe } from "../support/checks.js";
import { IllegalArgumentError } from "../support/errors.js";

/** The command line itself is wrong, as opposed to a value in it. */
export class UsageError extends Error {}

export interface Command {
  readonly help: string;
  /** Returns the text for standard output. `note` adds a line to standard error. */
  run(args: string[], note: (line: string) => void): string;
}

type Options = NonNullable<ParseArgsConfig["options"]>;

export function readArguments<T extends Options>(
  args: string[],
  options: T,
): ReturnType<typeof parseArgs<{ options: T; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/(?<=[.?])\n/g, " "), { cause: error });
  }
}

export function readYear(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^-?\d{1,5}$/.test(text)) return +text;
  throw new IllegalArgumentError(`--${option} must be a year such as 2024, not ${describe(text)}.`);
}

export function checkYearOrder(first: number, last: number): void {
  if (last < first) throw new IllegalArgumentError(`--to ${last} is before --from ${first}.`);
}
