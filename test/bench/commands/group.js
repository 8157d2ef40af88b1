// The commands, each in a new process, from its start to its exit. The baseline is Node with an empty program. No peer
// has a command, so `moment` is the least script that does the same job with moment-timezone.

import { execFileSync } from "node:child_process";

const ROWS = {
  nothing: "Baseline: Node starts, and does nothing",
  convert: "convert one time",
  fewTransitions: "transitions of one year",
  manyTransitions: "transitions of 100 years",
  zones: "zones, all of them",
  compileZone: "compile one bundled zone",
  compileRelease: "compile IANA's download",
  diff: "diff of two releases",
  diffHost: "diff --host",
};

function timeOf(args) {
  const start = performance.now();
  execFileSync(process.execPath, args, { stdio: ["ignore", "ignore", "inherit"] });
  return (performance.now() - start) * 1e6;
}

export default {
  title: "Commands",
  unit: { name: "ms", nanos: 1e6 },
  rows: Object.entries(ROWS).map(([key, name]) => ({ key, name, rounds: 2 })),
  isBulk: true,
  librariesIn: (scenario) => (scenario === "main" ? ["zonetime", "moment"] : []),

  // The outputs have different layouts, so only the tests in test/cli check ours.
  makeTasks: (library, rows) =>
    rows.map(({ key }) => (library[key] ? { inputs: [], measure: () => timeOf(library[key]) } : null)),
};
