import { Temporal } from "temporal-polyfill";
import { operationsOf } from "./temporal-operations.js";

export default operationsOf(Temporal);
