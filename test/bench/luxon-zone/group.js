// The rows of zone math, both times in Luxon: under "zonetime" with our zone, and under "luxon" with its own.

import zoneMath from "../zone-math/group.js";

export default {
  ...zoneMath,
  title: "Luxon with our zone, and with its own",
  rows: zoneMath.rows.map((row) => ({ ...row, name: `Luxon: ${row.name}` })),
  librariesIn: (scenario) => (scenario === "main" ? ["zonetime", "luxon"] : []),
  showsMemory: false,
  // These rows time Luxon, so they stay out of the mean of our own leads.
  isBulk: true,
};
