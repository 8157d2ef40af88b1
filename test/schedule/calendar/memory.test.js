import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

const PROGRAM = `
import { Interval, VTimeZone, ZoneInfoDateTimeZone } from "zonetime";
import { ICalendar } from "zonetime/icalendar";

const zone = ZoneInfoDateTimeZone.fromPosix("STANDARDTIMEHERE-1SUMMERTIMEHERE,M3.5.0,M10.5.0", { name: "The head office" });
const names = ["UID", "SUMMARY", "DESCRIPTION", "LOCATION", "STATUS", "URL"];

function occurrences(padding) {
  const text = [
    VTimeZone.print(zone) + "BEGIN:VEVENT",
    "DTSTART;TZID=The head office:20270316T090000",
    "ATTACH:" + "A".repeat(padding),
    ...names.map((name) => name + ":LONG ENOUGH TO BE A SLICE"),
    "END:VEVENT",
  ].join("\\n");
  return ICalendar.parse(text, { properties: ["URL"] }).within(new Interval(0, 2e12, "UTC"));
}

const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
occurrences(0);
const before = heap();
const kept = occurrences(12e6);
console.log(JSON.stringify({ growth: heap() - before, summary: kept[0].summary }));
`;

test("an occurrence does not keep the text of its file in memory", () => {
  const output = execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "--eval", PROGRAM]);
  const { growth, summary } = JSON.parse(output);
  expect(summary).toBe("LONG ENOUGH TO BE A SLICE");
  expect(growth).toBeLessThan(3e6);
});
