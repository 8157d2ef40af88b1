// The calls that Chart.js's time scale makes to its adapter for one chart: read the data, find the ticks and label them.
// Drawing is left out, since it is the same with every adapter.

export const ZONE = "Europe/Berlin";

const [MINUTE, DAY] = [60_000, 86_400_000];

/** Sixty days in which the clocks go forward. Local text never names a time in the gap, so every adapter agrees. */
const [START, SPAN] = [Date.UTC(2024, 2, 1), 60 * DAY];

const PATTERN = "dd.MM.yyyy HH:mm";
const localText = new Intl.DateTimeFormat("de", { dateStyle: "medium", timeStyle: "short", timeZone: ZONE });

const KINDS = {
  "ISO times": { write: (millis) => new Date(millis).toISOString() },
  "times by a pattern": { write: (millis) => localText.format(millis).replace(",", ""), pattern: PATTERN },
  Dates: { write: (millis) => new Date(millis) },
};

function drawAxis(Adapter, data, pattern) {
  const adapter = new Adapter({ zone: ZONE });
  adapter.init({ locale: "en-US" });
  const formats = adapter.formats();
  let [min, max] = [Infinity, -Infinity];
  for (const value of data) {
    const millis = adapter.parse(value, pattern);
    min = Math.min(min, millis);
    max = Math.max(max, millis);
  }
  const labels = [min, max, Math.sign(adapter.diff(max, min, "day"))];
  for (let tick = +adapter.startOf(min, "day"); tick < max; tick = +adapter.add(tick, 1, "day")) {
    labels.push(adapter.format(tick, formats.day));
  }
  return labels;
}

export default {
  title: "A time axis of Chart.js, with 60 ticks",
  unit: { name: "µs", nanos: 1000 },
  rows: Object.keys(KINDS).flatMap((kind) => [
    { name: `Chart.js: 100 ${kind}`, kind, size: 100 },
    // By a pattern, a peer would take seconds for each sample of the long row.
    ...(KINDS[kind].pattern ? [] : [{ name: `Chart.js: 100,000 ${kind}`, kind, size: 100_000, rounds: 1 }]),
  ]),
  warmUpMillis: 100,
  librariesIn: (scenario) => (scenario === "main" ? ["zonetime", "luxon", "date-fns"] : []),
  isBulk: true,

  makeTasks(Adapter, rows) {
    return rows.map(({ kind, size }) => {
      const { write, pattern } = KINDS[kind];
      const data = Array.from({ length: size }, (_, i) =>
        write(START + Math.floor((i * SPAN) / size / MINUTE) * MINUTE),
      );
      const operation = (points) => drawAxis(Adapter, points, pattern);
      return { inputs: [data], operation, read: ({ length }) => length, answer: (input) => operation(input).join() };
    });
  },
};
