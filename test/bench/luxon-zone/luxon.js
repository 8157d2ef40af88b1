export { default } from "../zone-math/luxon.js";
