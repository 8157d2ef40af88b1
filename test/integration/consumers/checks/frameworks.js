// Frameworks that cannot take a value as it is: what goes wrong, and the way that the manual gives.

import "@angular/compiler";
import { DatePipe } from "@angular/common";
import { instanceToPlain, plainToInstance, Transform, Type } from "class-transformer";
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { test } from "node:test";
import "reflect-metadata";
import { DateTime, LocalDate } from "zonetime";
import { node, project } from "../helpers.js";

process.env.TZ = "America/Los_Angeles";

const day = new LocalDate(2027, 1, 15);

test("class-transformer needs a transform each way, and a type that it does not build", () => {
  class Visit {}
  Type(() => String)(Visit.prototype, "start");
  Transform(({ obj, key }) => obj[key].toJSON(), { toPlainOnly: true })(Visit.prototype, "start");
  Transform(({ value }) => DateTime.parse(value), { toClassOnly: true })(Visit.prototype, "start");

  const plain = { start: "2027-01-15T09:00:00.000+01:00[Europe/Paris]" };
  const visit = plainToInstance(Visit, plain);
  assert.deepEqual([visit.start, instanceToPlain(visit)], [new DateTime(2027, 1, 15, 9, 0, "Europe/Paris"), plain]);
  assert.equal(typeof instanceToPlain({ day }).day, "object");
});

test("Angular's date pipe needs a date's text, and Intl the value's own toLocaleString", () => {
  const pipe = new DatePipe("en-US");
  assert.deepEqual([pipe.transform(day), pipe.transform(day.toString())], ["Jan 14, 2027", "Jan 15, 2027"]);
  assert.throws(() => new Intl.DateTimeFormat("en").format(day), TypeError);
  assert.equal(day.toLocaleString("en"), "1/15/2027");
});

test("in Next.js, a module that does the set-up reaches every route and page", async (t) => {
  const cwd = project(resolve("."), "programs/next", {});
  const options = { cwd, env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1" } };
  const next = resolve("node_modules/next/dist/bin/next");
  node([next, "build"], options);
  const server = spawn(process.execPath, [next, "start", "--hostname", "127.0.0.1", "--port", "0"], options);
  t.after(() => server.kill());
  let log = "";
  while (!/Ready/.test(log)) log += await once(server.stdout, "data", { signal: AbortSignal.timeout(60_000) });
  const get = async (path) => (await fetch(/http:\/\/127\.0\.0\.1:\d+/.exec(log)[0] + path)).text();

  assert.equal(await get("/api"), "Asia/Tokyo Europe/Paris");
  assert.match(await get("/"), /<p>Asia\/Tokyo<\/p><p>1970-01-02T09:00:00\.000\+09:00<\/p>/);
});
