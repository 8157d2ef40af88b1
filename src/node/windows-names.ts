import { withAdvice } from "../support/advice.js";
import { UnknownZoneError } from "../support/errors.js";
import { rowOfWindowsName } from "../tzdb/windows.js";

/** The error for an unknown ID that is a Windows name, such as `Tokyo Standard Time`. */
export function explainWindowsName(id: string, cause: string): UnknownZoneError | undefined {
  if (rowOfWindowsName(id) === undefined) return undefined;
  const error = new UnknownZoneError(`${cause} For a Windows name, use ZoneCatalog.forWindowsID.`, id);
  return withAdvice(error, "windows-name", cause);
}
