// Today's build gives each release's own answers, and opens all that it stored.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import * as main from "zonetime";
import * as node from "zonetime/node";
import * as simple from "zonetime/simple";
import { ACCEPTED, ACCEPTED_IN_TYPES, CHANGED_IN_DATA, kindOf, NOT_RECORDED } from "./accepted.js";
import { examine } from "./answers.js";
import { readRecords } from "./records.js";

const today = examine({ ...main, ...node, ...simple }, resolve("dist/cli.js"));

// Some recorded patterns have slips.
main.DateTimeUtils.setWarningHandler(() => {});

/** Words and layouts come from the host's CLDR data, so these calls are put only to a host with the recorder's. */
const ASKS_INTL =
  /Locale|getName|getGenericName|zzzz|[fF]ull|Style|wordBased|Text|toTimeZone|"(?!en")[a-z]{2}(?:-[A-Z]{2})?"/;

function differencesIn(rows) {
  return rows
    .map(([call, was]) => ({ call, was, now: today.answerOf(call, was) }))
    .filter(({ was, now }) => now !== was);
}

/** The counts keep an accepted kind from hiding a new difference, and from staying listed once it is gone. */
function expectOnlyAccepted(differences, version, countIndex) {
  expect(differences.filter((difference) => !kindOf(difference, version))).toEqual([]);
  const kinds = ACCEPTED.filter(({ counts }) => version in counts);
  const countOf = (kind) => differences.filter((difference) => kindOf(difference, version) === kind).length;
  expect(kinds.map((kind) => [kind.reason, countOf(kind)])).toEqual(
    kinds.map(({ reason, counts }) => [reason, counts[version][countIndex]]),
  );
}

describe.for(readRecords())("$version", ({ version, cldr, answers, stored, compiled }) => {
  test("its JSON opens as the same values", () => {
    expect(stored.length).toBeGreaterThan(1000);
    expect(differencesIn(stored)).toEqual([]);
  });

  test("its compiled data opens as the same zones, but for the links that led abroad", () => {
    const changed = Object.values(compiled).flatMap(({ data, zones }) => {
      const opened = today.zonesOf(data);
      return Object.keys(zones).filter((id) => opened[id] !== zones[id]);
    });
    expect(changed.filter((id) => !CHANGED_IN_DATA[version]?.test(id))).toEqual([]);
  });

  test("its answers stand, but for the accepted differences", () => {
    expectOnlyAccepted(differencesIn(answers.filter(([call]) => !ASKS_INTL.test(call))), version, 0);
  });

  test("so do its answers that come from Intl", ({ skip }) => {
    const asked = answers.filter(([call]) => ASKS_INTL.test(call));
    if (cldr !== process.versions.cldr) {
      const note = `${asked.length} answers of ${version} were not checked: they need CLDR ${cldr}, and this Node has ${process.versions.cldr}.`;
      console.warn(note);
      skip(note);
    }
    expectOnlyAccepted(differencesIn(asked), version, 1);
  });
});

test("the page on upgrading has a row for each change that users would notice, and no other", () => {
  const rows = readFileSync("docs/upgrading.md", "utf8").match(/^\| (?!Call |-).*/gm);
  const changes = [...[...ACCEPTED, ...ACCEPTED_IN_TYPES].flatMap(({ row }) => row ?? []), ...NOT_RECORDED];
  expect(changes.filter((change) => !rows.some((row) => row.includes(change)))).toEqual([]);
  expect(rows.filter((row) => !changes.some((change) => row.includes(change)))).toEqual([]);
});
