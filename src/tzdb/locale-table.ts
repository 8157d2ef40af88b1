// Finds a locale's row in a table that was generated from CLDR, such as the week rules or the weekends.

import { describe } from "../support/checks.js";
import { IllegalArgumentError } from "../support/errors.js";
import { rowsOf } from "./tables.js";

/** The parts of a locale that choose a row. The language is in lower case and the region in upper case. */
export interface Place {
  readonly language: string;
  readonly script: string | undefined;
  readonly region: string | undefined;
}

export interface LocaleTag extends Place {
  /** The value of a keyword of the `-u-` extension, such as `fw`. */
  readonly keyword: (key: string) => string | undefined;
}

export interface LocaleRow {
  readonly numbers: readonly number[];
  /** Matches the regions, languages and scripts that the row applies to. */
  readonly places: RegExp;
}

/** Splits a BCP 47 tag. A region in `-u-rg-` replaces the tag's own. */
export function readLocaleTag(tag: string): LocaleTag {
  const [id, extension = ""] = tag.toLowerCase().split(/-x-/)[0].split(/-u-/);
  const [, language, script, region] =
    /^([a-z]{2,8})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(?:-[a-z\d]{1,8})*$/.exec(id) ?? [];
  if (!language) throw new IllegalArgumentError(`${describe(tag)} is not a BCP 47 locale, such as "de" or "pt-BR".`);
  const keyword = (key: string): string | undefined => new RegExp(`(?:^|-)${key}-(\\w+)`).exec(extension)?.[1];
  return { language, script, region: (keyword("rg")?.slice(0, 2) ?? region)?.toUpperCase(), keyword };
}

/** Each row of the table has some numbers and then a pattern. The first row is the default for the world. */
export function readLocaleTable(table: string): LocaleRow[] {
  return rowsOf(table).map((cells) => ({
    numbers: cells.slice(0, -1).map(Number),
    places: new RegExp(`^(?:${cells[cells.length - 1]})$`),
  }));
}

/** The numbers for a place. Without a region, the likeliest region of the language and script decides. */
export function rowFor(rows: readonly LocaleRow[], { language, script, region }: Place): readonly number[] {
  const find = (key: string): LocaleRow | undefined => rows.find(({ places }) => places.test(key));
  const inScript = script && find(`${language}-${script[0].toUpperCase()}${script.slice(1).toLowerCase()}`);
  return ((region ? find(region) : inScript || find(language)) ?? rows[0]).numbers;
}
