import { optionalChoice, requireInteger } from "./checks.js";
import { ArithmeticError } from "./errors.js";
import { truncDiv } from "./math.js";

const MODES = ["UP", "DOWN", "CEILING", "FLOOR", "HALF_UP", "HALF_DOWN", "HALF_EVEN", "UNNECESSARY"] as const;

/**
 * How to round the result of a division. The names are those of Java's `RoundingMode`. `UP` rounds away from zero, and
 * `DOWN` towards zero. `UNNECESSARY` throws if the result is not a whole number.
 */
export type RoundingMode = "UP" | "DOWN" | "CEILING" | "FLOOR" | "HALF_UP" | "HALF_DOWN" | "HALF_EVEN" | "UNNECESSARY";

export function optionalRoundingMode(mode: unknown): RoundingMode | undefined {
  return optionalChoice(mode, "A rounding mode", MODES);
}

/** Divides whole numbers exactly. Without a mode it rounds towards zero, as Java does. */
export function divide(dividend: number, divisor: unknown, roundingMode: unknown): number {
  const by = requireInteger(divisor, "divisor");
  const mode: RoundingMode = optionalRoundingMode(roundingMode) ?? "DOWN";
  if (by === 0) throw new ArithmeticError(`Cannot divide ${dividend} by zero.`);
  const [quotient, remainder] = [truncDiv(dividend, by), Math.abs(dividend % by)];
  if (remainder === 0) return quotient;
  if (mode === "UNNECESSARY")
    throw new ArithmeticError(`${dividend} divided by ${by} needs rounding. Choose another mode.`);

  const sign = Math.sign(dividend * by);
  const pastHalf = remainder * 2 - Math.abs(by);
  const goesUp =
    mode.startsWith("HALF") && pastHalf !== 0
      ? pastHalf > 0
      : mode.endsWith("UP") ||
        mode === (sign > 0 ? "CEILING" : "FLOOR") ||
        (mode === "HALF_EVEN" && quotient % 2 !== 0);
  return goesUp ? quotient + sign : quotient;
}
