// What `zonetime/luxon` is on Node, Bun and Deno.

import "./index.js";

export * from "../../bridges/luxon.js";
