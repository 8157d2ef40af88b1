// `npm run bench`: speed beside the peers. docs/performance.md gives the method.

import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { GROUPS } from "./groups.js";
import { SCENARIOS } from "./inputs.js";
import { printHeat, printLeads } from "./leads.js";
import { isComparable, race } from "./race.js";

const ALL_LIBRARIES = [...new Set(Object.values(GROUPS).flatMap((group) => group.librariesIn("main")))];

const USAGE = `Usage: node test/bench/speed.js [SCENARIO...] [OPTION...]

Scenarios: ${Object.keys(SCENARIOS).join(", ")}. Only zone-math has more than main.

  --groups A,B     Only these of ${Object.keys(GROUPS).join(", ")}
  --rows PATTERN   Only the rows whose names match this regular expression, in any case
  --libraries A,B  Only these of ${ALL_LIBRARIES.join(", ")}
  --rounds N       Samples of each row in each process (6). More are steadier on a busy machine.
  --check          Check that the libraries agree, and time nothing
  --list           Print the rows' names`;

function fail(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

/** The names that were asked for, in the order of the known ones, or all if none was. */
function choose(kind, known, asked = []) {
  const stranger = asked.find((name) => !known.includes(name));
  if (stranger !== undefined) fail(`No ${kind} is named "${stranger}".`);
  return known.filter((name) => asked.length === 0 || asked.includes(name));
}

function readCommandLine() {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }];
  const options = { groups: text, rows: text, libraries: text, rounds: text, check: flag, list: flag, help: flag };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const rounds = Number(values.rounds ?? 6);
    if (!Number.isInteger(rounds) || rounds < 1) fail("--rounds takes a whole number from 1 up.");
    return {
      ...values,
      rounds,
      scenarios: choose("scenario", Object.keys(SCENARIOS), positionals),
      groups: choose("group", Object.keys(GROUPS), values.groups?.split(",")),
      libraries: choose("library", ALL_LIBRARIES, values.libraries?.split(",")),
      pattern: new RegExp(values.rows ?? "", "i"),
    };
  } catch (error) {
    fail(error.message);
  }
}

function planHeats({ scenarios, groups, libraries, pattern }) {
  const heats = scenarios.flatMap((scenario) =>
    groups.map((group) => ({
      group,
      scenario,
      libraries: GROUPS[group].librariesIn(scenario).filter((library) => libraries.includes(library)),
      rows: GROUPS[group].rows.filter(({ name }) => pattern.test(name)),
    })),
  );
  return heats.filter((heat) => heat.libraries.length > 0 && heat.rows.length > 0);
}

async function timeAll(heats, rounds) {
  console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0].model}`);
  const [mainLeads, allDisagreements] = [[], []];
  for (const heat of heats) {
    const start = performance.now();
    const { results, disagreements } = await race(heat, rounds);
    const leads = printHeat(heat, results);
    console.error(`(${heat.group}, ${heat.scenario}: ${Math.round((performance.now() - start) / 1000)} s)`);
    if (heat.scenario === "main" && leads.length > 0) mainLeads.push(leads);
    allDisagreements.push(...disagreements);
  }
  if (mainLeads.length > 1) printLeads(`The whole set, ${SCENARIOS.main.title}`, mainLeads.flat());
  return allDisagreements;
}

async function checkAll(heats) {
  const disagreements = [];
  for (const heat of heats.filter(isComparable)) disagreements.push(...(await race(heat, 0)).disagreements);
  return disagreements;
}

const settings = readCommandLine();
const heats = planHeats(settings);
if (heats.length === 0) fail("No row fits these choices. --list prints the rows' names.");

if (settings.help) {
  console.log(USAGE);
} else if (settings.list) {
  console.log([...new Set(heats.flatMap(({ group, rows }) => rows.map(({ name }) => `${group}: ${name}`)))].join("\n"));
} else {
  const disagreements = await (settings.check ? checkAll(heats) : timeAll(heats, settings.rounds));
  const allWell = heats.some(isComparable)
    ? "All libraries agree on every input of the main scenario."
    : "No answers were compared: that takes the main scenario and two libraries.";
  console.log(`\n${disagreements.join("\n") || allWell}`);
  if (disagreements.length > 0) process.exitCode = 1;
}
