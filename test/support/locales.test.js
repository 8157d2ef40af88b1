import { afterEach, expect, test, vi } from "vitest";
import { intlDateFormat, intlPart, isBuiltInEnglish, requireLanguage, toLocale } from "../../src/support/locales.js";
import { thrown } from "../helpers/thrown.js";

afterEach(() => vi.unstubAllGlobals());

test("no locale is English, and any other must be a BCP 47 tag", () => {
  expect([undefined, "pt-BR", "pt-BR"].map(toLocale)).toEqual(["en", "pt-BR", "pt-BR"]);
  expect(thrown(() => toLocale("pt_BR"))).toBe(
    'IllegalArgumentError: "pt_BR" is not a BCP 47 locale, such as "de" or "pt-BR".',
  );
  expect(thrown(() => toLocale(5))).toBe("TypeError: locale must be a string, not 5.");
  expect(["en", "en-US", "en-GB", "de"].filter(isBuiltInEnglish)).toEqual(["en", "en-US"]);
});

test("a host without Intl has English alone", () => {
  vi.stubGlobal("Intl", undefined);
  expect([isBuiltInEnglish("en-GB"), toLocale("en-AU"), thrown(() => requireLanguage("EN-gb"))]).toEqual([
    true,
    "en-AU",
    "nothing",
  ]);
  for (const tag of ["de", "enm", "ben"]) {
    expect(thrown(() => requireLanguage(tag))).toBe(
      `UnsupportedOperationError: Locale "${tag}" needs Intl, which this host lacks.`,
    );
  }
});

test("formats are shared, and an unknown language falls back to English", () => {
  const format = intlDateFormat("zxx", { month: "long", timeZone: "UTC" });
  expect(intlDateFormat("zxx", { month: "long", timeZone: "UTC" })).toBe(format);
  expect([format.resolvedOptions().locale, intlPart(format, 0, "month"), intlPart(format, 0, "day")]).toEqual([
    "en",
    "January",
    "",
  ]);
});
