import { BoundedCache } from "../support/bounded-cache.js";
import { describe, MAX_TEXT_LENGTH, requireString } from "../support/checks.js";
import { IllegalArgumentError } from "../support/errors.js";
import { CachedDateTimeZone } from "../zone/cached-date-time-zone.js";
import { UTC, type DateTimeZone } from "../zone/date-time-zone.js";
import type { Provider } from "../zone/registry.js";
import { ZoneInfoDateTimeZone } from "../zone/zone-info-date-time-zone.js";
import { attempt, fs, isFolder, readStart, readZoneFile, zoneinfoFolder } from "./zone-files.js";

/** Copies of the whole set, and files that are settings and not zones. They open by name, but are not listed. */
const UNLISTED = ["posix", "right", "posixrules", "localtime"];

/** Serves zones from a folder of TZif files, such as the host's `/usr/share/zoneinfo`. */
export class SystemZoneProvider implements Provider {
  readonly #folder: string;
  readonly #zones = new BoundedCache<string, DateTimeZone>(2048);
  #ids: Map<string, string> | undefined;

  /** Without a folder it uses `TZDIR`, or else the first of the usual places that exists. */
  constructor(folder?: string) {
    const path = folder === undefined ? zoneinfoFolder() : requireString(folder, "folder");
    if (path === undefined) throw new IllegalArgumentError("The host has no zoneinfo folder. Pass one, or set TZDIR.");
    if (!isFolder(path)) throw new IllegalArgumentError(`The zoneinfo folder ${describe(path)} does not exist.`);
    this.#folder = fs().realpathSync(path);
  }

  /** The file that an ID names, unless its path, or a link on the way, leads out of the folder. */
  #locate(id: string): string | undefined {
    if (id.length > MAX_TEXT_LENGTH || id.split("/").some((part) => /^\.{0,2}$|[\\:\0]/.test(part))) return undefined;
    const path = attempt(() => fs().realpathSync(`${this.#folder}/${id}`));
    const { sep } = process.getBuiltinModule("node:path");
    return path?.startsWith(this.#folder.endsWith(sep) ? this.#folder : this.#folder + sep) ? path : undefined;
  }

  #list(prefix: string): string[] {
    const entries = attempt(() => fs().readdirSync(`${this.#folder}/${prefix}`, { withFileTypes: true })) ?? [];
    return entries.flatMap((entry) => {
      const id = prefix + entry.name;
      if (UNLISTED.includes(id)) return [];
      if (entry.isDirectory()) return this.#list(`${id}/`);
      const path = this.#locate(id);
      return path !== undefined && readStart(path, 4) === "TZif" ? id : [];
    });
  }

  #listedIDs(): Map<string, string> {
    return (this.#ids ??= new Map(this.#list("").map((id) => [id.toLowerCase(), id])));
  }

  /** The zone for an ID in any case, or `null`. Every file is a zone of its own name: the folder has no links. */
  getZone(id: string): DateTimeZone | null {
    const lowerCase = requireString(id, "A zone ID").toLowerCase();
    const name = this.#listedIDs().get(lowerCase) ?? id;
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
    return new Set([...this.#listedIDs().values(), "UTC"].sort());
  }

  /** The IANA release, from the folder's `tzdata.zi` or `+VERSION`, or `unknown`. */
  getVersion(): string {
    const fromSource = /^# version (\S+)/.exec(readStart(`${this.#folder}/tzdata.zi`, 64) ?? "")?.[1];
    return fromSource ?? (readStart(`${this.#folder}/+VERSION`, 64)?.trim() || "unknown");
  }
}
