import { expect, test } from "vitest";
import { attempt } from "../../src/node/zone-files.js";

const failing = (fields) => () => {
  throw Object.assign(new Error("refused"), fields);
};

test("the system's and Deno's refusals mean that there is no file, and other errors pass", () => {
  expect([{ code: "EACCES" }, { name: "NotCapable" }].map((fields) => attempt(failing(fields)))).toEqual([
    undefined,
    undefined,
  ]);
  expect(() => attempt(failing({}))).toThrow("refused");
});
