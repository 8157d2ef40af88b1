import { _adapters } from "chart.js";
import "chartjs-adapter-date-fns";
import { ZONE } from "./group.js";

// This adapter has no zones. It always works in the host's.
process.env.TZ = ZONE;

export default _adapters._date;
