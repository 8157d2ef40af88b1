// Passes strings that are cut from large texts to each place that keeps one, and prints the megabytes that stay on the
// heap after each. Run it with --expose-gc.

import * as zonetime from "zonetime";

const { DateTime, DateTimeFormat, DateTimeFormatterBuilder, DurationFormat, LocalDate, ZoneAliases } = zonetime;
const { FixedDateTimeZone, PeriodFormatterBuilder, TzdbProvider, WeekRule, ZoneInfoDateTimeZone } = zonetime;

const FILES = Number(process.argv[2]);

/** Engines copy a slice of under 13 characters, so all of these are longer. */
const ids = [...zonetime.DateTimeZone.getAvailableIDs()].filter((id) => id.length > 13);
const locale = (i) => `de-DE-x-file${i}-name`;

const blockNamed = (id) => zonetime.VTimeZone.print(new FixedDateTimeZone(id, "OFFICE STANDARD TIME", 0, 0));

function cut(text) {
  const file = Buffer.alloc(1e6, " ");
  file.write(text, 100);
  return file.toString("latin1").slice(100, 100 + text.length);
}

const USES = {
  "zone ID": (i) => new DateTime(0, cut(ids[i])),
  "zone in text": (i) => DateTime.parse(cut(`2024-01-05T10:20Z[${ids[i].toUpperCase()}]`)),
  calendar: (i) => LocalDate.parse(cut(`2024-01-05[u-ca=julian-gregory-${1600 + i}0101]`)),
  pattern: (i) => DateTimeFormat.forPattern(cut(`yyyy' is the year of file ${i}'`)),
  "pattern of toString": (i) => new LocalDate(2024, 1, 5).toString(cut(`yyyy, ${i}, ${i}, ${i}, ${i}, ${i}`)),
  "pattern of a length": (i) => DurationFormat.forPattern(cut(`H:mm, ${i}, ${i}, ${i}, ${i}, ${i}`)),
  locale: (i) => DateTimeFormat.longDate().withLocale(cut(locale(i))),
  "locale of a label": (i) => new LocalDate(2024, 1, 5).toLocaleString(cut(locale(i + FILES))),
  "option of a label": (i) =>
    new LocalDate(2024, 1, 5).toLocaleString("de", { numberingSystem: cut(`unknown-system${i}`) }),
  "locale of a week": (i) => WeekRule.forLocale(cut(locale(i))),
  alias: (i) => ZoneAliases.set(new Map([[cut(`head office number ${i}`), cut(ids[i])]])),
  "fixed zone": (i) => new FixedDateTimeZone(cut(`the ship number ${i}`), cut("SHIP STANDARD TIME"), 0, 0),
  "POSIX TZ string": (i) => ZoneInfoDateTimeZone.fromPosix(cut(`<STANDARDTIMENUMBER${i}>5`)),
  "zone source": (i) =>
    TzdbProvider.fromSource(
      `# version the-release-${i}\nZone Test/Island_${i} 1 - ISLAND_STANDARD\n#${cut("").padEnd(1e6)}`,
    ),
  recurrence: (i) => zonetime.Recurrence.parse(cut(`DTSTART;TZID=${ids[i]}:20270104T090000\nRRULE:FREQ=DAILY`)),
  "iCalendar zone": (i) => zonetime.VTimeZone.zonesIn(cut(blockNamed(`The head office number ${i}`))),
  "working hours": (i) => zonetime.WorkingHours.of(cut(ids[i]), { monday: [cut("09:00:00.000/17:00:00.000")] }),
  "date builder": () =>
    new DateTimeFormatterBuilder()
      .appendLiteral(cut("a literal of some length"))
      .appendTimeZoneOffset(cut("no offset at all"), true, 2, 2)
      .appendTimeZoneName(new Map([[cut("Head Office Time"), "UTC"]]))
      .toFormatter(),
  "period builder": () =>
    new PeriodFormatterBuilder()
      .appendPrefix(cut("a prefix of some length"))
      .appendDays()
      .appendSeparator(cut("a separator of some length"))
      .appendLiteral(cut("a literal of some length"))
      .toFormatter(),
};

function heapMegabytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

const kept = [];
const growth = Object.entries(USES).map(([name, use]) => {
  const before = heapMegabytes();
  for (let i = 0; i < FILES; i++) kept.push(use(i));
  return [name, heapMegabytes() - before];
});
console.log(JSON.stringify(Object.fromEntries(growth)));
