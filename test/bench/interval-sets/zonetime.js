import { DateTimeZone, Interval, IntervalSet } from "../../helpers/built-package.js";
import everyday from "../everyday/zonetime.js";

export default {
  interval: (start, end) => new Interval(start, end, DateTimeZone.UTC),
  bounds: everyday.bounds,
  operations: {
    of: ({ list }) => IntervalSet.of(list),
    "free time": ({ window, list }) => IntervalSet.of(window).minus(list),
    union: ({ set, otherSet }) => set.union(otherSet),
    intersect: ({ set, otherSet }) => set.intersect(otherSet),
    minus: ({ set, otherSet }) => set.minus(otherSet),
  },
};
