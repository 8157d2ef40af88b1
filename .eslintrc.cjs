// Imports point down this list only. The entry points, node/, cli/ and bridges/ stand above it.
const LAYERS = ["schedule", "icalendar", "format", "time", "text", "chrono", "zone", "tzdb", "calendar", "support"];

// tsconfig.portable.json refuses the built-ins that old Hermes lacks. These are the forms that it cannot run.
const NOT_ON_HERMES = [
  {
    selector: String.raw`Literal[regex.pattern=/\(\?<|\\[pP]\{/]`,
    message: "Keep lookbehind, named groups and Unicode properties out of literals, for old Hermes.",
  },
  { selector: "StaticBlock", message: "React Native's Babel preset does not take static blocks." },
];

function layerRule(layer, index) {
  const above = ["node", "cli", "bridges", ...LAYERS.slice(0, index)].map((folder) => `**/${folder}/**`);
  const entries = ["index", "core", "simple", "icalendar"].map((entry) => `**/${entry}.js`);
  return {
    files: [`src/${layer}/**/*.ts`],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            { group: [...above, ...entries], message: `src/${layer} may import only from the layers below it.` },
            { regex: "^[^.]", message: "Only src/node and src/cli may import from Node, and nothing from npm." },
          ],
        },
      ],
      "no-restricted-globals": ["error", "process", "Buffer", "require"],
      "no-restricted-syntax": ["error", ...NOT_ON_HERMES],
    },
  };
}

module.exports = {
  root: true,
  env: { es2024: true, node: true },
  parserOptions: { ecmaVersion: "latest", sourceType: "module" },
  ignorePatterns: ["dist/", "docs/api/", "coverage/", "reports/", ".stryker-tmp/"],
  extends: ["eslint:recommended"],
  rules: { eqeqeq: "error", "no-eval": "error", "no-new-func": "error", "prefer-const": "error" },
  overrides: [
    { files: ["**/*.ts"], extends: ["plugin:@typescript-eslint/recommended"] },
    {
      files: ["src/**/*.ts"],
      parserOptions: { projectService: true, tsconfigRootDir: __dirname },
      extends: ["plugin:@typescript-eslint/recommended-type-checked"],
      rules: {
        "@typescript-eslint/consistent-type-imports": ["error", { disallowTypeAnnotations: false }],
        "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
        "@typescript-eslint/no-namespace": ["error", { allowDeclarations: true }],
        "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
        "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
      },
    },
    { files: ["test/integration/consumers/programs/jest/*"], env: { jest: true } },
    ...LAYERS.map(layerRule),
  ],
};
