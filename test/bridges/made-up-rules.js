// Rules for Vancouver that no host has, so a tool that asks the host gives other answers, however new the host is.
//
//   until 2027-04-11 02:00   -06:00   The clocks then go to 03:00.
//   until 2027-09-19 02:00   -05:00   The clocks then go back to 01:00.
//   and so on each year      -06:00

export const VANCOUVER = "America/Vancouver";

const SOURCE = `
Rule MadeUp 2027 max - Apr Sun>=8 2:00 1:00 D
Rule MadeUp 2027 max - Sep Sun>=15 2:00 0 S
Zone America/Vancouver -6:00 MadeUp V%sT
`;

/** Takes the package's classes, because each check loads the package in its own way. Other zones keep their rules. */
export function useMadeUpRules({ DateTimeZone, TzdbProvider }) {
  DateTimeZone.setProvider(null);
  const [real, madeUp] = [DateTimeZone.getProvider(), TzdbProvider.fromSource(SOURCE)];
  DateTimeZone.setProvider({
    getZone: (id) => (id === VANCOUVER ? madeUp : real).getZone(id),
    getAvailableIDs: () => real.getAvailableIDs(),
  });
}
