import { expect, test } from "vitest";
import { seededRandom } from "../../helpers/random.js";
import { faultsIn, HOST_LOCALES } from "./faults.js";

/** Each of these has names, digits or a layout that most locales lack. */
const UNUSUAL = ["ar-EG", "cs", "cy", "es", "fa", "ff-Adlm", "fr-CM", "he", "ja", "ml", "os", "ti", "zh-Hant"];

const random = seededRandom(4);
const sample = Array.from({ length: 25 }, () => random.pick(HOST_LOCALES));

test.each([...Intl.DateTimeFormat.supportedLocalesOf(UNUSUAL), ...sample])(
  "%s has Intl's text, and reads it back",
  (locale) => {
    expect(faultsIn(locale)).toEqual([]);
  },
);
