// `npm start` runs this.

import { DateTime, DateTimeZone, Period } from "zonetime";

const meeting = new DateTime(2026, 3, 28, 9, 0, DateTimeZone.forID("Europe/London"));
const show = (label, value) => console.log(label.padEnd(38), String(value));

show("A meeting in London", meeting);
show("The same instant in New York", meeting.withZone("America/New_York"));
show("The same clock time in New York", meeting.withZoneRetainFields("America/New_York"));
show("A day later, as the clocks go forward", meeting.plus(Period.days(1)));
show("24 hours later", meeting.plusHours(24));
show("Stored", meeting.toJSON());
show("In words", meeting.toString("EEEE d MMMM yyyy, HH:mm z"));
