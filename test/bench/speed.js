// `npm run bench`: speed beside the peers. docs/performance.md gives the method.

import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { GROUPS } from "./groups.js";
import { SCENARIOS } from "./inputs.js";
import { LIBRARIES } from "./libraries.js";
import { findDisagreements, time } from "./race.js";
import { printTable, whole } from "./report.js";

const USAGE = `Usage: node test/bench/speed.js [SCENARIO...] [OPTION...]

Scenarios: ${Object.keys(SCENARIOS).join(", ")}. Only zone-math has more than main.

  --groups A,B     Only these of ${Object.keys(GROUPS).join(", ")}
  --rows PATTERN   Only the rows whose names match this regular expression, in any case
  --libraries A,B  Only these of ${LIBRARIES.join(", ")}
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
      libraries: choose("library", LIBRARIES, values.libraries?.split(",")),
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

/** The fastest peer's time over ours, or NaN if either is missing. */
function leadIn(row, results) {
  const best = (isOurs) =>
    Math.min(...results.filter(({ library }) => (library === "zonetime") === isOurs).map(({ nanos }) => nanos[row]));
  const [ours, theirs] = [best(true), best(false)];
  return Number.isFinite(ours + theirs) ? theirs / ours : NaN;
}

const times = (lead) => `${lead.toFixed(lead < 1 ? 2 : 1)}x`;
const cell = (number, print) => (Number.isFinite(number) ? print(number) : "");

function printLeads(subject, leads) {
  if (leads.length === 0) return;
  const mean = Math.exp(leads.reduce((sum, lead) => sum + Math.log(lead), 0) / leads.length);
  const behind = leads.filter((lead) => lead < 1).length;
  console.log(
    `\n${subject}, lead over the fastest peer: least ${times(Math.min(...leads))}, geometric mean ${times(mean)}, ` +
      `behind in ${behind} of ${leads.length} rows.`,
  );
}

/** Prints a heat's table, and gives the leads that count towards the mean. */
function printHeat({ group, scenario, rows }, results) {
  const { title, showsMemory, isBulk } = GROUPS[group];
  const leads = rows.map((_, row) => leadIn(row, results));
  const print = isBulk ? (nanos) => (nanos / 1e6).toFixed(2) : whole;
  printTable(
    isBulk ? `${title}: ms for one operation` : `${title}, ${SCENARIOS[scenario].title}: ns for one operation`,
    [
      ["Workload", ...results.map(({ library }) => library), "Lead"],
      ...rows.map(({ name }, row) => [
        name,
        ...results.map(({ nanos }) => cell(nanos[row], print)),
        cell(leads[row], times),
      ]),
    ],
  );
  const counted = isBulk ? [] : leads.filter(Number.isFinite);
  printLeads(title, counted);
  if (showsMemory) {
    const memory = results.slice(0, 2).map(({ library, memory }) => `${library} ${(memory / 1e6).toFixed(1)} MB`);
    console.log(`Memory held at the end, inputs included: ${memory.join(", ")}.`);
  }
  return counted;
}

async function timeAll(heats, rounds) {
  console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0].model}`);
  const mainLeads = [];
  for (const heat of heats) {
    const leads = printHeat(heat, await time(heat, rounds));
    if (heat.scenario === "main" && leads.length > 0) mainLeads.push(leads);
  }
  if (mainLeads.length > 1) printLeads(`The whole set, ${SCENARIOS.main.title}`, mainLeads.flat());
}

/** Outside the main scenario the libraries' zone data differ, and so do their answers. */
async function checkAgreement(heats) {
  const comparable = heats.filter(({ scenario, libraries }) => scenario === "main" && libraries.length > 1);
  if (comparable.length === 0) return console.log("\nNo answers were compared: that takes main, and two libraries.");
  const disagreements = [];
  for (const heat of comparable) disagreements.push(...(await findDisagreements(heat)));
  console.log(`\n${disagreements.join("\n") || "All libraries agree on every input."}`);
  if (disagreements.length > 0) process.exitCode = 1;
}

const settings = readCommandLine();
const heats = planHeats(settings);
if (heats.length === 0) fail("No row fits these choices. --list prints the rows' names.");

if (settings.help) {
  console.log(USAGE);
} else if (settings.list) {
  console.log([...new Set(heats.flatMap(({ group, rows }) => rows.map(({ name }) => `${group}: ${name}`)))].join("\n"));
} else {
  if (!settings.check) await timeAll(heats, settings.rounds);
  await checkAgreement(heats);
}
