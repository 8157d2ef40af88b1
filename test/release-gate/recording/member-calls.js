// Seeded calls of every member that a release declares, as JavaScript expressions.

import { seededRandom } from "../../helpers/random.js";
import { makeSamples } from "../../recorders/joda-samples.js";
import { LOCALES, makeTexts } from "./texts.js";

const CALLS_PER_OVERLOAD = 6;
const quoted = JSON.stringify;

/** These answer by the host, or change a setting and so the answers after them. */
const NOT_CALLED = /^(tzLocal$|(new )?SystemZoneProvider)|#hashCode$|\.(set|add$|remove$)/;

/** The types that Joda-Time lacks, and so the samples for its questions. */
function ownTypes({ types, millis, amount, zoneID }, { between, pick }) {
  const disambiguation = () => `{ disambiguation: "${pick(["compatible", "earlier", "later", "reject"])}" }`;
  const fields = () => `monthOfYear: ${between(1, 12)}, dayOfMonth: ${between(1, 31)}, hourOfDay: ${between(0, 23)}`;
  return {
    PeriodFields: () => `{ ${pick(["years", "months", "weeks", "days"])}: ${amount()}, hours: ${amount()} }`,
    DisambiguationOptions: disambiguation,
    ParseOptions: () => pick([disambiguation(), `{ offset: "${pick(["use", "ignore", "prefer", "reject"])}" }`]),
    DateTimeFields: () => `{ year: ${between(1950, 2030)}, ${fields()} }`,
    NamedFields: () => `{ ${fields()} }`,
    WeekdayOptions: () => "{ orSame: true }",
    PosixOptions: () => '{ name: "Site" }',
    "Iterable<Interval>": () => `[${types.Interval()}, ${types.Interval()}]`,
    IntervalSet: () => `IntervalSet.of([${types.Interval()}, ${types.Interval()}])`,
    WeekRule: () => `WeekRule.of(${between(1, 7)}, ${between(1, 7)})`,
    RelativeTimeFormat: () => "RelativeTimeFormat.getInstance()",
    ZoneTransition: () => `DateTimeZone.forID("${zoneID}").getTransitions(-4e12, ${Math.max(millis(), 1e12)}).at(-1)`,
    ZoneDataProvider: () => "DateTimeZone.getProvider()",
    "Intl.DateTimeFormatOptions": () =>
      pick(['{ dateStyle: "medium" }', '{ timeStyle: "short" }', '{ month: "long" }']),
    LocalDateRange: () => `new LocalDateRange(${types.LocalDate()}, { days: ${between(0, 40)} })`,
    PersianChronology: () => `PersianChronology.getInstance("${zoneID}")`,
    Recurrence: () => `Recurrence.of(${types.DateTime()}, "FREQ=WEEKLY;COUNT=20")`,
    WorkingDays: () => `WorkingDays.of({ holidays: [${types.LocalDate()}] })`,
    WorkingHours: () => `WorkingHours.of("${zoneID}", { monday: ["09:00/17:00"], friday: ["22:00/02:00"] })`,
    DurationFormat: () => pick(['DurationFormat.forPattern("H:mm:ss")', "DurationFormat.wordBased()"]),
  };
}

/** A string, by the name of its parameter. */
function text(name, { owner = "" }, samples, random) {
  const { pick } = random;
  const texts = makeTexts(random);
  const choices = {
    locale: () => pick(["en", "en-US", pick(LOCALES)]),
    pattern: texts.pattern,
    format: texts.pattern,
    style: () => pick(["SS", "M-", "-L", "FM"]),
    countryCode: () => pick(["US", "nz", "ER", "CA"]),
    category: () => pick(["Europe", "Indian"]),
    windowsID: () => pick(["Tokyo Standard Time", "Mountain Standard Time", "E. Africa Standard Time"]),
    recipe: () => pick(["CET-1CEST,M3.5.0,M10.5.0/3", "<-03>3", "EST5EDT,M3.2.0,M11.1.0"]),
    tzString: () => pick(["CET-1CEST,M3.5.0,M10.5.0/3", "<-03>3", "EST5EDT,M3.2.0,M11.1.0"]),
    offset: () => pick(["+0545", "-03:30", "+02"]),
    rule: () => pick(["FREQ=DAILY;COUNT=9", "FREQ=MONTHLY;BYDAY=-1FR"]),
    separator: () => ":",
    value: () => pick(["March", "sep", "Tue", "PM", "BC", "7"]),
  };
  if (name in choices) return choices[name]();
  if (/^(id|name|.*zone.*)$/i.test(name)) return pick([samples.zoneID, samples.zoneID, "utc", "+05:45", "US/Pacific"]);
  return owner.endsWith("Builder") ? pick(["x", ", ", ":"]) : texts.iso(owner);
}

function argument({ name, types }, member, samples, random) {
  const choices = types.flatMap((type) => {
    if (type === "number") return samples.number(name);
    if (type === "string") return quoted(text(name, member, samples, random));
    if (type === "unknown") return samples.types[member.owner]?.() ?? "null";
    if (type.startsWith('"')) return type;
    if (type.includes("epochMilliseconds")) return samples.types.ReadableInstant();
    if (type.includes("getLocalMillis")) return samples.types.LocalNearChange();
    if (/^\{.*(print|parse)/s.test(type))
      return samples.types[/period/i.test(type) ? "PeriodFormatter" : "DateTimeFormatter"]();
    return samples.types[type]?.() ?? [];
  });
  // `null` mostly means a default, so it comes up less often than a value.
  const values = choices.filter((choice) => choice !== "null");
  return random.pick(random.between(0, 5) && values.length ? values : choices);
}

/** Gives nothing where there is no sample of the receiver, or of an argument that must be given. */
function callOf(member, parameters, history, random) {
  const { id, owner, name, isStatic } = member;
  const samples = makeSamples(random, history);
  Object.assign(samples.types, ownTypes(samples, random));
  const receiver = id.includes("#") ? samples.types[owner]?.() : owner;
  if (id.includes("#") && !receiver) return [];
  const callee = name ? `${isStatic ? owner : receiver}.${name}` : id;
  if (!parameters) return callee;

  const required = parameters.filter(({ isOptional }) => !isOptional).length;
  const given = parameters.slice(0, random.between(required, parameters.length));
  const values = given.map((parameter) => argument(parameter, member, samples, random));
  return values.includes(undefined) ? [] : `${callee}(${values.join(", ")})`;
}

/** `history` has the states of the sample zones, so that calls come near their transitions. */
export function memberCalls(members, history) {
  const random = seededRandom(1);
  return members
    .filter(({ id, name }) => !NOT_CALLED.test(id) && !name?.startsWith("["))
    .flatMap((member) =>
      (member.overloads.length ? member.overloads : [undefined]).flatMap((parameters) =>
        Array.from({ length: CALLS_PER_OVERLOAD }, () => callOf(member, parameters, history, random)).flat(),
      ),
    );
}
