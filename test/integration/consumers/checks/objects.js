// Libraries that compare, copy or wrap other people's objects.

import lodash from "lodash";
import * as mobx from "mobx";
import assert from "node:assert/strict";
import { test } from "node:test";
import * as vue from "vue";
import * as zonetime from "zonetime";
import { samplesOf } from "../programs/samples.js";
import { survey } from "../programs/survey.js";
import { assertSameSurvey } from "../helpers.js";

const samples = samplesOf(zonetime);
const expected = survey(zonetime);
const namesWhere = (isWrong) => Object.keys(samples).filter((name) => isWrong(samples[name]));

for (const [name, isEqual] of [
  ["lodash's isEqual", lodash.isEqual],
  ["MobX's structural comparison", mobx.compareStructural],
]) {
  test(`${name} tells equal objects from others`, () => {
    assert.deepEqual(
      {
        seenAsDifferent: namesWhere((make) => !isEqual({ held: make(1) }, { held: make(1) })),
        seenAsEqual: namesWhere((make) => isEqual({ held: make(1) }, { held: make(2) })),
      },
      { seenAsDifferent: [], seenAsEqual: [] },
    );
  });
}

test("lodash's isEqual tells apart classes that hold the same number", () => {
  const { Days, Duration, Hours, Instant } = zonetime;
  assert.equal(lodash.isEqual(Days.days(9), Hours.hours(9)), false);
  assert.equal(lodash.isEqual(new Instant(9), new Duration(9)), false);
});

test("a copy by lodash equals its original", () => {
  assert.deepEqual(
    namesWhere((make) => !lodash.isEqual(lodash.cloneDeep(make(1)), make(1))),
    [],
  );
});

test("a builder and its copy by lodash go their own ways", () => {
  const original = samples.builder(2);
  const copy = lodash.cloneDeep(original).appendLiteral("!");
  assert.deepEqual(
    [original, copy].map((builder) => builder.toFormatter().print(samples.dateTime(1))),
    ["2024/03", "2024/03!"],
  );
});

for (const [name, pass] of Object.entries({
  "lodash's cloneDeep": lodash.cloneDeep,
  "lodash's cloneDeep of a holder": (held) => lodash.cloneDeep({ held }).held,
  "Vue's reactive": (held) => vue.reactive({ held }).held,
  "MobX's observable and toJS": (held) => mobx.toJS(mobx.observable({ held })).held,
})) {
  test(`after ${name}, every object works as before`, () => {
    const passed = lodash.mapValues(samples, (make) => (n) => pass(make(n)));
    assertSameSurvey(survey(zonetime, { receivers: passed, args: passed }), expected);
  });
}

test("Vue and MobX follow a value that is replaced", () => {
  for (const [state, computed] of [
    [vue.reactive({ due: samples.dateTime(1) }), (read) => vue.computed(read)],
    [mobx.observable({ due: samples.dateTime(1) }), (read) => mobx.computed(read, { keepAlive: true })],
  ]) {
    const text = computed(() => state.due.toString("d MMM Z"));
    const read = () => (vue.isRef(text) ? text.value : text.get());
    assert.equal(read(), "30 Mar +0100");
    mobx.runInAction(() => (state.due = state.due.plusDays(1)));
    assert.equal(read(), "31 Mar +0200");
  }
});
