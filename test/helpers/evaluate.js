import { compileFunction } from "node:vm";

/** Runs the body of a function in which each of `names` is a variable. */
export function evaluate(names, body) {
  return compileFunction(body, Object.keys(names))(...Object.values(names));
}
