// Reads text by a list of tokens. Nothing is read twice but by the alternatives of one choice, so time is linear.

import type { Calendar } from "../calendar/calendar.js";
import { MILLIS_OF_SECOND, type FieldRule } from "../chrono/field-rules.js";
import { foldText, spellingsOf } from "../chrono/field-text.js";
import { MILLIS } from "../chrono/units.js";
import { BoundedCache } from "../support/bounded-cache.js";
import { describe, parseError } from "../support/checks.js";
import { digitAt, fractionMillis } from "../support/digits.js";
import { ParseError } from "../support/errors.js";
import { floorMod } from "../support/math.js";
import { fixedZone, type DateTimeZone } from "../zone/date-time-zone.js";
import { findZone } from "../zone/registry.js";
import { Scanner } from "./scanner.js";
import type { FractionToken, NumberToken, OffsetToken, Token, TwoDigitYearToken, ZoneNameToken } from "./tokens.js";
import { zoneNameCandidates, type NamedZone } from "./zone-names.js";

/** Of several ways to read on, the one that gets furthest wins. An empty way makes the rest optional. */
export interface ChoiceToken {
  readonly kind: "choice";
  readonly ways: readonly (readonly ParseToken[])[];
}

export type ParseToken = Token | ChoiceToken;

export interface ParseSettings {
  readonly calendar: Calendar;
  readonly locale: string;
  readonly pivotYear: number | null;
  /** The zone whose own abbreviations `z` reads first. */
  readonly zone: () => DateTimeZone;
}

export interface ParsedField {
  readonly rule: FieldRule;
  readonly value: number;
  readonly position: number;
}

/** What has been read so far. Each step makes a new one, so that a choice can go back. */
export interface Findings {
  readonly fields: readonly ParsedField[];
  readonly offset?: number;
  readonly zone?: DateTimeZone;
  readonly named?: NamedZone;
}

const spellingCache = new BoundedCache<string, [string, number][]>(256);

/** A field for the milliseconds within one unit of another. */
function fractionRule({ unit }: FieldRule): FieldRule {
  if (unit.millis === 1000) return MILLIS_OF_SECOND;
  return {
    name: "fraction",
    unit: MILLIS,
    range: unit,
    get: (_, local) => floorMod(local, unit.millis),
    set: (_, local, value) => local - floorMod(local, unit.millis) + value,
    bounds: () => [0, unit.millis - 1],
  };
}

class TokenReader extends Scanner {
  #found: Findings = { fields: [] };
  #folded: string | undefined;
  #furthestFailure = -1;
  #expected = new Set<string>();

  constructor(
    text: unknown,
    private readonly settings: ParseSettings,
  ) {
    super(text);
  }

  readAll(tokens: readonly ParseToken[]): Findings {
    if (this.#sequence(tokens) && (this.position === this.text.length || this.#miss("the end of the text"))) {
      return this.#found;
    }
    throw parseError(this.text, this.#furthestFailure, `expected ${[...this.#expected].join(" or ")}`);
  }

  /** Notes what was wanted here. The error reports the furthest point that any way reached. */
  #miss(expected: string, position = this.position): false {
    if (position > this.#furthestFailure) [this.#furthestFailure, this.#expected] = [position, new Set()];
    if (position === this.#furthestFailure) this.#expected.add(expected);
    return false;
  }

  #note(findings: Partial<Findings>): true {
    this.#found = { ...this.#found, ...findings };
    return true;
  }

  #save(rule: FieldRule, value: number, position: number): true {
    return this.#note({ fields: [...this.#found.fields, { rule, value, position }] });
  }

  /** Consumes folded text, whatever the case and the kind of space in the input. */
  #takeFolded(folded: string): boolean {
    const isThere = (this.#folded ??= foldText(this.text)).startsWith(folded, this.position);
    if (isThere) this.position += folded.length;
    return isThere;
  }

