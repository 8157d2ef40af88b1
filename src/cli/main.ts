#!/usr/bin/env node

import { loadCommands, run } from "./run.js";

// It is not an error if the reader of a pipe stops early, as `head` does.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const args = process.argv.slice(2);
// With a top-level `await`, the build would split the library's entry point in two, which slows every program's start.
void loadCommands(args).then((commands) => {
  const { output, messages, exitCode } = run(commands, args);
  process.stdout.write(output);
  process.stderr.write(messages);
  process.exitCode = exitCode;
});
