// What `zonetime` is on Node, Bun and Deno.

import { installHostLookup } from "../../zone/registry.js";
import { findHostZone } from "../host-zone.js";

// Importing core.ts beside this file would do the same, at the price of loading one more file.
installHostLookup(findHostZone);

export * from "../../index.js";
