// What `zonetime/core` is on Node, Bun and Deno: the same, and able to find the host's zone in its files.

import { installHostLookup } from "../../zone/host/host-lookup.js";
import { findHostZone } from "../host-zone.js";

installHostLookup(findHostZone);

export * from "../../core.js";
