// Two installed copies of the package, as when a dependency brings its own.

import assert from "node:assert/strict";
import { test } from "node:test";
import * as ours from "zonetime";
import * as theirs from "zonetime-copy";
import { samplesOf } from "../programs/samples.js";
import { fixClockAndZone, survey } from "../programs/survey.js";
import { assertSameSurvey } from "../helpers.js";

test("a value from the other copy keeps its zone", () => {
  assert.notEqual(ours.DateTime, theirs.DateTime);
  const [start, end] = [30, 31].map((day) => new theirs.DateTime(2024, 3, day, 12, 0, "Europe/Paris"));
  assert.equal(new ours.DateTime(start).toJSON(), "2024-03-30T12:00:00.000+01:00[Europe/Paris]");
  assert.equal(new ours.Period(start, end).toString(), "P1D");
});

/** A builder takes only the formatters of its own copy. */
const withoutAppending = (outcomes) =>
  Object.fromEntries(Object.entries(outcomes).filter(([call]) => !/uilder\)\.append\w*\(\w*ormatter/.test(call)));

test("whatever the other copy makes is taken like our own", () => {
  fixClockAndZone(theirs);
  assertSameSurvey(withoutAppending(survey(ours, { args: samplesOf(theirs) })), withoutAppending(survey(ours)));
});
