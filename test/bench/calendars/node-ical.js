import ical from "node-ical";

export default {
  name: "node-ical",
  parse: (text) => Object.values(ical.sync.parseICS(text)).filter(({ type }) => type === "VEVENT"),
  list(events, start, end) {
    const options = { from: new Date(start), to: new Date(end - 1), expandOngoing: true };
    return events
      .flatMap((event) => ical.expandRecurringEvent(event, options))
      .map((each) => [each.start.getTime(), each.end.getTime(), each.summary]);
  },
};
