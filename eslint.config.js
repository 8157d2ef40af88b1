// The rules are in .eslintrc.cjs. ESLint 10 reads only this file, which adds the rules that the older format cannot load.

import { FlatCompat } from "@eslint/eslintrc";
import js from "@eslint/js";
import regexp from "eslint-plugin-regexp";
import rules from "./.eslintrc.cjs";

/** Babel's loose mode spreads and unpacks everything as an array, so that `[...set]` silently gives `[set]`. */
const onlyArraysSpread = {
  create(context) {
    const { program, getTypeAtLocation } = context.sourceCode.parserServices;
    const check = (node, source) => {
      if (!program.getTypeChecker().isArrayLikeType(getTypeAtLocation(source))) {
        context.report({ node, message: "Babel's loose mode takes this for an array. Use Array.from." });
      }
    };
    return {
      ":not(ObjectExpression) > SpreadElement": (node) => check(node, node.argument),
      "VariableDeclarator[id.type=ArrayPattern][init]": (node) => check(node, node.init),
    };
  },
};

export default [
  ...new FlatCompat({ recommendedConfig: js.configs.recommended }).config(rules),
  {
    files: ["src/**/*.ts"],
    ignores: ["src/cli/**"],
    plugins: { zonetime: { rules: { "only-arrays-spread": onlyArraysSpread } } },
    rules: { "zonetime/only-arrays-spread": "error" },
  },
  {
    // Any text may come from a stranger, so no regular expression may take more than linear time.
    files: ["src/**/*.ts"],
    plugins: { regexp },
    rules: {
      "regexp/no-super-linear-backtracking": ["error", { report: "potential" }],
      "regexp/no-super-linear-move": ["error", { report: "potential", ignorePartial: false }],
    },
  },
];
