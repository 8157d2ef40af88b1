import { ESLint } from "eslint";
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, test } from "node:test";
import ts from "typescript";
import tseslint from "typescript-eslint";
import { node, project } from "../helpers.js";
import { manual } from "../manual.js";

const COMPILERS = { 5: ["older", "typescript"], 6: [".", "typescript"], 7: [".", "typescript-7"] };

function typedProject(root, file, options, type = "commonjs") {
  const compilerOptions = { strict: true, target: "es2020", types: [], ...options };
  const files = { "package.json": { type }, "tsconfig.json": { compilerOptions, files: [file] } };
  return resolve(project(root, "programs/typescript", files));
}

function compile(version, ...settings) {
  const [root, name] = COMPILERS[version];
  const cwd = typedProject(root, ...settings);
  writeFileSync(join(cwd, "from-the-guide.ts"), manual.strictExample);
  node([resolve(root, "node_modules", name, "bin/tsc")], { cwd });
  return cwd;
}

for (const [version, type, module, moduleResolution] of [
  [5, "commonjs", "commonjs", "node10"],
  [5, "commonjs", "node16", "node16"],
  [6, "commonjs", "node16", "node16"],
  [6, "module", "esnext", "bundler"],
  [7, "commonjs", "nodenext", "nodenext"],
  [7, "module", "nodenext", "nodenext"],
]) {
  test(`TypeScript ${version} compiles a project of type ${type} under ${moduleResolution}, and it runs`, () => {
    const cwd = compile(version, "main.ts", { module, moduleResolution }, type);
    assert.equal(node(["main.js"], { cwd }).stdout, "2024-03-31T12:00:00.000+01:00 3600 SystemZoneProvider\n");
  });

  test(`in TypeScript ${version}, ${type} and ${moduleResolution}, zonetime/strict makes null an error`, () => {
    const cwd = compile(version, "strict.ts", { module, moduleResolution }, type);
    assert.equal(node(["strict.js"], { cwd }).stdout, "true false true\n");
  });
}

test("types pass between CommonJS, ES modules and Temporal", () => {
  node(["mixed.mjs"], { cwd: compile(6, "mixed.mts", { module: "node16", skipLibCheck: true }) });
});

test("zonetime/strict in an ES module also covers the program's CommonJS files", () => {
  node(["strict-mixed.mjs"], { cwd: compile(6, "strict-mixed.mts", { module: "node16" }) });
});

describe("a source that may be null", () => {
  const cwd = typedProject(".", "nullable.ts", { module: "node16" });
  const file = join(cwd, "nullable.ts");
  const text = readFileSync(file, "utf8");
  const lines = text.split("\n");
  const marked = lines.filter((line) => line.endsWith("// flagged"));

  test("still compiles, and is struck out by the editor's language service", () => {
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.Node16, types: [] }),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [file],
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
      getScriptVersion: () => "1",
    });
    assert.deepEqual(
      service.getSemanticDiagnostics(file).map((found) => found.messageText),
      [],
    );
    const struck = service.getSuggestionDiagnostics(file).filter((found) => found.reportsDeprecated);
    assert.deepEqual(
      struck.map((found) => lines[found.file.getLineAndCharacterOfPosition(found.start).line]),
      marked,
    );
  });

  test("is reported by typescript-eslint, with the way out", async () => {
    const overrideConfig = {
      ...tseslint.configs.base,
      files: ["*.ts"],
      languageOptions: { parser: tseslint.parser, parserOptions: { project: true, tsconfigRootDir: cwd } },
      rules: { "@typescript-eslint/no-deprecated": "error" },
    };
    const [{ messages }] = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles([file]);
    assert.deepEqual(
      messages.map(({ line }) => lines[line - 1]),
      marked,
    );
    for (const { message } of messages) assert.match(message, /\bnow\b/);
  });
});
