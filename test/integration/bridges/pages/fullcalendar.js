/* global document, window */

import "fullcalendar/skeleton.css";
import "fullcalendar/themes/classic/palette.css";
import "fullcalendar/themes/classic/theme.css";
import { showCalendar } from "recipe:FullCalendar";
import * as zonetime from "zonetime";
import { useMadeUpRules, VANCOUVER } from "../../../bridges/made-up-rules.js";

useMadeUpRules(zonetime);

const times = {
  Meeting: "2027-01-15T16:00Z/PT1H",
  Backup: "2027-04-11T07:00Z/PT2H",
  Spring: "2027-04-12T07:30Z/PT1H",
  Repeat: "2027-09-19T06:45Z/PT30M",
  Autumn: "2027-09-20T07:30Z/PT1H",
};
const bookings = Object.entries(times).map(([id, text]) => ({ id, title: id, time: zonetime.Interval.parse(text) }));

window.asked = [];
window.moved = [];
window.calendar = showCalendar(document.querySelector("main"), VANCOUVER, {
  async load(range) {
    window.asked.push(range.toString());
    return bookings.filter(({ time }) => time.overlaps(range));
  },
  move(id, start) {
    window.moved.push(`${id} ${start}`);
    const booking = bookings.find((known) => known.id === id);
    booking.time = new zonetime.Interval(start, booking.time.toDuration());
  },
});
window.calendar.setOption("scrollTime", "00:00");
