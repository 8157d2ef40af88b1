// Seeded iCalendar text that follows the grammar of rules, zone blocks and events, with the extremes of each part.
//
// A text is a tree. A leaf is a string, or a function that gives the text for the nth copy. A `Unit` is a piece that may
// stand many times in a row, such as a date, a line, an event or a block. A shape repeats one of its units.

class Unit {
  constructor(name, content, copies = 1) {
    Object.assign(this, { name, content, copies });
  }
}

const WEEKDAYS = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"];
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const bothWays = (last) => range(-last, last).filter((number) => number !== 0);
const pad = (number, digits) => String(number).padStart(digits, "0");

const RULE_VALUES = {
  BYMONTH: range(1, 12),
  BYWEEKNO: bothWays(53),
  BYYEARDAY: bothWays(366),
  BYMONTHDAY: bothWays(31),
  BYDAY: WEEKDAYS,
  BYHOUR: range(0, 23),
  BYMINUTE: range(0, 59),
  BYSECOND: range(0, 59),
  BYSETPOS: bothWays(366),
};

/** Days that real zones have, days around New Year and the leap day, and days that come seldom or never. */
const NOTABLE_DAYS = [
  ...["", ";BYMONTH=3;BYDAY=-1SU", ";BYMONTH=10;BYDAY=-1SU", ";BYMONTH=3;BYDAY=5SU", ";BYMONTH=1;BYDAY=1SU"],
  ...[";BYMONTH=12;BYDAY=-1SU", ";BYMONTH=2;BYMONTHDAY=29", ";BYMONTH=2;BYMONTHDAY=30", ";BYMONTHDAY=1,15"],
  ...[";BYYEARDAY=365", ";BYYEARDAY=-350", ";BYYEARDAY=359,360,361,362,363,364,365;BYDAY=SU", ";BYDAY=-1FR"],
  ...[`;BYMONTHDAY=${range(1, 28)}`, `;BYDAY=${WEEKDAYS};BYSETPOS=1`, `;BYDAY=${WEEKDAYS};BYMONTH=1;BYSETPOS=99`],
];

const KNOWN_IDS = ["Europe/Paris", "Tokyo Standard Time", "/example.org/1/Africa/Cairo", "(UTC+01:00) Bern, Rome"];

class Grammar {
  constructor({ between, pick }, zoneIDs) {
    Object.assign(this, { between, pick, zoneIDs });
  }

  oneIn(count) {
    return this.between(1, count) === 1;
  }

  maybe(count, make) {
    return this.oneIn(count) ? make() : "";
  }

  unit(name, content) {
    return new Unit(name, content, this.pick([1, 1, 1, 1, 2, 12]));
  }

  component(name, ...content) {
    return [`BEGIN:${name}\n`, content, `END:${name}\n`];
  }

  /** A date or a time. Its copies are the same, or lie a second to a year apart. */
  time(form = this.pick(["local", "local", "local", "utc", "date"])) {
    const year = this.pick([1, 1601, 1601, 1970, 2026, 2026, 2027, 9000, 9999]);
    const start = new Date(0).setUTCFullYear(year, this.pick([0, 2, 11]), this.pick([1, 2, 31]));
    const step = this.pick([0, 1, 3600, 86_400, 31 * 86_400, 61 * 86_400, 365 * 86_400]) * 1000;
    return (n) => {
      const text = new Date(Math.min(start + n * step, Date.UTC(9999, 11, 31))).toISOString().replace(/[-:]/g, "");
      return text.slice(0, form === "date" ? 8 : 15) + (form === "utc" ? "Z" : "");
    };
  }

  ruleList(name, freq) {
    const isNumbered = name === "BYDAY" && /YEARLY|MONTHLY/.test(freq) && this.oneIn(2);
    const all = isNumbered
      ? bothWays(this.pick([5, 53])).flatMap((nth) => WEEKDAYS.map((day) => nth + day))
      : RULE_VALUES[name];
    const count = this.pick([1, 1, 2, 7, 24, Infinity]);
    return `;${name}=${count < all.length ? range(1, count).map(() => this.pick(all)) : all}`;
  }

  rule(frequencies) {
    const freq = this.pick(frequencies);
    const names = Object.keys(RULE_VALUES).filter(() => this.oneIn(4));
    const parts = this.oneIn(3) ? names.map((name) => this.ruleList(name, freq)) : this.pick(NOTABLE_DAYS);
    const interval = this.maybe(4, () => `;INTERVAL=${this.pick([2, 7, 12, 23, 400, 86_401, 604_800, 2 ** 31 - 1])}`);
    const count = `;COUNT=${this.pick([1, 15, 400, 9999, 1e6, 2 ** 53 - 1])}`;
    const end = this.pick(["", "", count, [";UNTIL=", this.time()]]);
    return [`RRULE:FREQ=${freq}`, interval, parts, end, "\n"];
  }

