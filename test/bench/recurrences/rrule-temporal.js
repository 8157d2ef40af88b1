import { RRuleTemporal } from "rrule-temporal";

export default {
  next: (rruleString, now) => new RRuleTemporal({ rruleString }).next(new Date(now)).epochMilliseconds,
  list: (rruleString, start, end) =>
    new RRuleTemporal({ rruleString }).between(new Date(start), new Date(end)).map((time) => time.epochMilliseconds),
};