  #takeText(text: string): boolean {
    if (!this.text.startsWith(text, this.position)) return this.#takeFolded(foldText(text));
    this.position += text.length;
    return true;
  }

  #sequence(tokens: readonly ParseToken[]): boolean {
    return tokens.every((token) => this.#token(token));
  }

  #token(token: ParseToken): boolean {
    switch (token.kind) {
      case "literal":
        return this.#takeText(token.text) || this.#miss(describe(token.text));
      case "choice":
        return this.#choice(token);
      case "number":
        return this.#number(token);
      case "two-digit-year":
        return this.#twoDigitYear(token);
      case "text":
        return this.#name(token.rule);
      case "fraction":
        return this.#fraction(token);
      case "offset":
        return this.#offset(token);
      case "zone-id":
        return this.#zoneID();
      case "zone-name":
        return this.#zoneName(token);
    }
  }

  #choice({ ways }: ChoiceToken): boolean {
    const start = { position: this.position, found: this.#found };
    let best: typeof start | undefined;
    for (const way of ways) {
      if (this.#sequence(way) && this.position > (best?.position ?? -1)) {
        best = { position: this.position, found: this.#found };
      }
      ({ position: this.position, found: this.#found } = start);
    }
    if (best) ({ position: this.position, found: this.#found } = best);
    return best !== undefined;
  }

  #digitsUpTo(max: number): number {
    let count = 0;
    while (count < max && digitAt(this.text, this.position + count) >= 0) count++;
    return count;
  }

  #number({ rule, minDigits, maxDigits, isSigned, isFixed }: NumberToken): boolean {
    const start = this.position;
    const sign = isSigned ? this.sign() : 0;
    const digits = this.#digitsUpTo(maxDigits);
    if (digits < (isFixed ? minDigits : 1)) {
      return this.#miss(`${isFixed ? `${minDigits} digits` : "a number"} for ${rule.name}`, start);
    }
    return this.#save(rule, (sign || 1) * this.number(digits) + 0, start);
  }

  #twoDigitYear({ rule, pivot, isLenient }: TwoDigitYearToken): boolean {
    const start = this.position;
    const sign = isLenient ? this.sign() : 0;
    const digits = this.#digitsUpTo(isLenient ? 9 : 2);
    if (digits < (isLenient ? 1 : 2)) return this.#miss(`two digits for ${rule.name}`, start);
    const value = this.number(digits);
    if (sign !== 0 || digits !== 2) return this.#save(rule, (sign || 1) * value + 0, start);
    const earliest = (this.settings.pivotYear ?? pivot) - 50;
    return this.#save(rule, earliest + floorMod(value - earliest, 100), start);
  }

  #name(rule: FieldRule): boolean {
    const { calendar, locale } = this.settings;
    const key = `${calendar.id} ${rule.name} ${locale}`;
    const spellings = spellingCache.get(key) ?? spellingCache.keep(key, spellingsOf(calendar, rule, locale));
    const start = this.position;
    const match = spellings.find(([spelling]) => this.#takeFolded(spelling));
    if (match) return this.#save(rule, match[1], start);
    if (spellings.length > 0) return this.#miss(`a name for ${rule.name} in locale ${locale}`);
    const maxDigits = String(rule.bounds(calendar)[1]).length;
    return this.#number({ kind: "number", rule, minDigits: 1, maxDigits, isSigned: false });
  }

  #fraction({ rule, maxDigits }: FractionToken): boolean {
    const start = this.position;
    this.position += this.#digitsUpTo(maxDigits);
    if (this.position === start) return this.#miss("the digits of a fraction");
    return this.#save(fractionRule(rule), fractionMillis(this.text, start, this.position, rule.unit.millis), start);
  }

  #signedOffset(): number | undefined {
    const start = this.position;
    const sign = this.sign();
    try {
      if (sign !== 0) return sign * this.offsetSize() + 0;
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
    }
    this.position = start;
    return undefined;
  }

  #offset({ zeroParsed }: OffsetToken): boolean {
    const offset = this.#signedOffset() ?? (zeroParsed !== null && this.#takeText(zeroParsed) ? 0 : undefined);
    return offset === undefined ? this.#miss("an offset such as +05:30") : this.#note({ offset });
  }

  #zoneID(): boolean {
    const offset = this.#signedOffset();
    if (offset !== undefined) return this.#note({ zone: fixedZone(offset) });
    // An ID may be followed by a sign or a slash of the pattern's own, so shorter pieces are tried too.
    const run = /^[\w/+:-]{0,64}/.exec(this.text.slice(this.position, this.position + 64))![0];
    for (let length = run.length; length > 0; length--) {
      const zone = /[A-Za-z]/.test(run.charAt(length)) ? undefined : findZone(run.slice(0, length));
      if (!zone) continue;
      this.position += length;
      return this.#note({ zone });
    }
    return this.#miss("a zone ID such as Europe/Paris");
  }

  #zoneName({ lookup }: ZoneNameToken): boolean {
    const offset = this.#signedOffset();
    if (offset !== undefined) return this.#note({ offset });
    // A name must not be the start of a longer one: EST is not what ESTX means.
    const isWhole = ({ name }: NamedZone): boolean => !/[A-Za-z]/.test(this.text.charAt(this.position + name.length));
    const named = zoneNameCandidates(lookup, this.settings.zone).find(
      (each) => isWhole(each) && this.#takeText(each.name),
    );
    return named ? this.#note({ named }) : this.#miss("a zone name that is known here (withZone adds that zone's)");
  }
}

export function readTokens(text: unknown, tokens: readonly ParseToken[], settings: ParseSettings): Findings {
  return new TokenReader(text, settings).readAll(tokens);
}
