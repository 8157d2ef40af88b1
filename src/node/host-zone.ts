// Finds the host's zone as the C library would. Node's Intl alone silently gives UTC for a recipe.
// Wherever the host has a name for its zone, the provider's rules are used, since the host's may be older.

import { gregorianEpochDay } from "../calendar/gregorian.js";
import { describe } from "../support/checks.js";
import { IllegalArgumentError } from "../support/errors.js";
import { MILLIS_PER_DAY } from "../support/math.js";
import { CachedDateTimeZone } from "../zone/cached-date-time-zone.js";
import { UTC, type DateTimeZone } from "../zone/date-time-zone.js";
import { availableIDs, namedZone, noHostZone, zoneFromIntl } from "../zone/registry.js";
import { ZoneInfoDateTimeZone } from "../zone/zone-info-date-time-zone.js";
import { attempt, environment, fs, readStart, readZoneFile, zoneinfoFolder } from "./zone-files.js";

/** `etc` is the folder of the system's settings. */
export function findHostZone(etc = "/etc"): DateTimeZone | undefined {
  const setting = environment("TZ");
  if (setting !== undefined) return zoneFromSetting(setting, etc);
  try {
    return zoneFromFile(`${etc}/localtime`, etc) ?? zoneNamedIn(etc) ?? zoneFromIntl();
  } catch (error) {
    // A damaged /etc/localtime is one source that failed. The others may still know.
    if (error instanceof IllegalArgumentError) return zoneNamedIn(etc) ?? zoneFromIntl();
    throw error;
  }
}

function zoneFromSetting(setting: string, etc: string): DateTimeZone {
  const name = setting.replace(/^:/, "");
  if (name === "") return UTC;
  try {
    const zone = name.startsWith("/") ? zoneFromFile(name, etc) : (namedZone(name) ?? zoneInFolder(name, etc));
    if (zone) return zone;
    if (/^[^,]*\//.test(name)) throw new IllegalArgumentError("No zone or TZif file has that name.");
    return CachedDateTimeZone.forZone(ZoneInfoDateTimeZone.fromPosix(name, { system: "tzfile3" }));
  } catch (error) {
    if (!(error instanceof IllegalArgumentError)) throw error;
    throw noHostZone(`TZ is ${describe(setting)}, which is no zone, file or recipe (${error.message.slice(0, -1)})`);
  }
}

function zoneInFolder(name: string, etc: string): DateTimeZone | undefined {
  const folder = zoneinfoFolder();
  return folder === undefined ? undefined : zoneFromFile(`${folder}/${name}`, etc, name);
}

function zoneNamedIn(etc: string): DateTimeZone | undefined {
  const name = readStart(`${etc}/timezone`, 256)?.trim();
  return name ? namedZone(name) : undefined;
}

/** The zone name in a path such as `../usr/share/zoneinfo/Europe/Paris`. */
function nameInPath(path: string | undefined): string | undefined {
  return path && /zoneinfo[^/]*\/(?:posix\/|right\/)?(.+)$/.exec(path)?.[1];
}

function zoneFromFile(path: string, etc: string, id = path): DateTimeZone | undefined {
  const linkedName = nameInPath(attempt(() => fs().readlinkSync(path)) ?? path);
  const linked = linkedName ? namedZone(linkedName) : undefined;
  const bytes = readZoneFile(path);
  // A container may have the link without the file.
  if (!bytes) return path === `${etc}/localtime` ? linked : undefined;

  // A name can be stale: mounting a file over /etc/localtime changes the rules and leaves the name.
  const own = ZoneInfoDateTimeZone.fromTZif(linkedName ?? id, bytes);
  const ifAlike = (zone: DateTimeZone | undefined): DateTimeZone | undefined =>
    zone && sharePast(zone, own) ? zone : undefined;
  const named =
    ifAlike(linked) ?? (path === `${etc}/localtime` ? ifAlike(zoneNamedIn(etc)) : undefined) ?? ifAlike(twinOf(bytes));
  return named ?? CachedDateTimeZone.forZone(linked ? ZoneInfoDateTimeZone.fromTZif(id, bytes) : own);
}

/** Compares summers and winters that every release in use agrees on. */
function sharePast(a: DateTimeZone, b: DateTimeZone): boolean {
  return [1985, 1995, 2005, 2015, 2020].every((year) =>
    [1, 7].every((month) => {
      const millis = gregorianEpochDay(year, month, 15) * MILLIS_PER_DAY;
      return a.getOffset(millis) === b.getOffset(millis);
    }),
  );
}

/** The zone whose file in the zoneinfo folder has the same bytes. */
function twinOf(bytes: Uint8Array): DateTimeZone | undefined {
  const folder = zoneinfoFolder();
  if (folder === undefined) return undefined;
  const twins = availableIDs().filter((id) => {
    const path = `${folder}/${id}`;
    const isSameSize = attempt(() => fs().statSync(path, { throwIfNoEntry: false })?.size) === bytes.length;
    return isSameSize && readZoneFile(path)?.every((byte, i) => byte === bytes[i]);
  });
  // Links have the same bytes as their target. They lead to it, so it is the zone that most of the names give.
  const zones = twins.flatMap((id) => namedZone(id) ?? []);
  const votes = (zone: DateTimeZone): number => zones.filter((other) => other === zone).length;
  return [...zones].sort((a, b) => votes(b) - votes(a)).at(0);
}
