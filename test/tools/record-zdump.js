// Records what zic and zdump make of an IANA release: a digest of each zone, and the source itself for the tests.
// `npm run data` runs this.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { digest } from "../helpers/digest.js";
import { fixturePath, temporaryFolder } from "../helpers/fixtures.js";
import { zdump, zic } from "../helpers/zic.js";

const source = readFileSync(join(process.argv[2], "tzdata.zi"), "utf8");
const folder = temporaryFolder();
zic(source, folder);
const rows = [...source.matchAll(/^Z (\S+)/gm)].map(([, id]) => `${id}\t${digest(zdump(join(folder, id)))}\n`);
writeFileSync(fixturePath("zdump-digests.tsv"), rows.sort().join(""));
writeFileSync(fixturePath("tzdata.zi.gz"), gzipSync(source, { level: 9 }));
