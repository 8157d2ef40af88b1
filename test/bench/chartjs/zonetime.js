import { _adapters } from "chart.js";
import { chartAdapter } from "../../../dist/chartjs.node.js";

_adapters._date.override(chartAdapter);

export default _adapters._date;
