import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const HEAP_MEGABYTES = 256;

/** Runs the search for calendar text in a process with a small heap. It gives lines to show, and the failures. */
export function searchCalendars(seed, shapeCount) {
  const script = fileURLToPath(new URL("search.js", import.meta.url));
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${HEAP_MEGABYTES}`, script, seed, shapeCount],
    { encoding: "utf8", maxBuffer: 2 ** 30 },
  );
  const records = stdout.split("\n").flatMap((line) => (line ? JSON.parse(line) : []));
  const all = (key) => records.flatMap((record) => record[key] ?? []);
  const failures = all("failure");
  if (status !== 0) {
    const cause = /heap out of memory/.test(stderr) ? `fills a heap of ${HEAP_MEGABYTES} MB` : `ends with ${stderr}`;
    failures.push(`${cause}: ${all("trying").pop()}`);
  }
  return { notes: [`Tried ${all("trying").length} calendars, of ${shapeCount} shapes.`, ...all("note")], failures };
}
