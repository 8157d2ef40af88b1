import { BoundedCache } from "../support/bounded-cache.js";
import { describe, MAX_TEXT_LENGTH, requireString } from "../support/checks.js";
import { IllegalArgumentError } from "../support/errors.js";
import { CachedDateTimeZone } from "../zone/cached-date-time-zone.js";
import { UTC, type DateTimeZone } from "../zone/date-time-zone.js";
import type { Provider } from "../zone/providers/registry.js";
import { ZoneInfoDateTimeZone } from "../zone/zone-info-date-time-zone.js";
import { attempt, fs, isFolder, readStart, readZoneFile, zoneinfoFolder } from "./zone-files.js";

/** Folders that repeat all the zones, and files that are settings. `getZone` opens them, but they are not listed. */
const UNLISTED = ["posix", "right", "posixrules", "localtime"];

/** A zoneinfo folder has about 600 files. A folder such as `/`, given by mistake, would take minutes to search. */
const MAX_ENTRIES = 20_000;

function realPath(path: string): string | undefined {
  return attempt(() => fs().realpathSync(path));
}

function isInside(path: string, folder: string): boolean {
  const { sep } = process.getBuiltinModule("node:path");
  return path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** A provider that reads zones from a folder of TZif files, such as the host's `/usr/share/zoneinfo`. */
export class SystemZoneProvider implements Provider {
  readonly #folder: string;
  /** The parent folder if `#folder` is its `posix` or `right` subfolder. Otherwise the same as `#folder`. */
  readonly #top: string;
  readonly #zones = new BoundedCache<string, DateTimeZone>(2048);
  /** The listed IDs, by their lower-case form. */
  readonly #ids: Map<string, string>;
  #entriesSeen = 0;

  /**
   * Without `folder`, it uses the `TZDIR` environment variable, or else the first standard zoneinfo folder that exists.
   * @throws `IllegalArgumentError` if the folder does not exist, has no TZif files, or has over 20,000 entries.
   */
  constructor(folder?: string) {
    const path = folder === undefined ? zoneinfoFolder() : requireString(folder, "folder");
    if (path === undefined) throw new IllegalArgumentError("The host has no zoneinfo folder. Pass one, or set TZDIR.");
    if (!isFolder(path)) throw new IllegalArgumentError(`The zoneinfo folder ${describe(path)} does not exist.`);
    this.#folder = fs().realpathSync(path);
    this.#top = this.#folder.replace(/[\\/](?:posix|right)$/, "") || this.#folder;
    this.#ids = new Map(this.#list("").map((id) => [id.toLowerCase(), id]));
    if (this.#ids.size === 0) {
      throw new IllegalArgumentError(
        `The folder ${describe(path)} has no TZif files. Links that leave it are not followed. ` +
          "Pass the folder that holds the files, such as /usr/share/zoneinfo.",
      );
    }
  }

  /** The path of the file for an ID, or `undefined` if the ID or a symbolic link leads outside the folder. */
  #locate(id: string): string | undefined {
    if (id.length > MAX_TEXT_LENGTH || id.split("/").some((part) => /^\.{0,2}$|[\\:\0]/.test(part))) return undefined;
    const path = realPath(`${this.#folder}/${id}`);
    if (path === undefined || isInside(path, this.#folder)) return path;
    // On Debian, each entry of `posix` is a link to the entry of that name one level up.
    const isMirror = this.#top !== this.#folder && isInside(path, this.#top) && path === realPath(`${this.#top}/${id}`);
    return isMirror ? path : undefined;
  }

  #list(prefix: string): string[] {
    const entries = attempt(() => fs().readdirSync(`${this.#folder}/${prefix}`, { withFileTypes: true })) ?? [];
    if ((this.#entriesSeen += entries.length) > MAX_ENTRIES) {
      throw new IllegalArgumentError(
        `The folder ${describe(this.#folder)} has over ${MAX_ENTRIES} entries. Pass the folder that holds only the zones.`,
      );
    }
    return entries.flatMap((entry) => {
      const id = prefix + entry.name;
      const path = UNLISTED.includes(id) ? undefined : this.#locate(id);
      if (path === undefined) return [];
      // Do not follow other links to folders. They repeat zones, and may form a cycle.
      const isMirror = prefix === "" && !isInside(path, this.#folder) && isFolder(path);
      if (entry.isDirectory() || isMirror) return this.#list(`${id}/`);
      return readStart(path, 4) === "TZif" ? id : [];
    });
  }

  /**
   * The zone for a case-insensitive ID, or `null`. This provider has no links: each zone has its file's name as its ID.
   */
  getZone(id: string): DateTimeZone | null {
    const lowerCase = requireString(id, "A zone ID").toLowerCase();
    const name = this.#ids.get(lowerCase) ?? id;
    const known = this.#zones.get(name);
    if (known) return known;
    if (lowerCase === "utc") return UTC;

    const path = this.#locate(name);
    const bytes = path === undefined ? undefined : readZoneFile(path);
    return bytes
      ? this.#zones.keep(name, CachedDateTimeZone.forZone(ZoneInfoDateTimeZone.fromTZif(name, bytes)))
      : null;
  }

  /** The IDs of the folder's TZif files. */
  getAvailableIDs(): Set<string> {
    return new Set([...Array.from(this.#ids.values()), "UTC"].sort());
  }

  /** The IANA release, from the folder's `tzdata.zi` or `+VERSION`, or `unknown`. */
  getVersion(): string {
    const read = (name: string): string =>
      readStart(`${this.#folder}/${name}`, 64) ?? readStart(`${this.#top}/${name}`, 64) ?? "";
    return /^# version (\S+)/.exec(read("tzdata.zi"))?.[1] ?? (read("+VERSION").trim() || "unknown");
  }
}
