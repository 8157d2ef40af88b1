// The error for an ID that names no zone.

import { describe } from "../../support/checks.js";
import { UnknownZoneError } from "../../support/errors.js";
import { asSetUpFault, Refusal } from "../../support/refusal.js";
import { closestID } from "../../support/spelling.js";
import { availableIDs, currentProvider, NO_DATA } from "./registry.js";

/** Gives a better error for some IDs, from the start of the message. */
type Explainer = (id: string, cause: string) => UnknownZoneError | undefined;

let explainer: Explainer | undefined;

/** Node's entry point installs one that knows Windows names. A browser's bundle is spared their list. */
export function installExplainer(chosen: Explainer): void {
  explainer = chosen;
}

/** The refusal of an unknown ID. With no zone data loaded, the fault is the set-up's and not the text's, so this throws. */
export function refuseID(id: string): Refusal {
  const cause = (): string => `Unknown time zone ${describe(id)}.`;
  if (currentProvider() !== NO_DATA) return new Refusal(() => explainer?.(id, cause()) ?? withSuggestion(id, cause()));
  const advice = 'No zone data is loaded: import "zonetime", or call DateTimeZone.setProvider.';
  throw asSetUpFault(new UnknownZoneError(`${cause()} ${advice}`, id));
}

function withSuggestion(id: string, cause: string): UnknownZoneError {
  const suggestion = closestID(id, availableIDs());
  const advice = suggestion
    ? `Did you mean ${suggestion}?`
    : "Use an IANA ID such as Europe/Paris, or an offset such as +05:30.";
  return new UnknownZoneError(`${cause} ${advice}`, id, suggestion);
}
