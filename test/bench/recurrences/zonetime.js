import { Interval, Recurrence } from "../../helpers/built-package.js";

export default {
  next: (text, now) => Recurrence.parse(text).firstAfter(now).getMillis(),
  list: (text, start, end) =>
    Array.from(Recurrence.parse(text).within(new Interval(start, end, "UTC")), (time) => time.getMillis()),
};
