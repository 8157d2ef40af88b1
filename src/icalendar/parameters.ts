// The parameters of a content line, such as the `TZID` in `DTSTART;TZID=Europe/Paris:20270104T090000`.

import { MAX_TEXT_LENGTH } from "../support/checks.js";
import type { ContentLine } from "./lines.js";

/** A date has two or three. */
const MAX_PARAMETERS = 100;

/** A semicolon, a name, and perhaps a value. A semicolon in quotes is part of the value. */
const PARAMETER = /;([^;=]*)(?:=([^";]*(?:"[^"]*"[^";]*){0,100}))?/y;

/** Each name is in upper case. A parameter without an equals sign has no value. */
function parametersOf(line: ContentLine): { name: string; value: string | undefined }[] {
  const text = line.text.slice(line.name.length, line.head.colon).trim();
  const parameters = [];
  PARAMETER.lastIndex = 0;
  for (let match; (match = PARAMETER.exec(text));) {
    parameters.push({ name: match[1].trim().toUpperCase(), value: match[2] });
    if (parameters.length > MAX_PARAMETERS) line.fail(`the line has more than ${MAX_PARAMETERS} parameters`);
  }
  return parameters;
}

/** The `TZID` parameter. It throws if the line seems to name a zone in a way that cannot be read. */
export function zoneIDOf(line: ContentLine): string | undefined {
  const { head } = line;
  if (head.zoneID === undefined) head.zoneID = readZoneID(line);
  return head.zoneID ?? undefined;
}

function readZoneID(line: ContentLine): string | null {
  let id: string | null = null;
  for (const { name, value } of parametersOf(line)) {
    if (name === "TZID") {
      const given = decodeParameter(value ?? "") || line.fail("TZID is empty. Name a zone, or leave TZID out");
      if (id !== null && id !== given) line.fail("TZID is given twice");
      id = given;
    } else if (name !== "" && mayHideZone(name, value)) {
      line.fail("each parameter must follow a semicolon and have a name and a value, as in ;TZID=Europe/Paris");
    }
  }
  return id;
}

/** An unknown parameter is ignored, unless it looks like a `TZID` that was mistyped or lacks its semicolon. */
function mayHideZone(name: string, value: string | undefined): boolean {
  if (/\s/.test(name) || /^[^"]*TZID\s*=/i.test(value ?? "")) return true;
  return !name.startsWith("X-") && (value === undefined || name.includes("TZID"));
}

/** Whether a parameter has a value. Both are given in upper case. */
export function hasParameter(line: ContentLine, name: string, value: string): boolean {
  // Few lines have it, and looking for its name is much quicker than reading all the parameters.
  if (!line.text.toUpperCase().includes(name)) return false;
  return parametersOf(line).some(
    (each) => each.name === name && decodeParameter(each.value ?? "").toUpperCase() === value,
  );
}

/** Removes the quotes, and the escapes of RFC 6868. */
function decodeParameter(given: string): string {
  // No escapes can make such an ID short enough to be accepted.
  if (given.length > 3 * MAX_TEXT_LENGTH) return given;
  const text = given.trim();
  const unquoted = text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1) : text;
  if (!unquoted.includes("^")) return unquoted.trim();
  return unquoted.replace(/\^[n'^]/g, (escape) => (escape === "^n" ? "\n" : escape === "^'" ? '"' : "^")).trim();
}
