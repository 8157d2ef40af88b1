// Listing the mutants of the sources, and drawing a sample of them.

import { Instrumenter } from "@stryker-mutator/instrumenter";
import { seededRandom } from "../../helpers/random.js";

const LEAST_PER_FOLDER = 8;

/** Tells a mutant from all others, whatever number Stryker gives it in a run. */
export function keyOf({ fileName, location: { start, end }, replacement }) {
  const path = fileName.slice(fileName.lastIndexOf("src/"));
  return `${path}:${start.line}:${start.column}-${end.line}:${end.column} ${replacement}`;
}

/** `sources` has each file's text by its path. Lines and columns count from 0. */
export async function listMutants(sources) {
  const silent = { info() {}, debug() {}, warn() {}, isDebugEnabled: () => false };
  const files = [...sources].map(([name, content]) => ({ name, content, mutate: true }));
  const options = { plugins: null, excludedMutations: [], ignorers: [] };
  return (await new Instrumenter(silent).instrument(files, options)).mutants;
}

export const folderOf = ({ fileName }) => /^src(\/[^/]+(?=\/))?/.exec(fileName)[0];

/** Each folder gets its share by its number of mutants, and a small one gets a few more. */
export function drawSample(mutants, size, seed) {
  const { between } = seededRandom(Math.imul(seed, 0x9e37_79b1));
  return [...new Set(mutants.map(folderOf))].flatMap((folder) => {
    const left = mutants.filter((mutant) => folderOf(mutant) === folder);
    const share = Math.max(LEAST_PER_FOLDER, Math.ceil((size * left.length) / mutants.length));
    return Array.from({ length: Math.min(share, left.length) }, () => left.splice(between(0, left.length - 1), 1)[0]);
  });
}
