// A program written against any release still compiles under `strict`.

import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { temporaryFolder } from "../helpers/fixtures.js";
import { ACCEPTED_IN_TYPES } from "./accepted.js";
import { readRecords } from "./records.js";

const TYPES = {
  zonetime: "index",
  "zonetime/core": "core",
  "zonetime/node": "node/index",
  "zonetime/simple": "simple",
};

/** Each error, with the line that has it. */
function errorsIn(code) {
  const folder = temporaryFolder(onTestFinished);
  const entries = ["zonetime", "zonetime/node", "zonetime/simple"].map((entry) => `export * from "${entry}";`);
  writeFileSync(join(folder, "entries.ts"), entries.join("\n"));
  writeFileSync(join(folder, "consumer.ts"), code);
  const program = ts.createProgram([join(folder, "consumer.ts")], {
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.d.ts"],
    types: [],
    paths: Object.fromEntries(
      Object.entries(TYPES).map(([entry, file]) => [entry, [resolve(`dist/types/${file}.d.ts`)]]),
    ),
  });
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
    return `${ts.flattenDiagnosticMessageText(messageText, " ").slice(0, 500)} IN ${line?.slice(0, 300)}`;
  });
}

test.for(readRecords())("a use of every declaration of $version compiles", ({ version, consumer }) => {
  const accepted = ACCEPTED_IN_TYPES.filter((kind) => kind.version === version);
  expect(errorsIn(accepted.reduce((code, { line, replacement }) => code.replace(line, replacement), consumer))).toEqual(
    [],
  );
});

test("so does a program that implements and extends the types", () => {
  expect(errorsIn(readFileSync(new URL("idioms.ts", import.meta.url), "utf8"))).toEqual([]);
});

test("the check does notice a wrong program", () => {
  expect(errorsIn('import { DateTime } from "zonetime"; new DateTime(0).plusDays("1");')).toHaveLength(1);
});

test("the error for a period of three amounts names the forms that exist", () => {
  expect(errorsIn('import { Period } from "zonetime"; new Period(1, 2, 3);')).toEqual([
    expect.stringContaining("Give 4 or 8 amounts"),
  ]);
});
