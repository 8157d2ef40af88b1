// Zone data to and from the texts of files.

import { IllegalArgumentError } from "../support/errors.js";
import { ZONES } from "../tzdb/data/zones.js";
import { compileRelease } from "../tzdb/pack-source.js";
import { readRelease, type SourceFile } from "../tzdb/release.js";
import type { ZoneData } from "../tzdb/zone-data.js";
import { ZoneDataProvider } from "../zone/providers/zone-data-provider.js";
import { toLiteral } from "./literal.js";

export function toJSON(data: ZoneData): string {
  return `${toLiteral(data)}\n`;
}

export function toModule(data: ZoneData): string {
  return `// Zone data from \`zonetime compile\`, for ZoneDataProvider.\nexport default ${toLiteral(data)};\n`;
}

/** A module is read as JSON, and never run. */
function readCompiled({ name, text }: SourceFile): ZoneData {
  const json = text.slice(text.indexOf("{"), text.lastIndexOf("}") + 1);
  try {
    const data = JSON.parse(json) as ZoneData;
    new ZoneDataProvider(data);
    const { format, version, lists, names, ids } = data;
    return { format, version, lists, names, ids };
  } catch (error) {
    const reason =
      error instanceof SyntaxError ? "It is not JSON, and may have been edited." : (error as Error).message;
    throw new IllegalArgumentError(`Cannot read ${name} as the output of zonetime compile. ${reason}`, {
      cause: error,
    });
  }
}

/** Without files, this is the bundled release. */
export function loadZoneData(files: readonly SourceFile[]): ZoneData {
  if (files.length === 0) return ZONES;
  if (files.length === 1 && /^\s*(?:\{|\/\/|export\b)/.test(files[0].text)) return readCompiled(files[0]);
  return compileRelease(readRelease(files));
}
