// For folders with a package.json of their own, where the name "zonetime" does not lead to this package's exports.
export * from "zonetime";
