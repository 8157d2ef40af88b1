import { DateTime, Interval } from "luxon";
import everyday from "../everyday/luxon.js";

const at = (millis) => DateTime.fromMillis(millis, { zone: "utc" });

// Luxon can merge a list and take it out of one interval, but has no intersection or difference of two lists.
export default {
  interval: (start, end) => everyday.interval(at(start), at(end)),
  bounds: everyday.bounds,
  operations: {
    of: ({ list }) => Interval.merge(list.slice()),
    "free time": ({ window, list }) => window.difference(...list),
    union: ({ set, otherSet }) => Interval.merge(set.concat(otherSet)),
  },
};
