import { luxonZone } from "../../bridges/built-luxon.js";
import luxon from "./luxon.js";

export default { ...luxon, zone: luxonZone };
