/**
 * Counts the work of expanding rules, for a caller that runs many rules from a stranger's file. A step is one day that
 * is looked at, or a similar piece of work. To stop a search, throw from `spend`.
 */
export interface WorkMeter {
  spend(steps: number): void;
}

export const UNMETERED: WorkMeter = { spend: () => undefined };
