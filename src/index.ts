/**
 * Every class, with the IANA zones installed.
 * @module zonetime
 */

import { ZONES } from "./tzdb/data/zones.js";
import { installBundledProvider } from "./zone/registry.js";
import { ZoneDataProvider } from "./zone/zone-data-provider.js";

// Keep these as two statements. Written as one, the minifier of webpack 5.114 drops the argument.
const provider = new ZoneDataProvider(ZONES);
installBundledProvider(provider);

export * from "./core.js";
