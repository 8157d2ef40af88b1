// Node's arguments for each row that moment-timezone can do.

import { createRequire } from "node:module";

const path = createRequire(import.meta.url).resolve("moment-timezone");
const script = (lines) => ["--eval", `const { tz } = require(${JSON.stringify(path)}); console.log(${lines});`];

const transitionsFrom = (year) =>
  script(`tz.zone("Europe/Paris").untils
    .filter((millis) => millis >= Date.UTC(${year}) && millis < Date.UTC(2027))
    .map((millis) => tz(millis, "Europe/Paris").format("YYYY-MM-DD HH:mm Z z"))
    .join("\\n")`);

export default {
  convert: script(`tz("2026-03-28 09:00", "Europe/London").tz("America/New_York").format()`),
  fewTransitions: transitionsFrom(2026),
  manyTransitions: transitionsFrom(1927),
  zones: script(`tz.names().map((id) => id + tz(id).format(" Z z")).join("\\n")`),
};
