import rrule from "rrule";

// With a TZID, rrule's results are real instants only on a host in UTC, which is where the workers run.
export default {
  next: (text, now) => rrule.rrulestr(text).after(new Date(now)).getTime(),
  list: (text, start, end) =>
    rrule
      .rrulestr(text)
      .between(new Date(start), new Date(end))
      .map((date) => date.getTime()),
};
