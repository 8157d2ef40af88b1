// The adapter beside chartjs-adapter-luxon, each as Chart.js calls it.

import { _adapters } from "chart.js";
import "chartjs-adapter-luxon";
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { DateTimeZone } from "zonetime";
import { chartAdapter } from "zonetime/chartjs";

const HOUR = 3_600_000;
const UNITS = ["millisecond", "second", "minute", "hour", "day", "week", "month", "quarter", "year"];

class OurAdapter extends _adapters._date {}
Object.assign(OurAdapter.prototype, chartAdapter);

/** Asks both adapters, for a zone and a locale. */
function comparer(zone, locale) {
  const adapters = [OurAdapter, _adapters._date].map((Adapter) => new Adapter({ zone }));
  for (const adapter of adapters) adapter.init({ locale });
  return (ask, label) => assert.deepEqual(...adapters.map(ask), label);
}

function instantsOf(id) {
  // Every host agrees on the rules of 2019.
  const changes = DateTimeZone.forID(id).getTransitions(Date.UTC(2019, 0), Date.UTC(2020, 0));
  const around = (change) => [-25, -3, -0.5, 0, 0.5, 3, 25].map((hours) => change.getMillis() + hours * HOUR + 1234);
  return [Date.UTC(2019, 0, 31, 12), Date.UTC(2019, 11, 31, 23), ...changes.flatMap(around)];
}

for (const zone of ["America/Vancouver", "Europe/Berlin", "Australia/Sydney", "Asia/Kathmandu", "UTC"]) {
  describe(zone, () => {
    const compare = comparer(zone, "en-US");
    const instants = instantsOf(zone);

    test("startOf, endOf and add", () => {
      for (const millis of instants) {
        for (const unit of UNITS) {
          compare((adapter) => [adapter.startOf(millis, unit), adapter.endOf(millis, unit)]);
          // Where a sum of days or longer lands in an overlap, ours is the earlier instant, and Luxon's may be either.
          const earlier = (sum) => (UNITS.indexOf(unit) > 3 ? DateTimeZone.forID(zone).adjustOffset(sum, false) : sum);
          compare((adapter) => [1, 5, -1].map((amount) => earlier(adapter.add(millis, amount, unit))));
        }
        compare((adapter) => [0, 1, 3, 6, true].map((weekday) => adapter.startOf(millis, "isoWeek", weekday)));
      }
    });

    test("diff, which in Luxon's adapter takes every day for 24 hours and every month for 30 days", () => {
      const [ours, theirs] = [new OurAdapter({ zone }), new _adapters._date({ zone })];
      const [start, end] = [instants[0], instants[1]];
      for (const unit of UNITS.slice(0, 4)) {
        compare((adapter) => [adapter.diff(end, start, unit), adapter.diff(start, end, unit)].map((n) => n.toFixed(6)));
      }
      for (const unit of UNITS.slice(4)) {
        const ratio = ours.diff(end, start, unit) / theirs.diff(end, start, unit);
        assert.ok(Math.abs(ratio - 1) < 0.02, unit);
      }
    });

    test("parse", () => {
      const texts = ["2019", "2019-03", "2019-03-10", "2019-03-10T02:30", "2019-03-31T02:30", "2019-W11-2", "20190310"];
      const others = ["2019-07-01T12:00:00.123+05:30", "2019-07-01T12:00Z", new Date(5), 0, -1];
      const bad = [null, undefined, NaN, new Date(NaN), "", "soon", "2019-02-30"];
      for (const value of [...texts, ...others, ...bad]) compare((adapter) => adapter.parse(value));
      for (const text of ["10.03.2019 02:30", "30.02.2019 02:30"]) {
        compare((adapter) => adapter.parse(text, "dd.MM.yyyy HH:mm"));
      }
    });

    test("the default labels", () => {
      for (const locale of ["en-US", "de", "ja", "ar-EG"]) {
        // Luxon's adapter has English patterns for these two.
        const names = [...UNITS, "datetime"].filter((name) => locale === "en-US" || !/millisecond|quarter/.test(name));
        const compareIn = comparer(zone, locale);
        for (const millis of instants) {
          compareIn((adapter) =>
            names.map((name) => adapter.format(millis, adapter.formats()[name]).replace(/\s/g, " ")),
          );
        }
      }
    });
  });
}
