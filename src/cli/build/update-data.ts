// `npm run data -- RELEASE` makes an IANA release the bundled one. This folder is not in the package.

import { IllegalArgumentError } from "../../support/errors.js";
import { writeRelease } from "./write-release.js";

const paths = process.argv.slice(2);
if (paths.length !== 1) {
  console.error(
    "Usage: npm run data -- RELEASE, where RELEASE is IANA's tzdata-latest.tar.gz or a folder of its files.",
  );
  process.exitCode = 2;
} else {
  try {
    console.log(writeRelease(paths[0], process.cwd(), console.warn));
  } catch (error) {
    if (!(error instanceof IllegalArgumentError || "syscall" in (error as Error))) throw error;
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
