/* global document, window */

import { Chart } from "chart.js";
import { drawChart } from "recipe:Chart.js";
import * as zonetime from "zonetime";
import { useMadeUpRules } from "../../../bridges/made-up-rules.js";

useMadeUpRules(zonetime);
Chart.defaults.animation = false;

function newCanvas() {
  const box = document.querySelector("main").appendChild(document.createElement("div"));
  box.style = "position: relative; width: 1050px; height: 165px";
  return box.appendChild(document.createElement("canvas"));
}
Chart.defaults.maintainAspectRatio = false;

Object.assign(window, {
  ...zonetime,
  drawRecipe: (data) => drawChart(newCanvas(), data),
  /** A line through some times, with more options for its axis. */
  draw(label, times, axis) {
    const data = times.map((x, index) => ({ x, y: index % 3 }));
    const scales = { x: { type: "time", ...axis } };
    return new Chart(newCanvas(), { type: "line", data: { datasets: [{ label, data }] }, options: { scales } });
  },
  /** The same, with the times as the chart's labels. */
  drawLabels(labels, axis) {
    const data = { labels, datasets: [{ data: labels.map((_, index) => index) }] };
    return new Chart(newCanvas(), { type: "line", data, options: { scales: { x: { type: "time", ...axis } } } });
  },
  labelsOf: (chart) => chart.scales.x.ticks.map(({ label }) => label),
  timesOf: (chart) => chart.getDatasetMeta(0)._parsed.map(({ x }) => x && new Date(x).toISOString()),
});
