// What the command quotes from a file or an argument must not steer a terminal.

/** Control characters, and those that turn the direction of a line or end it. */
const NOT_TEXT = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Writes such characters as escapes, which JSON also reads. */
export function asText(line: string): string {
  return line.replace(NOT_TEXT, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Escapes all but the line breaks. */
export function linesAsText(text: string): string {
  return text.split("\n").map(asText).join("\n");
}
