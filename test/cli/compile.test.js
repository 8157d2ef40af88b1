import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { DateTimeZone, ZoneDataProvider } from "../../src/index.js";
import { refusal, writeFiles, zonetime } from "../helpers/command.js";
import { fixturePath } from "../helpers/fixtures.js";
import { SMALL_RELEASE } from "../helpers/release.js";

async function compiled(...args) {
  const out = writeFiles()("zones.mjs");
  const { messages, ...rest } = zonetime("compile", ...args, "-o", out);
  expect(rest).toEqual({ output: "", exitCode: 0 });
  const provider = new ZoneDataProvider((await import(pathToFileURL(out))).default);
  return { provider, messages: messages.replace(out, "OUT"), text: readFileSync(out, "utf8") };
}

test("IANA's download gives what IANA's Makefile builds from it", async () => {
  const [{ provider }, { provider: built }] = await Promise.all(
    ["tzdata2026c.tar.gz", "tzdata2026c.zi.gz"].map((name) => compiled(fixturePath(name))),
  );
  const ids = [...built.getAvailableIDs()];
  expect([provider.getVersion(), [...provider.getAvailableIDs()]]).toEqual(["2026c", ids]);
  expect(ids.filter((id) => !provider.getZone(id).equals(built.getZone(id)))).toEqual([]);
});

test("the bundled source gives the bundled data", () => {
  expect(zonetime("compile", fixturePath("tzdata2026f.zi.gz"))).toEqual(zonetime("compile"));
});

test("a release gives the same as a folder and as a list of its files", async () => {
  const pathOf = writeFiles({ ...SMALL_RELEASE, notes: "no source" });
  const { provider, messages, text } = await compiled(pathOf());
  expect([provider.getVersion(), provider.getZone("Europe/Amsterdam").getNameKey(-2e12), messages]).toEqual([
    "2031b",
    "AMT",
    "Wrote 5 IDs to OUT.\n",
  ]);
  expect(zonetime("compile", ...Object.keys(SMALL_RELEASE).map(pathOf)).output).toBe(text);
});

test("a release without backward is refused, unless that file is there and empty", () => {
  const { europe } = SMALL_RELEASE;
  expect(zonetime("compile", writeFiles({ europe })())).toEqual(refusal(/backward/));
  expect(zonetime("compile", writeFiles({ europe, backward: "" })())).toMatchObject({ messages: "", exitCode: 0 });
});

test("chosen zones are kept whole, with their links", async () => {
  const { provider } = await compiled("--zones", "us/eastern, Europe/Vatican", "--zones", "indian/ch*");
  expect([...provider.getAvailableIDs()].join(" ")).toMatch(
    /^America\/New_York (EST5EDT )?Europe\/Rome Europe\/San_Marino Europe\/Vatican Indian\/Chagos Indian\/Christmas US\/Eastern UTC$/,
  );
  for (const id of ["US/Eastern", "Europe/Vatican"])
    expect(provider.getZone(id).equals(DateTimeZone.forID(id))).toBe(true);
});

test.each(["zones.json", "zones.js"])("its own %s is a source", (name) => {
  const out = writeFiles()(name);
  zonetime("compile", "--zones", "Asia/T*", "--out", out);
  expect(readFileSync(out, "utf8")).toMatch(
    name.endsWith("json") ? /^\{.*\}\n$/ : /^\/\/.*\nexport default \{.*\};\n$/,
  );
  expect(zonetime("compile", out, "--zones", "Japan")).toEqual(zonetime("compile", "--zones", "Japan"));
});

test("other properties of compiled data are left out, however deep they are", () => {
  const { output } = zonetime("compile", "--zones", "Japan");
  const edited = output.replace("{", `{"remarks":${"[".repeat(50_000)}${"]".repeat(50_000)},`);
  expect(zonetime("compile", writeFiles({ a: edited })("a")).output).toBe(output);
});

test("names from the source stay data", async () => {
  const names = ["__proto__", "a'+`${globalThis.ran=1}`\\", "*/</script>\u00e9<!--", `${",".repeat(40)}`];
  const lines = names.map((name) => `Zone ${name} 1 - ${name.replaceAll("/", "")}\n`).join("");
  const { provider, text } = await compiled(writeFiles({ "odd.zi": `# version */ran=1//\n${lines}` })("odd.zi"));
  expect(names.map((name) => provider.getZone(name).getID())).toEqual(names);
  expect(text).not.toMatch(/<\/script|<!--|\u00e9/);
  expect(globalThis.ran).toBeUndefined();
  expect(zonetime("compile", writeFiles({ "odd.js": text })("odd.js")).output).toBe(text);
});

test("source may start with a byte-order mark", async () => {
  const { provider } = await compiled(writeFiles({ a: Buffer.from("\uFEFFZone Caf\u00e9 1 - X\r\n") })("a"));
  expect(provider.getZone("Caf\u00e9").getOffset(0)).toBe(3_600_000);
});

test.each([
  [
    "a bad line",
    { "r/europe": "Zone A 1 - X\nnonsense", "r/backward": "" },
    ["r"],
    /line 2 of \S+r.europe: "nonsense"/,
  ],
  ["an empty file", { a: "" }, ["a"], /source \S+a has no Zone line/],
  ["a missing file", {}, ["a"], /no such file.*a'/],
  ["a folder of other things", { "r/version": "1", "r/zone.tab": "" }, ["r"], /r has neither tzdata.zi nor/],
  ["a folder where a file should be", { "r/asia/a": "" }, ["r"], /asia is not a file/],
  ["a TZif file", { a: "TZif2" }, ["a"], /a is a TZif file/],
  ["edited output", { a: "export default { format: 1 };" }, ["a"], /Cannot read \S+a as .* It is not JSON/],
  ["other JSON", { a: ' {"format":2}' }, ["a"], /Cannot read \S+a as .* format 2/],
  ["UTF-16", { a: Buffer.from("\uFEFFZone A 1 - X", "utf16le") }, ["a"], /a is not UTF-8 text\. Save it as UTF-8/],
  ["Latin-1", { a: Buffer.from("Zone Caf\u00e9 1 - X", "latin1") }, ["a"], /a is not UTF-8 text/],
  ["output beside source", { a: "{}", b: "Zone A 1 - X" }, ["a", "b"], /line 1 of \S+a: /],
  ["a huge file", { a: Buffer.alloc(2 ** 24 + 1) }, ["a"], /a takes the source over the limit of 16 MiB/],
  ["files that are huge together", { a: "#", b: Buffer.alloc(2 ** 24) }, ["a", "b"], /b takes the source over/],
])("%s is refused, by name", (_, files, names, message) => {
  expect(zonetime("compile", ...names.map(writeFiles(files)))).toEqual(refusal(message));
});

test.each([
  ["Mars/*", /no zone "Mars\/\*"\.\n/],
  ["Europe/Londo", /Did you mean Europe\/London\?/],
])("--zones %s is refused", (zones, message) => {
  expect(zonetime("compile", "--zones", zones)).toEqual(refusal(message));
});
