import { readdirSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { ZoneDataProvider } from "../../src/index.js";
import { refusal, writeFiles, zonetime } from "../helpers/command.js";
import { seededRandom } from "../helpers/random.js";
import { SMALL_RELEASE, tar, tarEntry } from "../helpers/release.js";

const { europe, ...others } = SMALL_RELEASE;
const PLAIN = tar(SMALL_RELEASE);
const PACKED = gzipSync(PLAIN);
const LONG_PATH = `${"folder/".repeat(20)}europe`;

const inFolder = (folder) =>
  Object.fromEntries(Object.entries(SMALL_RELEASE).map(([name, text]) => [folder + name, text]));
const changed = (bytes, position) => bytes.map((byte, i) => (i === position ? byte ^ 1 : byte));

test.each([
  ["tar.gz", PACKED],
  ["a tar that a browser has unzipped", PLAIN],
  ["a top folder", tar(inFolder("./tzdb-2031b/"), tarEntry("./tzdb-2031b/", "", { type: "5" }))],
  ["macOS's extra files", tar(SMALL_RELEASE, tarEntry("._europe", "\0\u0005"))],
  ["paths that lead out", tar(inFolder("../../"))],
  ["the oldest form of tar", tar(others, tarEntry("europe", europe, { type: "", magic: "" }))],
  ["GNU's long path", tar(others, tarEntry("@", `${LONG_PATH}\0`, { type: "L" }), tarEntry(LONG_PATH, europe))],
  [
    "pax's long path",
    tar(others, tarEntry("@", `8 uid=1\n156 path=${LONG_PATH}\n`, { type: "x" }), tarEntry(LONG_PATH, europe)),
  ],
  ["pax's other records", tar(others, tarEntry("@", "8 uid=1\n", { type: "x" }), tarEntry("europe", europe))],
])("%s gives what the folder gives, and unpacks nothing", (_, bytes) => {
  const pathOf = writeFiles({ "a/b/tz.tar.gz": bytes });
  expect(zonetime("compile", pathOf("a/b/tz.tar.gz"))).toEqual({
    ...zonetime("compile", writeFiles(SMALL_RELEASE)()),
    exitCode: 0,
  });
  expect(readdirSync(pathOf(), { recursive: true })).toHaveLength(3);
});

test.each([
  ["a cut download", PACKED.subarray(0, -9), /tz.tgz is damaged.*unexpected end of file.*Download it again/],
  ["a wrong CRC", changed(PACKED, PACKED.length - 6), /damaged.*incorrect data check/],
  ["a tar cut between files", PLAIN.subarray(0, 2048), /damaged.*it is cut short/],
  ["a tar cut inside a file", PLAIN.subarray(0, 1600), /damaged.*Truncated input/],
  ["a changed header", changed(PLAIN, 1), /damaged.*checksum/],
  [
    "a header that was wiped",
    Buffer.concat([tarEntry("a"), tarEntry("europe", europe).fill(0, 0, 512), tar(others)]),
    /damaged/,
  ],
  [
    "a bomb",
    Buffer.concat(Array(4096).fill(gzipSync(Buffer.alloc(2 ** 20)))),
    /tz.tgz unpacks to more than the limit of 16 MiB/,
  ],
  [
    "a large file that packs less well",
    gzipSync(tar({ ...SMALL_RELEASE, a: Array.from({ length: 2.5e6 }, (_, i) => i).join() }), { level: 1 }),
    /unpacks to more than the limit/,
  ],
  ["gzip twice over", gzipSync(PACKED), /damaged/],
  ["two releases", tar({ ...inFolder("a/"), ...inFolder("b/") }), /has europe more than once/],
  [
    "a link for a file",
    tar(others, tarEntry("europe", "", { type: "2", link: "asia" })),
    /europe in \S+ is not a plain file/,
  ],
  ["another program's archive", tar({ "zic.c": "", version: "1" }), /has neither tzdata.zi nor/],
  ["a bad line", tar({ ...others, europe: "\nZone" }), /line 2 of \S+tz.tgz\/europe: /],
  ["a web page", "<html>404</html>", /is not what its name says/],
  ["an empty download", "", /is not what its name says/],
  ["zstd", Buffer.from("28b52ffd00", "hex"), /is not what its name says/],
])("%s is refused, and nothing is written", (_, bytes, message) => {
  const pathOf = writeFiles({ "tz.tgz": bytes });
  expect(zonetime("compile", pathOf("tz.tgz"), "--out", pathOf("zones.js"))).toEqual(refusal(message));
  expect(readdirSync(pathOf())).toEqual(["tz.tgz"]);
});

test.each([
  ["tzdb.tar.lz", Buffer.from("LZIP\x01\x97", "latin1"), /not UTF-8 text.*If it is an archive, unpack it/],
  ["download", PACKED, /download is not UTF-8 text.*give a \.tar, \.tar\.gz or \.tgz file/],
  ["tzdata.zi.gz", "<html>404</html>", /tzdata.zi.gz is damaged, or is not what its name says/],
  ["tzdata.zi.gz", gzipSync(Buffer.alloc(2 ** 24 + 1)), /unpacks to more than the limit of 16 MiB/],
])("%s is read by its name, and is refused", (name, bytes, message) => {
  expect(zonetime("compile", writeFiles({ [name]: bytes })(name))).toEqual(refusal(message));
});

test("a mutated archive gives our error, or data that works", () => {
  const { between } = seededRandom(12);
  const mutate = (bytes) => {
    const copy = Buffer.from(bytes);
    for (let i = between(1, 4); i > 0; i--) copy[between(0, copy.length - 1)] = between(0, 255);
    return between(0, 9) === 0 ? copy.subarray(0, between(0, copy.length)) : copy;
  };
  const path = writeFiles()("tz.tar.gz");
  const exitCodes = new Set();
  for (let i = 0; i < 300; i++) {
    const inner = () => tar({ ...SMALL_RELEASE, europe: mutate(europe) });
    writeFileSync(path, i % 3 === 0 ? mutate(PACKED) : gzipSync(i % 3 === 1 ? mutate(PLAIN) : inner()));
    const { output, messages, exitCode } = zonetime("compile", path);
    exitCodes.add(exitCode);
    if (exitCode !== 0) {
      expect(messages).toContain(path);
      continue;
    }
    const provider = new ZoneDataProvider(JSON.parse(/\{.*\}/.exec(output)[0]));
    for (const id of provider.getAvailableIDs())
      expect(Math.abs(provider.getZone(id).getOffset(2e12))).toBeLessThan(26 * 3_600_000);
  }
  expect(exitCodes).toEqual(new Set([0, 1]));
});
