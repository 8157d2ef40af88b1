/**
 * Every class, with the IANA zones installed.
 * @module zonetime
 */

export * from "./core.js";

import { installBundledProvider } from "./zone/providers/registry.js";
import { ZoneDataProvider } from "./zone/providers/zone-data-provider.js";
// Import the data last. The code is then in one piece in a bundle, which compresses better.

import { ZONES } from "./tzdb/data/zones.js";

// Keep these as two statements. If they are written as one, the minifier of webpack 5.114 drops the argument.
const provider = new ZoneDataProvider(ZONES);
installBundledProvider(provider);
