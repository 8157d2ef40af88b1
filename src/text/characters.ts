export const SPACE = 32;
export const ZERO = 48;
export const PLUS = 43;
export const COMMA = 44;
export const DASH = 45;
export const DOT = 46;
export const COLON = 58;
export const LETTER_P = 80;
export const LETTER_T = 84;
export const LETTER_Z = 90;
export const BRACKET = 91;
export const MINUS_SIGN = 0x2212;

/** A bit mask that converts the code of an ASCII letter to upper case. */
export const UPPER_CASE = ~32;

/**
 * The value of the two digits at a position, or -1 if there are none. With `after`, the character before them must have
 * that code.
 */
export function pairAt(text: string, position: number, after = 0): number {
  const tens = text.charCodeAt(position) - ZERO;
  const units = text.charCodeAt(position + 1) - ZERO;
  const isPair = tens >= 0 && tens <= 9 && units >= 0 && units <= 9;
  return isPair && (after === 0 || text.charCodeAt(position - 1) === after) ? tens * 10 + units : -1;
}
