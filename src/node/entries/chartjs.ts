// The entry point of `zonetime/chartjs` on Node, Bun and Deno.

import "./index.js";

export * from "../../bridges/chartjs.js";
