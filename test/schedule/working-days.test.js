import { createRequire } from "node:module";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { BuddhistChronology, DateTime, Interval, LocalDate, LocalDateRange, WorkingDays } from "zonetime";
import { fixtureRows } from "../helpers/fixtures.js";
import { seededRandom } from "../helpers/random.js";
import { thrown } from "../helpers/thrown.js";

const date = (text) => LocalDate.parse(text);
const cldr = (name) => createRequire(import.meta.url)(`cldr-core/supplemental/${name}.json`).supplemental[name];
const weekendIn = (locale) => WorkingDays.forLocale(locale).toJSON().weekend;

test("contains, add and count give NumPy's answers", () => {
  const rows = fixtureRows("numpy-working-days.tsv.gz");
  const list = (cell) => (cell === "" ? [] : cell.split(","));
  expect(rows).toHaveLength(400);
  for (const [weekend, holidays, ...questions] of rows) {
    const days = WorkingDays.of({ weekend: list(weekend).map(Number), holidays: list(holidays).map(date) });
    const answers = questions.map((question) => {
      const [start, , n, , end] = question.split(" ");
      const count = days.count(new LocalDateRange(date(start), date(end)));
      return `${start} ${days.contains(date(start))} ${n} ${days.add(date(start), Number(n))} ${end} ${count}`;
    });
    expect(answers, String(days)).toEqual(questions);
  }
});

test("withHolidays keeps the earlier holidays, and takes any iterable", () => {
  const days = WorkingDays.of({ weekend: new Set([7]), holidays: [date("2027-01-04")] });
  const more = days.withHolidays(LocalDateRange.parse("2027-01-05/2027-01-07"));
  expect([days, more].map((each) => String(each.add(date("2027-01-02"), 1)))).toEqual(["2027-01-05", "2027-01-07"]);
});

test("after any calls of withHolidays and withWorkingDates, every method agrees with walking through the days", () => {
  const { between } = seededRandom(36);
  for (let round = 0; round < 300; round++) {
    const weekend = Array.from({ length: between(0, 6) }, () => between(1, 7));
    const lastCall = new Map();
    let days = WorkingDays.of({ weekend });
    for (let calls = between(1, 8); calls > 0; calls--) {
      const [dates, isWorked] = [Array.from({ length: between(0, 12) }, () => between(-20, 20)), between(0, 1) === 1];
      days = days[isWorked ? "withWorkingDates" : "withHolidays"](dates.map((day) => LocalDate.ofEpochDay(day)));
      for (const day of dates) lastCall.set(day, isWorked);
    }
    const isWorked = (day) => lastCall.get(day) ?? !weekend.includes(new Date(day * 864e5).getUTCDay() || 7);
    const worked = Array.from({ length: 401 }, (_, i) => i - 200).filter(isWorked);

    for (let day = -25; day <= 25; day += between(1, 4)) {
      const [start, n] = [LocalDate.ofEpochDay(day), between(1, 15)];
      const found = [days.add(start, n), days.add(start, -n), days.nextOrSame(start), days.previousOrSame(start)];
      expect(
        [
          days.contains(start),
          days.count(new LocalDateRange(start, { days: n })),
          ...found.map((each) => each.toEpochDay()),
        ],
        `${start} in ${days}`,
      ).toEqual([
        isWorked(day),
        worked.filter((each) => each >= day && each < day + n).length,
        worked.filter((each) => each > day)[n - 1],
        worked.filter((each) => each < day).at(-n),
        worked.find((each) => each >= day),
        worked.findLast((each) => each <= day),
      ]);
    }
    expect(WorkingDays.parse(JSON.stringify(days))).toStrictEqual(days);
  }
});

test("working dates are stored and shown only if there are any in the weekend", () => {
  const plain = WorkingDays.of({ holidays: ["2027-02-05"] });
  const days = plain.withWorkingDates(["2027-02-08", "2027-02-07"]);
  // Users have stored this text. Never change it.
  expect(JSON.stringify(days)).toBe('{"weekend":[6,7],"holidays":["2027-02-05"],"workingDates":["2027-02-07"]}');
  expect(String(days)).toBe("weekend Saturday, Sunday; holidays 2027-02-05; working dates 2027-02-07");
  expect(inspect(days)).toBe("WorkingDays(weekend Saturday, Sunday; 1 holiday; 1 working date)");
  expect([days.equals(plain), plain.withWorkingDates(["2027-02-08"]).equals(plain)]).toEqual([false, true]);
  expect(plain.withWorkingDates(["2027-02-05"]).toJSON()).toStrictEqual({ weekend: [6, 7], holidays: [] });
});

