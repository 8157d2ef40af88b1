#!/usr/bin/env node

import { run } from "./run.js";

// It is not an error if the reader of a pipe stops early, as `head` does.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const { output, messages, exitCode } = run(process.argv.slice(2));
process.stdout.write(output);
process.stderr.write(messages);
process.exitCode = exitCode;
