// The bridges' types fit those of the tools.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { projectFolder, RECIPES } from "../recipes.js";

/** The recipes for the bridges have no casts. This adds what they leave unsaid. */
const FITS = `
import type { DateAdapter } from "chart.js";
import type { Zone } from "luxon";
import type { MuiPickersAdapter, PickerValidDate } from "@mui/x-date-pickers/models";
import { DateTime } from "zonetime";
import { chartAdapter } from "zonetime/chartjs";
import { luxonZone } from "zonetime/luxon";
import { AdapterZonetime } from "zonetime/mui";

export const zones: [Zone, Zone<true>] = [luxonZone("UTC"), luxonZone("UTC")];
export const chart: Omit<DateAdapter, "options"> = chartAdapter;
export const adapter: MuiPickersAdapter<string> = new AdapterZonetime();
export const value: PickerValidDate = DateTime.now();
// @ts-expect-error The pickers' values are DateTimes, and not any.
export const wrong: PickerValidDate = new Date();
`;

function errorsOf(folder, files, options) {
  const paths = Object.entries(files).map(
    ([name, code]) => (writeFileSync(join(folder, name), code), join(folder, name)),
  );
  const program = ts.createProgram(paths, {
    strict: true,
    skipLibCheck: true,
    jsx: ts.JsxEmit.ReactJSX,
    types: [],
    ...options,
  });
  const errors = paths.flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)));
  return errors.map(
    ({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
  );
}

const recipes = Object.entries(RECIPES).filter(([, { language }]) => language.startsWith("ts"));
const files = {
  ...Object.fromEntries(recipes.map(([heading, { language, code }]) => [`${heading}.${language}`, code])),
  "fits.ts": FITS,
};

const BUNDLER = { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
const NODE = { module: ts.ModuleKind.NodeNext };

test("the recipes compile for a bundler", () => {
  assert.deepEqual(errorsOf(projectFolder(), files, BUNDLER), []);
});

for (const extension of ["mts", "cts"]) {
  test(`the types fit in a .${extension} file`, () => {
    assert.deepEqual(errorsOf(projectFolder(), { [`fits.${extension}`]: FITS }, NODE), []);
  });
}

test("they fit MUI X 8", () => {
  const folder = projectFolder();
  const paths = {
    "@mui/x-date-pickers": [join(folder, "node_modules/mui-x-8/index.d.ts")],
    "@mui/x-date-pickers/*": [join(folder, "node_modules/mui-x-8/*/index.d.ts")],
  };
  const { "MUI X pickers.tsx": recipe } = files;
  assert.deepEqual(errorsOf(folder, { "recipe.tsx": recipe, "fits.ts": FITS }, { ...BUNDLER, paths }), []);
});
