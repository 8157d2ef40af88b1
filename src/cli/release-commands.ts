// The commands that read IANA releases. The build makes them a file of their own, which the other commands never load.

export { compile } from "./compile.js";
export { diff } from "./diff.js";
