// What `zonetime` is on Node, Bun and Deno.

import "./core.js";

export * from "../../index.js";
