// What the reader and the writer of `VTIMEZONE` blocks share: a zone as a list of changes.

/** A way in which the clocks change: what a `STANDARD` or `DAYLIGHT` part says, apart from when it happens. */
export interface Observance {
  readonly isDaylight: boolean;
  readonly offsetFrom: number;
  readonly offsetTo: number;
  readonly name: string | null;
}

/** One change of the clocks. */
export interface Onset {
  /** The time that the clocks show just before they change, in milliseconds from 1970-01-01T00:00. */
  readonly local: number;
  readonly observance: Observance;
}

export function instantOf({ local, observance }: Onset): number {
  return local - observance.offsetFrom;
}

/** Whether two observances leave the clocks in the same state. */
export function haveSameResult(a: Observance, b: Observance): boolean {
  return a.offsetTo === b.offsetTo && a.isDaylight === b.isDaylight && a.name === b.name;
}

export function isSameObservance(a: Observance, b: Observance): boolean {
  return a.offsetFrom === b.offsetFrom && haveSameResult(a, b);
}
