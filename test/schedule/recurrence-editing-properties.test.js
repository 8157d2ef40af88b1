// Seeded series, split, stored, printed and edited. Each result is held to the plain list of the series' occurrences.

import { expect, test } from "vitest";
import * as zonetime from "zonetime";
import { seededRandom } from "../helpers/random.js";
import { seededSeries } from "./seeded-series.js";

const { LocalDate, Recurrence } = zonetime;
const ROUNDS = 800;

const listOf = (series) => Array.from(series ?? [], String);
const asEvent = (series) => `BEGIN:VEVENT\n${series}\nEND:VEVENT`;

function forSeededSeries(seed, check) {
  const random = seededRandom(seed);
  for (let i = 0; i < ROUNDS; i++) check(seededSeries(zonetime, random), random);
}

function expectSameInEveryForm(series, wanted, label) {
  const stored = Recurrence.parse(series.toJSON());
  expect(
    {
      own: listOf(series),
      stored: [stored.equals(series), ...listOf(stored)],
      printed: listOf(Recurrence.parse(series.toString())),
      // The start of an event is always an occurrence, as it is in other programs.
      event: listOf(Recurrence.parse(asEvent(series))),
    },
    `${label}\n${series.toJSON()}\n${series}\n`,
  ).toEqual({ own: wanted, stored: [true, ...wanted], printed: wanted, event: wanted });
}

test("the stored form and the text for other programs have the same occurrences", () => {
  forSeededSeries(1, ({ series }) => expectSameInEveryForm(series, listOf(series), ""));
});

test("the text for other programs has the types that RFC 5545 demands", () => {
  forSeededSeries(2, ({ series }) => {
    const text = series.toString();
    expect(text).not.toMatch(/COUNT.*UNTIL|X-ZONETIME|WEEKLY.*BYMONTHDAY|MONTHLY.*BYYEARDAY/);
    if (series.getStart() instanceof LocalDate) expect(text).not.toMatch(/\dT\d/);
    else expect(text).not.toMatch(/VALUE=DATE|UNTIL=(?!\d{8}T\d{6}Z)/);
  });
});

test("the two parts of splitAt are exactly the series, in every form, and split again", () => {
  forSeededSeries(3, ({ series, somewhere }) => {
    for (let whole = series, i = 0; whole && i < 2; i++) {
      const at = somewhere();
      const parts = whole.splitAt(at);
      const all = [...whole];
      [all.filter((time) => time.isBefore(at)), all.filter((time) => !time.isBefore(at))].forEach((wanted, side) => {
        const label = `part ${side} at ${at} of\n${whole.toJSON()}\n`;
        expect(parts[side] === null, label).toBe(wanted.length === 0);
        if (parts[side]) expectSameInEveryForm(parts[side], listOf(wanted), label);
      });
      whole = parts[1];
    }
  });
});

test("the start with getRuleParts, or with getRule, has the occurrences of the rule", () => {
  forSeededSeries(4, ({ series, bare, somewhere }) => {
    expect(listOf(Recurrence.of(series.getStart(), series.getRuleParts())), bare.toJSON()).toEqual(listOf(bare));
    expect(listOf(series.withRule(series.getRuleParts())), series.toJSON()).toEqual(listOf(series));
    // No rule alone can end by both COUNT and an instant just after a gap.
    if (!/COUNT.*UNTIL=\w+Z/.test(bare.toJSON())) {
      expect(listOf(Recurrence.of(series.getStart(), series.getRule())), bare.toJSON()).toEqual(listOf(bare));
    }

    const [, from] = bare.splitAt(somewhere());
    if (!from?.getRuleParts()) return;
    const rebuilt = Recurrence.of(from.getStart(), from.getRuleParts());
    expect(listOf(rebuilt.including(from.getIncluded()).excluding(from.getExcluded())), from.toJSON()).toEqual(
      listOf(from),
    );
  });
});

test("of including and excluding, the last call wins", () => {
  forSeededSeries(5, ({ bare, somewhere }, { pick }) => {
    let [series, wanted] = [bare, [...bare]];
    for (let i = 0; i < 6; i++) {
      const value = somewhere();
      const dateOf = (time) => (time instanceof LocalDate ? time : time.toLocalDate());
      const others = wanted.filter((time) => !time.equals(value));
      [series, wanted] = pick([
        () => [series.including(value), [...others, value].sort((a, b) => a.compareTo(b))],
        () => [series.excluding(value), others],
        () => [series.excluding(dateOf(value)), wanted.filter((time) => !dateOf(time).equals(dateOf(value)))],
      ])();
    }
    expectSameInEveryForm(series, listOf(wanted), "");
    expect(series.getIncluded().filter((time) => !series.contains(time))).toEqual([]);
  });
});

test("no occurrence of a rule comes before its start, and searching agrees with iteration", () => {
  forSeededSeries(6, ({ bare, somewhere }) => {
    const [all, at] = [[...bare], somewhere()];
    expect([bare.firstAfter(at), bare.lastBefore(at)].map(String), bare.toJSON()).toEqual(
      [all.find((time) => time.isAfter(at)) ?? null, all.findLast((time) => time.isBefore(at)) ?? null].map(String),
    );
    expect(
      all.filter((time) => time.isBefore(bare.getStart())),
      bare.toJSON(),
    ).toEqual([]);
  });
});
