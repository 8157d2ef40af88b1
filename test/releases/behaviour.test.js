// Today's build gives each release's own answers, and opens all that it stored.

import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import * as main from "zonetime";
import * as node from "zonetime/node";
import * as simple from "zonetime/simple";
import { ACCEPTED } from "./accepted.js";
import { examine } from "./answers.js";
import { readRecords } from "./records.js";

const today = examine({ ...main, ...node, ...simple }, resolve("dist/cli.js"));

/** Words and layouts come from the host's CLDR data, so these calls are put only to a host with the recorder's. */
const ASKS_INTL =
  /Locale|getName|getGenericName|zzzz|[fF]ull|Style|wordBased|Text|toTimeZone|"(?!en")[a-z]{2}(?:-[A-Z]{2})?"/;

function differencesIn(rows) {
  return rows
    .map(([call, was]) => ({ call, was, now: today.answerOf(call, was) }))
    .filter(({ was, now }) => now !== was);
}

describe.for(readRecords())("$version", ({ version, cldr, answers, stored, compiled }) => {
  test("its JSON opens as the same values", () => {
    expect(stored.length).toBeGreaterThan(1000);
    expect(differencesIn(stored)).toEqual([]);
  });

  test("its compiled data opens, and its answers stand but for the accepted differences", () => {
    const isSameHost = cldr === process.versions.cldr;
    const zones = Object.entries(compiled).flatMap(([name, { data, zones: hashes }]) => {
      const opened = today.zonesOf(data);
      return Object.entries(hashes).map(([id, was]) => ({
        call: `${id} in the data of ${name}`,
        was,
        now: opened[id],
      }));
    });
    const differences = [
      ...zones.filter(({ was, now }) => now !== was),
      ...differencesIn(answers.filter(([call]) => isSameHost || !ASKS_INTL.test(call))),
    ];
    const kindOf = (difference) => ACCEPTED.find((kind) => version in kind.calls && kind.fits(difference));
    expect(differences.filter((difference) => !kindOf(difference))).toEqual([]);

    // With its count, an accepted kind can hide no new difference, and none stays listed once it is gone.
    const kinds = isSameHost ? ACCEPTED.filter(({ calls }) => version in calls) : [];
    const counts = kinds.map((kind) => [kind.reason, differences.filter((each) => kindOf(each) === kind).length]);
    expect(counts).toEqual(kinds.map(({ reason, calls }) => [reason, calls[version]]));
  });
});
