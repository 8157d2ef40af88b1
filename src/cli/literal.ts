/** JSON in plain ASCII. Its strings are escaped so that it is safe inside a module or an HTML script element. */
export function toLiteral(value: unknown): string {
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[^ -~]|<(?=!--|\/?script)/gi, escape);
}
