import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { writeFiles, zonetime } from "../helpers/command.js";
import { fixturePath } from "../helpers/fixtures.js";

test("the built command runs, in the host's zone", () => {
  const env = { ...process.env, TZ: "Asia/Tokyo" };
  const args = ["dist/cli.js", "convert", "2026-03-28", "09:00", "--to", "UTC"];
  expect(spawnSync(process.execPath, args, { encoding: "utf8", env })).toMatchObject({
    status: 0,
    stdout: "2026-03-28T00:00:00.000Z\n",
    stderr: "",
  });
});

test("it has the packages that read an archive and write a file", () => {
  const [release, out] = [fixturePath("tzdata2026c.tar.gz"), writeFiles()("zones.js")];
  spawnSync(process.execPath, ["dist/cli.js", "compile", release, "--out", out]);
  expect(readFileSync(out, "utf8")).toBe(zonetime("compile", release).output);
});

test.skipIf(process.platform === "win32")("a write that stops partway leaves the earlier file, and no other", () => {
  const pathOf = writeFiles({ out: "earlier" });
  const script = 'ulimit -f 8; exec "$0" dist/cli.js compile --out "$1"';
  expect(spawnSync("sh", ["-c", script, process.execPath, pathOf("out")], { encoding: "utf8" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("EFBIG"),
  });
  expect([readFileSync(pathOf("out"), "utf8"), readdirSync(pathOf())]).toEqual(["earlier", ["out"]]);
});
