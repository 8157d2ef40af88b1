import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { refusal, writeFiles, zonetime } from "../helpers/command.js";
import { SMALL_RELEASE } from "../helpers/release.js";

vi.mock("node:fs", { spy: true });
afterEach(() => vi.resetAllMocks());

const EXPECTED = zonetime("compile", "--zones", "Japan").output;
const compileTo = (path) => zonetime("compile", "--zones", "Japan", "--out", path);
const read = (path) => fs.readFileSync(path, "utf8");

test("bad source leaves the earlier file", () => {
  const pathOf = writeFiles({ out: "earlier", bad: "nonsense" });
  expect([zonetime("compile", pathOf("bad"), "--out", pathOf("out")).exitCode, read(pathOf("out"))]).toEqual([
    1,
    "earlier",
  ]);
});

test("an error names the path that was given", () => {
  expect(compileTo(writeFiles()("missing/out.js"))).toEqual(refusal(/no such file.*out\.js'/));
});

test("the file that is standard output is not opened again", () => {
  const out = writeFiles({ out: "earlier" })("out");
  vi.mocked(fs.fstatSync).mockImplementationOnce((file, options) => file === 1 && fs.statSync(out, options));
  expect([compileTo(out).output, read(out)]).toEqual([EXPECTED, "earlier"]);
});

describe.skipIf(process.platform === "win32")("on a POSIX file system", () => {
  test("a FIFO is refused, and stays one", () => {
    const out = writeFiles()("pipe");
    execFileSync("mkfifo", [out]);
    expect([compileTo(out), fs.statSync(out).isFIFO()]).toEqual([refusal(/pipe is not a file.*write >/), true]);
  });

  test.skipIf(process.getuid?.() === 0)("a read-only file is refused", () => {
    const out = writeFiles({ out: "earlier" })("out");
    fs.chmodSync(out, 0o444);
    expect([compileTo(out), read(out)]).toEqual([refusal(/permission denied/), "earlier"]);
  });

  test.each([0o600, 0o664, 0o755])("mode %i is kept, and the owner", (mode) => {
    const out = writeFiles({ out: "earlier" })("out");
    fs.chmodSync(out, mode);
    if (process.getuid() === 0) fs.chownSync(out, 1234, 5678);
    const { uid, gid } = fs.statSync(out);
    compileTo(out);
    expect(read(out)).toBe(EXPECTED);
    expect(fs.statSync(out)).toMatchObject({ mode: 0o100000 | mode, uid, gid });
  });

  test.each([
    ["a symbolic link", { target: "earlier" }],
    ["a link to a file that is still to come", {}],
  ])("%s is written through", (_, files) => {
    const pathOf = writeFiles(files);
    fs.symlinkSync(pathOf("target"), pathOf("out"));
    compileTo(pathOf("out"));
    expect([read(pathOf("target")), fs.lstatSync(pathOf("out")).isSymbolicLink()]).toEqual([EXPECTED, true]);
  });

  test.each([
    ["europe", "europe"],
    ["europe", "soft"],
    ["soft", "hard"],
    ["", "backward"],
  ])("the input %j is refused as the output %j", (input, out) => {
    const pathOf = writeFiles(SMALL_RELEASE);
    fs.symlinkSync("europe", pathOf("soft"));
    fs.linkSync(pathOf("europe"), pathOf("hard"));
    const before = read(pathOf(out));
    expect(zonetime("compile", pathOf(input), "--out", pathOf(out))).toEqual(refusal(/would overwrite the input/));
    expect(read(pathOf(out))).toBe(before);
  });
});
