// What `zonetime/mui` is on Node, Bun and Deno.

import "./index.js";

export * from "../../bridges/mui.js";
