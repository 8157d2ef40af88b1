import { operationsOf } from "./temporal-operations.js";

export default operationsOf(globalThis.Temporal);
