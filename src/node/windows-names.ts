import { withAdvice } from "../support/advice.js";
import { UnknownZoneError } from "../support/errors.js";
import { WINDOWS_NAMES } from "../tzdb/data/windows-names.js";

/** The error for an unknown ID that is a Windows name, such as `Tokyo Standard Time`. */
export function explainWindowsName(id: string, cause: string): UnknownZoneError | undefined {
  if (!WINDOWS_NAMES.test(id)) return undefined;
  const error = new UnknownZoneError(`${cause} For a Windows name, use ZoneCatalog.forWindowsID.`, id);
  return withAdvice(error, "windows-name", cause);
}
