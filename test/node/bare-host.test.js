import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test("without Intl or zone data, the default is Date's zone, and English and offsets still work", () => {
  const program = `delete globalThis.Intl;
    const { DateTime, DateTimeFormat, DateTimeZone, PeriodFormat } = await import("./dist/core.js");
    const attempt = (action) => { try { return String(action()); } catch (error) { return error.message; } };
    console.log(JSON.stringify([
      () => new DateTime(0),
      () => DateTimeFormat.fullDateTime().print(new DateTime(0, "+01:00")),
      () => PeriodFormat.getDefault().print({ days: 2 }),
      () => new DateTime(0).toString("MMMM", "de"),
      () => DateTimeZone.forID("local"),
      () => DateTimeZone.forID("Asia/Tokyo"),
    ].map(attempt)));`;
  expect(
    JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", program], { env: { TZ: "UTC" } })),
  ).toEqual([
    "1970-01-01T00:00:00.000Z",
    "Thursday, January 1, 1970 at 1:00:00 AM +01:00",
    "2 days",
    expect.stringContaining("needs Intl"),
    "UTC",
    expect.stringContaining("No zone data is loaded"),
  ]);
});
