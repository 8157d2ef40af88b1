// Seeded text as programs and people write it, good and bad, for the calls that a release answers.

const words = (text) => text.split(" ");
const padded = (number, width = 2) => String(number).padStart(width, "0");

export const LOCALES = words("en-GB de fr es ru ja zh ar fi pl th cy");

export const PATTERNS = [
  ...words("yyyy-MM-dd dd/MM/yyyy M/d/yy d.M.y yyyyMMdd yyMMddHHmm yyyy-DDD yyyy/MM/DDD xxxx-'W'ww-e yyyyMMdd-mmss"),
  ...words(
    "HH:mm Hmm mm:ss.SSS hh:mm kk:mm dd-MMM-yy ddMMMyyyy MMMM yyyy-MM-dd'T'HH:mm:ss.SSSZZ yyyy-MM-dd'T'HH:mmXXX",
  ),
  ...words("YYYY-MM-DD dd.mm.yyyy HH:MM HH:MM:ss MM:HH"),
  ...["MMMM, 'day' D 'of the year'", "EEEE d MMMM yyyy", "EEE, dd MMM yyyy HH:mm:ss Z", "MMM d, yyyy h:mm a"],
  ...["yyyy-MM-dd HH:mm z", "yyyy-MM-dd HH:mm ZZZ", "d 'days' mm 'min'", "MMMM yyyy", "G yyyy", "'Q'Q yyyy", "MMMM do"],
];

const LETTERS = words(
  "G C Y y yy yyyy xxxx w ww e E EEEE D DD DDD M MM MMM MMMM d dd a K h hh H HH k m mm s ss S SSS z Z ZZ ZZZ",
);

export function makeTexts({ between, pick }) {
  const sometimes = (make) => (between(0, 3) ? "" : make());

  function date() {
    const [year, month, day] = [between(1950, 2030), padded(between(1, 12)), padded(between(1, 31))];
    const usual = `${year}-${month}-${day}`;
    const others = [
      ...[`${year}${month}${day}`, `${year}-${month}`, `${year}`, `${year}-W${day}-4`, `${year}-2${day}`],
      ...[`-${usual}`, `+01${usual}`, `12${year}-${month}`, `${year}-${+month}-${+day}`, `${day}/${month}/${year}`],
    ];
    return between(0, 1) ? usual : pick(others);
  }

  const time = () =>
    pick(words("08 08:15 08:15:42 08:15:42.9 08:15:42,123456 0815 081542 8:15 08.25 02:30 01:30 24:00 23:59:60 25:00"));
  const offset = () => pick(["", "", "Z", "z", "+02", "+0545", "-03:30", " -07:00", " UTC", "+24:00"]);
  const suffix = () =>
    sometimes(() =>
      pick(words("[Europe/Paris] [!Asia/Tokyo] [us/eastern] [Iceland] [UTC] [u-ca=coptic] [Mars/Olympus] [x=y]")),
    );
  const dateTime = () => date() + pick(["T", "T", " "]) + time() + offset() + suffix();
  const period = () =>
    pick(
      words(
        "P2D P5W P1Y P7M PT3H PT45M PT9S PT0.25S PT-2.5S -P2D +PT1H P-2D P1Y2M3W4DT5H6M7.089S P1DT12H pt1h P PT1.5H 2D",
      ),
    );

  const iso = {
    DateTime: () => pick([dateTime, dateTime, date])(),
    LocalDate: () => pick([date, date, dateTime])(),
    LocalTime: () => sometimes(() => "T") + time() + sometimes(offset),
    YearMonth: () => pick([date, () => date().replace(/-\d\d$/, "")])(),
    MonthDay: () => pick(["--", "--", ""]) + padded(between(1, 13)) + pick(["-", "-", ""]) + padded(between(1, 31)),
    Interval() {
      const [start, end] = [dateTime, date].map((make) => make()).sort();
      return pick([
        `${start}/${end}`,
        `${start}/2040`,
        `${start}/${period()}`,
        `${period()}/${end}`,
        `${date()}T01:00/${time()}`,
      ]);
    },
    Period: period,
  };

  return {
    /** Text for the `parse` of a class. */
    iso(owner) {
      const isAmount = /^(Duration|Years|Months|Weeks|Days|Hours|Minutes|Seconds|PeriodFormatter)$/.test(owner);
      return (isAmount ? period : (iso[owner] ?? iso.DateTime))();
    },
    pattern: () =>
      between(0, 2)
        ? pick(PATTERNS)
        : Array.from({ length: between(1, 4) }, () => pick(LETTERS)).join(pick([" ", "-", ":", ""])),
    mailDate: () =>
      `${pick(["", "Fri, ", "Fri, ", "Mon, ", "Friday, "])}${pick(["05 Jan 2024", "5 Jan 24", "05-Jan-2024"])} ` +
      `${pick(["09:30:00", "09:30"])} ${pick(["GMT", "GMT", "+0100", "-0000", "EST", "UT", "+0100 (CET)", "XYZ"])}`,
  };
}
