/** JSON in plain ASCII. Whatever its strings hold, they stay strings, in a module or in a page's script element. */
export function toLiteral(value: unknown): string {
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[^ -~]|<(?=!--|\/?script)/gi, escape);
}
