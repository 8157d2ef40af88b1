import { expect, test } from "vitest";
import { DateTime, GregorianChronology, PersianChronology } from "zonetime";
import { CHRONOLOGIES } from "../helpers/arbitraries.js";

/** Stands for the chronology of another release, whose internal members may have other names. */
function publicFaceOf(chronology) {
  const face = {};
  for (let level = chronology; level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    for (const name of Object.getOwnPropertyNames(level))
      if (typeof chronology[name] === "function") face[name] = (...args) => chronology[name](...args);
  }
  return face;
}

test("another copy's chronology is read through its public methods alone", () => {
  const all = [...CHRONOLOGIES, PersianChronology.getInstanceUTC(), GregorianChronology.getInstance("UTC", 7)];
  for (const chronology of all) {
    const face = publicFaceOf(chronology);
    expect(new DateTime(0, face).getChronology()).toBe(chronology);
    expect(all.filter((each) => each.equals(face))).toEqual([chronology]);
  }
});
