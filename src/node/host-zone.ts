// Finds the host's zone as the C library does. Node's Intl is not enough: it silently gives UTC for a POSIX TZ string.
// If the host has a name for its zone, the provider's rules are used, because the host's rules may be older.

import { describe, requireText } from "../support/checks.js";
import { IllegalArgumentError } from "../support/errors.js";
import { CachedDateTimeZone } from "../zone/cached-date-time-zone.js";
import { namedZone, UTC, zoneFromIntl, type DateTimeZone } from "../zone/date-time-zone.js";
import { noHostZone } from "../zone/host/host-lookup.js";
import { ZoneInfoDateTimeZone } from "../zone/zone-info-date-time-zone.js";
import { identify } from "./file-identity.js";
import { attempt, environment, fs, readStart, readZoneFile, zoneinfoFolder } from "./zone-files.js";

/** `etc` is the folder of the system's settings. */
export function findHostZone(etc = "/etc"): DateTimeZone | undefined {
  const setting = environment("TZ");
  if (setting !== undefined) return zoneFromSetting(setting, etc);
  try {
    return zoneFromFile(`${etc}/localtime`, etc) ?? zoneNamedIn(etc) ?? zoneFromIntl();
  } catch (error) {
    // If /etc/localtime is damaged, try the other sources.
    if (error instanceof IllegalArgumentError) return zoneNamedIn(etc) ?? zoneFromIntl();
    throw error;
  }
}

function zoneFromSetting(setting: string, etc: string): DateTimeZone {
  const name = setting.replace(/^:/, "");
  if (name === "") return UTC;
  try {
    requireText(name, "setting");
    const zone = name.startsWith("/") ? zoneFromFile(name, etc) : (namedZone(name) ?? zoneInFolder(name, etc));
    if (zone) return zone;
    if (name === `${etc}/localtime` && isMissing(name)) return UTC;
    if (/^[^,]*\//.test(name)) throw new IllegalArgumentError("No zone or TZif file has that name.");
    return CachedDateTimeZone.forZone(ZoneInfoDateTimeZone.fromPosix(strictPosix(name), { name, system: "tzfile3" }));
  } catch (error) {
    if (!(error instanceof IllegalArgumentError)) throw error;
    throw noHostZone(
      `TZ is ${describe(setting)}, which is no zone, file or POSIX TZ string (${error.message.slice(0, -1)})`,
    );
  }
}

/**
 * Pads or trims the numbers in a POSIX TZ string. The C library accepts any number of digits, but POSIX requires two
 * after a colon.
 */
function strictPosix(text: string): string {
  return text.replace(/<[^<>]*>|(:?)(\d+)/g, (name, colon?: string, digits?: string) =>
    digits ? colon + String(+digits).padStart(colon ? 2 : 1, "0") : name,
  );
}

function zoneInFolder(name: string, etc: string): DateTimeZone | undefined {
  const folder = zoneinfoFolder();
  return folder === undefined || isMissing(`${folder}/${name}`)
    ? undefined
    : zoneFromFile(`${folder}/${name}`, etc, name);
}

function zoneNamedIn(etc: string): DateTimeZone | undefined {
  const name = /^[ \t]*([^#\s]+)/m.exec(readStart(`${etc}/timezone`, 1024) ?? "")?.[1];
  return name ? namedZone(name) : undefined;
}

function isMissing(path: string): boolean {
  return attempt(() => fs().statSync(path, { throwIfNoEntry: false })) === undefined;
}

/** The zone whose name ends a path such as `../usr/share/zoneinfo/Europe/Paris`. The longest name wins. */
function zoneEnding(path: string): DateTimeZone | undefined {
  const parts = path.split("/");
  const afterFolder = parts.slice(0, -1).findLastIndex((part) => part.includes("zoneinfo")) + 1;
  for (let i = afterFolder; i < parts.length; i++) {
    const zone = parts[i] && namedZone(parts.slice(i).join("/"));
    if (zone) return zone;
  }
  return undefined;
}

/** What follows the zoneinfo folder in a path: `Europe/Paris` for `/usr/share/zoneinfo/right/Europe/Paris`. */
function nameInZoneinfo(path: string): string | undefined {
  const folder = path.indexOf("zoneinfo");
  const end = folder < 0 ? -1 : path.indexOf("/", folder);
  return (end >= 0 && path.slice(end + 1).replace(/^(?:posix|right)\/(?=.)/, "")) || undefined;
}

function zoneFromFile(path: string, etc: string, id = path): DateTimeZone | undefined {
  const target = attempt(() => fs().readlinkSync(path)) ?? path;
  const linked = zoneEnding(target);
  const bytes = readZoneFile(path);
  // A container may have the path or the link without the file.
  if (!bytes) return isMissing(path) ? linked : undefined;

  // A name can be stale: mounting a file over /etc/localtime changes the rules and leaves the name.
  const unknownName = linked ? undefined : nameInZoneinfo(target);
  const file = ZoneInfoDateTimeZone.fromTZif(unknownName ?? id, bytes);
  const named = [linked, path === `${etc}/localtime` && zoneNamedIn(etc)].flatMap((zone) => zone || []);
  return identify(file, bytes, named) ?? CachedDateTimeZone.forZone(file);
}
