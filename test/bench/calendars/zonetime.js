import { ICalendar } from "../../../dist/icalendar.node.js";
import { Interval } from "../../../dist/index.node.js";

export default {
  name: "zonetime",
  parse: (text) => ICalendar.parse(text),
  list: (calendar, start, end) =>
    calendar
      .within(new Interval(start, end, "UTC"))
      .map(({ interval, summary }) => [interval.getStartMillis(), interval.getEndMillis(), summary]),
};
