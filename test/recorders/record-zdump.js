// Reads tzdata.zi on standard input, and prints a digest of what zic and zdump make of each zone.
// `npm run data` runs this.

import { join } from "node:path";
import { text } from "node:stream/consumers";
import { digest, END_YEAR } from "../helpers/digest.js";
import { temporaryFolder } from "../helpers/fixtures.js";
import { zdump, zic } from "../helpers/zic.js";

const source = await text(process.stdin);
const folder = temporaryFolder();
// Given an end, zic lists every change and writes no recipe for later years. The zdump of glibc misreads the recipe for
// daylight saving all year (RFC 9636, section 3.3.1), and would report a few hours of standard time at each new year.
zic(source, folder, ["-b", "fat", "-r", `/@${Date.UTC(END_YEAR + 1, 0) / 1000}`]);
const rows = [...source.matchAll(/^Z (\S+)/gm)].map(([, id]) => `${id}\t${digest(zdump(join(folder, id)))}\n`);
process.stdout.write(rows.sort().join(""));
