import ICAL from "ical.js";

export default {
  name: "ical.js",

  /** Without `exceptions`, each event would search the whole calendar for its own. */
  parse(text) {
    const components = new ICAL.Component(ICAL.parse(text)).getAllSubcomponents("vevent");
    const exceptions = new Map();
    for (const component of components.filter((each) => each.hasProperty("recurrence-id"))) {
      const uid = component.getFirstPropertyValue("uid");
      exceptions.set(uid, [...(exceptions.get(uid) ?? []), component]);
    }
    return components
      .filter((component) => !component.hasProperty("recurrence-id"))
      .map(
        (component) =>
          new ICAL.Event(component, { exceptions: exceptions.get(component.getFirstPropertyValue("uid")) ?? [] }),
      );
  },

  list(events, start, end) {
    const found = [];
    const offer = ({ startDate, endDate }, event) => {
      const [from, to] = [startDate.toUnixTime() * 1000, endDate.toUnixTime() * 1000];
      if (from < end && to > start) found.push([from, to, event.summary]);
    };
    for (const event of events) {
      if (!event.isRecurring()) {
        offer(event, event);
        continue;
      }
      // It can only replay a series from its start. No occurrence here moves by as much as a day.
      for (let times = event.iterator(), time; (time = times.next()) && time.toUnixTime() * 1000 < end;) {
        if (time.toUnixTime() * 1000 < start - 86_400_000) continue;
        const details = event.getOccurrenceDetails(time);
        offer(details, details.item);
      }
    }
    return found;
  },
};
