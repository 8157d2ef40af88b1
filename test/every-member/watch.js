import { vi } from "vitest";
import * as classes from "zonetime";
import { ICalendar } from "zonetime/icalendar";
import { AdapterZonetime } from "zonetime/mui";
import { SystemZoneProvider } from "zonetime/node";

const { DateTimeUtils, DateTimeZone, ZoneAliases } = classes;

/** Undoes what a check of a member may have changed, spies included. */
export function resetSettings() {
  vi.restoreAllMocks();
  DateTimeUtils.setCurrentMillisSystem();
  DateTimeZone.setProvider(null);
  DateTimeZone.setNameProvider(null);
  DateTimeZone.setDefault("America/Los_Angeles");
  for (const name of ZoneAliases.getAll().keys()) ZoneAliases.remove(name);
}

/** A list with the ID and a spy, for the ID of a method. Other members give an empty one. */
export function watch(id) {
  const [, owner, kind, name] = /^(\w+)([.#])(\w+)$/.exec(id) ?? [];
  const type =
    { ...classes, AdapterZonetime, ICalendar, SystemZoneProvider }[owner] ??
    classes[owner?.replace(/Property$/, "")]?.Property;
  const holder = kind === "#" ? type.prototype : type;
  let declarer = holder;
  while (declarer && !Object.hasOwn(declarer, name)) declarer = Object.getPrototypeOf(declarer);
  const { value, writable } = (declarer && Object.getOwnPropertyDescriptor(declarer, name)) ?? {};
  return typeof value === "function" && writable && name !== "Property" ? [[id, vi.spyOn(holder, name)]] : [];
}
