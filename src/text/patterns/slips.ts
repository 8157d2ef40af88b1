// The letters that people get wrong in patterns, mostly because another library uses them differently.

function isLetters(piece: string): boolean {
  return /^[A-Za-z]/.test(piece) && piece !== "o";
}

/** A format as its pieces: the runs of one letter and the texts between them, such as `yyyy`, `-` and `MM`. */
export class Layout {
  /** The indexes of all pieces. */
  readonly #all: number[];
  /** The indexes of all pieces but unquoted punctuation. */
  readonly #words: number[];

  constructor(
    /** Mistakes are corrected in this list, one by one. */
    readonly pieces: string[],
    /** A pattern letter for each field that a builder's methods have added to the format. */
    readonly others: readonly string[] = [],
  ) {
    this.#all = pieces.map((_, i) => i);
    this.#words = this.#all.filter((i) => isLetters(pieces[i]) || pieces[i].includes("'"));
  }

  has(letters: RegExp): boolean {
    return this.pieces.some((piece) => letters.test(piece));
  }

  /** Whether the format lacks a field, both in its pattern letters and in the parts added by a builder's methods. */
  lacks(letters: RegExp): boolean {
    return !this.has(letters) && !this.others.some((letter) => letters.test(letter));
  }

  /** The indexes of the first consecutive pieces that match these tests, or an empty list. */
  row(...tests: RegExp[]): number[] {
    return this.#find(this.#all, tests);
  }

  /** The indexes of the first fields that match these tests and have only unquoted punctuation between them. */
  neighbours(...tests: RegExp[]): number[] {
    return this.#find(this.#words, tests);
  }

  #find(indexes: number[], tests: RegExp[]): number[] {
    const start = indexes.findIndex((_, at) => tests.every((test, i) => test.test(this.pieces[indexes[at + i]] ?? "")));
    return start < 0 ? [] : indexes.slice(start, start + tests.length);
  }
}

export interface Slip {
  readonly advice: string;
  /** The letter that was meant. */
  readonly letter: string;
  /** The index of a piece that is certainly wrong. Such a pattern throws. */
  certain?(layout: Layout): number | false | undefined;
  /** The index of a piece that is probably wrong. Such a pattern works, and gets a warning. */
  likely?(layout: Layout): number | false | undefined;
}

const [YEAR, MONTH, DAY, HOUR, MINUTE] = [/^[yY]/, /^[MLQ]/, /^(?:d|DD?$)/, /^[HhKk]/, /^m/];
const MONTH_NUMBER = /^(?:MM?|LL?)$/;

function monthAfterColon(layout: Layout): number | undefined {
  return layout.row(HOUR, /^:$/, MONTH_NUMBER)[2];
}

function monthInTime(layout: Layout): number | undefined {
  return monthAfterColon(layout) ?? layout.neighbours(HOUR, MONTH_NUMBER, /^[sS]/)[1];
}

function minuteInDate(layout: Layout): number | undefined {
  const between = layout.neighbours(YEAR, MINUTE, DAY)[1] ?? layout.neighbours(DAY, MINUTE, YEAR)[1];
  const first = layout.neighbours(MINUTE, DAY, YEAR)[0];
  return between ?? (first === layout.neighbours(HOUR, MINUTE)[1] ? undefined : first);
}

export const SLIPS: readonly Slip[] = [
  {
    advice: "ddd is a number. For the weekday, write EEE or EEEE.",
    letter: "E",
    certain: (layout) => layout.pieces.filter(isLetters).length > 1 && layout.row(/^ddd/)[0],
  },
  {
    advice: "D is the day of the year. For the day of the month, write d, dd or do.",
    letter: "d",
    certain: (layout) =>
      (layout.lacks(/^d/) || layout.has(/^ddd/)) &&
      (layout.neighbours(/^[ML]/, /^DD?$/)[1] ?? layout.neighbours(/^DD?$/, /^[ML]/)[0]),
  },
  {
    advice: "m is the minute. For the month, write M or MM.",
    letter: "M",
    certain(layout) {
      // In d 'days' mm 'min', the quoted text shows that minutes were really meant.
      const isLabelled = layout.row(MINUTE, /'/).length > 0 && !layout.has(/^[yYx]/);
      return layout.has(/^[dD]/) && !isLabelled && layout.lacks(HOUR) && layout.lacks(MONTH) && layout.row(MINUTE)[0];
    },
    // In yyyy-mm-dd HH:MM, the two letters are swapped.
    likely: (layout) => (layout.lacks(MONTH) || monthInTime(layout) !== undefined) && minuteInDate(layout),
  },
  {
    advice: "M is the month. For the minute, write mm.",
    letter: "m",
    certain: (layout) => layout.lacks(MINUTE) && monthAfterColon(layout),
    likely: (layout) => layout.lacks(MINUTE) && monthInTime(layout),
  },
  {
    advice: "x is the week-year. For the offset, write ZZ or XXX.",
    letter: "X",
    certain: (layout) => layout.row(/^[HhKkmsSa]/, /^x/)[1],
  },
  {
    advice: "S is the fraction of a second. For the second, write ss.",
    letter: "s",
    likely: (layout) => layout.lacks(/^s/) && layout.neighbours(MINUTE, /^S/)[1],
  },
  {
    advice: "s is the second. For its fraction, write SSS.",
    letter: "S",
    likely: (layout) => layout.row(/^s/, /^[.,:]$/, /^s/)[2],
  },
  {
    advice: "y is the calendar year. For the year of a week, write xxxx.",
    letter: "x",
    likely: (layout) => layout.has(/^w/) && layout.lacks(/^[xMLdD]/) && layout.row(YEAR)[0],
  },
  {
    advice: "h is the hour from 1 to 12. For 0 to 23, write HH.",
    letter: "H",
    // A T or an offset shows that the text is for programs, which expect a 24-hour clock.
    likely: (layout) => layout.lacks(/^a/) && layout.has(/'T'|^(?:ZZ?$|X)/) && layout.row(/^h/)[0],
  },
];
