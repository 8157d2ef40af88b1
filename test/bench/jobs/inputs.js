// Seeded inputs for the jobs, as plain numbers and text. No library helps to make them.

import { seededRandom } from "../../helpers/random.js";
import { SCENARIOS } from "../inputs.js";
import { times } from "./lists.js";

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const ZONES = SCENARIOS.main.zones();
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

function makeInput({ between, pick }) {
  const [year, month, day] = [between(2019, 2030), between(1, 12), between(1, 28)];
  const start = Date.UTC(year, month - 1, day);
  const someTime = () =>
    new Date(start + between(0, 365) * DAY + between(6 * 60, 20 * 60) * MINUTE + between(0, 59) * 1000);
  const someParts = () => someTime().toISOString().split(/[-T.]/);
  const mixedCell = () => {
    const [y, m, d] = someParts();
    return pick([`${y}-${m}-${d}`, `${d}/${m}/${y}`, `${MONTHS[m - 1]} ${+d}, ${y}`, "n/a"]);
  };
  const timestamp = () => {
    const [y, m, d, time] = someParts();
    return `${d}/${m}/${y} ${time}`;
  };
  return {
    year,
    month,
    day,
    zoneID: pick(ZONES),
    otherZoneID: pick(ZONES),
    clockIDs: times(5, () => pick(ZONES)),
    now: someTime().getTime(),
    events: times(100, () => start + between(0, 14 * DAY)),
    sales: times(100, () => someTime().getTime()),
    busyMinutes: times(4, () => between(18, 32) * 30),
    birthdays: times(100, () => new Date(between(-10_000, 15_000) * DAY).toISOString().slice(0, 10)),
    doubtfulDates: times(100, (i) =>
      i % 2 ? pick(["n/a", "", "12/05", `${year}-02-30`, `${year}-13-01`]) : someParts().slice(0, 3).join("-"),
    ),
    mixedDates: times(100, mixedCell),
    timestamps: times(100, timestamp),
    doubtfulRows: times(100, (i) => [
      i % 4 === 1 ? `31/04/${year} 10:00:00` : timestamp(),
      i % 4 === 3 ? "Mars/Olympus" : pick(ZONES),
    ]),
    mailDates: times(100, () =>
      someTime()
        .toUTCString()
        .replace("GMT", pick(["+0000", "+0100", "-0500"])),
    ),
    isoTexts: times(100, () =>
      someTime()
        .toISOString()
        .replace("Z", pick(["Z", "+02:00", "-05:00"])),
    ),
  };
}

export function makeJobInputs() {
  const random = seededRandom(20_261_224);
  // Text that came from a file is in one piece, which text joined by a template is not.
  return JSON.parse(JSON.stringify(times(64, () => makeInput(random))));
}
