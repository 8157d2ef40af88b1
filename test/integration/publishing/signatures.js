// Made-up signing keys, and the check of .ci/fetch-release against them. Files stand in for IANA and the key server.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { appendFileSync, copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { temporaryFolder } from "../../helpers/fixtures.js";
import { run } from "../../helpers/install.js";
import { PROJECT } from "../../pinned-build/copy-project.js";

const stopAgent = () => run("gpgconf", ["--homedir", home, "--kill", "gpg-agent"]);
const home = temporaryFolder((remove) => process.on("exit", () => (stopAgent(), remove())));
const gpg = (...args) => run("gpg", ["--batch", "--homedir", home, ...args], { stdio: "pipe" });

function createKey(name, expiry) {
  gpg("--faked-system-time", "20200101T000000", "--passphrase", "", "--quick-gen-key", name, "ed25519", "sign", expiry);
  return /^fpr:+(\w+)/m.exec(gpg("--with-colons", "--fingerprint", name))[1];
}

const publicKey = (fingerprint) => `${gpg("--armor", "--export", fingerprint)}\n`;

// As with the real key, one copy has expired, and the owner has since extended the key and goes on signing with it.
const signer = createKey("signer", "1y");
const expiredKey = publicKey(signer);
gpg("--quick-set-expire", signer, "5y");
const extendedKey = publicKey(signer);
const stranger = createKey("stranger", "never");

/** Signs a release, and returns the variables that lead .ci/fetch-release to it. */
export function serveRelease(release, { signedBy = [signer], keys = extendedKey } = {}) {
  const [file, keyFile] = ["tzdata.tar.gz", "keys"].map((name) => join(temporaryFolder(), name));
  copyFileSync(release, file);
  gpg(...signedBy.flatMap((key) => ["--local-user", key]), "--armor", "--detach-sign", file);
  writeFileSync(keyFile, keys);
  return { TZDATA_SIGNER: signer, TZDATA_URL: pathToFileURL(file).href, TZDATA_KEY_URL: pathToFileURL(keyFile).href };
}

function fetchRelease(variables) {
  const file = join(temporaryFolder(), "tzdata.tar.gz");
  const env = { PATH: process.env.PATH, ...variables };
  return { file, ...spawnSync(join(PROJECT, ".ci/fetch-release"), [file], { env, encoding: "utf8" }) };
}

export function checkSignatures(release) {
  const accepted = fetchRelease(serveRelease(release));
  assert.equal(accepted.status, 0, accepted.stderr);
  assert.ok(readFileSync(accepted.file).equals(readFileSync(release)));

  const changed = serveRelease(release);
  appendFileSync(fileURLToPath(changed.TZDATA_URL), "\0");
  // gpg puts a colon before the certificate that it keeps, so that nobody imports it by accident.
  const revocation = readFileSync(join(home, `openpgp-revocs.d/${signer}.rev`), "utf8").replace(/^:-/m, "-");
  const rejected = [
    [serveRelease(release, { keys: expiredKey }), /This key has expired/],
    [serveRelease(release, { keys: extendedKey + revocation }), /has been revoked/],
    [serveRelease(release, { keys: publicKey(stranger) }), /No public key/],
    [serveRelease(release, { keys: "<p>Not found</p>" }), /no valid OpenPGP data/],
    [serveRelease(release, { signedBy: [stranger], keys: extendedKey + publicKey(stranger) }), /from "stranger"/],
    // A stranger's good signature must not make up for one by the expired key.
    [serveRelease(release, { signedBy: [stranger, signer], keys: expiredKey + publicKey(stranger) }), /has expired/],
    [changed, /BAD signature/],
  ];
  for (const [variables, reason] of rejected) {
    const { status, stderr, file } = fetchRelease(variables);
    assert.deepEqual([status, existsSync(file)], [1, false], `${reason}\n${stderr}`);
    assert.match(stderr, /^The release has no good signature/);
    assert.match(stderr, reason);
  }
}
