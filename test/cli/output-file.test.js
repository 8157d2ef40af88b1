import * as fs from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { refusal, writeFiles, zonetime } from "../helpers/command.js";
import { SMALL_RELEASE } from "../helpers/release.js";

vi.mock("node:fs", { spy: true });
afterEach(() => vi.resetAllMocks());

const EXPECTED = zonetime("compile", "--zones", "Japan").output;
const compileTo = (path) => zonetime("compile", "--zones", "Japan", "--out", path);
const read = (path) => fs.readFileSync(path, "utf8");
const failOnce = (name, code) =>
  vi.mocked(fs[name]).mockImplementationOnce(() => {
    throw Object.assign(new Error(code), { code, syscall: name });
  });

test("bad source leaves the earlier file", () => {
  const pathOf = writeFiles({ out: "earlier", bad: "nonsense" });
  expect([zonetime("compile", pathOf("bad"), "--out", pathOf("out")).exitCode, read(pathOf("out"))]).toEqual([
    1,
    "earlier",
  ]);
});

test.each([
  ["writeFileSync", "ENOSPC"],
  ["renameSync", "EIO"],
  ["accessSync", "EACCES"],
])("a failure of %s with %s leaves the earlier file, and no other", (name, code) => {
  const pathOf = writeFiles({ out: "earlier" });
  failOnce(name, code);
  expect(compileTo(pathOf("out"))).toEqual(refusal(code));
  expect([read(pathOf("out")), fs.readdirSync(pathOf())]).toEqual(["earlier", ["out"]]);
});

test.each([
  ["writeFileSync", "EACCES"],
  ["writeFileSync", "EROFS"],
  ["chownSync", "EPERM"],
  ["renameSync", "EBUSY"],
])("where %s gives %s, the file is written in place", (name, code) => {
  const pathOf = writeFiles({ out: "earlier" });
  const { ino } = fs.statSync(pathOf("out"));
  failOnce(name, code);
  compileTo(pathOf("out"));
  expect([read(pathOf("out")), fs.statSync(pathOf("out")).ino, fs.readdirSync(pathOf())]).toEqual([
    EXPECTED,
    ino,
    ["out"],
  ]);
});

test("what is no regular file is written to, and never replaced", () => {
  const out = writeFiles({ out: "earlier" })("out");
  const { ino } = fs.statSync(out);
  vi.mocked(fs.statSync).mockImplementation((...args) => Object.assign(fs.lstatSync(...args), { isFile: () => false }));
  compileTo(out);
  expect([read(out), fs.lstatSync(out).ino]).toEqual([EXPECTED, ino]);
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
    ["a symbolic link", { target: "earlier" }, "symlinkSync"],
    ["a link to a file that is still to come", {}, "symlinkSync"],
    ["a hard link", { target: "earlier" }, "linkSync"],
  ])("%s is written through", (_, files, link) => {
    const pathOf = writeFiles(files);
    fs[link](pathOf("target"), pathOf("out"));
    compileTo(pathOf("out"));
    expect([read(pathOf("target")), fs.lstatSync(pathOf("out")).isSymbolicLink()]).toEqual([
      EXPECTED,
      link !== "linkSync",
    ]);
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
