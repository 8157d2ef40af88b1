// Writes text into iCalendar lines, so that it can never start a line or a property of its own.

const MAX_LINE_BYTES = 75;

/** iCalendar cannot escape a control character, and some readers end a line at one. Each becomes a space. */
function withoutControls(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/[^\n -~\u00a0-\u2027\u202a-\uffff]/g, " ");
}

/** A value of the type TEXT. */
export function escapeText(text: string): string {
  return withoutControls(text)
    .replace(/[\\;,]/g, "\\$&")
    .replace(/\n/g, "\\n");
}

/** A parameter's value, with the escapes of RFC 6868, and in quotes where it needs them. */
export function escapeParameter(text: string): string {
  const escaped = withoutControls(text).replace(/\^/g, "^^").replace(/\n/g, "^n").replace(/"/g, "^'");
  return /[:;,]/.test(escaped) ? `"${escaped}"` : escaped;
}

/** Breaks a line after each 75 bytes of UTF-8, and never within a character. */
export function foldLine(line: string): string {
  let folded = "";
  let start = 0;
  for (let position = 0, bytes = 0; position < line.length;) {
    const code = line.codePointAt(position)!;
    const size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (bytes + size > MAX_LINE_BYTES) {
      folded += `${line.slice(start, position)}\r\n `;
      start = position;
      bytes = 1;
    }
    bytes += size;
    position += size === 4 ? 2 : 1;
  }
  return folded + line.slice(start);
}
