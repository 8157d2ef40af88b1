export * from "../../support/search.js";
