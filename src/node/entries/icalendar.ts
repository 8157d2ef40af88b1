// The entry point of `zonetime/icalendar` on Node, Bun and Deno.

import "./index.js";

export * from "../../icalendar.js";
