// The entry point of `zonetime/simple` on Node, Bun and Deno.

import "./index.js";

export * from "../../simple.js";
