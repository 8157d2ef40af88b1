import { afterEach, beforeEach, expect, test, vi } from "vitest";
import * as classes from "zonetime";
import { SystemZoneProvider } from "zonetime/node";
import { WRITTEN } from "./written/all.js";

const { DateTimeUtils, DateTimeZone, ZoneAliases } = classes;

beforeEach(() => DateTimeZone.setDefault("America/Los_Angeles"));

afterEach(() => {
  vi.restoreAllMocks();
  DateTimeUtils.setCurrentMillisSystem();
  DateTimeZone.setProvider(null);
  DateTimeZone.setNameProvider(null);
  for (const name of ZoneAliases.getAll().keys()) ZoneAliases.remove(name);
});

/** Watches a method, so that an expectation cannot claim one that it never calls. Other members give nothing. */
function watch(id) {
  const [, owner, kind, name] = /^(\w+)([.#])(\w+)$/.exec(id) ?? [];
  const type = { ...classes, SystemZoneProvider }[owner] ?? classes[owner?.replace(/Property$/, "")]?.Property;
  const holder = kind === "#" ? type.prototype : type;
  let declarer = holder;
  while (declarer && !Object.hasOwn(declarer, name)) declarer = Object.getPrototypeOf(declarer);
  const { value, writable } = (declarer && Object.getOwnPropertyDescriptor(declarer, name)) ?? {};
  return typeof value === "function" && writable && name !== "Property" ? [[id, vi.spyOn(holder, name)]] : [];
}

test.each(WRITTEN.map(({ ids, check }) => [ids.join(", "), ids, check]))("%s", (_, ids, check) => {
  const spies = ids.flatMap(watch);
  expect.hasAssertions();
  check();
  if (spies.length) expect(spies.filter(([, spy]) => spy.mock.calls.length === 0).map(([id]) => id)).toEqual([]);
});
