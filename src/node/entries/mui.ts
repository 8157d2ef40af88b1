// The entry point of `zonetime/mui` on Node, Bun and Deno.

import "./index.js";

export * from "../../bridges/mui.js";
