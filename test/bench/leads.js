// Turns the times of a heat into a table, with our lead over the fastest peer in each row.

import { GROUPS } from "./groups.js";
import { SCENARIOS } from "./inputs.js";
import { printTable, whole } from "./report.js";

/** The fastest peer's time over ours, or NaN if either is missing. */
function leadIn(row, results) {
  const best = (isOurs) =>
    Math.min(...results.filter(({ library }) => (library === "zonetime") === isOurs).map(({ nanos }) => nanos[row]));
  const [ours, theirs] = [best(true), best(false)];
  return Number.isFinite(ours + theirs) ? theirs / ours : NaN;
}

const times = (lead) => `${lead.toFixed(lead < 1 ? 2 : 1)}x`;
const cell = (number, print) => (Number.isFinite(number) ? print(number) : "");

export function printLeads(subject, leads) {
  if (leads.length === 0) return;
  const mean = Math.exp(leads.reduce((sum, lead) => sum + Math.log(lead), 0) / leads.length);
  const behind = leads.filter((lead) => lead < 1).length;
  console.log(
    `\n${subject}, lead over the fastest peer: least ${times(Math.min(...leads))}, geometric mean ${times(mean)}, ` +
      `behind in ${behind} of ${leads.length} rows.`,
  );
}

/** Prints a heat's table, and gives the leads that count towards the mean. */
export function printHeat({ group, scenario, rows }, results) {
  const { title, showsMemory, isBulk, unit } = GROUPS[group];
  const leads = rows.map((_, row) => leadIn(row, results));
  const print = !unit
    ? whole
    : (nanos) => (nanos < 100 * unit.nanos ? (nanos / unit.nanos).toPrecision(3) : whole(nanos / unit.nanos));
  printTable(
    unit ? `${title}: ${unit.name} for each` : `${title}, ${SCENARIOS[scenario].title}: ns for one operation`,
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
