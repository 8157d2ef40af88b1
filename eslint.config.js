// The rules are in .eslintrc.cjs. ESLint 10 reads only this file.

import { FlatCompat } from "@eslint/eslintrc";
import js from "@eslint/js";
import rules from "./.eslintrc.cjs";

export default new FlatCompat({ recommendedConfig: js.configs.recommended }).config(rules);
