// Time axes in Chromium, in a zone other than the browser's and under rules that the browser lacks.

/* global draw, drawLabels, drawRecipe, labelsOf, timesOf, DateTime, DateTimeZone, Instant, LocalDate, LocalDateTime, LocalTime */

import assert from "node:assert/strict";
import { test } from "node:test";
import { bundlePage, savePicture, withPage } from "../browser.js";

const folder = await bundlePage("chartjs");

test("Chart.js", (t) =>
  withPage(folder, {}, async (page) => {
    await t.test("the manual's recipe skips an hour in the gap, and repeats one in the overlap", async () => {
      const hoursFrom = (start) =>
        page.evaluate((text) => {
          const first = new DateTime(text, "America/Vancouver");
          const chart = drawRecipe(Array.from({ length: 9 }, (_, y) => ({ x: first.plusHours(y), y })));
          return labelsOf(chart).map((label) => parseInt(label));
        }, start);
      assert.deepEqual(await hoursFrom("2027-04-10T22:00"), [10, 11, 12, 1, 3, 4, 5, 6, 7]);
      assert.deepEqual(await hoursFrom("2027-09-18T22:00"), [10, 11, 12, 1, 1, 2, 3, 4, 5]);
    });

    await t.test("months start at midnight on both sides of both changes", async () => {
      const [labels, ticks] = await page.evaluate(() => {
        const chart = draw("Months", ["2027-03-01", "2027-06-15", "2027-11-01"], {
          adapters: { date: { zone: "America/Vancouver", locale: "de" } },
          time: { unit: "month", displayFormats: { month: "d. MMMM HH:mm z" } },
        });
        return [labelsOf(chart), chart.scales.x.ticks.map(({ value }) => new Date(value).getUTCHours())];
      });
      assert.deepEqual(ticks, [6, 6, 5, 5, 5, 5, 5, 6, 6]);
      assert.deepEqual(labels.slice(1, 3), ["1. April 00:00 VST", "1. Mai 00:00 VDT"]);
    });

    await t.test("every kind of data is placed, and a missing or bad value is a gap", async () => {
      const [times, skipped, tooltip] = await page.evaluate(() => {
        const data = [
          new LocalDate(2027, 1, 15),
          new LocalDateTime(2027, 1, 15, 2, 0),
          "2027-01-15T04:00",
          null,
          new Date("2027-01-15T12:00Z"),
          new Instant("2027-01-15T14:00Z"),
          "2027-02-30",
          undefined,
          new Date(NaN),
          new DateTime("2027-01-16T01:00", "Asia/Tokyo"),
          Date.UTC(2027, 0, 15, 18),
        ];
        const chart = draw("Gaps", data, {
          adapters: { date: { zone: () => DateTimeZone.forID("America/Vancouver") } },
          time: { unit: "hour" },
        });
        const points = chart.getDatasetMeta(0).data;
        const label = chart.scales.x.getLabelForValue(Date.UTC(2027, 0, 15, 16));
        return [timesOf(chart), points.flatMap(({ skip }, index) => (skip ? index : [])), label];
      });
      const hours = times.map((time) => time && time.replace(/2027-01-15T(\d\d):00:00.000Z/, "$1"));
      assert.deepEqual(hours, ["06", "08", "10", null, "12", "14", null, null, null, "16", "18"]);
      assert.deepEqual(skipped, [3, 6, 7, 8]);
      assert.equal(tooltip, "Jan 15, 2027, 10:00:00 AM");
    });
    await savePicture(page, "chartjs");

    await t.test("a missing or bad label leaves the axis on the other labels", async () => {
      for (const axis of [{}, { type: "timeseries", offset: true }, { bounds: "ticks", ticks: { source: "labels" } }]) {
        for (const gap of [null, undefined, "n/a"]) {
          const labels = ["2027-01-15T00:00Z", gap, "2027-01-17T00:00Z"];
          const seen = await page.evaluate(
            ([labels, axis]) => {
              const chart = drawLabels(labels, { adapters: { date: { zone: "UTC" } }, ...axis });
              chart.update();
              const { x } = chart.scales;
              const points = chart.getDatasetMeta(0).data.map(({ skip }) => !skip);
              return [x.min, x.max, x.getLabelForValue(null), points];
            },
            [labels, axis],
          );
          assert.deepEqual(seen, [Date.UTC(2027, 0, 15), Date.UTC(2027, 0, 17), "", [true, false, true]]);
        }
      }
    });

    await t.test("bounds in ISO text work beside a pattern, and times of day are plotted by one", async () => {
      const labels = await page.evaluate(() => {
        const adapters = { date: { zone: "America/Vancouver" } };
        const days = draw("Pattern", ["10.01.2027", "20.01.2027"], {
          adapters,
          min: "2027-01-15",
          max: new DateTime("2027-01-16", "America/Vancouver").toJSON(),
          time: { parser: "dd.MM.yyyy", unit: "day" },
        });
        const hours = draw("Times", ["09:00", new LocalTime(11, 0)], {
          adapters,
          time: { parser: "HH:mm", unit: "hour" },
        });
        return [days, hours].map(labelsOf);
      });
      assert.deepEqual(labels, [
        ["Jan 15", "Jan 16"],
        ["9 AM", "10 AM", "11 AM"],
      ]);
      await assert.rejects(page.evaluate('draw("", ["09:00"], {}), 0'), /parser: "HH:mm"/);
    });

    await t.test("min, max, Intl's options and a change of zone or locale take effect", async () => {
      const labels = await page.evaluate(() => {
        const min = new DateTime("2027-01-15T22:00", "America/Vancouver");
        const chart = draw("Bounds", [0], {
          min: min.toJSON(),
          max: min.plusDays(2).toInstant(),
          adapters: { date: { zone: "America/Vancouver" } },
          time: { unit: "day" },
        });
        const seen = [labelsOf(chart)];
        Object.assign(chart.options, { locale: "fr" }).scales.x.adapters.date.zone = "Asia/Tokyo";
        chart.update();
        seen.push(labelsOf(chart));
        chart.options.scales.x.time.displayFormats.day = { weekday: "long" };
        chart.update();
        return [...seen, labelsOf(chart)];
      });
      assert.deepEqual(labels, [
        ["Jan 16", "Jan 17"],
        ["17 janv.", "18 janv."],
        ["dimanche", "lundi"],
      ]);
    });

    await t.test("options that cannot work throw, and say what to write", async () => {
      const drawWith = (axis) => page.evaluate(`draw("", [0, 1e9], ${axis}), 0`);
      await assert.rejects(drawWith("{ adapters: { date: { zone: DateTimeZone.UTC } } }"), /give its ID/);
      await assert.rejects(drawWith("{ adapters: { date: { timeZone: 'UTC' } } }"), /must be zone or locale/);
      await assert.rejects(drawWith("{ adapters: { date: { zone: 'Europe/Londn' } } }"), /Europe\/London/);
      await assert.rejects(drawWith("{ min: new DateTime(5) }"), /give value.toJSON/);
      await assert.rejects(drawWith("{ max: '15.01.2027' }"), /max is "15.01.2027", which is not a time/);
    });
  }));
