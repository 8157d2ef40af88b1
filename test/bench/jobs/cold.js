// `node cold.js LIBRARY JOB` loads a library, does one job, and prints the answer and the time that both took.

import { readFileSync } from "node:fs";

const JULY = Date.UTC(2020, 6, 1, 12);

/** Every peer has these zones. Coyhaique came in 2025. */
const ids = readFileSync(new URL("../../bundled-release/release/zone1970.tab", import.meta.url), "utf8")
  .match(/(?<=^[A-Z,]+\t\S+\t)\S+/gm)
  .filter((id) => id !== "America/Coyhaique")
  .slice(0, 311);

const LIBRARIES = {
  async zonetime() {
    const { DateTime, DateTimeZone } = await import("../../../dist/index.node.js");
    return {
      firstResult: () => [new DateTime(JULY, "Europe/London").plusDays(1).toString("yyyy-MM-dd HH:mm")],
      allOffsets: () => ids.map((id) => DateTimeZone.forID(id).getOffset(JULY) / 60_000),
      allNames: () => ids.map((id) => DateTimeZone.forID(id).getName(JULY, "de")),
    };
  },
  async "js-joda"() {
    const { DateTimeFormatter, Instant, ZoneId } = await import("@js-joda/core");
    await import("@js-joda/timezone");
    const instant = Instant.ofEpochMilli(JULY);
    return {
      firstResult: () => [
        instant.atZone(ZoneId.of("Europe/London")).plusDays(1).format(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm")),
      ],
      allOffsets: () => ids.map((id) => ZoneId.of(id).rules().offset(instant).totalSeconds() / 60),
    };
  },
  async luxon() {
    const { DateTime, IANAZone } = await import("luxon");
    return {
      firstResult: () => [
        DateTime.fromMillis(JULY, { zone: "Europe/London" }).plus({ days: 1 }).toFormat("yyyy-MM-dd HH:mm"),
      ],
      allOffsets: () => ids.map((id) => IANAZone.create(id).offset(JULY)),
      allNames: () => ids.map((id) => IANAZone.create(id).offsetName(JULY, { format: "long", locale: "de" })),
    };
  },
  async moment() {
    const { default: moment } = await import("moment-timezone");
    return {
      firstResult: () => [moment.tz(JULY, "Europe/London").add(1, "day").format("YYYY-MM-DD HH:mm")],
      allOffsets: () => ids.map((id) => -moment.tz.zone(id).utcOffset(JULY)),
    };
  },
};

const [library, job] = process.argv.slice(2);
const start = performance.now();
const results = (await LIBRARIES[library]())[job]();
const nanos = (performance.now() - start) * 1e6;
// For want of a name, Luxon writes GMT before the offset.
console.log(JSON.stringify({ nanos, answer: results.join().replace(/GMT(?=[-+])/g, "") }));
