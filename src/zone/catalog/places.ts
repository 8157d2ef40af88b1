// The countries, coordinates and Windows names of zones, from the generated tables.

import { LISTED_IDS } from "../../tzdb/data/listed-ids.js";
import { LOCATIONS } from "../../tzdb/data/locations.js";
import { WINDOWS_MEMBERS } from "../../tzdb/data/windows-members.js";
import { rowsOf } from "../../tzdb/tables.js";

/** A row of IANA's `zone.tab`. */
export interface Place {
  readonly id: string;
  readonly countryCode: string;
  /** In the form of ISO 6709, such as `+4230+00131`. */
  readonly coordinates: string;
  readonly comment: string;
}

/** The country code that CLDR gives to a zone such as `Etc/GMT-4`. */
const AT_SEA = "ZZ";

let allPlaces: Place[] | undefined;
let members: Pick<Place, "id" | "countryCode">[][] | undefined;

export function places(): readonly Place[] {
  if (!allPlaces) {
    const ids = LISTED_IDS.split("\n");
    allPlaces = rowsOf(LOCATIONS).map(([countryCode, coordinates, comment = ""], row) => ({
      id: ids[row],
      countryCode,
      coordinates,
      comment,
    }));
  }
  return allPlaces;
}

/** For each Windows name, the zones that have it. The first of each country is the one that it stands for there. */
export function windowsMembers(): readonly (readonly Pick<Place, "id" | "countryCode">[])[] {
  return (members ??= rowsOf(WINDOWS_MEMBERS).map((cells) =>
    cells.map((cell) => places()[Number(cell)] ?? { id: cell, countryCode: cell.startsWith("Etc/") ? AT_SEA : "" }),
  ));
}
