// The error for an ID that names no zone.

import { describe } from "../../support/checks.js";
import { UnknownZoneError } from "../../support/errors.js";
import { asSetUpFault, Refusal } from "../../support/refusal.js";
import { closestID } from "../../support/spelling.js";
import { availableIDs, currentProvider, NO_DATA } from "./registry.js";

/** Returns a more helpful error for some IDs, or `undefined`. `cause` is the first sentence of the message. */
type Explainer = (id: string, cause: string) => UnknownZoneError | undefined;

let explainer: Explainer | undefined;

/** Node's entry point installs an explainer for Windows names. That keeps their list out of browser bundles. */
export function installExplainer(chosen: Explainer): void {
  explainer = chosen;
}

/**
 * Returns the `Refusal` for an unknown ID. If no zone data is loaded, it throws instead, because the problem is then
 * the set-up and not the text.
 */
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
