// Finds zones by what people call them: an ID, a city, an old name or a Windows name.

import { MAX_TEXT_LENGTH } from "../../support/checks.js";
import { windowsNames, zoneIDForWindowsName } from "../../tzdb/windows.js";
import { availableIDs, cachedPerSettings, currentProvider } from "../providers/registry.js";

export interface ZoneSearch {
  /** The IDs of the matching zones, best match first. A link is replaced by its target. */
  readonly ids: string[];
  /** The first of `ids`, if the text is a full name of that zone and no other zone matches equally well. */
  readonly clearAnswer: string | undefined;
}

/** Text in the forms in which it is compared. */
interface Words {
  /** Lower-case words, each with one space before it. */
  readonly spaced: string;
  /** The same without spaces, because IANA joins some words, as in `DumontDUrville`. */
  readonly joined: string;
}

/** One name of a zone. */
interface Name {
  readonly id: string;
  readonly whole: Words;
  /** The last part of an ID such as `Europe/Kiev`. */
  readonly city: Words | undefined;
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

/** Drops case, accents and punctuation. It keeps the sign of an offset. */
function toWords(text: string): Words {
  const words = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f.'\u2019]+/g, "")
    .replace(/-(?!\d)/g, " ")
    .replace(/[\s_/,()]+/g, " ")
    .trim();
  return { spaced: ` ${words}`, joined: words.replace(/ /g, "") };
}

const allNames = /* @__PURE__ */ cachedPerSettings((): Name[] => {
  const links = new Map(currentProvider().getLinks?.());
  const ids = availableIDs();
  const names: Name[] = ids.map((id) => ({
    id: links.get(id) ?? id,
    whole: toWords(id),
    city: id.includes("/") ? toWords(id.slice(id.lastIndexOf("/") + 1)) : undefined,
    isOwn: !links.has(id),
  }));
  const known = new Set(ids);
  for (const name of windowsNames()) {
    const id = zoneIDForWindowsName(name)!;
    if (known.has(id)) names.push({ id: links.get(id) ?? id, whole: toWords(name), city: undefined, isOwn: false });
  }
  return names;
});

function fitOf({ spaced, joined }: Words, { whole, city, isOwn }: Name): number | undefined {
  if (joined === "") return isOwn ? START_OF_WORD : undefined;
  if (!whole.joined.includes(joined)) return undefined;
  if (joined === whole.joined) return WHOLE_NAME;
  // The sign in Etc/GMT+5 is inverted (it is UTC-5), so a search for GMT+5 must not find it.
  if (/^ etc gmt[-+][1-9]/.test(whole.spaced) && !whole.spaced.startsWith(spaced)) return undefined;
  if (joined === city?.joined) return isOwn ? OWN_CITY : OLD_CITY;
  if (`${whole.spaced} `.includes(`${spaced} `)) return WHOLE_WORDS;
  if (city?.spaced.startsWith(spaced)) return START_OF_CITY;
  return whole.spaced.includes(spaced) ? START_OF_WORD : undefined;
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
  const wanted = toWords(text);
  const matches: { id: string; isOwn: boolean; fit: number }[] = [];
  for (const name of allNames()) {
    const fit = fitOf(wanted, name);
    if (fit !== undefined) matches.push({ id: name.id, isOwn: name.isOwn, fit });
  }
  matches.sort((a, b) => a.fit - b.fit || +b.isOwn - +a.isOwn);
  const ids = Array.from(new Set(matches.map(({ id }) => id)));

  const bestFit = matches.length > 0 ? matches[0].fit : Infinity;
  // The last part of an old ID is not always a city, so a match of whole words makes it ambiguous. For example, `Samoa`
  // ends an old ID of Pago Pago, but it is also a word in the Windows name of Apia.
  const rivalFit = bestFit === OLD_CITY ? WHOLE_WORDS : bestFit;
  const isClear = bestFit <= OLD_CITY && matches.every(({ id, fit }) => id === ids[0] || fit > rivalFit);
  return { ids, clearAnswer: isClear ? ids[0] : undefined };
}
