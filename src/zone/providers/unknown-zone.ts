// The error for an ID that names no zone.

import { withAdvice } from "../../support/advice.js";
import { describe } from "../../support/checks.js";
import { UnknownZoneError } from "../../support/errors.js";
import { asSetUpFault, Refusal } from "../../support/refusal.js";
import { closestID } from "../../support/spelling.js";
import { availableIDs, currentProvider, NO_DATA } from "./registry.js";

let windowsNames: RegExp | undefined;

/** Lets the error say that an ID is a Windows name. Only Node's entry point does this, to keep a browser's bundle small. */
export function installWindowsNames(names: RegExp): void {
  windowsNames = names;
}

/** The refusal of an unknown ID. With no zone data loaded, the fault is the set-up's and not the text's, so this throws. */
export function refuseID(id: string): Refusal {
  if (currentProvider() !== NO_DATA) return new Refusal(() => unknownZone(id));
  const advice = 'No zone data is loaded: import "zonetime", or call DateTimeZone.setProvider.';
  throw asSetUpFault(new UnknownZoneError(`Unknown time zone ${describe(id)}. ${advice}`, id));
}

function unknownZone(id: string): UnknownZoneError {
  const cause = `Unknown time zone ${describe(id)}.`;
  if (windowsNames?.test(id)) {
    const error = new UnknownZoneError(`${cause} For a Windows name, use ZoneCatalog.forWindowsID.`, id);
    return withAdvice(error, "windows-name", cause);
  }
  const suggestion = closestID(id, availableIDs());
  const advice = suggestion
    ? `Did you mean ${suggestion}?`
    : "Use an IANA ID such as Europe/Paris, or an offset such as +05:30.";
  return new UnknownZoneError(`${cause} ${advice}`, id, suggestion);
}
