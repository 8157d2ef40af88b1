// Each test file works in the pinned copy. So relative paths such as dist/cli.js lead there, and so does the name
// "zonetime" in a child process or a bundler that starts from the working folder.

import { isMainThread } from "node:worker_threads";

// Stryker runs tests in threads, which cannot change folder. It leaves out the tests that would need to.
if (isMainThread) process.chdir(process.env.ZONETIME_PINNED_COPY);
