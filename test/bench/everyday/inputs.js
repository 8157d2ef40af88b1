// The main scenario's inputs, with the amounts and texts that the everyday rows need. No library helps to make them.

import { seededRandom } from "../../helpers/random.js";
import { makeInputs, SCENARIOS } from "../inputs.js";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

const GERMAN = new Intl.DateTimeFormat("de", { dateStyle: "long", timeZone: "UTC" });

const asUTC = ([year, month, ...rest]) => new Date(Date.UTC(year, month - 1, ...rest));

/** Text that came from a file or a socket is in one piece, which text joined by a template is not. */
const flatten = (texts) => JSON.parse(JSON.stringify(texts));

function makeTexts(fields, { between, pick }) {
  const utc = asUTC(fields);
  const [year, month, day, time] = utc.toISOString().split(/[-T.]/);
  const isoDate = `${year}-${month}-${day}`;
  const http = utc.toUTCString();
  return flatten({
    isoDate,
    doubtfulDate: between(1, 10) === 1 ? pick(["n/a", "", `${year}-02-30`]) : isoDate,
    patternDate: `${day}/${month}/${year}`,
    patternDateTime: `${day}/${month}/${year} ${time}`,
    germanDate: GERMAN.format(utc),
    period: `P${between(1, 40)}Y${between(1, 11)}M${between(1, 27)}D`,
    http,
    mail: http.replace("GMT", pick(["+0000", "+0100", "-0500", "+0530"])),
    mailWithName: http.replace("GMT", pick(["GMT", "EST", "EDT", "PST"])),
  });
}

export function makeEverydayInputs() {
  const random = seededRandom(20_261_221);
  const { between, pick } = random;
  return makeInputs(SCENARIOS.main).map(({ fields, laterFields, zoneID }) => {
    const [startFields, endFields] = [fields, laterFields].sort((a, b) => asUTC(a) - asUTC(b));
    return {
      zoneID,
      fields,
      startFields,
      endFields,
      texts: makeTexts(fields, random),
      millis: asUTC(fields).getTime(),
      count: between(1, 60),
      month: between(1, 12),
      day: between(1, 28),
      hour: between(6, 20),
      weekday: between(1, 7),
      nth: between(1, 4),
      // At these distances, libraries that round say the same as those that truncate.
      distance: pick([-1, 1]) * pick([between(2, 44) * MINUTE, between(2, 21) * HOUR, between(2, 6) * DAY + 2 * HOUR]),
      length: between(15, 120) * MINUTE,
    };
  });
}
