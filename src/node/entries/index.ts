// What `zonetime` is on Node, Bun and Deno.

import { installHostLookup } from "../../zone/host/host-lookup.js";
import { installExplainer } from "../../zone/providers/unknown-zone.js";
import { findHostZone } from "../host-zone.js";
import { explainWindowsName } from "../windows-names.js";

// Importing core.ts beside this file would do the same, at the price of loading one more file.
installHostLookup(findHostZone);
installExplainer(explainWindowsName);

export * from "../../index.js";