  dates(name, parameter = "", form = undefined) {
    const [time, period] = [this.time(form), name === "RDATE" ? this.maybe(6, () => "/P400W") : ""];
    if (this.oneIn(2)) return new Unit(`${name} lines`, [name, parameter, ":", time, period, "\n"]);
    return [name, parameter, ":", new Unit(`${name} items`, [time, period, ","]), "\n"];
  }

  name(usual) {
    const name = this.pick([usual, usual, usual, '"a\\nb\x1b"', "\u00e9,".repeat(500)]);
    return this.oneIn(2) ? name : (n) => name + n;
  }

  offset(usual) {
    const changing = (n) => `+${pad(n % 24, 2)}${pad(Math.floor(n / 24) % 60, 2)}`;
    return this.pick([usual, usual, usual, usual, "-2559", "+2559", "+000001", changing]);
  }

  part(kind, from, to) {
    return this.component(
      kind,
      ["DTSTART:", this.time("local"), "\nTZOFFSETFROM:", this.offset(from), "\nTZOFFSETTO:", this.offset(to), "\n"],
      this.maybe(3, () => ["TZNAME:", this.name(kind), "\n"]),
      this.oneIn(4) ? "" : this.unit("rules", this.rule(["YEARLY", "YEARLY", "YEARLY", "MONTHLY"])),
      this.maybe(3, () => this.dates("RDATE")),
      this.maybe(8, () => this.dates("EXDATE")),
    );
  }

  block(id) {
    const parts = [
      this.part("STANDARD", "+0200", "+0100"),
      this.oneIn(6) ? "" : this.part("DAYLIGHT", "+0100", "+0200"),
    ];
    return new Unit("blocks", this.component("VTIMEZONE", "TZID:", id, "\n", this.unit("parts", parts)));
  }

  event(id) {
    const form = this.pick(["local", "local", "local", "utc", "date"]);
    const zone = form === "local" && !this.oneIn(6) ? [';TZID="', id, '"'] : "";
    const frequencies = ["YEARLY", "MONTHLY", "WEEKLY", "DAILY", "DAILY", "HOURLY", "MINUTELY", "SECONDLY"];
    const uid = ["UID:", this.name("a"), "\n"];
    const length = `DURATION:${this.pick(["PT0S", "PT1H", "P1D", "P400000W"])}\n`;
    const series = this.component(
      "VEVENT",
      [uid, "DTSTART", zone, ":", this.time(form), "\n", this.maybe(2, () => length)],
      this.oneIn(6) ? "" : new Unit("rules", this.rule(frequencies)),
      this.maybe(3, () => this.dates("RDATE", zone, form)),
      this.maybe(3, () => this.dates("EXDATE", zone)),
      this.maybe(6, () => ["DESCRIPTION:", new Unit("text", this.pick(["\\n", "\n a", "\u00e9"])), "\n"]),
      this.maybe(8, () => new Unit("attendees", "ATTENDEE;CN=a:mailto:a@example.org\n")),
    );
    const moved = () => {
      const original = ["RECURRENCE-ID", this.maybe(2, () => ";RANGE=THISANDFUTURE"), zone, ":", this.time(form)];
      return new Unit(
        "moved events",
        this.component("VEVENT", uid, original, "\nDTSTART", zone, ":", this.time(form), "\n"),
      );
    };
    return new Unit("events", [series, this.maybe(4, moved)]);
  }

  calendar() {
    // A block named after an IANA zone is compared with that zone when it is stored.
    const ownID = this.oneIn(6) ? this.pick(["CET", "UTC", "+01:00"]) : this.name("Office");
    const everyZone = (n) => this.zoneIDs[n % this.zoneIDs.length];
    const everyLabel = (n) => `(UTC+01:00) ${everyZone(n).split("/").pop()}`;
    const knownID = this.pick([...KNOWN_IDS, everyZone, everyLabel, (n) => `Europe/Pari${n}`]);
    const content = this.pick([
      () => this.block(ownID),
      () => this.event(knownID),
      () => new Unit("blocks with events", [this.block(ownID), this.event(ownID)]),
    ])();
    return new Unit("calendars", this.component("VCALENDAR", content));
  }
}

function unitsIn(node) {
  if (Array.isArray(node)) return node.flatMap(unitsIn);
  return node.content ? [node, ...unitsIn(node.content)] : [];
}

/** Each copy of a unit goes on counting from the copy of the unit around it, so that no two get the same number. */
function render(node, n, copiesOf) {
  if (typeof node === "string") return node;
  if (typeof node === "function") return node(n);
  if (Array.isArray(node)) return node.map((child) => render(child, n, copiesOf)).join("");
  const copies = copiesOf(node);
  return range(n * copies, (n + 1) * copies - 1)
    .map((copy) => render(node.content, copy, copiesOf))
    .join("");
}

/** `text(copies)` is a calendar in which the piece that `repeats` names stands so many times. */
export function calendarShape(random, zoneIDs) {
  const tree = new Grammar(random, zoneIDs).calendar();
  const chosen = random.pick(unitsIn(tree));
  const text = (copies) => render(tree, 0, (unit) => (unit === chosen ? copies : unit.copies));
  return { repeats: chosen.name, text };
}
