import { DateTime, Interval } from "luxon";
import everyday from "../everyday/luxon.js";

const at = (millis) => DateTime.fromMillis(millis, { zone: "utc" });

// Luxon can merge a list, but has no intersection or difference of two lists.
export default {
  // Its merge copies the result at each step, so ten times as many intervals take a hundred times as long.
  mostIntervals: 10_000,
  interval: (start, end) => everyday.interval(at(start), at(end)),
  bounds: everyday.bounds,
  operations: {
    of: ({ list }) => Interval.merge(list.slice()),
    union: ({ set, otherSet }) => Interval.merge(set.concat(otherSet)),
  },
};
