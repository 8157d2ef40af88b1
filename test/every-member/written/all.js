// Expectations for the members that have no recorded answer of Joda-Time. They come from the manual, from standards
// and from the zone data, and never from this library's output.

const lists = import.meta.glob(["./*.js", "!./expectation.js"], { eager: true, import: "default" });

export const WRITTEN = Object.values(lists).flat();
