import { readdirSync } from "node:fs";
import js from "@eslint/js";
import imports, { createNodeResolver } from "eslint-plugin-import-x";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each folder, and the others that it may import. docs/architecture.md draws these arrows. */
const MAY_IMPORT = {
  src: [],
  functions: ["src"],
  workbook: [],
  taskpane: ["functions", "workbook"],
  cli: ["functions", "workbook"],
  workbench: ["workbook"],
  scripts: ["src", "functions", "workbook", "taskpane", "cli", "workbench"],
};
const MODELS = readdirSync(new URL("src/models", import.meta.url));

const zone = (target, from) => ({ target, from, message: "See the arrows in docs/architecture.md." });
const ZONES = [
  ...Object.entries(MAY_IMPORT).flatMap(([folder, allowed]) =>
    [...Object.keys(MAY_IMPORT), "test"]
      .filter((other) => other !== folder && !allowed.includes(other))
      .map((other) => zone(folder, other)),
  ),
  ...MODELS.map((model) => ({ ...zone(`src/models/${model}`, "src/models"), except: [model] })),
  zone("src/shared", "src/models"),
  zone("functions/cells", "functions/families"),
];

export default typescript.config(
  { ignores: ["dist", "lib", "build", "functions/index.ts"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts", "**/*.tsx"],
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["test/**"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "off", "@typescript-eslint/no-explicit-any": "off" },
  },
  // Jest loads these itself, with `require`.
  { files: ["test/support/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: Object.keys(MAY_IMPORT).map((folder) => `${folder}/**/*.{ts,tsx}`),
    plugins: { "import-x": imports },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts", ".tsx"] },
      "import-x/resolver-next": [createNodeResolver({ extensions: [".ts", ".tsx"] })],
    },
    rules: {
      "import-x/no-restricted-paths": ["error", { zones: ZONES, basePath: import.meta.dirname }],
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
    },
  },
  {
    files: ["workbook/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "DOMParser", "Office", "Excel"] },
  },
  {
    files: ["src/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "Date", "performance", "Office", "Excel"] },
  },
  {
    files: ["functions/**", "taskpane/**"],
    ignores: ["taskpane/excel/**"],
    rules: { "no-restricted-globals": ["error", "Office", "Excel", "OfficeExtension"] },
  },
  {
    files: ["taskpane/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-context-sync-in-loop": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-navigational-load": "error",
      "office-addins/no-office-initialize": "error",
      "office-addins/test-for-null-using-isNullObject": "error",
    },
  },
  {
    files: ["taskpane/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
);
