// Makes short seeded series that run into gaps, overlaps and month ends. It takes the library as an argument, because
// the tests and the check against other programs load different builds.

const [MINUTE, DAY] = [60_000, 86_400_000];

const ZONES = [
  ["America/New_York", 2027],
  ["Europe/Berlin", 2027],
  ["Australia/Lord_Howe", 2025],
  ["America/Nuuk", 2025],
  ["America/St_Johns", 2009],
  ["America/Sao_Paulo", 2017],
  ["Pacific/Apia", 2011],
];

/** Rules, each with about the time from one occurrence to the next. */
export const RULES_WITHIN_A_DAY = [
  ["FREQ=SECONDLY;INTERVAL=611", 10 * MINUTE],
  ["FREQ=MINUTELY;INTERVAL=15", 15 * MINUTE],
  ["FREQ=MINUTELY;INTERVAL=25", 25 * MINUTE],
  ["FREQ=HOURLY", 60 * MINUTE],
  ["FREQ=HOURLY;INTERVAL=5;BYMINUTE=10,40", 150 * MINUTE],
  ["FREQ=DAILY;BYHOUR=0,1,2,3,23;BYMINUTE=15,30", 140 * MINUTE],
];

export const RULES_OF_DAYS = [
  ["FREQ=DAILY", DAY],
  ["FREQ=DAILY;INTERVAL=3", 3 * DAY],
  ["FREQ=DAILY;BYDAY=MO,SA,SU", 2 * DAY],
  ["FREQ=WEEKLY", 7 * DAY],
  ["FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU;WKST=SU", 7 * DAY],
  ["FREQ=WEEKLY;BYMONTHDAY=1,15", 15 * DAY],
  ["FREQ=MONTHLY", 30 * DAY],
  ["FREQ=MONTHLY;BYDAY=-1SU,2SU", 15 * DAY],
  ["FREQ=MONTHLY;INTERVAL=2;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=1,-1", 30 * DAY],
  ["FREQ=MONTHLY;BYYEARDAY=60,-1", 180 * DAY],
  ["FREQ=YEARLY", 365 * DAY],
  ["FREQ=YEARLY;BYMONTH=3,11;BYDAY=1SU,2SU", 90 * DAY],
  ...["BACKWARD", "FORWARD"].flatMap((skip) =>
    [
      ["FREQ=MONTHLY", 30 * DAY],
      ["FREQ=MONTHLY;INTERVAL=2", 60 * DAY],
      ["FREQ=MONTHLY;BYMONTHDAY=15,30", 15 * DAY],
      ["FREQ=MONTHLY;BYMONTHDAY=1,31", 15 * DAY],
      ["FREQ=MONTHLY;INTERVAL=3;BYMONTHDAY=-31", 90 * DAY],
      ["FREQ=MONTHLY;INTERVAL=12;BYMONTHDAY=31", 365 * DAY],
      ["FREQ=YEARLY", 365 * DAY],
      ["FREQ=YEARLY;BYMONTH=2,4;BYMONTHDAY=30", 180 * DAY],
    ].map(([rule, step]) => [`RSCALE=GREGORIAN;${rule};SKIP=${skip}`, step]),
  ),
];

/** A series with an end, and the same series without added and excluded dates. */
export function seededSeries({ DateTime, DateTimeZone, Recurrence }, { between, pick }, { zones = ZONES, rules } = {}) {
  const [id, year] = pick(zones);
  const zone = DateTimeZone.forID(id);
  const change = pick(zone.getTransitions(Date.UTC(year, 0), Date.UTC(year + 1, 0)))?.getMillis() ?? Date.UTC(year, 2);
  const [rule, step] = pick(rules ?? pick([RULES_WITHIN_A_DAY, RULES_OF_DAYS]));
  const isDates = step >= DAY && between(0, 3) === 0;
  const own = (time) => (isDates ? time.toLocalDate() : time);
  const nearChange = () => new DateTime(change + between(-18, 18) * 5 * MINUTE, zone);

  // On the clock from before the change, a time of day may be one that the change skips or repeats.
  const clock = nearChange().withZone(DateTimeZone.forOffsetMillis(zone.getOffset(change - 1)));
  const before = step < DAY ? clock.minus(between(0, 6) * 30 * MINUTE) : clock.minusDays(pick([0, 1, 3, 7, 14]));
  const monthEnd = clock
    .withDate(pick([year, 2028]), between(1, 12), 1)
    .plusMonths(1)
    .minusDays(between(1, 3));
  const wallClock = step >= 15 * DAY && between(0, 2) > 0 ? monthEnd : before;
  const start = between(0, 4) === 0 ? nearChange() : wallClock.withZoneRetainFields(zone);

  const near = () => (between(0, 1) ? nearChange() : start.plus(between(0, 40) * Math.ceil(step / 4000) * 1000));
  const end = between(0, 2) ? start.plus(between(2, 12) * step) : nearChange();
  const until = pick([
    end.withZone("UTC").toString("yyyyMMdd'T'HHmmss'Z'"),
    end.withZone(clock.getZone()).toString("yyyyMMdd'T'HHmmss"),
    end.toString("yyyyMMdd"),
  ]);
  const count = between(1, 14);
  const bare = Recurrence.of(
    own(start),
    `${rule};${pick([`COUNT=${count}`, `UNTIL=${until}`, `COUNT=${count};UNTIL=${until}`])}`,
  );

  let series = bare;
  const runs = [...bare];
  for (let edits = between(0, 4); edits > 0; edits--) {
    const value = (between(0, 1) && pick(runs)) || own(near());
    const edit = pick(["including", "excluding", "excludingDay"]);
    series = edit === "excludingDay" ? series.excluding(isDates ? value : value.toLocalDate()) : series[edit](value);
  }
  return { series, bare, somewhere: () => (between(0, 1) && pick(runs)) || own(near()) };
}
