// The kinds of question on which this library may answer otherwise than Joda-Time, each under its reason. The recorder
// uses them to give a reason to each real difference, and stops at one that fits none. They excuse nothing by
// themselves: the tests go by the list of differences that the recorder writes.

/** A rule that holds when the question matches every pattern. */
const asks =
  (...patterns) =>
  ({ question }) =>
    patterns.every((pattern) => pattern.test(question));
const refused = (pattern) => (row) => row.answer.startsWith("!") && pattern.test(row.question);

const hasMixedSigns = (answer) => /^P\S*-/.test(answer) && /^(P|P\S*[A-Z])\d/.test(answer);
const OTHER_CALENDAR = /(Julian|GJ|Buddhist|Coptic|Ethiopic|Islamic)Chronology/;

/** What JavaScript does another way. */
const NOT_JAVA = {
  "The answer is an object of Java's": ({ answer }) => /@$|^(sun|java)\.|^\[/.test(answer),
  "The result has another type here": asks(/\.(toTimeOfDay|getGregorianCutover|hashCode)\(\)$/),
  "A Date has the host's rules, where Java's has others": asks(/^new Local\w+\(.*\.toDate\(\)$|\.fromDateFields\(/),
  "A difference need not fit 32 bits": ({ question, answer }) =>
    answer === "!ArithmeticError" && question.includes(".getDifference("),
  "null is now wherever an instant is taken": refused(/\.(compareTo|print)\(null\)$|Between\((null, |.*, null\)$)/),
};

/** The departures that the manual lists. */
const DEPARTURES = {
  "The range is that of Date": ({ question, answer }) =>
    /(^|[ /])-?\d{7,}-\d\d|^-?\d{17,}$/.test(answer) || /(ear|Era)\(\)\.withM(in|ax)imumValue/.test(question),
  "Rounding follows real boundaries": asks(/Havana/, /\.(round\w+|remainder|toInterval)\(/),
  "A gap on the way through a period's date units leaves no trace": ({ question, met }) =>
    met === "gap" && question.includes("Period"),
  "A period between two values never mixes signs": ({ question, answer }) =>
    /^new Period\((?!(-?\d+, ){3})|\.toPeriod(From|To)?\(/.test(question) && hasMixedSigns(answer),
  "Reading by pattern follows what people mean": refused(
    /^(new \w+Builder|\w+Format\.(?!\w+Parser)).*\.parse\w+\(.*\.print\(/,
  ),
  "Dates before a calendar's year 1 are refused when a value is made, not by a field": ({ question, answer }) =>
    /Coptic|Ethiopic|Islamic|Buddhist/.test(question) &&
    (/-\d{14}/.test(question) || (answer.startsWith("!") && /\.(add|subtract|minus)\(/.test(question))),
  "A weekday that contradicts the date is refused": asks(/^DateTimeFormat.*\.parse/, OTHER_CALENDAR),
  "An hour of a half day without AM or PM reads 12 as noon": asks(/[cC]lockhourOfHalfday.*\.parse/),
  "A local value keeps its day when its calendar changes": asks(
    /\.(withFields|toDateTime|fieldDifference)\(/,
    OTHER_CALENDAR,
  ),
  "A zone's short name is its abbreviation": asks(/"OWN".*\.getShortName\(/),
};

/** Remote corners in which Joda-Time's answer is not copied. Many are faults of its own. */
const NOT_COPIED = {
  "Its weekyearOfCentury goes by the year": asks(/weekyearOfCentury\(\)(\.(get\(|set|round|remainder|add)|, -?\d+\)$)/),
  "Its weekyearOfCentury is one too great in other calendars": asks(/weekyearOfCentury/, OTHER_CALENDAR),
  "Its remainder of a century counts from 1970": asks(/centuryOfEra\(\)\.remainder/),
  "An era has no end to round to, and no length": asks(
    /\bera\(\)(\.(round|remainder|toInterval|addWrap)|, \d+, \d+\))|eras\(\).*compareTo|compareTo.*eras\(\)/,
  ),
  "Its MonthDay has other month lengths in other calendars": asks(/MonthDay/, OTHER_CALENDAR),
  "Its YearMonth has no Buddhist month names, and a year 0 that the calendar lacks": asks(
    /^new YearMonth/,
    OTHER_CALENDAR,
    /Text\(|with(Field|Period)|plus|minus/,
  ),
  "Its years in other calendars differ in their leap amounts and lower bounds": asks(
    OTHER_CALENDAR,
    /(weekyear|yearOfEra|centuryOfEra)\(\)\.(getLeap|isLeap|getMinimumValue)/,
  ),
  "It loses a chronology's days in the first week with a change of zone": asks(
    /, [1-7]\)\.with(UTC|Zone)|^(Coptic|Ethiopic|Julian).*, [1-7]\)\.week/,
  ),
  "Its GJ calendar loses a year in a change from BC to AD": asks(/GJChronology.*\.withEra/),
  "It rounds a century before year 1 to other boundaries": asks(/\(-\d{14}.*centuryOfEra\(\)\.(round|toInterval)/),
  "It has no words for a local value's half day in other calendars": asks(/^new Local.* a"/, OTHER_CALENDAR),
  "It cannot make a MonthDay from its own text": refused(/^new MonthDay\(.*toString/),
  "It measures an interval in ISO when a period is made from one": asks(/^new Period\(new Interval/, OTHER_CALENDAR),
  "Its bounds of the year, far outside the range, differ in some calendars": asks(
    /(Julian|GJ|Coptic|Ethiopic).*year\(\)\.getMinimumValue|^new .*GJ.*\.getMaximumValue\(\)$/,
  ),
  "It reads week 52 without a year in the week-year before the default one": ({ question, answer }) =>
    /"ww e"\).*\.parse/.test(question) && /^(1999-12|2000-01-0[12])/.test(answer),
  "It prints a fraction of zero for a value that has no time": asks(/^new (LocalDate|YearMonth|MonthDay)\(.*\.SSS/),
  "It reads an era without a year as year 1": asks(/(EraText\(\)|Text\(DateTimeFieldType\.era\(\)\)).*\.parse/),
  "It prints fractions of months and years, which are refused here": asks(
    /appendFraction\(DateTimeFieldType\.(month|week|year|century|era)/,
  ),
};

export const DIFFERENCE_KINDS = { ...NOT_JAVA, ...DEPARTURES, ...NOT_COPIED };
