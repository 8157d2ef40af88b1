// What `zonetime/simple` is on Node, Bun and Deno.

import "./index.js";

export * from "../../simple.js";
