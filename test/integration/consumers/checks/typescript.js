import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import { node, project } from "../helpers.js";

const COMPILERS = { 5: ["older", "typescript"], 6: [".", "typescript"], 7: [".", "typescript-7"] };

function typedProject(root, file, options, type = "commonjs") {
  const compilerOptions = { strict: true, target: "es2020", types: [], ...options };
  const files = { "package.json": { type }, "tsconfig.json": { compilerOptions, files: [file] } };
  return resolve(project(root, "programs/typescript", files));
}

function compile(version, ...settings) {
  const [root, name] = COMPILERS[version];
  const cwd = typedProject(root, ...settings);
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
}

test("types pass between CommonJS, ES modules and Temporal", () => {
  node(["mixed.mjs"], { cwd: compile(6, "mixed.mts", { module: "node16", skipLibCheck: true }) });
});
