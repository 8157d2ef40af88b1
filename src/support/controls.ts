// Control characters in a stranger's text could move a terminal's cursor, or start a new line in a log.

/** The C0 and C1 controls, and Unicode's line and paragraph separators. */
const CONTROLS = /[^ -~\xa0-\u2027\u202a-\uffff]/g;

/** Replaces each control character with an escape such as `\u001b`. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Replaces each control character with a space. */
export function blankControls(text: string): string {
  return text.replace(CONTROLS, " ");
}
