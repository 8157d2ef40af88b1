/**
 * Every class, with the IANA zones installed.
 * @module zonetime
 */

import { ZONES } from "./tzdb/data/zones.js";
import { installBundledProvider } from "./zone/registry.js";
import { ZoneDataProvider } from "./zone/zone-data-provider.js";

installBundledProvider(new ZoneDataProvider(ZONES));

export * from "./core.js";
