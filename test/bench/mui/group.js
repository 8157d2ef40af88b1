// The calls that MUI X 9's calendar makes to its adapter for one view. React's own work is left out, since it is the same
// with every adapter.

/** Each of the 12 months of a year. */
const DAYS = Array.from({ length: 12 }, (_, month) => `2024-${String(month + 1).padStart(2, "0")}-15T12:00:00`);

function monthView(adapter, { value, minDate, maxDate, timezone }) {
  const today = adapter.date(undefined, timezone);
  const month = adapter.startOfMonth(value);
  const selected = adapter.startOfDay(value);
  const weeks = adapter.getWeekArray(month);
  const cells = [adapter.formatByString(month, `${adapter.formats.month} ${adapter.formats.year}`)];
  for (const day of weeks[0]) cells.push(adapter.format(day, "weekday"), adapter.format(day, "weekdayShort")[0]);
  for (const day of weeks.flat()) {
    // The check of each day asks for the present again.
    const now = adapter.date(undefined, timezone);
    cells.push(
      adapter.format(day, "dayOfMonth"),
      adapter.isSameDay(day, value),
      adapter.isSameDay(selected, day),
      adapter.isSameDay(day, today),
      adapter.getMonth(day) !== adapter.getMonth(month),
      !adapter.isValid(day) || adapter.isBeforeDay(day, minDate) || adapter.isAfterDay(day, maxDate) || !now,
    );
  }
  return cells;
}

function yearView(adapter, { value, minDate, maxDate }) {
  return adapter
    .getYearRange([minDate, maxDate])
    .flatMap((year) => [
      adapter.format(year, "year"),
      adapter.getYear(year) === adapter.getYear(value),
      adapter.isBeforeYear(year, minDate) || adapter.isAfterYear(year, maxDate),
    ]);
}

export default {
  title: "A view of MUI X's calendar",
  unit: { name: "µs", nanos: 1000 },
  rows: [
    { name: "MUI X: a month in the default zone", view: monthView, timezone: "default" },
    { name: "MUI X: a month in a named zone", view: monthView, timezone: "Europe/Berlin" },
    { name: "MUI X: 200 years in the default zone", view: yearView, timezone: "default" },
    { name: "MUI X: 200 years in a named zone", view: yearView, timezone: "Europe/Berlin", rounds: 2 },
  ],
  warmUpMillis: 100,
  librariesIn: (scenario) => (scenario === "main" ? ["zonetime", "dayjs", "luxon"] : []),
  isBulk: true,

  makeTasks(adapter, rows) {
    return rows.map(({ view, timezone }) => {
      // These are MUI's default limits.
      const [minDate, maxDate] = ["1900-01-01T00:00:00", "2099-12-31T00:00:00"].map((text) =>
        adapter.date(text, timezone),
      );
      const inputs = DAYS.map((text) => ({ value: adapter.date(text, timezone), minDate, maxDate, timezone }));
      const operation = (props) => view(adapter, props);
      return { inputs, operation, read: ({ length }) => length, answer: (input) => operation(input).join() };
    });
  },
};
