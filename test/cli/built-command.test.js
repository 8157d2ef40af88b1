import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, constants, openSync, readFileSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { writeFiles, zonetime } from "../helpers/command.js";

test("the built command runs, in the host's zone", () => {
  const env = { ...process.env, TZ: "Asia/Tokyo" };
  const args = ["dist/cli.js", "convert", "2026-03-28", "09:00", "--to", "UTC"];
  expect(spawnSync(process.execPath, args, { encoding: "utf8", env })).toMatchObject({
    status: 0,
    stdout: "2026-03-28T00:00:00.000Z\n",
    stderr: "",
  });
});

test.skipIf(process.platform === "win32")("a FIFO gets the data, and stays one", () => {
  const out = writeFiles()("pipe");
  execFileSync("mkfifo", [out]);
  const reader = openSync(out, constants.O_RDONLY | constants.O_NONBLOCK);
  spawnSync(process.execPath, ["dist/cli.js", "compile", "--zones", "Japan", "--out", out]);
  expect([readFileSync(reader, "utf8"), statSync(out).isFIFO()]).toEqual([
    zonetime("compile", "--zones", "Japan").output,
    true,
  ]);
  closeSync(reader);
});
