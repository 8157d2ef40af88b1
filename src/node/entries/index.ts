// The entry point of `zonetime` on Node, Bun and Deno.

import { installHostLookup } from "../../zone/host/host-lookup.js";
import { installExplainer } from "../../zone/providers/unknown-zone.js";
import { findHostZone } from "../host-zone.js";
import { explainWindowsName } from "../windows-names.js";

// Importing ./core.ts would do the same, but would load one more file.
installHostLookup(findHostZone);
installExplainer(explainWindowsName);

export * from "../../index.js";
