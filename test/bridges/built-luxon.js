// For the benchmark, in whose folder the name "zonetime" does not lead to this package.
export * from "zonetime/luxon";
