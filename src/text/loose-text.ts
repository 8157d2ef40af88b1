// Matches fixed text and names as people write them. It ignores case, accents, and the kind and number of spaces. To
// "fold" text is to convert it to upper case without accents, for such a comparison.

import { foldText, type Spelling } from "../chrono/field-text.js";
import { BoundedCache } from "../support/bounded-cache.js";
import { DOT, SPACE } from "./characters.js";
import type { ParseState } from "./patterns/parse-state.js";

const foldedCharacters = /* @__PURE__ */ new BoundedCache<number, string>(2048);

/** A character's folded form: nothing for an accent, two letters for ß, and a plain space for any space. */
function foldCharacter(code: number): string {
  // Leave each half of a surrogate pair as it is. Firefox would normalise it to U+FFFD.
  if (code >= 0xd800 && code <= 0xdfff) return String.fromCharCode(code);
  const known = foldedCharacters.get(code);
  return known ?? foldedCharacters.keep(code, foldText(String.fromCharCode(code)).replace(/\s/, " "));
}

function foldCharacters(text: string): string[] {
  return text.split("").map((char) => foldCharacter(char.charCodeAt(0)));
}

/** Folds a character, unless the result would not be exactly one character. */
function foldCode(code: number): number {
  if (code >= SPACE && code < 128) return code >= 97 && code <= 122 ? code - 32 : code;
  const folded = foldCharacter(code);
  return folded.length === 1 ? folded.charCodeAt(0) : code;
}

/** Folds text, but only the characters that stay one character, so that positions do not change. */
export function foldInPlace(text: string): string {
  return String.fromCharCode(...text.split("").map((char) => foldCode(char.charCodeAt(0))));
}

/** Whether the text has `form` at a position. It compares character by character, and ignores case and accents. */
export function standsAt(text: string, position: number, form: string): boolean {
  if (position + form.length > text.length) return false;
  for (let i = 0; i < form.length; i++) {
    if (foldCode(text.charCodeAt(position + i)) !== foldCode(form.charCodeAt(i))) return false;
  }
  return true;
}

export function isSpace(code: number): boolean {
  return code < 128 ? code === SPACE || (code >= 9 && code <= 13) : code > 127 && foldCharacter(code) === " ";
}

/** Whether a character is one of A to Z, in either case. */
export function isLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}

export function skipSpaces(text: string, start: number): number {
  let position = start;
  while (position < text.length && isSpace(text.charCodeAt(position))) position++;
  return position;
}

function skipAccents(text: string, start: number): number {
  let position = start;
  while (position < text.length && foldCharacter(text.charCodeAt(position)) === "") position++;
  return position;
}

/** If the text matches `folded` at `start`, returns the end of the match. Otherwise it returns -1. */
function endOfFolded(text: string, start: number, folded: string): number {
  let position = start;
  for (let i = 0; i < folded.length;) {
    if (folded[i] === " ") {
      position = skipSpaces(text, skipAccents(text, position));
      // An earlier space in the format may already have consumed all the spaces.
      if (!isSpace(text.charCodeAt(position - 1))) return -1;
      i++;
    } else {
      if (position === text.length) return -1;
      const char = foldCharacter(text.charCodeAt(position++));
      if (!folded.startsWith(char, i)) return -1;
      i += char.length;
    }
  }
  return skipAccents(text, position);
}

/** Returns a function that consumes fixed text. If the text does not match, the position stays unchanged. */
export function compileLiteral(literal: string): (state: ParseState) => boolean {
  const folded = foldCharacters(literal).join("");
  const endsInSpace = folded.endsWith(" ");
  const { length } = literal;
  return (state) => {
    const { text, position } = state;
    let same = 0;
    while (
      same < length &&
      position + same < text.length &&
      text.charCodeAt(position + same) === literal.charCodeAt(same)
    )
      same++;
    let end = same === length ? position + length : endOfFolded(text, position, folded);
    if (end < 0 && position === state.afterDot) end = endOfFolded(text, position - 1, folded);
    if (end < 0) return false;
    state.position = endsInSpace ? skipSpaces(text, end) : end;
    return true;
  };
}

/** A node of a trie: the names that share a prefix. */
interface Branch<T> {
  readonly codes: number[];
  readonly branches: Branch<T>[];
  /** The names that end at this node. */
  readonly spellings: Spelling<T>[];
}

function newBranch<T>(): Branch<T> {
  return { codes: [], branches: [], spellings: [] };
}

function follow<T>({ codes, branches }: Branch<T>, code: number): Branch<T> | undefined {
  for (let i = 0; i < codes.length; i++) if (codes[i] === code) return branches[i];
  return undefined;
}

/** Follows one character of the text through the trie. The character may fold to any number of letters. */
function followFolded<T>(start: Branch<T>, code: number): Branch<T> | undefined {
  if (code < 128) return follow(start, foldCode(code));
  const folded = foldCharacter(code);
  let branch: Branch<T> | undefined = start;
  for (let i = 0; branch && i < folded.length; i++) branch = follow(branch, folded.charCodeAt(i));
  return branch;
}

/** Which names may match. `formal` excludes informal names. `whole` excludes a name that is followed by a letter. */
export type NameChoice = "any" | "formal" | "whole";

/** Finds the longest matching name in one pass over the text. It ignores dots. */
export class NameTable<T> {
  private readonly root = newBranch<T>();

  /** If two names are equal, the first one wins. */
  constructor(spellings: readonly Spelling<T>[]) {
    for (const spelling of spellings) {
      const words = foldCharacters(spelling[0]).join("").replace(/\./g, "").trim().split(/ +/);
      // The Spanish p. m. is also written pm.
      for (const key of [words.join(" "), words.join("")]) this.add(key, spelling);
    }
  }

  private add(key: string, spelling: Spelling<T>): void {
    let branch = this.root;
    for (let i = 0; i < key.length; i++) {
      const code = key.charCodeAt(i);
      if (!follow(branch, code)) {
        branch.codes.push(code);
        branch.branches.push(newBranch());
      }
      branch = follow(branch, code)!;
    }
    if (key && !branch.spellings.some((known) => known[1] === spelling[1])) branch.spellings.push(spelling);
  }

  /** Consumes a name and returns its value. */
  take(state: ParseState, choice: NameChoice): T | undefined {
    const { text, position: start } = state;
    let found: Spelling<T>[] | undefined;
    let branch: Branch<T> | undefined = this.root;
    for (let position = start; position < text.length;) {
      const code = text.charCodeAt(position++);
      if (code === DOT && position > start + 1) continue;
      branch = followFolded(branch, code);
      if (!branch) break;
      if (isSpace(code)) position = skipSpaces(text, position);
      if (branch.spellings.length === 0) continue;
      const isInformal = branch.spellings[0][2];
      if (isInformal && choice === "formal") continue;
      if ((isInformal || choice === "whole") && position < text.length && isLetter(text.charCodeAt(position))) continue;
      found = branch.spellings;
      state.position = position;
    }
    if (!found || found.length === 1) return found?.[0][1];
    // In a few languages, two names differ only by an accent, so an exact match wins.
    const written = text.slice(start, state.position).toUpperCase();
    return (found.find(([name]) => name.toUpperCase().replace(/\.$/, "") === written) ?? found[0])[1];
  }
}
