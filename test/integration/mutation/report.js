import { folderOf } from "./mutants.js";

function shareOf(results) {
  const caught = results.filter(({ isCaught }) => isCaught).length;
  return `${caught} of ${results.length} (${((100 * caught) / results.length).toFixed(1)}%)`;
}

function table(results, groupOf) {
  return [...new Set(results.map(groupOf))]
    .sort()
    .map((group) => `  ${group.padEnd(24)}${shareOf(results.filter((result) => groupOf(result) === group))}`);
}

export function report(results, { seed, population }) {
  const survivors = results
    .filter(({ isCaught }) => !isCaught)
    .map(({ fileName, location, status, change }) => `  ${fileName}:${location.start.line + 1} ${status}: ${change}`);
  const timeouts = results.filter(({ status }) => status === "Timeout").length;
  return [
    "Survivors",
    ...survivors.sort(),
    "By kind",
    ...table(results, ({ kind }) => kind),
    "By folder",
    ...table(results, folderOf),
    `Caught ${shareOf(results)}, ${timeouts} of them by never ending. Seed ${seed}, out of ${population} mutants.`,
  ].join("\n");
}
