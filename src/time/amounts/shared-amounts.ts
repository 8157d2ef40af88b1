// One object for each small amount of a unit. Freezing a new one costs more than counting the amount does.

const PAGE_BITS = 8;
const PAGE_SIZE = 1 << PAGE_BITS;

/** This many days are 89 years, so the limit holds most counts of date units. They take at most 2.6 MB. */
export const DATE_UNIT_LIMIT = 2 ** 15;
/** Counts of clock units seldom repeat. */
export const CLOCK_UNIT_LIMIT = 2 ** 10;

/** A class's constants are kept here too, so its factory returns them, as in Joda-Time. */
export class SharedAmounts<T> {
  /** A page is made when one of its amounts is first used. */
  private readonly pages: (T[] | undefined)[];
  /** The greatest and the least amount. */
  private readonly extremes: T[] = [];

  constructor(private readonly limit: number) {
    this.pages = new Array<undefined>((2 * limit) >> PAGE_BITS);
  }

  get(amount: number): T | undefined {
    const slot = amount + this.limit;
    if (slot >= 0 && slot < 2 * this.limit) return this.pages[slot >> PAGE_BITS]?.[slot & (PAGE_SIZE - 1)];
    return isExtreme(amount) ? this.extremes[amount >>> 31] : undefined;
  }

  /** Returns the period, and keeps it if its amount is one that is shared. */
  keep(amount: number, period: T): T {
    const slot = amount + this.limit;
    if (slot >= 0 && slot < 2 * this.limit)
      (this.pages[slot >> PAGE_BITS] ??= new Array<T>(PAGE_SIZE))[slot & (PAGE_SIZE - 1)] = period;
    else if (isExtreme(amount)) this.extremes[amount >>> 31] = period;
    return period;
  }
}

function isExtreme(amount: number): boolean {
  return amount === 2_147_483_647 || amount === -2_147_483_648;
}
