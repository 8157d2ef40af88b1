import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

test("the types of a recurrence follow its start", () => {
  const file = fileURLToPath(new URL("recurrence-types.ts", import.meta.url));
  const options = {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2023.d.ts"],
    types: [],
  };
  const errors = ts.getPreEmitDiagnostics(ts.createProgram([file], options));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});
