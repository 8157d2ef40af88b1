// What `zonetime` is on Node, Bun and Deno.

import { WINDOWS_NAMES } from "../../tzdb/data/windows-names.js";
import { installHostLookup } from "../../zone/host/host-lookup.js";
import { installWindowsNames } from "../../zone/providers/unknown-zone.js";
import { findHostZone } from "../host-zone.js";

// Importing core.ts beside this file would do the same, at the price of loading one more file.
installHostLookup(findHostZone);
installWindowsNames(WINDOWS_NAMES);

export * from "../../index.js";
