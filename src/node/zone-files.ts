// Reading TZif files from the host.

import { checkTZifSize } from "../tzdb/tzif.js";

/**
 * Loads node:fs on demand. An `import` would also load its streams, and add a third to this package's start-up time.
 */
export function fs(): typeof import("node:fs") {
  return process.getBuiltinModule("node:fs");
}

const USUAL_FOLDERS = ["/usr/share/zoneinfo", "/usr/lib/zoneinfo", "/usr/share/lib/zoneinfo", "/etc/zoneinfo"];

/** The result of a file operation, or `undefined` if the file is missing or cannot be accessed. */
export function attempt<T>(operation: () => T): T | undefined {
  try {
    return operation();
  } catch (error) {
    // Deno's permission errors have a name but no code.
    const { code, name } = error as NodeJS.ErrnoException;
    if (code !== undefined || name === "NotCapable") return undefined;
    throw error;
  }
}

export function isFolder(path: string): boolean {
  return attempt(() => fs().statSync(path).isDirectory()) ?? false;
}

export function environment(name: string): string | undefined {
  return attempt(() => process.env[name]);
}

/** `TZDIR` if it is set, as in the C library, or else the first usual folder that exists. */
export function zoneinfoFolder(): string | undefined {
  return environment("TZDIR") || USUAL_FOLDERS.find(isFolder);
}

/** The bytes of a regular file that starts with "TZif", or `undefined`. It never opens a device or a pipe. */
export function readZoneFile(path: string): Uint8Array | undefined {
  const stats = attempt(() => fs().statSync(path));
  if (!stats?.isFile() || readStart(path, 4) !== "TZif") return undefined;
  checkTZifSize(stats.size);
  return attempt(() => fs().readFileSync(path));
}

/** The first bytes of a file as text. The file may be binary, or be cut inside a character, so bad UTF-8 is no error. */
export function readStart(path: string, length: number): string | undefined {
  return attempt(() => {
    if (!fs().statSync(path).isFile()) return undefined;
    const file = fs().openSync(path, "r");
    try {
      const bytes = new Uint8Array(length);
      // Under Jest with jsdom there is no global TextDecoder.
      const { TextDecoder } = process.getBuiltinModule("node:util");
      return new TextDecoder().decode(bytes.subarray(0, fs().readSync(file, bytes)));
    } finally {
      fs().closeSync(file);
    }
  });
}
