// Where this library departs from Joda-Time on purpose, Joda-Time's answer is not recorded. Each rule reads only the
// question and what Joda-Time did with it, never this library's answer.

const USES_PERIOD = /Period/;
const FINDS_PERIOD = /^new Period\(|\.toPeriod(From|To)?\(/;

const hasMixedSigns = (answer) => /^P\S*-/.test(answer) && /^(P|P\S*[A-Z])\d/.test(answer);

export const DEPARTURES = {
  "A gap on the way through a period's date units leaves no trace": ({ question, met }) =>
    met === "gap" && USES_PERIOD.test(question),
  "A period between two values never mixes signs": ({ question, answer }) =>
    FINDS_PERIOD.test(question) && !/^new Period\((-?\d+, ){3}/.test(question) && hasMixedSigns(answer),
};
