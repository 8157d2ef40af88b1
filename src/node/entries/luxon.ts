// The entry point of `zonetime/luxon` on Node, Bun and Deno.

import "./index.js";

export * from "../../bridges/luxon.js";
