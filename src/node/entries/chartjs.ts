// What `zonetime/chartjs` is on Node, Bun and Deno.

import "./index.js";

export * from "../../bridges/chartjs.js";
