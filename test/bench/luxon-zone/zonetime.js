import { luxonZone } from "../../../dist/luxon.node.js";
import luxon from "./luxon.js";

export default { ...luxon, zone: luxonZone };
