import { IllegalArgumentError } from "zonetime";

export const REFUSED = Symbol("refused");

/** The text of a call's result, or `REFUSED` if it does not take its input. */
export function outcomeOf(call) {
  try {
    return String(call());
  } catch (error) {
    if (error instanceof IllegalArgumentError) return REFUSED;
    throw error;
  }
}
