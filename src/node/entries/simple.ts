// What `zonetime/simple` is on Node, Bun and Deno.

import "./core.js";

export * from "../../simple.js";
