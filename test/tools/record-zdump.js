// Reads tzdata.zi on standard input, and prints a digest of what zic and zdump make of each zone.
// `npm run data` runs this.

import { join } from "node:path";
import { text } from "node:stream/consumers";
import { digest } from "../helpers/digest.js";
import { temporaryFolder } from "../helpers/fixtures.js";
import { zdump, zic } from "../helpers/zic.js";

const source = await text(process.stdin);
const folder = temporaryFolder();
zic(source, folder);
const rows = [...source.matchAll(/^Z (\S+)/gm)].map(([, id]) => `${id}\t${digest(zdump(join(folder, id)))}\n`);
process.stdout.write(rows.sort().join(""));
