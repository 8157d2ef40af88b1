// Every entry point together, for the API report. zonetime/core has the same exports as zonetime.

export * from "../../dist/types/index.js";
export * from "../../dist/types/node/index.js";
export * from "../../dist/types/simple.js";
export * from "../../dist/types/icalendar.js";
export * from "../../dist/types/bridges/luxon.js";
export * from "../../dist/types/bridges/chartjs.js";
export * from "../../dist/types/bridges/mui.js";
