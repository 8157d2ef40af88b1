/**
 * Every class, with the IANA zones installed.
 * @module zonetime
 */

export * from "./core.js";

import { installBundledProvider } from "./zone/providers/registry.js";
import { ZoneDataProvider } from "./zone/providers/zone-data-provider.js";
// The data comes last in a bundle, which compresses better when the code is in one piece.

import { ZONES } from "./tzdb/data/zones.js";

// Keep these as two statements. Written as one, the minifier of webpack 5.114 drops the argument.
const provider = new ZoneDataProvider(ZONES);
installBundledProvider(provider);
