// Finds zones by what people call them: an ID, a city, an old name or a Windows name.

import { MAX_TEXT_LENGTH } from "../../support/checks.js";
import { WINDOWS_ZONES } from "../../tzdb/data/windows-zones.js";
import { rowsOf } from "../../tzdb/tables.js";
import { availableIDs, currentProvider } from "../providers/registry.js";

export interface ZoneSearch {
  /** The IDs of the matching zones, best match first. A link is replaced by its target. */
  readonly ids: string[];
  /** The first of `ids`, if the text is a full name of that zone and no other zone matches equally well. */
  readonly clearAnswer: string | undefined;
}

/** One name of a zone, in the form that `simplify` gives. */
interface Name {
  readonly id: string;
  readonly whole: string;
  /** The last part of an ID such as `Europe/Kiev`. */
  readonly city: string | undefined;
  /** Whether this is the zone's own ID, and not an old one or a Windows name. */
  readonly isOwn: boolean;
}

// How well a text fits a name, best first.
const WHOLE_NAME = 0;
const OWN_CITY = 1;
const OLD_CITY = 2;
const WHOLE_WORDS = 3;
const START_OF_CITY = 4;
const START_OF_WORD = 5;

/** Converts text to lower-case words with one space between them. It keeps the sign of an offset. */
function simplify(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f.'\u2019]+/g, "")
    .replace(/-(?!\d)/g, " ")
    .replace(/[\s_/,()]+/g, " ")
    .trim();
}

function allNames(): Name[] {
  const links = new Map(currentProvider().getLinks?.());
  const ids = availableIDs();
  const names: Name[] = ids.map((id) => ({
    id: links.get(id) ?? id,
    whole: simplify(id),
    city: id.includes("/") ? simplify(id.slice(id.lastIndexOf("/") + 1)) : undefined,
    isOwn: !links.has(id),
  }));
  const known = new Set(ids);
  for (const [name, country, id] of rowsOf(WINDOWS_ZONES)) {
    if (country !== "001" || !known.has(id)) continue;
    names.push({ id: links.get(id) ?? id, whole: simplify(name), city: undefined, isOwn: false });
  }
  return names;
}

/** Compares two names and ignores spaces, because IANA joins some words, as in `DumontDUrville`. */
function isSame(a: string, b: string): boolean {
  return a.split(" ").join("") === b.split(" ").join("");
}

function fitOf(wanted: string, { whole, city, isOwn }: Name): number | undefined {
  if (isSame(wanted, whole)) return WHOLE_NAME;
  // The sign in Etc/GMT+5 is inverted (it is UTC-5), so a search for GMT+5 must not find it.
  if (/^etc gmt[-+][1-9]/.test(whole) && !whole.startsWith(wanted)) return undefined;
  if (city !== undefined && isSame(wanted, city)) return isOwn ? OWN_CITY : OLD_CITY;
  if (` ${whole} `.includes(` ${wanted} `)) return WHOLE_WORDS;
  if (city?.startsWith(wanted)) return START_OF_CITY;
  return ` ${whole}`.includes(` ${wanted}`) ? START_OF_WORD : undefined;
}

/** Whether a text has more letters and digits than any ID can have. It stops counting there, however long the text is. */
function isTooLong(text: string): boolean {
  const significant = /[^\u0300-\u036f\s_/,().'\u2019-]/g;
  let count = 0;
  while (count <= MAX_TEXT_LENGTH && significant.test(text)) count++;
  return count > MAX_TEXT_LENGTH;
}

export function searchZones(text: string): ZoneSearch {
  if (isTooLong(text)) return { ids: [], clearAnswer: undefined };
  const wanted = simplify(text);
  // Skip names of less than half the text's length. They cannot match, even if the text has a space after each letter.
  const matches = allNames()
    .filter(({ whole }) => wanted.length <= 2 * whole.length)
    .flatMap((name) => {
      const fit = wanted === "" ? (name.isOwn ? START_OF_WORD : undefined) : fitOf(wanted, name);
      return fit === undefined ? [] : { id: name.id, isOwn: name.isOwn, fit };
    })
    .sort((a, b) => a.fit - b.fit || +b.isOwn - +a.isOwn);
  const ids = Array.from(new Set(matches.map(({ id }) => id)));

  const bestFit = matches.length > 0 ? matches[0].fit : Infinity;
  // The last part of an old ID is not always a city, so a match of whole words makes it ambiguous. For example, `Samoa`
  // ends an old ID of Pago Pago, but it is also a word in the Windows name of Apia.
  const rivalFit = bestFit === OLD_CITY ? WHOLE_WORDS : bestFit;
  const isClear = bestFit <= OLD_CITY && matches.every(({ id, fit }) => id === ids[0] || fit > rivalFit);
  return { ids, clearAnswer: isClear ? ids[0] : undefined };
}
