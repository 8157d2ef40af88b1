// Expectations for the members that have no recorded answer of Joda-Time. They come from the manual, from standards
// and from the zone data, and never from this library's output.

import amounts from "./amounts.js";
import chronologies from "./chronologies.js";
import errors from "./errors.js";
import everyday from "./everyday.js";
import exchange from "./exchange.js";
import formats from "./formats.js";
import functions from "./functions.js";
import registries from "./registries.js";
import values from "./values.js";
import zones from "./zones.js";

export const WRITTEN = [
  amounts,
  chronologies,
  errors,
  everyday,
  exchange,
  formats,
  functions,
  registries,
  values,
  zones,
].flat();
