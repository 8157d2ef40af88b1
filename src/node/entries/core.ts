// The entry point of `zonetime/core` on Node, Bun and Deno. It can also find the host's zone in the host's files.

import { installHostLookup } from "../../zone/host/host-lookup.js";
import { findHostZone } from "../host-zone.js";

installHostLookup(findHostZone);

export * from "../../core.js";
