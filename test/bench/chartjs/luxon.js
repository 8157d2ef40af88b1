import { _adapters } from "chart.js";
import "chartjs-adapter-luxon";

export default _adapters._date;
