// Escapes text from files and arguments, so that printing it cannot send control sequences to a terminal.

/** Control characters, line separators, and characters that change the text direction. */
const NOT_TEXT = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Replaces control characters with `\u` escapes, which are also valid in JSON. */
export function asText(line: string): string {
  return line.replace(NOT_TEXT, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Escapes all but the line breaks. */
export function linesAsText(text: string): string {
  return text.split("\n").map(asText).join("\n");
}
