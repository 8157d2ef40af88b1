import { ArithmeticError, DateTimeZone, IllegalArgumentError } from "../node/entries/index.js";
import { describe } from "../support/checks.js";
import { commandMessage } from "./advice.js";
import { UsageError, type Command } from "./command.js";
import { convert } from "./convert.js";
import { asText, linesAsText } from "./plain-text.js";
import { transitions } from "./transitions.js";
import { zones } from "./zones.js";

type Commands = ReadonlyMap<string, Command>;

/** The commands that read releases bring the tar package, so they are loaded only if an argument names one. */
export async function loadCommands(args: readonly string[]): Promise<Commands> {
  const forReleases = args.includes("compile") || args.includes("diff") ? await import("./release-commands.js") : {};
  return new Map(Object.entries({ convert, transitions, zones, ...forReleases }));
}

const HELP = `Usage: zonetime <command> [options]

Commands:
  convert       Show a time in another zone
  transitions   List a zone's changes of offset
  zones         List zone IDs with their present offsets
  compile       Write zone data from IANA's download, or for fewer zones
  diff          List the offsets that a release changes, or that this runtime has wrong

Options:
  -h, --help      Show this, or a command's help
  -v, --version   Show the IANA release inside

Exit codes: 0 on success, 1 for a bad value or file, 2 for a bad command line.
`;

export interface Outcome {
  readonly output: string;
  readonly messages: string;
  readonly exitCode: number;
}

function dispatch(commands: Commands, [name, ...args]: string[], note: (line: string) => void): string {
  const isHelp = (arg: string): boolean => arg === "--help" || arg === "-h";
  if (!name) throw new UsageError("Name a command: convert, transitions, zones, compile or diff.");
  if (isHelp(name) || name === "help") return commands.get(args[0])?.help ?? HELP;
  if (name === "--version" || name === "-v") return `IANA ${DateTimeZone.getProvider().getVersion?.() ?? "unknown"}\n`;
  const command = commands.get(name);
  if (!command) throw new UsageError(`Unknown command ${describe(name)}.`);
  return args.some(isHelp) ? command.help : command.run(args, note);
}

export function run(commands: Commands, args: string[]): Outcome {
  let messages = "";
  try {
    const output = linesAsText(dispatch(commands, args, (line) => (messages += `${asText(line)}\n`)));
    return { output, messages, exitCode: 0 };
  } catch (error) {
    if (error instanceof UsageError) {
      const help = commands.has(args[0]) ? `zonetime ${args[0]} --help` : "zonetime --help";
      return { output: "", messages: `zonetime: ${asText(error.message)}\nSee ${help}.\n`, exitCode: 2 };
    }
    const isFileError = error instanceof Error && "syscall" in error;
    if (!(error instanceof IllegalArgumentError || error instanceof ArithmeticError || isFileError)) throw error;
    return { output: "", messages: `zonetime: ${asText(commandMessage(error))}\n`, exitCode: 1 };
  }
}