test("a date in another calendar counts by its day, and the result is in the ISO calendar", () => {
  const friday = new LocalDate(2570, 1, 15, BuddhistChronology.getInstanceUTC());
  const days = WorkingDays.of({ holidays: [friday] });
  expect(days.contains(date("2027-01-15"))).toBe(false);
  expect([days.add(friday, 0), days.add(friday, 1)]).toEqual([date("2027-01-15"), date("2027-01-18")]);
});

test("add and count reach across the whole supported range", () => {
  const [first, last] = [date("-271821-04-20"), date("+275760-09-13")];
  const everyDay = WorkingDays.of({ weekend: [] });
  expect([everyDay.add(first, 2e8), everyDay.add(last, -2e8)]).toEqual([last, first]);
  // 2e8 days are 28,571,428 weeks and the four days from Tuesday to Friday.
  expect(WorkingDays.of().count(new LocalDateRange(first, last))).toBe(28_571_428 * 5 + 4);
  for (const n of [2e8 + 1, -1, 1e300, -Number.MAX_VALUE])
    expect(thrown(() => everyDay.add(first, n))).toMatch(/^ArithmeticError: -271821-04-20 plus .* working days is out/);
});

test.each([
  ["en-US", [6, 7]],
  ["de", [6, 7]],
  ["ar-EG", [5, 6]],
  ["ar-AE", [6, 7]],
  ["he", [5, 6]],
  ["iw", [5, 6]],
  ["fa", [5]],
  ["fa-AF", [4, 5]],
  ["hi", [7]],
  ["en-356", [7]],
  ["pa-Arab", [6, 7]],
  ["EN-in", [7]],
  ["en-US-u-rg-ilzzzz", [5, 6]],
  ["en-US-u-fw-mon", [6, 7]],
  ["qqq", [6, 7]],
])("the weekend of %s is %j", (locale, weekend) => {
  expect(weekendIn(locale)).toEqual(weekend);
});

test("every locale of CLDR has the weekend of its likely region", () => {
  const { weekendStart, weekendEnd } = cldr("weekData");
  const number = (name) => ["mon", "tue", "wed", "thu", "fri", "sat", "sun"].indexOf(name) + 1;
  const wrong = Object.entries(cldr("likelySubtags")).filter(([tag, likely]) => {
    const region = likely.split("-")[2];
    const weekend = weekendIn(tag);
    return (
      weekend[0] !== number(weekendStart[region] ?? "sat") || weekend.at(-1) !== number(weekendEnd[region] ?? "sun")
    );
  });
  expect(wrong).toEqual([]);
});

const days = WorkingDays.of();
const monday = date("2027-01-04");

test.each([
  [() => WorkingDays.of({ weekend: [1, 2, 3, 4, 5, 6, 7, 7] }), /^IllegalArgumentError: .* leaves no working day/],
  [() => WorkingDays.of({ weekend: [0, 6] }), /^IllegalFieldValueError: dayOfWeek must be from 1 to 7, not 0/],
  [() => WorkingDays.of({ weekend: "67" }), /^TypeError: The weekend must be an array of numbers/],
  [() => WorkingDays.of({ weekend: null }), /^TypeError: The weekend must be/],
  [() => WorkingDays.of({ weekends: [7] }), /^TypeError: A key of options must be one of weekend, holidays/],
  [() => WorkingDays.of({ holidays: [20270101] }), /^TypeError: A holiday must be a LocalDate/],
  [() => days.withHolidays("2027-01-01"), /^TypeError: The holidays must be an array/],
  [() => days.withWorkingDates([null]), /^TypeError: A working date must be a LocalDate, not null/],
  [() => days.nextOrSame(null), /^TypeError: A date must be a LocalDate, not null/],
  [() => days.previousOrSame(null), /^TypeError: A date must be a LocalDate, not null/],
  [() => WorkingDays.of(null), /^TypeError: options must be/],
  [() => WorkingDays.forLocale(null), /^TypeError: locale must be a string/],
  [() => WorkingDays.forLocale("en_US"), /^IllegalArgumentError: "en_US" is not a BCP 47 locale/],
  [() => days.withHolidays(monday), /^TypeError: The holidays must be an array of LocalDates/],
  [() => days.withHolidays([null]), /^TypeError: A holiday must be a LocalDate, not null/],
  [() => days.contains(null), /^TypeError: A date must be a LocalDate, not null/],
  [() => days.contains(new DateTime(0, "UTC")), /^TypeError: A date must be a LocalDate/],
  [() => days.count(null), /^TypeError: A range must be a LocalDateRange, not null/],
  [() => days.count(new Interval(0, 1)), /^TypeError: A range must be a LocalDateRange/],
  [() => days.add(monday, null), /^TypeError: The number of working days must be a number/],
  [() => days.add(monday, 1.5), /^IllegalArgumentError: The number of working days must be a whole number/],
])("%s throws", (action, error) => {
  expect(thrown(action)).toMatch(error);
});
