// A search box for zones. No peer has a search, so the baseline is what a program would write for itself: a filter over
// the host's IDs. It finds less, since it knows no old names, Windows names or accents, and it does not rank.

const CITIES = ["Europe/Berlin", "America/New_York", "Asia/Tokyo", "America/Sao_Paulo", "Pacific/Auckland"];

const cityOf = (id) => id.split("/")[1].replace("_", " ");

export default {
  title: "Searching for a zone, beside a plain filter of the host's IDs",
  unit: { name: "µs", nanos: 1000 },
  rows: [
    { name: "Search for a whole city", textOf: cityOf },
    { name: "Search for its first letter", textOf: (id) => cityOf(id)[0] },
  ],
  warmUpMillis: 100,
  librariesIn: (scenario) => (scenario === "main" ? ["zonetime", "filter"] : []),
  isBulk: true,

  makeTasks(search, rows) {
    return rows.map(({ textOf }) => ({
      inputs: CITIES.map((id) => ({ id, text: textOf(id) })),
      operation: ({ text }) => search(text),
      read: ({ length }) => length,
      answer: ({ id, text }) => search(text).includes(id),
    }));
  },
};
