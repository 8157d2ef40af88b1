#!/usr/bin/env node

import { run } from "./run.js";

// A reader that stops early, as `head` does, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const { output, messages, exitCode } = run(process.argv.slice(2));
process.stdout.write(output);
process.stderr.write(messages);
process.exitCode = exitCode;
