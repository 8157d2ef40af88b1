import { afterEach, expect, test, vi } from "vitest";
import { DateTimeZone } from "../../src/index.js";
import { refusal, writeFiles, zonetime } from "../helpers/command.js";
import { fixtureText } from "../helpers/fixtures.js";

const COMMANDS = ["convert", "transitions", "zones", "compile", "diff"];

afterEach(() => {
  DateTimeZone.setProvider(null);
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test.each(["--help", "-h", "help"])("%s lists the commands", (word) => {
  const { output, ...rest } = zonetime(word);
  expect(rest).toEqual({ messages: "", exitCode: 0 });
  expect([...output.matchAll(/^ {2}(\w+) /gm)].map(([, name]) => name)).toEqual(COMMANDS);
});

test.each(COMMANDS)("%s has help of its own", (name) => {
  for (const args of [
    [name, "--help"],
    [name, "x", "-h"],
    ["help", name],
  ]) {
    expect(zonetime(...args).output).toMatch(new RegExp(`^Usage: zonetime ${name} `));
  }
});

test.each(["--version", "-v"])("%s names the release", (option) => {
  expect(zonetime(option).output).toBe(`IANA ${/^# version (.*)/.exec(fixtureText("tzdata2026f.zi.gz"))[1]}\n`);
});

test.each([
  [[], /^zonetime: Name a command.*\nSee zonetime --help\.\n$/],
  [["teleport"], /Unknown command "teleport"\.\nSee zonetime --help/],
  [["convert"], /Give a time.*\nSee zonetime convert --help/],
  [["convert", "now", "--too", "UTC"], /--too/],
  [["convert", "now", "--to", "-05:00"], /^zonetime: [^\\]*--to=-/],
  [["transitions"], /Give one zone/],
  [["transitions", "UTC", "UTC"], /Give one zone/],
  [["compile", "--out", ""], /Give --out a file/],
  [["diff"], /Give a new release/],
  [["diff", "a", "b", "c"], /Give a new release/],
  [["diff", "--host", "a", "b"], /at most one release/],
])("%j is a bad command line", (args, message) => {
  expect(zonetime(...args)).toEqual(refusal(message, 2));
});

test("what is quoted from a file or an argument stays text", () => {
  const hostile = "\u001b[2J\u009b\u202e\u007f";
  const pathOf = writeFiles({
    "a.zi": `# version 1${hostile}\nZ A${hostile} 0 - X`,
    "b.zi": `Z A${hostile} 1 - X\nZ B${hostile} 1 - X`,
  });
  const outcomes = [
    zonetime("diff", pathOf("a.zi"), pathOf("b.zi")),
    zonetime("diff", pathOf("a.zi"), pathOf("b.zi"), "--json"),
    zonetime("compile", pathOf("a.zi"), "--zones", `A${hostile}x`),
    zonetime("compile", pathOf(`missing\n${hostile}`)),
    zonetime("compile", pathOf("a.zi"), "--out", pathOf(hostile)),
    zonetime("convert", `--${hostile}`),
    zonetime(hostile),
  ];
  for (const { output, messages } of outcomes) {
    expect(output + messages).toContain("\\u009b\\u202e\\u007f");
    expect(output + messages).toMatch(/^[ -~\n]*$/);
  }
  expect([JSON.parse(outcomes[1].output).added, outcomes[3].messages.split("\n").length]).toEqual([[`B${hostile}`], 2]);
});

test("a fault in the program is not passed off as bad input", () => {
  DateTimeZone.setProvider({ getZone: () => null.zone, getAvailableIDs: () => new Set() });
  expect(() => zonetime("transitions", "Asia/Tokyo")).toThrow(TypeError);
  expect(zonetime("-v").output).toBe("IANA unknown\n");
});

test("the entry point passes on the outcome, and lets a reader stop early", async () => {
  const [stdout, stderr] = [{ write: vi.fn(), on: vi.fn() }, { write: vi.fn() }];
  const standIn = Object.create(process, {
    argv: { value: ["node", "zonetime", "teleport"] },
    stdout: { value: stdout },
    stderr: { value: stderr },
    exitCode: { value: undefined, writable: true },
  });
  vi.stubGlobal("process", standIn);
  await import("../../src/cli/main.js");
  await vi.waitUntil(() => standIn.exitCode);
  expect([stdout.write.mock.calls, stderr.write.mock.calls, standIn.exitCode]).toEqual([
    [[""]],
    [[expect.stringContaining("teleport")]],
    2,
  ]);

  const [[event, listener]] = stdout.on.mock.calls;
  expect([event, listener({ code: "EPIPE" })]).toEqual(["error", undefined]);
  expect(() => listener(Object.assign(new Error("full"), { code: "ENOSPC" }))).toThrow("full");
});
