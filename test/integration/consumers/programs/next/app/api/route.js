import { DateTimeZone } from "../../time.js";

export function GET() {
  return new Response(`${DateTimeZone.getDefault()} ${DateTimeZone.forID("Office")}`);
}
